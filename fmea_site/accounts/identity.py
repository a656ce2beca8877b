"""Asking a signed-in user to prove again who they are, before they sign."""

import hashlib
import math
import secrets
from datetime import timedelta
from typing import Any

from django.core.cache import cache
from django.db import transaction
from django.utils import timezone

from fmea_site.accounts.models import User
from fmea_site.errors import Invalid, TooOften
from fmea_site.values import clean_text

MAX_FAILURES = 5
PAUSE = timedelta(minutes=5)
SIGNING_CODE_SECONDS = 300
PROOF = "Your password or, with single sign-on, a signing code from your Account page."


def confirm_identity(user: User, password: Any) -> None:
    """Call this outside any transaction: a failure must be counted although the request is refused."""
    password = clean_text("" if password is None else password, field="password", limit=1000, required=True)
    _count_attempt(user)
    if not user.has_usable_password():
        _spend_signing_code(user, password)
    elif not user.check_password(password):
        raise Invalid("That is not your password.", field="password")
    User.objects.filter(pk=user.pk).update(failed_confirmations=0)


def issue_signing_code(user: User) -> str:
    """For someone who has just logged in at the provider. It stands in for a password, once."""
    code = secrets.token_urlsafe(24)
    cache.set(_key_of(user, code), True, SIGNING_CODE_SECONDS)
    return code


def _spend_signing_code(user: User, code: str) -> None:
    key = _key_of(user, code)
    if not (cache.get(key) and cache.delete(key)):  # of two who try at once, only one deletes it
        message = (
            "Signing takes a new login, or a signing code from your Account page that is fresh and unused."
        )
        raise Invalid(message, field="password")


def _key_of(user: User, code: str) -> str:
    return f"signing-code:{user.pk}:{hashlib.sha256(code.encode()).hexdigest()}"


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
