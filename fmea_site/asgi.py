import os

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "fmea_site.settings")
pages = get_asgi_application()

from fmea_site.rest.body_limit import BodyLimit  # noqa: E402
from worksheets.live.routing import sockets  # noqa: E402 (needs the apps loaded)

application = ProtocolTypeRouter({"http": BodyLimit(pages), "websocket": sockets})
