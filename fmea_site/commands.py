"""The base of our management commands."""

import sys
from typing import Any, NoReturn

from django.core.management import BaseCommand, CommandParser, call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor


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
        call_command("migrate", interactive=False, verbosity=0)
