"""Log lines, as JSON or as text, that hold no secret and no one-time link."""

import logging
import re
from collections.abc import Iterable
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

import orjson

HIDDEN = "[hidden]"
SHORTEST_SECRET = 8  # a password such as "fmea" would blot out ordinary words

request_id: ContextVar[str] = ContextVar("request_id", default="")

# Of an address only the server is kept: the rest may be a password, a one-time link or a code.
_ADDRESS = re.compile(r"""\b([a-z][a-z0-9+]*://)(?:[^\s/]*@)?([^\s/?#'"]*)[^\s'"]*""")
_BEARER = re.compile(r"\b(Bearer) [^\s'\"]+", re.IGNORECASE)


def route_of(request: Any) -> str:
    """The pattern that matched, with placeholders where the path has ids or a one-time key."""
    match = getattr(request, "resolver_match", None)
    return f"/{match.route}" if match else "(no route)"


class Formatter(logging.Formatter):
    """`extra={"facts": {...}}` adds fields to a line."""

    def __init__(self, *, as_json: bool, secrets: Iterable[str]) -> None:
        super().__init__()
        self.as_json = as_json
        self.secrets = [secret for secret in secrets if len(secret) >= SHORTEST_SECRET]

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": self._scrub(_message(record)),
        }
        facts = {"request_id": id_} if (id_ := request_id.get()) else {}
        facts |= getattr(record, "facts", {})
        trace = self._scrub(self.formatException(record.exc_info)) if record.exc_info else ""
        if self.as_json:
            everything = line | {"process": record.process} | facts | ({"exception": trace} if trace else {})
            return orjson.dumps(everything, default=str).decode()
        words = [*line.values(), *(f"{name}={value}" for name, value in facts.items())]
        return "\n".join(filter(None, [" ".join(words), trace]))

    def _scrub(self, text: str) -> str:
        for secret in self.secrets:
            text = text.replace(secret, HIDDEN)
        text = _BEARER.sub(rf"\1 {HIDDEN}", _ADDRESS.sub(r"\1\2", text))
        return text.encode(errors="replace").decode()


def _message(record: logging.LogRecord) -> str:
    if not hasattr(record, "request") or not isinstance(record.args, tuple) or not record.args:
        return record.getMessage()
    # Django names the request's path among the arguments.
    route = route_of(record.request)
    return str(record.msg) % tuple(route if str(part).startswith("/") else part for part in record.args)
