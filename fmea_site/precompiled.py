"""For the queries of every edit and keystroke, which take longer to build than to run."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple
from uuid import UUID, uuid4

from django.db import connection, models

from fmea_site.statements import Rows, Statement, read_together

SHAPES_KEPT = 500
_MARK = uuid4()
_MADE_UP_WORD = re.compile(f"x{_MARK.hex[:12]}[0-9]+x")
_as_parameter = models.UUIDField().get_db_prep_value


def id_parameter(id_: UUID | str) -> Any:
    return _as_parameter(id_, connection)


class Word(str):
    """A text that varies from call to call. The query must use it as it is, in or as a parameter."""


class _Compiled(NamedTuple):
    compiler: Any
    sql: str
    parameters: tuple[Any, ...]
    converters: dict[int, Any]


class Precompiled:
    """Decorates a function that returns a queryset, to call it once for each shape of its arguments.

    UUIDs and Words, in tuples too, are made up for that call. Any other value is part of the shape.
    """

    def __init__(self, build: Callable[..., models.QuerySet[Any, Any]]) -> None:
        self._build = build
        self._compiled = lru_cache(SHAPES_KEPT)(self._compile)

    def bind(self, *arguments: Any) -> "Bound":
        actual: dict[Any, Any] = {}
        compiled = self._compiled(*_shape_of(arguments, actual))
        return Bound(compiled, (compiled.sql, [_filled_in(each, actual) for each in compiled.parameters]))

    def rows(self, *arguments: Any) -> list[Any]:
        bound = self.bind(*arguments)
        return bound.converted(*read_together([bound.statement]))

    def column(self, *arguments: Any) -> list[Any]:
        return [row[0] for row in self.rows(*arguments)]

    def _compile(self, *shape: Any) -> _Compiled:
        compiler: Any = self._build(*shape).query.get_compiler(connection.alias)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column for column, _, _ in compiler.select])
        return _Compiled(compiler, sql, parameters, converters)


class Bound(NamedTuple):
    """A query with its values, for `read_together`. It makes sense of the rows that come back."""

    compiled: _Compiled
    statement: Statement

    def converted(self, rows: Rows) -> list[Any]:
        converters = self.compiled.converters
        return list(self.compiled.compiler.apply_converters(rows, converters)) if converters else rows

    def instances(self, rows: Rows) -> list[Any]:
        compiler = self.compiled.compiler
        names = [column.target.attname for column, _, _ in compiler.select]
        return [compiler.query.model.from_db(connection.alias, names, row) for row in self.converted(rows)]


def _shape_of(value: Any, actual: dict[Any, Any]) -> Any:
    """Notes in `actual` what each made-up value stands for."""
    if isinstance(value, tuple):
        return tuple(_shape_of(each, actual) for each in value)
    if isinstance(value, UUID):
        made_up = UUID(int=_MARK.int ^ len(actual))
        actual[id_parameter(made_up)] = id_parameter(value)
        return made_up
    if isinstance(value, Word):
        word = f"x{_MARK.hex[:12]}{len(actual)}x"
        actual[word] = str(value)
        return word
    return value


def _filled_in(parameter: Any, actual: dict[Any, Any]) -> Any:
    if parameter in actual:
        return actual[parameter]
    return (
        _MADE_UP_WORD.sub(lambda found: actual[found[0]], parameter)
        if isinstance(parameter, str)
        else parameter
    )
