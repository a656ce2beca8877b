from pathlib import Path
from typing import Any

from celery.signals import after_task_publish
from django.conf import settings
from django.core.management import CommandParser

from fmea_site import commands
from fmea_site.celery import app
from fmea_site.errors import Invalid
from fmea_site.jobs import heartbeat


class Command(commands.Command):
    help = "Runs Celery beat, which retries lost jobs and starts periodic work. One is enough."

    def add_arguments(self, parser: CommandParser) -> None:
        heartbeat.add_argument(parser)

    def handle(self, *, heartbeat_file: Path | None, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise Invalid(
                "Is not set. Without it `fmea serve` does the scheduling itself.", field="REDIS_URL"
            )
        heartbeat.touch_on(after_task_publish, heartbeat_file)
        # Its timetable stays in memory: a file would be locked, or torn by a crash.
        app.start(["--quiet", "beat", "--scheduler=celery.beat:Scheduler"])
