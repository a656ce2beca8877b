"""One signed POST, to an address that has been checked, within a fixed time. It never uses the database.

http.client, because it takes a socket of our own, and knows nothing of redirects or proxies.
"""

import http.client
import socket
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from datetime import UTC, datetime
from functools import cache
from typing import TypedDict
from urllib.parse import urlsplit

import standardwebhooks

from fmea_site.errors import Invalid
from worksheets.services.webhooks.targets import resolve
from worksheets.storage import timestamp

TIMEOUT_SECONDS = 15
MAX_ADDRESSES = 3
ANSWER_BYTES = 500


class Attempt(TypedDict):
    at: str
    milliseconds: int
    status: int | None
    answer: str  # the start of the receiver's body
    error: str  # blank if it was delivered


def post(*, url: str, secret: str, message_id: str, body: str) -> Attempt:
    now, started = datetime.now(UTC), time.monotonic()
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "Team-FMEA",
        "Connection": "close",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": standardwebhooks.Webhook(secret).sign(message_id, now, body),
    }
    status, answer = None, ""
    try:
        status, answer = _exchange(url, headers, body.encode(), deadline=started + TIMEOUT_SECONDS)
        error = _verdict(status)
    except Invalid as refusal:
        error = refusal.message
    except (OSError, ValueError, http.client.HTTPException) as fault:
        late = time.monotonic() - started >= TIMEOUT_SECONDS
        error = f"No answer within {TIMEOUT_SECONDS} s." if late else _explain(fault)
    milliseconds = round((time.monotonic() - started) * 1000)
    return {
        "at": timestamp(now),
        "milliseconds": milliseconds,
        "status": status,
        "answer": answer,
        "error": error,
    }


def _exchange(url: str, headers: dict[str, str], body: bytes, *, deadline: float) -> tuple[int, str]:
    parts = urlsplit(url)
    host, secure = str(parts.hostname), parts.scheme == "https"
    port = parts.port or (443 if secure else 80)
    with ExitStack() as stack:
        link = stack.enter_context(_connect(resolve(host, port), port, deadline))
        stack.enter_context(_cut_off_at(deadline, link))
        client = stack.enter_context(closing(http.client.HTTPConnection(host, port)))
        client.sock = _tls().wrap_socket(link, server_hostname=host) if secure else link
        target = f"{parts.path or '/'}{'?' if parts.query else ''}{parts.query}"
        client.request("POST", target, body, headers | {"Host": parts.netloc})
        response = stack.enter_context(client.getresponse())
        answer = b""
        with suppress(OSError, ValueError, http.client.HTTPException):  # the status is the verdict
            answer = response.read(ANSWER_BYTES)
        return response.status, answer.decode(errors="replace").replace("\0", "")


def _connect(addresses: list[str], port: int, deadline: float) -> socket.socket:
    *earlier, last = addresses[:MAX_ADDRESSES]
    for address in earlier:
        with suppress(OSError):
            return socket.create_connection((address, port), TIMEOUT_SECONDS / MAX_ADDRESSES)
    return socket.create_connection((last, port), max(deadline - time.monotonic(), 0.1))


@contextmanager
def _cut_off_at(deadline: float, link: socket.socket) -> Iterator[None]:
    """A socket's own timeout starts anew with each byte, so a trickle could hold it for ever."""

    def cut() -> None:
        with suppress(OSError):
            handle.shutdown(socket.SHUT_RDWR)

    link.settimeout(TIMEOUT_SECONDS)
    with link.dup() as handle:
        timer = threading.Timer(deadline - time.monotonic(), cut)
        timer.start()
        try:
            yield
        finally:
            timer.cancel()


@cache
def _tls() -> ssl.SSLContext:
    return ssl.create_default_context()


def _verdict(status: int) -> str:
    if 200 <= status < 300:
        return ""
    hint = " Redirects are not followed: give the final address." if 300 <= status < 400 else ""
    return f"The receiver answered {status}.{hint}"


def _explain(fault: Exception) -> str:
    match fault:
        case socket.gaierror():
            return "The host's name could not be found."
        case ssl.SSLCertVerificationError():
            return f"The receiver's certificate is not trusted: {fault.verify_message}."
        case OSError():
            return f"The connection failed: {fault.strerror or 'closed without an answer'}."
    return "The answer was not HTTP."
