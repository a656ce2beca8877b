"""An object's ETag is its version. Any other answer's ETag is a digest of its body."""

import hashlib

import orjson
from django.http import HttpResponse, HttpResponseBase, HttpResponseNotModified
from django.utils.cache import patch_cache_control
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.errors import Stale

_DIGEST_MARK = "~"


def tagged(data: object, version: object, *, status: int = 200, varies: bool = False) -> Response:
    """Say `varies` where `data` can change while `version` stays, or a client could get a wrong 304.

    The tag then ends in a digest of the data, which If-Match disregards.
    """
    digest = f"{_DIGEST_MARK}{_digest(orjson.dumps(data, default=str))}" if varies else ""
    return Response(data, status=status, headers={"ETag": f'"{version}{digest}"'})


def check_if_match(request: Request, version: object) -> None:
    """Call this while holding the lock that guards `version`."""
    header = request.headers.get("If-Match")
    if header is None:
        return
    if {"*", str(version)}.isdisjoint(tag.partition(_DIGEST_MARK)[0] for tag in _tags(header)):
        raise Stale("The object has changed since you read it. Read it again.", field="If-Match")


def already_has(request: Request, tag: object) -> bool:
    header = request.headers.get("If-None-Match")
    return header is not None and not {"*", str(tag)}.isdisjoint(_tags(header))


def unless_unchanged(request: Request, response: HttpResponseBase) -> HttpResponseBase:
    """The answer to a GET: the response with an ETag, or 304."""
    if isinstance(response, Response):
        response.render()
    if not response.has_header("ETag") and isinstance(response, HttpResponse):
        response["ETag"] = f'"{_digest(response.content)}"'
    if not response.has_header("Cache-Control"):
        patch_cache_control(response, private=True, no_cache=True)
    if not response.has_header("ETag") or not already_has(request, _tags(response["ETag"])[0]):
        return response
    unchanged = HttpResponseNotModified(headers={name: response[name] for name in ("ETag", "Cache-Control")})
    if file := getattr(response, "file_to_stream", None):
        file.close()
    return unchanged


def _tags(header: str) -> list[str]:
    # A compressing proxy weakens the tags it passes on, and scripts often leave out the quotes.
    return [tag.strip().removeprefix("W/").strip('"') for tag in header.split(",")]


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]
