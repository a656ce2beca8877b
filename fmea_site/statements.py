"""Several SQL statements in one round trip. While an edit waits for the database, so does the whole room."""

from collections.abc import Sequence
from typing import Any

from django.db import connection

Statement = tuple[str, Sequence[Any]]
Rows = list[tuple[Any, ...]]


def read_together(statements: Sequence[Statement]) -> list[Rows]:
    """They run in order, and each sees what was committed while the one before it waited for a lock."""
    results = []
    with connection.cursor() as cursor:
        for sql, parameters in _joined(statements):
            cursor.execute(sql, parameters)
            results.append(cursor.fetchall())
            while connection.vendor == "postgresql" and cursor.nextset():
                results.append(cursor.fetchall())
    return results


def write_together(statements: Sequence[Statement]) -> None:
    with connection.cursor() as cursor:
        for sql, parameters in _joined(statements):
            cursor.execute(sql, parameters)


def _joined(statements: Sequence[Statement]) -> Sequence[Statement]:
    """SQLite takes one at a time, and has no round trip to save."""
    if len(statements) < 2 or connection.vendor != "postgresql":
        return statements
    return [("; ".join(sql for sql, _ in statements), [each for _, values in statements for each in values])]
