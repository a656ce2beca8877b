"""Which account a provider's identity opens. An address alone never opens one that anyone has used."""

from typing import Any

from allauth.socialaccount.models import SocialAccount
from django.conf import settings
from django.db import transaction

from fmea_site.accounts import invitations
from fmea_site.accounts.identity import issue_signing_code
from fmea_site.accounts.models import User
from fmea_site.accounts.sso.provider import PROVIDER_ID, Identity, uid_prefix
from fmea_site.accounts.users import create_user, end_sessions, require_active
from fmea_site.errors import Conflict, Forbidden

ROUNDING_SECONDS = 2


def is_linked(user: User) -> bool:
    return bool(settings.OIDC_ISSUER) and _links().filter(user=user, uid__startswith=uid_prefix()).exists()


@transaction.atomic
def admit(identity: Identity) -> None:
    """For an identity that is linked to no account yet."""
    _require_verified(identity)
    invited = invitations.open_invitations().filter(email=identity.email)
    if user := User.objects.select_for_update(no_key=True).filter(email=identity.email).first():
        _require_unclaimed(user)
    elif (identity.is_of_our_domains and User.objects.exists()) or invited.exists():
        name = str(identity.claims.get("name") or identity.email.partition("@")[0])
        user = create_user(email=identity.email, name=name[:200], password=None)
    else:
        raise Forbidden(
            f"{identity.email} has no account here. Ask your project’s manager for an invitation."
        )
    _links().create(user=user, provider=PROVIDER_ID, uid=identity.uid)
    invitations.accept_all(user)


def _require_verified(identity: Identity) -> None:
    if not identity.email or not identity.is_email_verified:
        raise Forbidden(f"{settings.OIDC_NAME} has not confirmed your email address. Ask an administrator.")


def _require_unclaimed(user: User) -> None:
    require_active(user)
    if is_linked(user):
        raise Conflict(
            f"{user.email} belongs to another sign-in at {settings.OIDC_NAME}. Ask an administrator."
        )
    if user.has_usable_password() or user.last_login or not user.email_confirmed:
        raise Conflict(
            f"{user.email} already has an account. Sign in with its password, or reset that, "
            f"and then choose “Switch to {settings.OIDC_NAME}” on your Account page."
        )


@transaction.atomic
def switch(user: User, identity: Identity, *, keep_session: str | None) -> None:
    """The caller has confirmed the password. It goes, so that the provider alone decides who gets in."""
    if identity.email != user.email:
        raise Forbidden(f"You signed in at {settings.OIDC_NAME} with an address other than {user.email}.")
    if not user.email_confirmed:
        _require_verified(identity)
    if _links().filter(uid=identity.uid).exclude(user=user).exists():
        raise Conflict(f"That sign-in at {settings.OIDC_NAME} already opens another account.")
    _links().filter(user=user).delete()
    _links().create(user=user, provider=PROVIDER_ID, uid=identity.uid)
    user.set_unusable_password()
    user.email_confirmed, user.version = True, user.version + 1
    user.save(update_fields=["password", "email_confirmed", "version"])
    end_sessions(user, but=keep_session)


def code_for_fresh_login(user: User, identity: Identity, *, asked_seconds_ago: float) -> str:
    """A provider may ignore our demand for a new login, so its own record of the login is checked."""
    if not _links().filter(user=user, uid=identity.uid).exists():
        raise Forbidden(f"Nothing was signed: you signed in at {settings.OIDC_NAME} as someone else.")
    age = identity.seconds_since_login
    if age is None or age > asked_seconds_ago + ROUNDING_SECONDS:
        raise Forbidden(
            f"Nothing was signed: {settings.OIDC_NAME} did not confirm a new login. "
            "An administrator must have it honour prompt=login and send auth_time."
        )
    return issue_signing_code(user)


def _links() -> Any:
    return SocialAccount.objects.filter(provider=PROVIDER_ID)
