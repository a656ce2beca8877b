"""Mail goes out from a job, so a slow or absent mail server holds up no request."""

from collections.abc import Sequence
from smtplib import SMTPException

from django.core.mail import EmailMessage, send_mail
from django.core.mail.backends.base import BaseEmailBackend

from fmea_site.jobs.queue import enqueue
from fmea_site.jobs.registry import job
from fmea_site.jobs.running import RetryLater, Run


def send_later(*, to: str, subject: str, body: str) -> None:
    """In the caller's transaction."""
    enqueue("mail", {"to": to, "subject": " ".join(subject.split()), "body": body})


class QueueBackend(BaseEmailBackend):
    """`send_later` behind Django's mail API, for accounts, which lies below jobs and cannot import it."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            for address in message.to:
                send_later(to=address, subject=str(message.subject), body=str(message.body))
        return len(email_messages)


@job("mail", attempts=8)
def send(run: Run) -> None:
    try:
        send_mail(run.arguments["subject"], run.arguments["body"], None, [run.arguments["to"]])
    except (SMTPException, OSError) as error:
        raise RetryLater(
            f"The mail server did not take it: {error}", seconds=3**run.job.attempts * 10
        ) from error
    run.update(arguments={})  # the body may hold a one-time link
