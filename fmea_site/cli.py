"""The `fmea` command: the installed form of manage.py."""

import os
import sys

from fmea_site.errors import Refusal


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "fmea_site.settings")
    try:
        if sys.argv[1:2] == ["inspect"]:  # it needs no settings, database or data folder
            from worksheets.spreadsheets import inspection

            inspection.main(sys.argv[2:])
        else:
            _run(sys.argv[1:])
    except Refusal as refusal:
        sys.exit(f"fmea: {refusal}")


def _run(arguments: list[str]) -> None:
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line
    from django.db import OperationalError

    try:
        execute_from_command_line(["fmea", *arguments])
    except ImproperlyConfigured as error:
        raise Refusal(str(error)) from error
    except OperationalError as error:
        raise Refusal(f"The database cannot be used: {str(error).splitlines()[0]}") from error
