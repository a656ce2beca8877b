import os
from typing import Any

from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.accounts.passwords import reset_link
from fmea_site.accounts.users import get_active_user


class Command(commands.Command):
    help = "Prints a link at which a user chooses a new password. It works once, within a day."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", metavar="EMAIL")

    def handle(self, *, email: str, **options: Any) -> None:
        commands.migrate_if_needed()
        self.stdout.write(reset_link(get_active_user(email)))
        if not os.environ.get("FMEA_BASE_URL"):
            self.stderr.write(
                "FMEA_BASE_URL is not set. If the server is elsewhere, change the link's start."
            )
