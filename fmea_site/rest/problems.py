"""Every API error as an RFC 9457 problem document."""

import math
from collections.abc import Iterator
from http import HTTPStatus
from typing import Any

import orjson
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpResponse
from rest_framework import exceptions

from fmea_site.errors import Forbidden, Invalid, ManyInvalid, NotFound, Refusal


def problem_response(refusal: Refusal) -> HttpResponse:
    document = {
        "type": "about:blank",
        "title": HTTPStatus(refusal.status).phrase,
        "status": refusal.status,
        "code": refusal.code,
        "detail": str(refusal),
        "errors": refusal.errors,
        **refusal.details,
    }
    response = HttpResponse(orjson.dumps(document), "application/problem+json", refusal.status)
    if refusal.status == HTTPStatus.UNAUTHORIZED:
        response["WWW-Authenticate"] = "Bearer"
    if "retry_after" in refusal.details:
        response["Retry-After"] = str(refusal.details["retry_after"])
    return response


def handle_exception(exception: Exception, context: dict[str, Any]) -> HttpResponse | None:
    refusal = _as_refusal(exception)
    return problem_response(refusal) if refusal else None


def _as_refusal(exception: Exception) -> Refusal | None:
    match exception:
        case Refusal():
            return exception
        case Http404():
            return NotFound("There is no such object, or you are not a member of its project.")
        case PermissionDenied():
            return Forbidden("You may not do this.")
        case exceptions.ValidationError():
            return ManyInvalid(list(_flatten(exception.detail, "")))
        case exceptions.APIException():
            refusal = Refusal(str(exception.detail))
            refusal.status, refusal.code = exception.status_code, exception.default_code
            if wait := getattr(exception, "wait", None):
                refusal.details["retry_after"] = math.ceil(wait)
            return refusal
    return None


def _flatten(detail: Any, path: str) -> Iterator[Refusal]:
    if isinstance(detail, dict):
        for key, inner in detail.items():
            step = "" if key == "non_field_errors" else f"[{key}]" if isinstance(key, int) else f".{key}"
            yield from _flatten(inner, f"{path}{step}".lstrip("."))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, path if isinstance(inner, str) else f"{path}[{index}]")
    else:
        yield Invalid(str(detail), field=path)
