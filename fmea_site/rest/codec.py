"""JSON in and out, through orjson."""

from collections.abc import Iterable, Mapping
from typing import IO, Any

import orjson
from rest_framework import negotiation, parsers, renderers
from rest_framework.request import Request

from fmea_site.errors import Invalid, TooLarge
from fmea_site.values import clean_object

MAX_BODY_BYTES = 64 * 1024 * 1024


class JSONParser(parsers.BaseParser):
    media_type = "application/json"

    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> dict[str, Any]:
        body = stream.read(MAX_BODY_BYTES + 1)
        if len(body) > MAX_BODY_BYTES:
            raise TooLarge(f"The limit is {MAX_BODY_BYTES // 2**20} MB.", field="body")
        try:
            return clean_object(orjson.loads(body), field="body")
        except orjson.JSONDecodeError as error:
            raise Invalid(f"Is not valid JSON: {error}.", field="body") from None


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
