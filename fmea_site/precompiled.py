"""For queries that every edit makes: the ORM takes longer to build one than the database to run it."""

from collections.abc import Callable
from functools import cached_property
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
    """Decorates a function from ids to a queryset. That is called once, with made-up ids."""

    def __init__(self, build: Callable[..., models.QuerySet[Any, Any]]) -> None:
        self._build = build

    def statement(self, *ids: UUID | str) -> Statement:
        actual = dict(zip(self._compiled.stand_ins, map(id_parameter, ids), strict=True))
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

    @cached_property
    def _compiled(self) -> _Compiled:
        made_up = [uuid4() for _ in range(self._build.__code__.co_argcount)]
        compiler: Any = self._build(*made_up).query.get_compiler(connection.alias)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column for column, _, _ in compiler.select])
        return _Compiled(compiler, sql, parameters, converters, list(map(id_parameter, made_up)))
