"""Running the ASGI application under uvicorn, in one process or several."""

import os
import socket
import sys
import threading
from tempfile import TemporaryDirectory
from typing import Any

import uvicorn
from django.conf import settings
from django.urls import get_resolver
from uvicorn.supervisors import Multiprocess

from fmea_site.collector import tune_collector
from fmea_site.jobs.embedded import exit_with_parent

SOCKET_MESSAGE_BYTES = 16_384
KEEP_ALIVE_SECONDS = (
    75  # longer than proxies keep an idle connection, so that they never send into a closed one
)


def run(listener: socket.socket, *, processes: int) -> None:
    config = uvicorn.Config(
        f"{__name__}:load_application",
        factory=True,
        lifespan="off",
        workers=processes,
        log_config=None,
        access_log=False,
        server_header=False,
        forwarded_allow_ips=[str(network) for network in settings.TRUSTED_PROXIES],
        ws_max_size=SOCKET_MESSAGE_BYTES,
        ws_per_message_deflate=False,  # each socket would compress the same short message again
        timeout_keep_alive=KEEP_ALIVE_SECONDS,
        timeout_graceful_shutdown=5,
        timeout_worker_healthcheck=60,
    )
    if processes == 1:
        uvicorn.Server(config).run([listener])
        return
    with TemporaryDirectory(prefix="fmea-metrics-") as folder:
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = folder
        Multiprocess(config, [listener]).run()


def load_application() -> Any:
    from fmea_site.asgi import application

    get_resolver().url_patterns  # noqa: B018 (imports the views now, not in someone's first request)
    threading.Thread(target=exit_with_parent, daemon=True).start()
    tune_collector()
    # An edit gives up the interpreter at each query, and must not wait 5 ms for it while holding a lock.
    sys.setswitchinterval(0.0005)
    return application
