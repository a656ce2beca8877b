from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from worksheets.spreadsheets import inspection


class Command(BaseCommand):
    """Lists the command in `fmea help`. The `fmea` command itself runs it without starting Django."""

    help = inspection.HELP
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        inspection.add_arguments(parser)

    def handle(self, *arguments: Any, **options: Any) -> str:
        return inspection.inspect(options["file"], options["sheet"], as_json=options["json"])
