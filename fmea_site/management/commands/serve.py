import errno
import os
import socket
from contextlib import ExitStack, suppress
from typing import Any

from django.conf import settings
from django.core.management import CommandParser

from fmea_site import commands, server
from fmea_site.accounts.invitations import first_administrator_link
from fmea_site.errors import Invalid
from fmea_site.jobs import embedded
from fmea_site.startup import check_installation
from fmea_site.values import clean_integer

EVERY_ADDRESS = {"0.0.0.0", "::"}


class Command(commands.Command):
    help = "Migrates and serves."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", default=8000)
        parser.add_argument(
            "--processes", default=1, help="How many web processes. More than one takes Redis."
        )

    def handle(self, *, host: str, port: str, processes: str, **options: Any) -> None:
        count = clean_integer(processes, field="--processes", low=1, high=256)
        if count > 1 and not settings.REDIS_URL:
            raise Invalid(
                "Set REDIS_URL first, through which they pass on live updates.", field="--processes"
            )
        listener = _listen(host, clean_integer(port, field="--port", low=0, high=65535))
        if not os.environ.get("FMEA_BASE_URL"):
            _assume_base_url(host, listener.getsockname()[1])
        commands.migrate()
        check_installation()
        self._greet()
        commands.disconnect()
        with ExitStack() as stack, suppress(KeyboardInterrupt):
            if settings.JOB_RUNNER == "embedded":
                stack.enter_context(embedded.running())
            server.run(listener, processes=count)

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
        reason = str(error.strerror).partition(" (while")[0]  # Python repeats the address there
        option = "--port" if error.errno in (errno.EADDRINUSE, errno.EACCES) else "--host"
        raise Invalid(f"Cannot listen on {host}:{port}: {reason}. Try another {option}.") from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _assume_base_url(host: str, port: int) -> None:
    name = socket.gethostname() if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
    # Links are built from BASE_URL, never from the Host header, so any name for this machine may do.
    settings.ALLOWED_HOSTS.append("*" if host in EVERY_ADDRESS else name)
    settings.BASE_URL = os.environ["FMEA_BASE_URL"] = f"http://{name}:{port}"
