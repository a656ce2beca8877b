import sys
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.backup.archive import summary
from fmea_site.backup.writing import back_up, back_up_to
from fmea_site.errors import Invalid


class Command(commands.Command):
    help = "Writes all data and files to one file, as they stand at one moment. People can go on working."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="Where to write, or - for standard output.")

    def handle(self, *, file: str, **options: Any) -> None:
        try:
            if file == "-":
                back_up(sys.stdout.buffer)
            else:
                self.stdout.write(f"Backed up {summary(back_up_to(Path(file)))} to {file}.")
        except OSError as error:
            raise Invalid(f"Cannot back up to {file}: {error.strerror or error}.") from error
