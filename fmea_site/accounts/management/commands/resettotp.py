from typing import Any

from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.accounts.passwords import remove_second_factor
from fmea_site.accounts.users import get_active_user
from fmea_site.errors import Invalid


class Command(commands.Command):
    help = "Turns off two-step sign-in for a user who has lost both their app and their recovery codes."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", metavar="EMAIL")

    def handle(self, *, email: str, **options: Any) -> None:
        commands.migrate_if_needed()
        user = get_active_user(email)
        if not remove_second_factor(user):
            raise Invalid(f"{user.email} does not use two-step sign-in.")
        self.stdout.write(f"Two-step sign-in is off for {user.email}.")
