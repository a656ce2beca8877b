"""Mailing notifications, and the daily digest of what is due. The scheduler runs both."""

from collections import defaultdict
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.template.defaultfilters import pluralize
from django.template.loader import render_to_string
from django.utils import timezone

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import User
from fmea_site.jobs.mail import send_later
from worksheets.action_lists import awaiting_signature_of, owned_by
from worksheets.models.notifications import DigestDay, Notification

DIGEST_HOUR = 7  # in the installation's time zone
DUE_SOON = timedelta(days=7)
MOST_LISTED = 50


def mail_notifications() -> None:
    """One mail a person, for all that has happened since the last and is still unread."""
    waiting = Notification.objects.filter(awaits_mail=True)
    if not waiting.exists():
        return
    with transaction.atomic():
        claimed = list(waiting.select_for_update(skip_locked=True).values_list("pk", flat=True)[:900])
        wanted = Notification.objects.filter(
            pk__in=claimed,
            read=False,
            user__is_active=True,
            user__wants_mail=True,
            worksheet__project__memberships__user=F("user"),
        )
        by_user: dict[User, list[Notification]] = defaultdict(list)
        for notification in wanted.select_related("user", "worksheet").order_by("pk"):
            by_user[notification.user].append(notification)
        for user, news in by_user.items():
            subject = str(news[0]) if len(news) == 1 else f"{len(news)} notifications"
            _send(user, subject, "news", notifications=news[:MOST_LISTED], more=len(news[MOST_LISTED:]))
        Notification.objects.filter(pk__in=claimed).update(awaits_mail=False)


def mail_digests() -> None:
    now = timezone.localtime()
    if (
        not settings.MAIL_ENABLED
        or now.hour < DIGEST_HOUR
        or DigestDay.objects.filter(day=now.date()).exists()
    ):
        return
    with transaction.atomic():
        _, is_first = DigestDay.objects.get_or_create(day=now.date())
        if is_first:
            for user in User.objects.filter(is_active=True, wants_mail=True):
                _send_digest(user)


def _send_digest(user: User) -> None:
    today = timezone.localdate()
    due = owned_by(Actor(user)).filter(due__lte=today + DUE_SOON)
    due_count, to_sign = due.count(), awaiting_signature_of(Actor(user)).count()
    counts = [
        f"{count} action{pluralize(count)} {what}"
        for count, what in [(due_count, "due"), (to_sign, "to sign")]
        if count
    ]
    if counts:
        actions = due.select_related("worksheet")[:MOST_LISTED]
        more = max(due_count - MOST_LISTED, 0)
        _send(user, ", ".join(counts), "digest", actions=actions, more=more, to_sign=to_sign, today=today)


def _send(user: User, subject: str, template: str, **context: Any) -> None:
    body = render_to_string(f"notifications/mail/{template}.txt", context | {"site": settings.BASE_URL})
    send_later(to=user.email, subject=f"Team FMEA: {subject}", body=body)
