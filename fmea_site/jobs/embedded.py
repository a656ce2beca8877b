"""With no broker, the server runs the Celery tasks itself.

They run in child processes, so that a long report never competes with editing for the interpreter.
"""

import logging
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any

import django
from django.db import close_old_connections

from fmea_site.celery import app

logger = logging.getLogger(__name__)

WORKERS = 2
TICK_SECONDS = 1

_lock = threading.Lock()
_pool: ProcessPoolExecutor | None = None
# Tasks that a child sends on: only the server has the pool.
_forwarded: "multiprocessing.Queue[tuple[str, tuple[Any, ...]] | None] | None" = None


def submit(task_name: str, *arguments: Any) -> None:
    """Outside a server this does nothing, and a job waits for the server's sweep."""
    global _pool
    with _lock:
        if _pool is None:
            if _forwarded:
                _forwarded.put((task_name, arguments))
            return
        try:
            _pool.submit(_apply, task_name, arguments)
        except BrokenProcessPool:
            _pool = _new_pool()
            _pool.submit(_apply, task_name, arguments)


@contextmanager
def running() -> Iterator[None]:
    global _pool, _forwarded
    _forwarded = forwarded = multiprocessing.get_context("spawn").Queue()
    _pool = _new_pool()
    stopping = threading.Event()

    def relay() -> None:
        for task_name, arguments in iter(forwarded.get, None):
            submit(task_name, *arguments)

    threading.Thread(target=relay, daemon=True).start()
    threading.Thread(target=_schedule, args=[stopping], daemon=True).start()
    try:
        yield
    finally:
        stopping.set()
        forwarded.put(None)
        with _lock:
            _pool.shutdown(wait=False, cancel_futures=True)
            _pool = _forwarded = None
        for child in multiprocessing.active_children():
            child.terminate()


def _new_pool() -> ProcessPoolExecutor:
    pool = ProcessPoolExecutor(WORKERS, multiprocessing.get_context("spawn"), _start_child, (_forwarded,))
    pool.submit(os.getpid)  # starts the first child now, so that the first job does not wait for it
    return pool


def _start_child(forwarded: Any) -> None:
    global _forwarded
    _forwarded = forwarded
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)
    threading.Thread(target=exit_with_parent, daemon=True).start()
    django.setup()


def exit_with_parent() -> None:
    """For a thread in a child of the server, which may be killed with no chance to stop its children."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)


def _apply(task_name: str, arguments: tuple[Any, ...] = ()) -> None:
    try:
        app.tasks[task_name].apply(arguments, throw=True)
    except Exception:
        logger.exception("Task %s failed", task_name)
    finally:
        close_old_connections()


def _schedule(stopping: threading.Event) -> None:
    """Stands in for Celery beat. Periodic tasks are short: they run here, never behind a report."""
    due: dict[str, float] = {}
    while not stopping.wait(TICK_SECONDS):
        for name, entry in app.conf.beat_schedule.items():
            if time.monotonic() >= due.get(name, 0):
                due[name] = time.monotonic() + entry["schedule"]
                _apply(name)
