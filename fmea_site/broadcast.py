"""Wakes open sockets. Delivery may fail: browsers notice a gap and catch up from the database."""

import asyncio
import logging
from typing import Any

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer
from django.db import transaction
from redis import RedisError

logger = logging.getLogger(__name__)

SEND_SECONDS = 1


def user_group(user_id: object) -> str:
    return f"user.{user_id}"


def worksheet_group(worksheet_id: object) -> str:
    return f"worksheet.{worksheet_id}"


async def send(group: str, message: dict[str, Any]) -> None:
    try:
        await asyncio.wait_for(get_channel_layer().group_send(group, message), SEND_SECONDS)
    except (RedisError, OSError) as error:
        logger.warning("A live update was not sent: %r", error)


def send_on_commit(group: str, message: dict[str, Any]) -> None:
    transaction.on_commit(lambda: async_to_sync(send)(group, message), robust=True)
