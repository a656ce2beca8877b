from typing import Any

from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.accounts.tokens import create_token
from fmea_site.accounts.users import get_active_user


class Command(commands.Command):
    help = "Prints a new API token and nothing else."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", metavar="EMAIL")

    def handle(self, *, email: str, **options: Any) -> None:
        commands.migrate_if_needed()
        self.stdout.write(create_token(user=get_active_user(email), name="Command line")[1])
