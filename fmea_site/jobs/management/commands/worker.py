from pathlib import Path
from typing import Any

from celery.signals import heartbeat_sent, worker_ready
from django.conf import settings
from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.celery import app
from fmea_site.errors import Invalid
from fmea_site.jobs import heartbeat
from fmea_site.startup import check_installation
from fmea_site.values import clean_integer


class Command(commands.Command):
    help = "Runs a Celery worker."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--concurrency", default=2, help="How many jobs at once.")
        heartbeat.add_argument(parser)

    def handle(self, *, concurrency: str, heartbeat_file: Path | None, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise Invalid("Is not set. Without it `fmea serve` runs the jobs itself.", field="REDIS_URL")
        processes = clean_integer(concurrency, field="--concurrency", low=1, high=256)
        commands.migrate_if_needed()
        check_installation()
        commands.disconnect()
        heartbeat.touch_on(heartbeat_sent, heartbeat_file)
        worker_ready.connect(self._greet)
        app.worker_main(
            ["--quiet", "worker", f"--concurrency={processes}", "--without-gossip", "--without-mingle"]
        )

    def _greet(self, **_signal: Any) -> None:
        self.stdout.write("The worker is ready.")
        self.stdout.flush()
