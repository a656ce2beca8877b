"""API tokens. Only a hash is stored; it does not depend on the secret key, so it survives a restore."""

import hashlib
import secrets
from datetime import datetime

from django.db.models import Q, QuerySet
from django.utils import timezone

from fmea_site.accounts.models import ApiToken, Project, User
from fmea_site.values import clean_text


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
