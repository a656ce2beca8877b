"""What a browser or an API client sees when a request cannot be served."""

import sys
from http import HTTPStatus

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin

from fmea_site.errors import NotFound, Refusal, Unavailable
from fmea_site.rest.problems import problem_response


class RefusalMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        return _answer(request, exception) if isinstance(exception, Refusal) else None


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _answer(request, NotFound("There is nothing at this address."))


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        message = "The database is not available just now. What was saved is safe. Try again in a moment."
        return answer_without_database(request, Unavailable(message, retry_after=5))
    fault = Refusal("The fault is ours, and the server's log has the details. What was saved is safe.")
    fault.status, fault.code = HTTPStatus.INTERNAL_SERVER_ERROR, "fault"
    return answer_without_database(request, fault)


def answer_without_database(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    if request.path.startswith("/api/"):
        return problem_response(refusal)
    context = {"heading": HTTPStatus(refusal.status).phrase, "message": str(refusal)}
    headers = {"Retry-After": refusal.details["retry_after"]} if "retry_after" in refusal.details else {}
    return HttpResponse(render_to_string("error.html", context), status=refusal.status, headers=headers)


def _answer(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    if request.path.startswith("/api/"):
        return problem_response(refusal)
    context = {"heading": HTTPStatus(refusal.status).phrase, "message": str(refusal)}
    return render(request, "error.html", context, status=refusal.status)
