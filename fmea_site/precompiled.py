"""For queries that every edit makes: the ORM takes longer to build one than the database to run it."""

from collections.abc import Callable
from functools import cached_property
from typing import Any
from uuid import UUID, uuid4

from django.db import connection, models

_as_parameter = models.UUIDField().get_db_prep_value


def id_parameter(id_: UUID | str) -> Any:
    return _as_parameter(id_, connection)


class Precompiled:
    """Decorates a function from ids to a queryset. That is called once, with made-up ids."""

    def __init__(self, build: Callable[..., models.QuerySet[Any, Any]]) -> None:
        self._build = build

    def instances(self, *ids: UUID | str) -> list[Any]:
        model, sql, _, _ = self._compiled
        return list(model._base_manager.raw(sql, self._parameters(ids)))

    def column(self, *ids: UUID | str) -> list[Any]:
        """As the driver gives it: an id is a UUID or its hexadecimal digits."""
        with connection.cursor() as cursor:
            cursor.execute(self._compiled[1], self._parameters(ids))
            return [row[0] for row in cursor.fetchall()]

    def _parameters(self, ids: tuple[UUID | str, ...]) -> list[Any]:
        _, _, parameters, stand_ins = self._compiled
        actual = dict(zip(stand_ins, map(id_parameter, ids), strict=True))
        return [actual.get(parameter, parameter) for parameter in parameters]

    @cached_property
    def _compiled(self) -> tuple[type[models.Model], str, tuple[Any, ...], list[Any]]:
        made_up = [uuid4() for _ in range(self._build.__code__.co_argcount)]
        queryset = self._build(*made_up)
        return queryset.model, *queryset.query.sql_with_params(), list(map(id_parameter, made_up))
