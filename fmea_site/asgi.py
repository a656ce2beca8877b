import os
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
from worksheets.live.routing import sockets  # noqa: E402 (needs the apps loaded)


class Pages(ASGIHandler):
    """Runs middleware and view in one go. Django would change threads twice for each middleware."""

    def __init__(self) -> None:
        self.load_middleware(is_async=False)

    async def get_response_async(self, request: HttpRequest) -> Any:
        return await sync_to_async(self.get_response)(request)


pages: Any = Pages()  # its stubs type the ASGI messages more narrowly than BodyLimit does
application = ProtocolTypeRouter({"http": StaticFiles(BodyLimit(pages)), "websocket": sockets})
