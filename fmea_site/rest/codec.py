"""JSON in and out, through orjson."""

from collections.abc import Iterable, Mapping
from typing import IO, Any

import orjson
from rest_framework import negotiation, parsers, renderers
from rest_framework.request import Request

from fmea_site.errors import Invalid, TooLarge
from fmea_site.values import clean_object

MAX_BODY_BYTES = 64 * 1024 * 1024
MAX_NESTING = 100  # a sync of the deepest structure takes 70


class JSONParser(parsers.BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> dict[str, Any]:
        body = stream.read(MAX_BODY_BYTES + 1)
        if len(body) > MAX_BODY_BYTES:
            raise TooLarge(f"The limit is {MAX_BODY_BYTES // 2**20} MB.", field="body")
        try:
            document = clean_object(orjson.loads(body), field="body")
        except orjson.JSONDecodeError as error:
            raise Invalid(f"Is not valid JSON: {error}.", field="body") from None
        if body.count(b"{") + body.count(b"[") > MAX_NESTING:
            _check_nesting(document)
        return document


def _check_nesting(document: dict[str, Any]) -> None:
    level: list[Any] = [document]
    for _ in range(MAX_NESTING):
        level = [
            inner
            for outer in level
            for inner in (outer.values() if type(outer) is dict else outer)
            if type(inner) in (dict, list)
        ]
    if level:
        raise Invalid(f"May be nested {MAX_NESTING} deep at most.", field="body")


class JSONRenderer(renderers.BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        return b"" if data is None else orjson.dumps(data, default=str, option=orjson.OPT_UTC_Z)


class AlwaysJSON(negotiation.DefaultContentNegotiation):
    """A download is asked for with `Accept: application/pdf`; its errors are still JSON."""

    def select_renderer(
        self, request: Request, renderers: Iterable[renderers.BaseRenderer], format_suffix: str | None = None
    ) -> tuple[renderers.BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
