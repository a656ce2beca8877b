"""Making accounts, and changing them: your own, or another's standing as an administrator."""

from typing import Any
from uuid import UUID

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.password_validation import validate_password
from django.contrib.sessions.models import Session
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from fmea_site.accounts.access import Actor, access_changed, require_admin, require_whole_account
from fmea_site.accounts.models import Invitation, Standing, User
from fmea_site.accounts.role_log import log_role
from fmea_site.errors import Conflict, Invalid, NotFound
from fmea_site.values import clean_boolean, clean_name, clean_text, refuse_unknown

SET_BY_ADMINISTRATORS = ("is_admin", "is_active", "email_confirmed")


def clean_email(value: Any) -> str:
    email = clean_text("" if value is None else value, field="email", limit=254, required=True).strip()
    try:
        validate_email(email)
    except ValidationError:
        raise Invalid("Must be an email address.", field="email") from None
    if not email.isascii():  # a letter of another script can pass for one in a colleague's address
        raise Invalid("Must be in ASCII. Write an international domain in its xn-- form.", field="email")
    return email.lower()


def clean_password(value: Any, *, field: str = "password") -> str:
    password = clean_text("" if value is None else value, field=field, limit=1000, required=True)
    try:
        validate_password(password)
    except ValidationError as error:
        raise Invalid(" ".join(error.messages), field=field) from None
    return password


def create_user(
    *,
    email: Any,
    name: Any,
    password: str | None,
    is_admin: bool = False,
    invited_by: User | None = None,
    email_confirmed: bool = True,
) -> User:
    """With no password, the user cannot sign in until a reset link has set one."""
    user = User(
        email=clean_email(email),
        name=clean_name(name),
        is_admin=is_admin,
        invited_by=invited_by,
        email_confirmed=email_confirmed,
    )
    user.set_password(None if password is None else clean_password(password))
    try:
        with transaction.atomic():
            user.save(force_insert=True)
            log_role(user, "", standing_of(user), by=invited_by)
    except IntegrityError:
        raise Conflict(f"{user.email} already has an account.", field="email") from None
    return user


def get_active_user(email: Any) -> User:
    user = User.objects.filter(email=clean_email(email)).first()
    if user is None:
        raise Invalid(f"{email} has no account.", field="email")
    require_active(user)
    return user


def require_active(user: User) -> None:
    if not user.is_active:
        raise Conflict(f"{user.email} is deactivated. An administrator can reactivate it.", field="email")


def standing_of(user: User) -> Standing:
    if not user.is_active:
        return Standing.DEACTIVATED
    return Standing.ADMINISTRATOR if user.is_admin else Standing.USER


def users_for(actor: Actor) -> QuerySet[User]:
    require_admin(actor)
    return User.objects.select_related("invited_by")


def lock_own_account(actor: Actor) -> User:
    require_whole_account(actor)
    return User.objects.select_for_update(no_key=True).get(pk=actor.user.pk)


@transaction.atomic
def change_own_account(fields: dict[str, Any], *, actor: Actor) -> User:
    user = lock_own_account(actor)
    refuse_unknown(fields, ["name", "wants_mail"])
    user.name = clean_name(fields.get("name", user.name))
    user.wants_mail = clean_boolean(fields.get("wants_mail", user.wants_mail), field="wants_mail")
    user.version += 1
    user.save(update_fields=["name", "wants_mail", "version"])
    return user


def lock_user(actor: Actor, user_id: UUID) -> User:
    """It locks the administrators too, so that two cannot dismiss each other at the same moment."""
    require_admin(actor)
    concerned = User.objects.filter(Q(is_admin=True) | Q(pk=user_id)).order_by("pk")
    locked = {user.pk: user for user in concerned.select_for_update(no_key=True)}
    require_admin(actor)
    if user_id not in locked:
        raise NotFound("There is no such user.")
    return locked[user_id]


@transaction.atomic
def change_user(user_id: UUID, fields: dict[str, Any], *, actor: Actor) -> User:
    """All that an administrator can do to an account. Its address and password are out of reach."""
    user = lock_user(actor, user_id)
    refuse_unknown(fields, SET_BY_ADMINISTRATORS)
    before = standing_of(user)
    for name, value in fields.items():
        setattr(user, name, clean_boolean(value, field=name))
    after = standing_of(user)
    others = User.objects.filter(is_admin=True, is_active=True).exclude(pk=user.pk)
    if after != Standing.ADMINISTRATOR and not others.exists():
        raise Conflict(f"{user.name} is the only administrator. Make someone else one first.")
    user.version += 1
    user.save(update_fields=[*fields, "version"])
    log_role(user, before, after, by=actor.user)
    if not user.is_active:
        end_sessions(user)
        revoke_what_was_issued(user)
    return user


def end_sessions(user: User, *, but: str | None = None) -> None:
    """The rows go, since an open socket looks only at whether its session still exists."""
    sessions = Session.objects.filter(expire_date__gt=timezone.now()).exclude(pk=but)
    theirs = [s.pk for s in sessions.iterator() if s.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=theirs).delete()
    access_changed(user.pk)


def revoke_what_was_issued(user: User) -> None:
    user.api_tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
    Invitation.objects.filter(invited_by=user, ended_at=None).update(ended_at=timezone.now())
