"""One browser's socket on one worksheet. It carries news and presence; writes go over REST."""

import asyncio
import time
from contextlib import AsyncExitStack, suppress
from typing import Any
from uuid import UUID

import orjson
from channels.consumer import get_handler_name
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.contrib.sessions.models import Session
from django.db.models import QuerySet
from django.db.models.functions import Now

from fmea_site import broadcast
from fmea_site.accounts.access import roles_of
from fmea_site.monitoring.metrics import SOCKETS
from fmea_site.precompiled import Precompiled, Word
from fmea_site.statements import read_together
from worksheets.live.room import Seat, seated
from worksheets.live.updates import member_ids

MAX_MESSAGES_PER_SECOND = 50
MAX_CELL_KEY = 200
RECHECK_SECONDS = 30


class NoAccess(Exception):
    """Ends the socket; see routing.py."""


@Precompiled
def _live_session(key: str) -> QuerySet[Any]:
    return Session.objects.filter(pk=key, expire_date__gt=Now()).values_list("pk")


@Precompiled
def _standing(user_id: UUID, worksheet_id: UUID) -> QuerySet[Any]:
    mine = roles_of(user_id).filter(project__worksheets=worksheet_id, project__worksheets__published=True)
    return mine.values_list("role", "project__worksheets__seq", "project")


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
        standing = await self._read_standing()
        self.seat.is_shown = True
        await self.room.show(self.seat, members=await database_sync_to_async(member_ids)(self.project_id))
        await self.send(standing)  # last, since a browser takes it to mean that the socket works
        self.background = [self.tasks.create_task(work) for work in (self._relay(), self.seat.watch())]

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
                self.room.show_soon(self.seat)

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
        await self.send(await self._read_standing())

    @database_sync_to_async  # type: ignore[untyped-decorator,unused-ignore]
    def _read_standing(self) -> str:
        session = _live_session.bind(Word(self.scope["session"].session_key))
        standing = _standing.bind(self.user.pk, self.worksheet_id)
        sessions, standings = read_together([session.statement, standing.statement])
        if not sessions or not standings:
            raise NoAccess
        [(role, seq, self.project_id)] = standing.converted(standings)
        self.checked_at = time.monotonic()
        return orjson.dumps({"kind": "seq", "seq": seq, "role": role}).decode()

    def _is_flooding(self) -> bool:
        second = int(time.monotonic())
        self.second, self.messages = second, self.messages + 1 if second == self.second else 1
        return self.messages > MAX_MESSAGES_PER_SECOND
