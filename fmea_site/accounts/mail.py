from typing import Any

from django.core.mail import EmailMessage, get_connection
from django.template.loader import render_to_string

QUEUE_BACKEND = "fmea_site.jobs.mail.QueueBackend"


def send_from_template(to: str, subject: str, template: str, context: dict[str, Any]) -> None:
    """Through a job in the caller's transaction, so a slow or absent mail server holds nobody up."""
    body = render_to_string(template, context)
    EmailMessage(subject, body, to=[to], connection=get_connection(QUEUE_BACKEND)).send()
