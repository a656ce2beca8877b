from typing import Any

from django.conf import settings

from fmea_site import commands
from fmea_site.celery import app
from fmea_site.errors import Invalid


class Command(commands.Command):
    help = "Runs Celery beat, which retries lost jobs and starts periodic work. Run exactly one."

    def handle(self, **options: Any) -> None:
        if not settings.REDIS_URL:
            raise Invalid(
                "Is not set. Without it `fmea serve` does the scheduling itself.", field="REDIS_URL"
            )
        app.start(["beat", f"--schedule={settings.DATA_DIR / 'schedule'}"])
