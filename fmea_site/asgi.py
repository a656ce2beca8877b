import asyncio
import os
from contextvars import Context
from typing import Any

import django
from asgiref.sync import sync_to_async
from channels.routing import ProtocolTypeRouter
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpRequest

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "fmea_site.settings")
django.setup(set_prefix=False)

from fmea_site.rest.body_limit import BodyLimit  # noqa: E402
from fmea_site.static_files import StaticFiles  # noqa: E402
from fmea_site.threads import on_a_thread_of_its_own  # noqa: E402
from worksheets.live.routing import sockets  # noqa: E402 (needs the apps loaded)


class Pages(ASGIHandler):
    """Runs middleware and view in one go. Django would change threads twice for each middleware."""

    def __init__(self) -> None:
        self.load_middleware(is_async=False)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        async with on_a_thread_of_its_own():
            await self.handle(scope, receive, send)

    async def get_response_async(self, request: HttpRequest) -> Any:
        return await sync_to_async(self.get_response)(request)


async def _sockets(scope: Any, receive: Any, send: Any) -> None:
    # A connection that first carried a request may still hold its context, whose thread has moved on.
    await asyncio.create_task(sockets(scope, receive, send), context=Context())


pages: Any = Pages()  # its stubs type the ASGI messages more narrowly than BodyLimit does
application = ProtocolTypeRouter({"http": StaticFiles(BodyLimit(pages)), "websocket": _sockets})
