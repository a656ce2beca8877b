from typing import Any

from channels.auth import AuthMiddlewareStack
from channels.routing import URLRouter
from channels.security.websocket import WebsocketDenier
from django.conf import settings
from django.urls import path, re_path

from worksheets.live.consumer import WorksheetConsumer

_deny = WebsocketDenier.as_asgi()
_routes = AuthMiddlewareStack(
    URLRouter([path("ws/worksheets/<uuid:worksheet_id>/", WorksheetConsumer.as_asgi()), re_path("", _deny)])
)


async def sockets(scope: dict[str, Any], receive: Any, send: Any) -> None:
    """A browser sends its cookie with any site's socket, so only our own pages may open one."""
    headers = {name: value.decode("latin-1") for name, value in scope["headers"]}
    origin = headers.get(b"origin", "")
    ours = origin == settings.BASE_URL or (origin and origin.partition("://")[2] == headers.get(b"host"))
    await (_routes if ours else _deny)(scope, receive, send)
