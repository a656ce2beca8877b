from fmea_site.jobs.registry import periodic
from worksheets.services import notification_mail


@periodic(seconds=10)
def mail_notifications() -> None:
    notification_mail.mail_notifications()


@periodic(seconds=300)
def mail_digests() -> None:
    notification_mail.mail_digests()
