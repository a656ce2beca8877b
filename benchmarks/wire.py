"""Just enough HTTP and WebSocket. Client libraries would take too much of the processors that we share."""

import asyncio
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import orjson

CSRF_TOKEN = "a" * 32
TEXT_FRAME, PING_FRAME, PONG_FRAME = 0x81, 0x89, 0x8A
MASKED = 0x80

_parse = lru_cache(maxsize=64)(orjson.loads)  # everyone is sent the same update; nobody changes it


def _headers(port: int, session: str) -> str:
    return f"Host: 127.0.0.1:{port}\r\nCookie: sessionid={session}; csrftoken={CSRF_TOKEN}\r\n"


class Connection:
    """HTTP/1.1, kept alive."""

    def __init__(self, port: int, session: str) -> None:
        self.port = port
        self.headers = (
            f"{_headers(port, session)}X-CSRFToken: {CSRF_TOKEN}\r\nContent-Type: application/json\r\n"
        )

    async def open(self) -> "Connection":
        self.reader, self.writer = await asyncio.open_connection("127.0.0.1", self.port)
        return self

    async def call(self, method: str, path: str, body: Any = None) -> Any:
        content = orjson.dumps(body) if body else b""
        head = f"{method} {path} HTTP/1.1\r\n{self.headers}Content-Length: {len(content)}\r\n\r\n"
        self.writer.write(head.encode() + content)
        head = (await self.reader.readuntil(b"\r\n\r\n")).decode().lower()
        answer = await self.reader.readexactly(int(head.partition("content-length: ")[2].split()[0]))
        assert head.startswith("http/1.1 200"), answer
        return orjson.loads(answer)


class Socket(asyncio.Protocol):
    """For JSON messages under 64 kB. `ended` fails if the server closes it, or if `hear` raises."""

    def __init__(self, hear: Callable[[Any], None]) -> None:
        self.hear, self.unread, self.is_upgraded = hear, b"", False
        self.ended, self.has_heard = asyncio.Future[None](), asyncio.Event()

    async def open(self, port: int, session: str, path: str) -> "Socket":
        self.transport, _ = await asyncio.get_running_loop().create_connection(
            lambda: self, "127.0.0.1", port
        )
        self.transport.write(
            f"GET {path} HTTP/1.1\r\n{_headers(port, session)}Origin: http://127.0.0.1:{port}\r\n"
            "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
            f"Sec-WebSocket-Key: {'A' * 22}==\r\n\r\n".encode()
        )
        await self.has_heard.wait()
        return self

    def send(self, message: Any) -> None:
        self._write(TEXT_FRAME, orjson.dumps(message))

    def data_received(self, data: bytes) -> None:
        self.unread += data
        if not self.is_upgraded and b"\r\n\r\n" in self.unread:
            assert self.unread.startswith(b"HTTP/1.1 101"), self.unread
            self.unread, self.is_upgraded = self.unread.partition(b"\r\n\r\n")[2], True
        while self.is_upgraded and len(self.unread) >= 4:
            kind, size = self.unread[:2]
            start, size = (4, int.from_bytes(self.unread[2:4])) if size == 126 else (2, size)
            if len(self.unread) < start + size:
                return
            payload, self.unread = self.unread[start : start + size], self.unread[start + size :]
            if kind == PING_FRAME:
                self._write(PONG_FRAME, payload)
            else:
                assert kind == TEXT_FRAME, (kind, payload)
                self.hear(_parse(payload))
                self.has_heard.set()

    def connection_lost(self, error: Exception | None) -> None:
        if not self.ended.done():
            self.ended.set_exception(error or ConnectionError("The server closed a socket."))

    def _write(self, kind: int, payload: bytes) -> None:
        assert len(payload) < 126
        self.transport.write(bytes([kind, MASKED | len(payload), 0, 0, 0, 0]) + payload)
