import asyncio
from contextlib import suppress
from typing import Any, cast

from channels.auth import AuthMiddlewareStack
from channels.routing import URLRouter
from django.conf import settings
from django.db import InterfaceError, OperationalError
from django.urls import path, re_path

from fmea_site.broadcast import LAYER_ERRORS
from worksheets.live.consumer import NoAccess, WorksheetConsumer

NO_ACCESS = 4403
TRY_LATER = 1013
CLOSE_SECONDS = 5


async def _deny(scope: dict[str, Any], receive: Any, send: Any) -> None:
    await receive()
    await send({"type": "websocket.close"})


_routes = AuthMiddlewareStack(
    URLRouter(
        [
            path("ws/worksheets/<uuid:worksheet_id>/", WorksheetConsumer.as_asgi()),
            re_path("", cast(Any, _deny)),
        ]
    )
)


async def sockets(scope: dict[str, Any], receive: Any, send: Any) -> None:
    """A browser sends its cookie with any site's socket, so only our own pages may open one."""
    headers = {name: value.decode("latin-1") for name, value in scope["headers"]}
    origin = headers.get(b"origin", "")
    ours = origin == settings.BASE_URL or (origin and origin.partition("://")[2] == headers.get(b"host"))
    try:
        await (_routes if ours else _deny)(scope, receive, send)
    except* NoAccess:
        await _close(send, NO_ACCESS)
    except* (*LAYER_ERRORS, OperationalError, InterfaceError):
        # A browser whose socket is closed polls, which one that is merely silent would not.
        await _close(send, TRY_LATER)


async def _close(send: Any, code: int) -> None:
    with suppress(OSError, RuntimeError):  # it may have gone already, or have stopped reading
        async with asyncio.timeout(CLOSE_SECONDS):
            await send({"type": "websocket.close", "code": code})
