from fmea_site.celery import app
from fmea_site.jobs.registry import periodic
from worksheets.services.webhooks import events, sending


@app.task(name=events.SEND_TASK)
def send_webhooks() -> None:
    sending.send_due()


@periodic(seconds=5)
def retry_webhooks() -> None:
    sending.wake_if_due()


@periodic(seconds=3600)
def forget_old_deliveries() -> None:
    sending.forget_old()
