from typing import Any

from django.core.management import CommandParser

from fmea_site import commands
from worksheets.audit.verification import verify_all


class Command(commands.Command):
    help = "Checks every change log and signature. Exits 1 and names the first break."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--heads", action="store_true", help="Also print each log's last hash, to keep elsewhere."
        )

    def handle(self, *, heads: bool, **options: Any) -> None:
        commands.migrate_if_needed()
        worksheets = changes = signatures = 0
        for verified in verify_all():
            worksheet = verified.worksheet
            worksheets, changes, signatures = (
                worksheets + 1,
                changes + worksheet.seq,
                signatures + verified.signatures,
            )
            if heads:
                self.stdout.write(f"{worksheet.pk} {worksheet.seq} {worksheet.head_hash}")
        self.stdout.write(
            f"All is intact. Worksheets: {worksheets:,}. Changes: {changes:,}. Signatures: {signatures:,}."
        )
