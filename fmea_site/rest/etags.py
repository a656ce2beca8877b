"""An object's ETag is its version."""

from django.utils.http import parse_etags
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.errors import Stale


def tagged(data: object, version: object, *, status: int = 200) -> Response:
    return Response(data, status=status, headers={"ETag": f'"{version}"'})


def check_if_match(request: Request, version: object) -> None:
    """Call this while holding the lock that guards `version`."""
    header = request.headers.get("If-Match")
    if header is None:
        return
    # A compressing proxy weakens the tags it passes on, and scripts often leave out the quotes.
    accepted = [tag.removeprefix("W/").strip('"') for tag in parse_etags(header)] or [header.strip()]
    if "*" not in accepted and str(version) not in accepted:
        raise Stale("The object has changed since you read it. Read it again.", field="If-Match")
