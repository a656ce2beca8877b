"""allauth's pages for an authenticator app. The Account page stands in for its overview."""

from allauth.mfa.base import views
from django.urls import include, path
from django.views.generic import RedirectView

_pages = [
    path("", RedirectView.as_view(pattern_name="account"), name="mfa_index"),
    path("authenticate/", views.authenticate, name="mfa_authenticate"),
    path("reauthenticate/", views.reauthenticate, name="mfa_reauthenticate"),
    path("totp/", include("allauth.mfa.totp.urls")),
    path("recovery-codes/", include("allauth.mfa.recovery_codes.urls")),
]
urlpatterns = [path("accounts/2fa/", include(_pages))]
