"""Every form acts once and ends in a redirect, so that a reload never repeats it.

Where a view answers a form with a page (a refusal, a question, a secret that is shown once), the page waits
in the database and the browser is sent to fetch it. It is given out once. A reload then leads to the page on
which the form stood.

This runs outside the middleware for sessions, CSRF and messages, so that an answer includes their cookies.
"""

import secrets
from collections.abc import Callable
from http import HTTPStatus

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.utils.cache import add_never_cache_headers
from django.utils.encoding import escape_uri_path

from fmea_site.rest import idempotency
from fmea_site.rest.models import IdempotencyKey
from fmea_site.submissions import keys
from fmea_site.submissions.answers import Answer, Secret
from fmea_site.submissions.once import is_for, once

ANSWER = "form_answer"  # in a query: a waiting page's secret, a colon, and the address of the form's page


class SeeOther(HttpResponseRedirect):
    status_code = HTTPStatus.SEE_OTHER


class SubmissionMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if ANSWER in request.GET and not request.path.startswith("/api/"):
            if request.method == "GET":
                return _waiting_page(request)
            _drop_answer_from_query(request)
        if not keys.key_of(request):
            return self.get_response(request)
        response, answer = once(request, self.get_response)
        if answer is None or "Location" in response or "HX-Request" in request.headers:
            return response
        redirect = _leave_waiting(request, answer._replace(cookies=[]))
        redirect.cookies = response.cookies
        return redirect


def _leave_waiting(request: HttpRequest, page: Answer) -> HttpResponse:
    """It is fetched from the address that was posted to, which its own forms and links start from."""
    text = secrets.token_urlsafe(24)
    secret = Secret(text)
    IdempotencyKey.objects.create(
        pk=secret.row_id, key=str(secret.row_id), kind=IdempotencyKey.Kind.PAGE, body=secret.encrypt(page)
    )
    query = request.GET.copy()
    query[ANSWER] = f"{text}:{keys.page_of(request)}"
    return SeeOther(f"{keys.own_address(escape_uri_path(request.path))}?{query.urlencode(safe='/:')}")


def _waiting_page(request: HttpRequest) -> HttpResponse:
    text, _, form_page = str(request.GET[ANSWER]).partition(":")
    secret = Secret(text)
    row = IdempotencyKey.objects.filter(pk=secret.row_id).exclude(idempotency.is_expired())
    page = next((secret.decrypt(stored.body) for stored in row.filter(kind=IdempotencyKey.Kind.PAGE)), None)
    if page and is_for(request, page) and row.delete()[0]:
        response = page.response()
    else:
        response = SeeOther(keys.own_address(form_page))
    add_never_cache_headers(response)
    return response


def _drop_answer_from_query(request: HttpRequest) -> None:
    """A form with no `action` is posted to the address in the browser's bar."""
    query = request.GET.copy()
    del query[ANSWER]
    request.META["QUERY_STRING"] = query.urlencode()
    request.GET = QueryDict(request.META["QUERY_STRING"])
