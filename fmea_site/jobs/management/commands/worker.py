from typing import Any

from django.conf import settings
from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.celery import app
from fmea_site.errors import Invalid


class Command(commands.Command):
    help = "Runs a Celery worker."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--concurrency", type=int, default=2, help="How many jobs at once.")

    def handle(self, *, concurrency: int, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise Invalid("Is not set. Without it `fmea serve` runs the jobs itself.", field="REDIS_URL")
        app.worker_main(["worker", f"--concurrency={concurrency}", "--without-gossip", "--without-mingle"])
