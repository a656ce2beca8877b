"""What happens when someone comes back from the provider. views.py sends them there."""

import logging
import time
from typing import Any

from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.providers.base import AuthError
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.sso import links
from fmea_site.accounts.sso.provider import Identity
from fmea_site.errors import Forbidden, Refusal

logger = logging.getLogger(__name__)


class SingleSignOnAdapter(DefaultSocialAccountAdapter):
    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        errand, identity = sociallogin.state["data"], Identity.of(sociallogin.account)
        try:
            if errand["purpose"] != "sign in":
                raise ImmediateHttpResponse(_finish(request, errand, identity))
            if not sociallogin.is_existing:
                links.admit(identity)
                sociallogin.lookup()
        except Refusal as refusal:
            raise ImmediateHttpResponse(turn_back(request, errand, refusal.message)) from None

    def on_authentication_error(
        self,
        request: HttpRequest,
        provider: Any,
        error: Any = None,
        exception: Exception | None = None,
        extra_context: dict[str, Any] | None = None,
    ) -> None:
        errand = (extra_context or {}).get("state", {}).get("data", {})
        if error == AuthError.CANCELLED:
            reason = f"The sign-in at {settings.OIDC_NAME} was cancelled."
        else:
            cause = exception or request.GET.get("error", "it had expired, or began in another browser")[:100]
            logger.warning("A single sign-on failed: %s", cause)
            reason = f"The sign-in at {settings.OIDC_NAME} did not succeed. Try again."
        raise ImmediateHttpResponse(turn_back(request, errand, reason))


def turn_back(request: HttpRequest, errand: dict[str, Any], reason: str) -> HttpResponse:
    """What was typed into a signing form is kept for another try."""
    if errand.get("action") and errand["user_id"] == str(request.user.pk):
        return render(request, "accounts/signing_again.html", errand | {"reason": reason}, status=403)
    messages.error(request, reason)
    return redirect("account" if request.user.is_authenticated else "account_login")


def _finish(request: HttpRequest, errand: dict[str, Any], identity: Identity) -> HttpResponse:
    if errand["user_id"] != str(request.user.pk):
        raise Forbidden("You have been signed out meanwhile.")
    user = actor_of(request).user
    if errand["purpose"] == "switch":
        links.switch(user, identity, keep_session=request.session.session_key)
        update_session_auth_hash(request, user)
        messages.success(request, f"From now on you sign in with {settings.OIDC_NAME}.")
        return redirect("account")
    code = links.code_for_fresh_login(user, identity, asked_seconds_ago=time.time() - errand["asked_at"])
    return render(request, "accounts/signing_code.html", errand | {"code": code})
