import sys
from typing import Any

from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.accounts.passwords import reset_link
from fmea_site.accounts.users import create_user


class Command(commands.Command):
    help = "Creates a user. With no password, prints a link at which they choose one."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", metavar="EMAIL")
        parser.add_argument("--name", required=True)
        parser.add_argument("--admin", action="store_true", help="Make them an administrator.")
        parser.add_argument("--password-stdin", action="store_true", help="Read one line as the password.")

    def handle(self, *, email: str, name: str, admin: bool, password_stdin: bool, **options: Any) -> None:
        password = sys.stdin.readline().rstrip("\r\n") if password_stdin else None
        commands.migrate_if_needed()
        user = create_user(email=email, name=name, password=password, is_admin=admin)
        self.stdout.write(f"Created {'the administrator ' if admin else ''}{user.email}.")
        if password is None:
            self.stdout.write(f"They choose a password at this link, within a day:\n{reset_link(user)}")
