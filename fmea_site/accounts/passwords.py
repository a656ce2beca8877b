"""Changing a password, and resetting a forgotten one. Only its owner ever types it."""

from typing import Any

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.urls import reverse

from fmea_site.accounts.access import Actor, require_whole_account
from fmea_site.accounts.identity import confirm_identity
from fmea_site.accounts.models import User
from fmea_site.accounts.users import clean_password, end_sessions, revoke_what_was_issued


def change_password(*, actor: Actor, password: Any, new_password: Any, keep_session: str | None) -> None:
    require_whole_account(actor)
    new_password = clean_password(new_password, field="new_password")
    confirm_identity(actor.user, password)
    _set_password(actor.user, new_password, keep_session)


def reset_link(user: User) -> str:
    """It stops working once the password changes or the user signs in, and after a day."""
    key = {"uidb36": user_pk_to_url_str(user), "key": default_token_generator.make_token(user)}
    return f"{settings.BASE_URL}{reverse('account_reset_password_from_key', kwargs=key)}"


@transaction.atomic
def reset_password(user: User, password: str) -> None:
    """The link came by mail or from whoever runs the server, so the address is this person's."""
    _set_password(user, password, None)
    unconfirmed = User.objects.filter(pk=user.pk, email_confirmed=False)
    if unconfirmed.update(email_confirmed=True, version=F("version") + 1):
        revoke_what_was_issued(user)  # until now, someone else may have held the account
        remove_second_factor(user)


def remove_second_factor(user: User) -> bool:
    """Whether there was one."""
    return bool(Authenticator.objects.filter(user=user).delete()[0])


def _set_password(user: User, password: str, keep_session: str | None) -> None:
    user.set_password(password)
    user.failed_confirmations = 0
    with transaction.atomic():
        user.save(update_fields=["password", "failed_confirmations"])
        end_sessions(user, but=keep_session)
