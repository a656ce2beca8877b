"""A form acts once, however often it is sent. Every try gets the first one's answer.

This differs from the API's `Idempotency-Key` in one way: the key is committed before the view runs, and
a second try polls for the answer. A transaction around the view would hold SQLite's only write lock
while a password is hashed, a file is stored or a page is drawn.
"""

import hashlib
import logging
import time
from collections.abc import Callable
from http import HTTPStatus

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.backends.db import SessionStore
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse
from django.utils.http import url_has_allowed_host_and_scheme

from fmea_site.error_pages import answer_without_database
from fmea_site.errors import Unavailable
from fmea_site.rest import idempotency
from fmea_site.rest.models import IdempotencyKey
from fmea_site.submissions.answers import Answer, Secret

logger = logging.getLogger(__name__)

PATIENCE_SECONDS = 60
POLL_SECONDS = 0.05
Kind = IdempotencyKey.Kind
View = Callable[[HttpRequest], HttpResponse]


def once(request: HttpRequest, view: View) -> tuple[HttpResponse, Answer | None]:
    """The response, and the answer that is kept of it, if one is."""
    # The form's random key is never stored, so no guess at a password can be tried against this digest.
    sent = [request.get_full_path(), dict(request.POST.lists()), dict(request.FILES.lists())]
    secret = Secret(idempotency.digest_of(sent))
    deadline, has_waited = time.monotonic() + PATIENCE_SECONDS, False
    while time.monotonic() < deadline:
        stored, is_new = IdempotencyKey.objects.get_or_create(
            pk=secret.row_id, defaults={"key": str(secret.row_id), "kind": Kind.FORM}
        )
        if is_new:
            return _act(request, view, secret)
        if idempotency.expired().filter(pk=stored.pk).exists():
            _forget(stored)
        elif not stored.body:
            has_waited = True
            time.sleep(POLL_SECONDS)
        elif not is_for(request, answer := secret.decrypt(stored.body)):
            return view(request), None
        elif has_waited or _still_holds(stored):
            return answer.response(), answer
        else:
            _forget(stored)
    message = "This was sent before, and that has not finished. Look whether it took effect before you retry."
    return answer_without_database(request, Unavailable(message, retry_after=5)), None


def is_for(request: HttpRequest, answer: Answer) -> bool:
    if _browser(request.COOKIES) in answer.senders:
        return True
    session = SessionStore(request.COOKIES.get(settings.SESSION_COOKIE_NAME))
    return session.get(SESSION_KEY) in answer.senders


def _act(request: HttpRequest, view: View, secret: Secret) -> tuple[HttpResponse, Answer | None]:
    response, row = view(request), IdempotencyKey.objects.filter(pk=secret.row_id)
    try:
        if _is_worth_keeping(request, response):
            answer = Answer.of(response, _senders_of(request, response))
            status = HTTPStatus.BAD_REQUEST if _reports_a_problem(request) else answer.status
            row.update(user=_user_id(request), status=status, body=secret.encrypt(answer))
            return response, answer
        row.delete()
    except DatabaseError:
        logger.exception("A form was handled, but its answer could not be kept.")
    return response, None


def _is_worth_keeping(request: HttpRequest, response: HttpResponse) -> bool:
    """Not a download or a fault, nor a refusal to a stranger, who could fill the table with those."""
    limit = HTTPStatus.INTERNAL_SERVER_ERROR if _user_id(request) else HTTPStatus.BAD_REQUEST
    is_page = response.get("Content-Type", "").startswith("text/html") and not response.streaming
    # An address at the provider of single sign-on works only once, so each try needs its own.
    stays_here = url_has_allowed_host_and_scheme(response.get("Location", "/"), allowed_hosts=None)
    return is_page and stays_here and response.status_code < limit


def _senders_of(request: HttpRequest, response: HttpResponse) -> list[str]:
    """The user, and the browser with its cookies from before and after: signing in or out replaces them."""
    after = request.COOKIES | {name: cookie.value for name, cookie in response.cookies.items()}
    return list(filter(None, [_browser(request.COOKIES), _browser(after), _user_id(request)]))


def _still_holds(stored: IdempotencyKey) -> bool:
    """A refusal may have lost its cause, and a later form may have undone a success. Then it runs again."""
    if stored.status >= HTTPStatus.BAD_REQUEST:
        return False
    later = IdempotencyKey.objects.filter(kind=Kind.FORM, created_at__gt=stored.created_at)
    return not (stored.user_id and later.filter(user=stored.user_id).exists())


def _forget(stored: IdempotencyKey) -> None:
    """But not the row that another try has put in its place meanwhile."""
    IdempotencyKey.objects.filter(pk=stored.pk, created_at=stored.created_at).delete()


def _reports_a_problem(request: HttpRequest) -> bool:
    return any(message.level == messages.ERROR for message in messages.get_messages(request))


def _browser(cookies: dict[str, str]) -> str:
    names = (settings.SESSION_COOKIE_NAME, settings.CSRF_COOKIE_NAME)
    return hashlib.sha256(" ".join(cookies.get(name, "") for name in names).encode()).hexdigest()


def _user_id(request: HttpRequest) -> str | None:
    user = getattr(request, "user", None)
    return str(user.pk) if user and user.is_authenticated else None
