import gc
import os
import socket
from contextlib import ExitStack, suppress
from typing import Any

import uvicorn
from django.conf import settings
from django.core.management import CommandParser, call_command
from django.db import connections

from fmea_site import commands
from fmea_site.accounts.invitations import first_administrator_link
from fmea_site.errors import Invalid
from fmea_site.jobs import embedded
from fmea_site.values import clean_integer

EVERY_ADDRESS = {"0.0.0.0", "::"}
SOCKET_MESSAGE_BYTES = 16_384


class Command(commands.Command):
    help = "Migrates and serves."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", default=8000)

    def handle(self, *, host: str, port: str, **options: Any) -> None:
        listener = _listen(host, clean_integer(port, field="--port", low=0, high=65535))
        if not os.environ.get("FMEA_BASE_URL"):
            _assume_base_url(host, listener.getsockname()[1])
        call_command("migrate", interactive=False, verbosity=0)
        self._greet()
        connections.close_all()

        config = uvicorn.Config(
            "fmea_site.asgi:application",
            lifespan="off",
            log_level="warning",
            ws_max_size=SOCKET_MESSAGE_BYTES,
            timeout_graceful_shutdown=5,
        )
        config.load()
        # Reading a large worksheet makes many small objects; by default the collector would
        # walk the whole program again and again meanwhile.
        gc.freeze()
        gc.set_threshold(50_000, 20, 20)
        with ExitStack() as stack, suppress(KeyboardInterrupt):
            if settings.JOB_RUNNER == "embedded":
                stack.enter_context(embedded.running())
            uvicorn.Server(config).run([listener])

    def _greet(self) -> None:
        self.stdout.write(f"Team FMEA is at {settings.BASE_URL}/ (data in {settings.DATA_DIR})")
        if link := first_administrator_link():
            self.stdout.write(
                f"\nOpen this link to create the first administrator. It works once:\n\n  {link}\n"
            )
        self.stdout.write("Press Ctrl+C to stop.")
        self.stdout.flush()


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise Invalid(f"Cannot listen on {host}:{port}: {error.strerror}. Try another --port.") from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _assume_base_url(host: str, port: int) -> None:
    name = socket.gethostname() if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
    # Links are built from BASE_URL, never from the Host header, so any name for this machine may do.
    settings.ALLOWED_HOSTS.append("*" if host in EVERY_ADDRESS else name)
    settings.BASE_URL = os.environ["FMEA_BASE_URL"] = f"http://{name}:{port}"
