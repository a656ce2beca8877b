"""API tokens. Only a hash is stored; it does not depend on the secret key, so it survives a restore."""

import hashlib
import secrets
from datetime import datetime
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone

from fmea_site.accounts.access import Actor, get_project
from fmea_site.accounts.models import ApiToken, Project, User
from fmea_site.errors import Forbidden, Invalid, NotFound
from fmea_site.values import clean_text

MAX_TOKENS = 200


def hash_secret(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def create_token(
    *,
    user: User,
    name: str,
    read_only: bool = False,
    project: Project | None = None,
    expires_at: datetime | None = None,
) -> tuple[ApiToken, str]:
    """The token and its secret, which cannot be shown again."""
    secret = f"fmea_{secrets.token_urlsafe(32)}"
    token = ApiToken.objects.create(
        user=user,
        name=clean_text(name, field="name", limit=200, required=True),
        secret_hash=hash_secret(secret),
        read_only=read_only,
        project=project,
        expires_at=expires_at,
    )
    return token, secret


def valid_tokens() -> QuerySet[ApiToken]:
    unexpired = Q(expires_at=None) | Q(expires_at__gt=timezone.now())
    return ApiToken.objects.filter(unexpired, revoked_at=None, user__is_active=True)


def issue_token(
    *,
    actor: Actor,
    name: str,
    read_only: bool = False,
    project_id: UUID | None = None,
    expires_at: datetime | None = None,
) -> tuple[ApiToken, str]:
    """A token for the actor's own user. One made with a token reaches no further and lasts no longer."""
    project = get_project(actor, project_id, field="project") if project_id else None
    if expires_at and expires_at <= timezone.now():
        raise Invalid("Must be in the future.", field="expires_at")
    if maker := actor.token:
        if maker.project_id and not project:
            raise Forbidden("Must be the project that your own token is limited to.", field="project")
        if maker.expires_at and (not expires_at or expires_at > maker.expires_at):
            raise Forbidden("Must be no later than your own token's expiry.", field="expires_at")
        read_only = read_only or maker.read_only
    if valid_tokens().filter(user=actor.user).count() >= MAX_TOKENS:
        raise Invalid(f"You already have {MAX_TOKENS} tokens. Revoke one first.")
    return create_token(
        user=actor.user, name=name, read_only=read_only, project=project, expires_at=expires_at
    )


def tokens_of(actor: Actor) -> QuerySet[ApiToken]:
    """Those not revoked. A token that is limited to a project sees only the ones limited likewise."""
    tokens = ApiToken.objects.filter(user=actor.user, revoked_at=None)
    return tokens.filter(project=actor.token.project_id) if actor.token and actor.token.project_id else tokens


def revoke_token(token_id: UUID, *, actor: Actor) -> None:
    if not tokens_of(actor).filter(pk=token_id).update(revoked_at=timezone.now()):
        raise NotFound("You have no such token.")
