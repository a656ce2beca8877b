"""The `fmea` command: the installed form of manage.py."""

import gc
import os
import sys
from importlib.metadata import version

from fmea_site.errors import Refusal

_PACKAGES = ("fmea_site", "scales", "worksheets", "reports")
# Django's own would go around the rules for accounts.
_REPLACED = {"createsuperuser": "adduser --admin", "changepassword": "resetlink"}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "fmea_site.settings")
    try:
        if sys.argv[1:2] == ["inspect"]:  # it needs no settings, database or data folder
            from worksheets.spreadsheets import inspection

            inspection.main(sys.argv[2:])
        elif sys.argv[1:] == ["--version"]:
            sys.stdout.write(f"{version('team-fmea')}\n")
        else:
            _run(sys.argv[1:])
    except Refusal as refusal:
        sys.exit(f"fmea: {refusal}")


def _run(arguments: list[str]) -> None:
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import execute_from_command_line
    from django.db import OperationalError

    try:
        if arguments in ([], ["help"], ["--help"], ["-h"]):
            sys.stdout.write(_overview())
        else:
            _require_known(arguments[0])
            execute_from_command_line(["fmea", *arguments])
    except ImproperlyConfigured as error:
        raise Refusal(str(error)) from error
    except OperationalError as error:
        raise Refusal(f"The database cannot be used: {str(error).splitlines()[0]}") from error


def _apps_by_command() -> dict[str, str]:
    import django
    from django.core.management import get_commands

    gc.disable()  # starting up makes many objects and frees none
    django.setup()
    gc.freeze()
    gc.enable()
    return get_commands()


def _require_known(name: str) -> None:
    if name in _REPLACED:
        raise Refusal(f"Use `fmea {_REPLACED[name]}` instead.")
    if name != "help" and name not in _apps_by_command():
        raise Refusal(f"There is no command {name!r}. `fmea help` lists them.")


def _overview() -> str:
    """Our own commands, without the thirty that Django adds for developers."""
    from django.core.management import load_command_class

    ours = sorted((name, app) for name, app in _apps_by_command().items() if app.startswith(_PACKAGES))
    lines = "".join(f"  {name:<11}{load_command_class(app, name).help}\n" for name, app in ours)
    return f"Usage: fmea COMMAND [--help]\n\n{lines}\nTo begin, run: fmea serve\n"
