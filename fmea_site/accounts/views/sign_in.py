"""The part of allauth that we serve. Its pages for adding an address stay out: an address never changes."""

from typing import Any

from allauth.account import urls as allauth_urls
from allauth.account import views as allauth_views
from allauth.account.forms import LoginForm
from django import forms
from django.conf import settings
from django.urls import include, path

from fmea_site.accounts.models import User
from fmea_site.accounts.passwords import reset_password
from fmea_site.accounts.users import clean_password
from fmea_site.errors import Invalid

SERVED = {
    "account_inactive",
    "account_logout",
    "account_reauthenticate",
    "account_reset_password_done",
    "account_reset_password_from_key",
    "account_signup",
}


def new_password_field(label: str) -> forms.CharField:
    return forms.CharField(
        label=label,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        help_text="At least 10 characters. A few words work well.",
    )


class RepeatedPasswordForm(forms.Form):
    """Typed twice, because with no mail server a slip takes someone at the server to mend."""

    new_password = new_password_field("New password")
    repeated = forms.CharField(
        label="Repeat it", strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )

    def clean_new_password(self) -> str:
        try:
            return clean_password(self.cleaned_data["new_password"])
        except Invalid as refusal:
            raise forms.ValidationError(refusal.message) from None

    def clean_repeated(self) -> str:
        repeated: str = self.cleaned_data["repeated"]
        if repeated != self.data.get("new_password"):
            raise forms.ValidationError("The two passwords differ.")
        return repeated


class SignInForm(LoginForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["login"].widget.attrs["autofocus"] = True
        for field in self.fields.values():
            field.widget.attrs.pop("placeholder", None)
            field.help_text = ""


class NewPasswordForm(RepeatedPasswordForm):
    def __init__(self, *args: Any, user: User, temp_key: str, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user

    def save(self) -> None:
        reset_password(self.user, self.cleaned_data["new_password"])


class SignInView(allauth_views.LoginView):
    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return {**super().get_context_data(**kwargs), "has_users": User.objects.exists()}


class ForgottenPasswordView(allauth_views.PasswordResetView):
    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return {**super().get_context_data(**kwargs), "mail_enabled": settings.MAIL_ENABLED}


_served = [
    path("login/", SignInView.as_view(), name="account_login"),
    path("password/reset/", ForgottenPasswordView.as_view(), name="account_reset_password"),
    *(route for route in allauth_urls.urlpatterns if route.name in SERVED),
]
urlpatterns = [path("accounts/", include(_served))]
