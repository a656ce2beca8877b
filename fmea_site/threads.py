"""Threads for requests. Django would start one for each, and set up a database wrapper on it."""

from collections.abc import AsyncIterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager

from asgiref.sync import ThreadSensitiveContext

MAX_IDLE = 20

_idle: list[ThreadPoolExecutor] = []


@asynccontextmanager
async def on_a_thread_of_its_own() -> AsyncIterator[None]:
    """All synchronous work within runs there. Only a thread whose work ended well is used again."""
    thread = _idle.pop() if _idle else ThreadPoolExecutor(max_workers=1)
    async with ThreadSensitiveContext(executor=thread):
        yield
    if len(_idle) < MAX_IDLE:
        _idle.append(thread)
