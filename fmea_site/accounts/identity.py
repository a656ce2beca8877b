"""Asking a signed-in user to prove again who they are, before they sign."""

import math
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from fmea_site.accounts.models import User
from fmea_site.errors import Invalid, TooOften
from fmea_site.values import clean_text

MAX_FAILURES = 5
PAUSE = timedelta(minutes=5)


def confirm_identity(user: User, password: Any) -> None:
    """Call this outside any transaction: a failure must be counted although the request is refused."""
    password = clean_text("" if password is None else password, field="password", limit=1000, required=True)
    _count_attempt(user)
    if not user.check_password(password):
        raise Invalid("That is not your password.", field="password")
    User.objects.filter(pk=user.pk).update(failed_confirmations=0)


def _count_attempt(user: User) -> None:
    """Counted before the password is tried, so that guesses sent at once cannot all slip through."""
    now = timezone.now()
    with transaction.atomic():
        counted = User.objects.select_for_update(no_key=True).get(pk=user.pk)
        remaining = (
            (counted.confirmation_tried_at + PAUSE - now).total_seconds()
            if counted.confirmation_tried_at
            else 0
        )
        failures = counted.failed_confirmations if remaining > 0 else 0
        if failures >= MAX_FAILURES:
            message = f"Too many wrong passwords. Try again in {math.ceil(remaining / 60)} min."
            raise TooOften(message, field="password", retry_after=math.ceil(remaining))
        User.objects.filter(pk=user.pk).update(failed_confirmations=failures + 1, confirmation_tried_at=now)
