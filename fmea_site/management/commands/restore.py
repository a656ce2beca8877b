import shutil
import sys
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO, Any

from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.backup.archive import summary
from fmea_site.backup.restoring import restore
from fmea_site.errors import Invalid


class Command(commands.Command):
    help = "Fills an installation that has no users from a backup, which may be from either database."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="The backup, or - for standard input.")

    def handle(self, *, file: str, **options: Any) -> None:
        try:
            with _spooled_input() if file == "-" else Path(file).open("rb") as source:
                manifest = restore(source)
        except OSError as error:
            raise Invalid(f"Cannot restore {file}: {error.strerror or error}.") from error
        self.stdout.write(f"Restored {summary(manifest)}. Check them with `fmea verify`.")


def _spooled_input() -> IO[bytes]:
    """A zip is read from its end."""
    copy = TemporaryFile()  # noqa: SIM115 (the caller closes it)
    shutil.copyfileobj(sys.stdin.buffer, copy)
    return copy
