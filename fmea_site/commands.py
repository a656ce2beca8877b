"""The base of our management commands."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from django.core.management import BaseCommand, CommandParser, call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

MIGRATION_LOCK = 0x464D4541  # "FMEA"


class Command(BaseCommand):
    """Bad arguments exit 1 with one line, like any other bad input."""

    requires_system_checks: list[str] = []

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)

        def refuse(message: str) -> NoReturn:
            sys.exit(f"fmea {subcommand}: {message}")

        parser.error = refuse  # type: ignore[method-assign]
        return parser


def migrate_if_needed() -> None:
    """So that any command works on a new or upgraded installation."""
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        migrate()


def migrate() -> None:
    with one_migrator():
        call_command("migrate", interactive=False, verbosity=0)


@contextmanager
def one_migrator() -> Iterator[None]:
    """Servers that start together on one PostgreSQL take turns."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [MIGRATION_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [MIGRATION_LOCK])


def disconnect() -> None:
    """So that a child process inherits no connection, and a supervisor holds none."""
    connection.close()
    if connection.vendor == "postgresql":
        connection.close_pool()  # type: ignore[attr-defined]
