"""For queries that every edit makes: the ORM takes longer to build one than the database to run it."""

from collections.abc import Callable, Sequence
from functools import cached_property
from inspect import signature
from typing import Any, NamedTuple
from uuid import UUID, uuid4

from django.db import connection, models

from fmea_site.statements import Rows, Statement, read_together

_as_parameter = models.UUIDField().get_db_prep_value


def id_parameter(id_: UUID | str) -> Any:
    return _as_parameter(id_, connection)


class _Compiled(NamedTuple):
    compiler: Any
    sql: str
    parameters: tuple[Any, ...]
    converters: dict[int, Any]
    stand_ins: list[Any]


class Precompiled:
    """Decorates a function from ids to a queryset. That is called once, with made-up ids.

    A parameter annotated as `str` is a key in a text column.
    """

    def __init__(self, build: Callable[..., models.QuerySet[Any, Any]]) -> None:
        self._build = build
        self._is_text = [each.annotation is str for each in signature(build).parameters.values()]

    def statement(self, *ids: UUID | str) -> Statement:
        actual = dict(zip(self._compiled.stand_ins, self._as_parameters(ids), strict=True))
        return self._compiled.sql, [
            actual.get(parameter, parameter) for parameter in self._compiled.parameters
        ]

    def column(self, *ids: UUID | str) -> list[Any]:
        """As the driver gives it: an id is a UUID or its hexadecimal digits."""
        return [row[0] for row in read_together([self.statement(*ids)])[0]]

    def instances(self, *ids: UUID | str) -> list[Any]:
        return self.instances_of(read_together([self.statement(*ids)])[0])

    def instances_of(self, rows: Rows) -> list[Any]:
        compiler = self._compiled.compiler
        names = [column.target.attname for column, _, _ in compiler.select]
        converted = compiler.apply_converters(rows, self._compiled.converters)
        return [compiler.query.model.from_db(connection.alias, names, row) for row in converted]

    def _as_parameters(self, ids: Sequence[UUID | str]) -> list[Any]:
        return [
            id_ if is_text else id_parameter(id_) for id_, is_text in zip(ids, self._is_text, strict=True)
        ]

    @cached_property
    def _compiled(self) -> _Compiled:
        made_up = [uuid4().hex if is_text else uuid4() for is_text in self._is_text]
        compiler: Any = self._build(*made_up).query.get_compiler(connection.alias)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column for column, _, _ in compiler.select])
        return _Compiled(compiler, sql, parameters, converters, self._as_parameters(made_up))
