"""Three reasons to go to the provider: to sign in, to switch an account over, and to sign."""

import logging
import time
from typing import Any

from allauth.account.utils import get_next_redirect_url
from allauth.socialaccount.adapter import get_adapter
from allauth.socialaccount.providers.base import AuthProcess
from allauth.socialaccount.providers.openid_connect import views as allauth_views
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_POST
from requests import RequestException

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.identity import confirm_identity
from fmea_site.accounts.sso.adapter import turn_back
from fmea_site.accounts.sso.provider import PROVIDER_ID
from fmea_site.errors import Invalid, NotFound, TooOften

logger = logging.getLogger(__name__)

FRESH_LOGIN = {"prompt": "login", "max_age": "0"}


@login_not_required
@require_POST
def sign_in(request: HttpRequest) -> HttpResponse:
    return _send_to_provider(request, {"purpose": "sign in"}, next_url=get_next_redirect_url(request))


@require_POST
def switch(request: HttpRequest) -> HttpResponse:
    user = actor_of(request).user
    try:
        confirm_identity(user, request.POST.get("password"))
    except (Invalid, TooOften) as refusal:
        messages.error(request, refusal.message)
        return redirect("account")
    return _send_to_provider(request, {"purpose": "switch", "user_id": str(user.pk)})


@require_POST
def sign(request: HttpRequest) -> HttpResponse:
    """A signing form is posted here, and on to `next` after the login, with a code as its password."""
    ours = ("csrfmiddlewaretoken", "next", "password")
    errand = {
        "purpose": "sign",
        "user_id": str(request.user.pk),
        "asked_at": time.time(),
        "action": get_next_redirect_url(request),
        "fields": [
            (name, value) for name, values in request.POST.lists() if name not in ours for value in values
        ],
    }
    return _send_to_provider(request, errand, auth_params=dict(FRESH_LOGIN))


@login_not_required
@never_cache
@require_GET
def callback(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        response: HttpResponse = allauth_views.callback(request, provider_id)
    except RequestException as error:
        return _unreachable(request, {}, error)
    return response


def _send_to_provider(request: HttpRequest, errand: dict[str, Any], **options: Any) -> HttpResponse:
    if not settings.OIDC_ISSUER:
        raise NotFound("Single sign-on is not set up on this server.")
    provider = get_adapter().get_provider(request, PROVIDER_ID)
    try:
        response: HttpResponse = provider.redirect(request, AuthProcess.LOGIN, data=errand, **options)
    except RequestException as error:
        return _unreachable(request, errand, error)
    return response


def _unreachable(request: HttpRequest, errand: dict[str, Any], error: Exception) -> HttpResponse:
    logger.warning("FMEA_OIDC_ISSUER does not answer as an OpenID Connect provider: %s", error)
    return turn_back(request, errand, f"{settings.OIDC_NAME} cannot be reached. Try again in a moment.")


urlpatterns = [
    path("accounts/sso/sign-in/", sign_in, name="sso-sign-in"),
    path("accounts/sso/switch/", switch, name="sso-switch"),
    path("accounts/sso/sign/", sign, name="sso-sign"),
    path("accounts/<slug:provider_id>/callback/", callback, name="openid_connect_callback"),
]
