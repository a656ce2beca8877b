"""One browser's socket on one worksheet. It carries news and presence; writes go over REST."""

import asyncio
import time
from contextlib import AsyncExitStack, suppress
from typing import Any

import orjson
from channels.consumer import get_handler_name
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.contrib.sessions.models import Session
from django.db.models import F
from django.utils import timezone

from fmea_site import broadcast
from fmea_site.accounts.access import Actor
from fmea_site.monitoring.metrics import SOCKETS
from worksheets.live.room import Seat, seated
from worksheets.live.updates import member_ids
from worksheets.selectors import worksheets_of

MAX_MESSAGES_PER_SECOND = 50
MAX_CELL_KEY = 200
RECHECK_SECONDS = 30


class NoAccess(Exception):
    """Ends the socket; see routing.py."""


class WorksheetConsumer(AsyncWebsocketConsumer):
    async def __call__(self, scope: dict[str, Any], receive: Any, send: Any) -> None:
        with SOCKETS.track_inprogress():
            async with AsyncExitStack() as self.cleanup, asyncio.TaskGroup() as self.tasks:
                self.background: list[asyncio.Task[None]] = []
                await super().__call__(scope, receive, send)
                for task in self.background:
                    task.cancel()

    async def dispatch(self, message: dict[str, Any]) -> None:
        # Channels would visit another thread for each message, to close connections that we never hold.
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        self.user = self.scope["user"]
        self.worksheet_id = self.scope["url_route"]["kwargs"]["worksheet_id"]
        self.second, self.messages = 0, 0
        await self.accept()
        if not self.user.is_authenticated:
            raise NoAccess
        self.seat = Seat({"id": str(self.user.pk), "name": self.user.name})
        self.room = await self.cleanup.enter_async_context(seated(self.seat, self.worksheet_id))
        self.cleanup.push_async_callback(self._unsubscribe)
        await self._subscribe()  # before reading the seq, so that no change falls between the two
        await self._send_standing()
        members = await database_sync_to_async(member_ids)(self.project_id)
        self.background = [self.tasks.create_task(work) for work in (self._relay(), self.seat.watch())]
        self.seat.is_shown = True
        await self.room.show(self.seat, members=members)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if self._is_flooding():
            return
        try:
            message = orjson.loads(text_data or "")
        except orjson.JSONDecodeError:
            return
        match message:
            case {"kind": "ping"}:
                await self._subscribe()
                await self._send_standing()
                await self.room.show(self.seat)
            case {"kind": "cell", "cell": str() | None as cell} if len(cell or "") <= MAX_CELL_KEY:
                self.seat.cell = cell
                await self.room.show(self.seat)

    async def access_changed(self, event: dict[str, Any]) -> None:
        await self._send_standing()

    async def _relay(self) -> None:
        """Word of a removal may be lost, so changes and arrivals name the members."""
        user_id = self.user.pk.hex
        while True:
            text, members = await self.seat.next_letter()
            is_omitted = members is not None and user_id not in members
            if is_omitted or time.monotonic() - self.checked_at > RECHECK_SECONDS:
                await self._send_standing()
            if text:
                await self.send(text)

    async def _subscribe(self) -> None:
        await self.room.subscribe()
        await self.channel_layer.group_add(broadcast.user_group(self.user.pk), self.channel_name)

    async def _unsubscribe(self) -> None:
        with suppress(*broadcast.LAYER_ERRORS):
            await self.channel_layer.group_discard(broadcast.user_group(self.user.pk), self.channel_name)

    async def _send_standing(self) -> None:
        standing, self.checked_at = await self._standing(), time.monotonic()
        await self.send(orjson.dumps({"kind": "seq", **standing}).decode())

    @database_sync_to_async  # type: ignore[untyped-decorator,unused-ignore]
    def _standing(self) -> dict[str, Any]:
        session = Session.objects.filter(pk=self.scope["session"].session_key, expire_date__gt=timezone.now())
        mine = worksheets_of(Actor(self.user)).filter(
            pk=self.worksheet_id, project__memberships__user=self.user.pk
        )
        found: Any = mine.values("seq", "project", role=F("project__memberships__role")).first()
        if not found or not session.exists():
            raise NoAccess
        self.project_id = found.pop("project")
        return dict(found)

    def _is_flooding(self) -> bool:
        second = int(time.monotonic())
        self.second, self.messages = second, self.messages + 1 if second == self.second else 1
        return self.messages > MAX_MESSAGES_PER_SECOND
