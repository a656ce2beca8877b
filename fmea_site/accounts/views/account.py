"""Your own name, mail and password."""

from allauth.mfa.utils import is_mfa_enabled
from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from fmea_site.accounts.access import actor_of, memberships_of
from fmea_site.accounts.passwords import change_password
from fmea_site.accounts.users import change_own_account
from fmea_site.accounts.views.sign_in import RepeatedPasswordForm
from fmea_site.forms import StoredValuesForm, posted, refusals_on


class ProfileForm(StoredValuesForm):
    name = forms.CharField(max_length=200, help_text="Earlier changes and signatures keep the old one.")
    wants_mail = forms.BooleanField(label="Mail me my notifications", required=False)


class PasswordForm(RepeatedPasswordForm):
    password = forms.CharField(
        label="Current password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )
    field_order = ["password"]


def account(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    saved = {"name": actor.user.name, "wants_mail": actor.user.wants_mail}
    profile = ProfileForm(posted(request, having="name"), initial=saved)
    if not settings.MAIL_ENABLED:
        profile.fields["wants_mail"].help_text = "This server is not set up to send mail yet."
    if profile.is_valid():
        with refusals_on(profile):
            change_own_account(profile.cleaned_data, actor=actor)
            messages.success(request, "Your account is saved.")
            return redirect("account")

    password = PasswordForm(posted(request, having="new_password"))
    if password.is_valid():
        with refusals_on(password):
            change_password(
                actor=actor,
                password=password.cleaned_data["password"],
                new_password=password.cleaned_data["new_password"],
                keep_session=request.session.session_key,
            )
            update_session_auth_hash(request, actor.user)
            messages.success(request, "Your password is changed, and your other browsers are signed out.")
            return redirect("account")

    memberships = memberships_of(actor).select_related("project").order_by("project__name")
    context = {"tab": "account", "profile": profile, "password": password, "memberships": memberships}
    context["has_second_factor"] = is_mfa_enabled(actor.user)
    return render(request, "accounts/account.html", context)


urlpatterns = [path("account/", account, name="account")]
