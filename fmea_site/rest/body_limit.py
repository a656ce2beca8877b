"""Refuses an oversized request before Django spools it to disk."""

from collections.abc import Awaitable, Callable, MutableMapping
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from fmea_site.errors import TooLarge
from fmea_site.rest.codec import MAX_BODY_BYTES
from fmea_site.rest.problems import problem_response

MAX_UPLOAD_BYTES = 128 * 2**20  # a multipart body; each route has its own, lower limit on a file
CHUNK_BYTES = 2**20

Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class BodyLimit:
    def __init__(self, application: Callable[[Message, Receive, Send], Awaitable[None]]) -> None:
        self.application = application

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        headers = dict(scope["headers"])
        is_upload = headers.get(b"content-type", b"").lower().startswith(b"multipart/form-data")
        limit = MAX_UPLOAD_BYTES if is_upload else MAX_BODY_BYTES
        if b"transfer-encoding" in headers:
            await self._measure_first(scope, receive, send, limit)
        elif int(headers.get(b"content-length", 0)) > limit:
            await _refuse(scope, send, limit)
        else:
            await self.application(scope, receive, send)

    async def _measure_first(self, scope: Message, receive: Receive, send: Send, limit: int) -> None:
        """A chunked body states no length, and without one Django REST framework takes it for empty."""
        with SpooledTemporaryFile(CHUNK_BYTES) as body:
            more = True
            while more:
                message = await receive()
                if message["type"] != "http.request":
                    return
                body.write(message.get("body", b""))
                more = message.get("more_body", False)
                if body.tell() > limit:
                    await _refuse(scope, send, limit)
                    return
            others = [pair for pair in scope["headers"] if pair[0] != b"content-length"]
            headers = [*others, (b"content-length", b"%d" % body.tell())]
            await self.application({**scope, "headers": headers}, _replaying(body, receive), send)


def _replaying(body: IO[bytes], receive: Receive) -> Receive:
    body.seek(0)
    finished = False

    async def replay() -> Message:
        nonlocal finished
        if finished:
            return await receive()
        chunk = body.read(CHUNK_BYTES)
        finished = not chunk
        return {"type": "http.request", "body": chunk, "more_body": not finished}

    return replay


async def _refuse(scope: Message, send: Send, limit: int) -> None:
    refusal = TooLarge(f"The limit is {limit // 2**20} MB.", field="body")
    if scope["path"].startswith("/api/"):
        kind, content = b"application/problem+json", problem_response(refusal).content
    else:
        kind, content = b"text/plain", f"That is too large to send. {refusal.message}".encode()
    headers = [(b"content-type", kind), (b"content-length", b"%d" % len(content))]
    await send({"type": "http.response.start", "status": refusal.status, "headers": headers})
    await send({"type": "http.response.body", "body": content})
