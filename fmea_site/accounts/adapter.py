from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.conf import settings
from django.http import HttpRequest

from fmea_site.accounts.mail import send_from_template
from fmea_site.accounts.models import User
from fmea_site.accounts.passwords import reset_link
from fmea_site.accounts.sso.links import is_linked


class AccountAdapter(DefaultAccountAdapter):
    error_messages = DefaultAccountAdapter.error_messages | {
        "email_password_mismatch": "The email address or the password is wrong.",
        "too_many_login_attempts": "Too many wrong tries. Wait five minutes, then try again.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        if is_linked(user) and not user.has_usable_password():
            return  # a password would let them in after the provider has shut them out
        # allauth would build the link from the Host header, which the asker chooses.
        if settings.MAIL_ENABLED:
            subject = "Choose a new password for Team FMEA"
            send_from_template(user.email, subject, "accounts/mail/reset.txt", {"link": reset_link(user)})

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: Any) -> str:
        """Without allauth's host name, so that another name for the server brings no fresh guesses."""
        return str(credentials.get("email", "")).lower()
