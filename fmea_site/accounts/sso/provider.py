"""allauth's OpenID Connect provider, and what it tells us of a person."""

import hashlib
from dataclasses import dataclass
from typing import Any

from allauth.socialaccount.providers.base import ProviderException
from allauth.socialaccount.providers.openid_connect.provider import OpenIDConnectProvider
from django.conf import settings

PROVIDER_ID = "sso"


def uid_prefix() -> str:
    """A subject is unique only at its issuer, so after a change of issuer no old link may match."""
    return f"{_digest(settings.OIDC_ISSUER)[:16]}:"


class Provider(OpenIDConnectProvider):
    def extract_uid(self, data: dict[str, Any]) -> str:
        subject = data.get("id_token", {}).get("sub")
        if not subject or data["userinfo"].get("sub") != subject:
            raise ProviderException("The provider sent no ID token, or one about someone else.")
        return uid_prefix() + _digest(str(subject))


@dataclass(frozen=True)
class Identity:
    uid: str
    claims: dict[str, Any]

    @classmethod
    def of(cls, account: Any) -> "Identity":
        return cls(account.uid, account.extra_data["userinfo"] | account.extra_data["id_token"])

    @property
    def email(self) -> str:
        email = str(self.claims.get("email") or "")
        return (
            email.lower() if email.isascii() else ""
        )  # some other letters have ASCII ones as their lower case

    @property
    def is_of_our_domains(self) -> bool:
        return self.email.rpartition("@")[2] in settings.OIDC_DOMAINS

    @property
    def is_email_verified(self) -> bool:
        """Some company directories never say. They are believed for the company's own domains."""
        return self.claims.get("email_verified", self.is_of_our_domains) in (True, "true")

    @property
    def seconds_since_login(self) -> float | None:
        """By the provider's clock alone, so that ours need not agree with it."""
        issued, logged_in = self.claims.get("iat"), self.claims.get("auth_time")
        known = isinstance(issued, int | float) and isinstance(logged_in, int | float)
        return issued - logged_in if known else None  # type: ignore[operator]


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
