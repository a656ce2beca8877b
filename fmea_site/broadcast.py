"""Wakes open sockets. Delivery may fail: browsers notice a gap and catch up from the database."""

import asyncio
import logging
import time
from collections.abc import Callable
from typing import Any

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.db import transaction
from redis import RedisError

logger = logging.getLogger(__name__)

LAYER_ERRORS = (RedisError, OSError)
SEND_SECONDS = 1
PAUSE_SECONDS = 2  # after a failure, so that a Redis that hangs does not hold up every edit

_paused_until = 0.0


def user_group(user_id: object) -> str:
    return f"user.{user_id}"


def worksheet_group(worksheet_id: object) -> str:
    return f"worksheet.{worksheet_id}"


async def send(group: str, message: dict[str, Any]) -> None:
    global _paused_until
    if time.monotonic() < _paused_until:
        return
    try:
        async with asyncio.timeout(SEND_SECONDS):
            await get_channel_layer().group_send(group, message)
    except LAYER_ERRORS as error:
        _paused_until = time.monotonic() + PAUSE_SECONDS
        logger.warning("A live update was not sent: %r", error)


def send_on_commit(group: str, compose: Callable[[], dict[str, Any]]) -> None:
    """The message is composed after the commit too, when no lock is held."""
    transaction.on_commit(lambda: async_to_sync(send)(group, compose()), robust=True)
