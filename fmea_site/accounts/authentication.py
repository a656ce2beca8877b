from typing import TYPE_CHECKING

from rest_framework import authentication, exceptions, permissions
from rest_framework.request import Request

from fmea_site.accounts.models import ApiToken, User
from fmea_site.accounts.tokens import hash_secret, valid_tokens
from fmea_site.errors import Forbidden

if TYPE_CHECKING:
    from rest_framework.views import APIView


class TokenAuthentication(authentication.BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        if scheme.lower() != "bearer":
            return None
        token = valid_tokens().select_related("user").filter(secret_hash=hash_secret(secret.strip())).first()
        if token is None:
            raise exceptions.AuthenticationFailed("The token is unknown, expired or revoked.")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class WithinTokenScope(permissions.IsAuthenticated):
    def has_permission(self, request: Request, view: "APIView") -> bool:
        writes = request.method not in permissions.SAFE_METHODS
        if writes and isinstance(request.auth, ApiToken) and request.auth.read_only:
            raise Forbidden("This token is read-only.")
        return super().has_permission(request, view)
