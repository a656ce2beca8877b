"""One browser's socket on one worksheet. It carries news and presence; writes go over REST."""

import asyncio
import time
from contextlib import suppress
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
from fmea_site.values import new_id
from worksheets.live.updates import member_ids
from worksheets.selectors import worksheets_of

NO_ACCESS = 4403
MAX_MESSAGES_PER_SECOND = 50
MAX_CELL_KEY = 200
RECHECK_SECONDS = 30
TELL_SECONDS = 5


class WorksheetConsumer(AsyncWebsocketConsumer):
    """Presence is kept by the browsers: each repeats its own, and forgets those it stops hearing."""

    joined = False

    async def __call__(self, scope: dict[str, Any], receive: Any, send: Any) -> None:
        self.memberships: list[str] = []
        try:
            with SOCKETS.track_inprogress():
                await super().__call__(scope, receive, send)
        finally:
            for group in self.memberships:
                with suppress(*broadcast.LAYER_ERRORS):
                    await self.channel_layer.group_discard(group, self.channel_name)

    async def dispatch(self, message: dict[str, Any]) -> None:
        # Channels would visit another thread for each message, to close connections that we never hold.
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        self.user = self.scope["user"]
        self.worksheet_id = self.scope["url_route"]["kwargs"]["worksheet_id"]
        self.group = broadcast.worksheet_group(self.worksheet_id)
        self.client = new_id()
        self.cell: str | None = None
        self.second, self.messages = 0, 0
        await self.accept()
        if self.user.is_authenticated:
            # Join before reading the seq, so that no change falls between the two.
            self.user_id = self.user.pk.hex
            self.memberships = [self.group, broadcast.user_group(self.user.pk)]
            await self._join_groups()
        if await self._send_seq_or_close():
            self.joined = True
            members = await database_sync_to_async(member_ids)(self.project_id)
            await self._tell_others(newcomer=self.channel_name, members=members)

    async def disconnect(self, code: int) -> None:
        if self.joined:
            self.joined = False
            await self._tell_others(left=True)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if not self.joined or self._is_flooding():
            return
        try:
            message = orjson.loads(text_data or "")
        except orjson.JSONDecodeError:
            return
        match message:
            case {"kind": "ping"}:
                await self._join_groups()  # the in-memory layer forgets a member after a day
                if await self._send_seq_or_close():
                    await self._tell_others()
            case {"kind": "cell", "cell": str() | None as cell} if len(cell or "") <= MAX_CELL_KEY:
                self.cell = cell
                await self._tell_others()

    async def members_only(self, event: dict[str, Any]) -> None:
        if await self._may_hear(event):
            await self.send(event["text"])

    async def presence(self, event: dict[str, Any]) -> None:
        if event["client"] != self.client and await self._may_hear(event):
            await self.send(event["text"])
            if "newcomer" in event:
                await self.channel_layer.send(event["newcomer"], self._presence())

    async def access_changed(self, event: dict[str, Any]) -> None:
        await self._send_seq_or_close()

    async def _may_hear(self, event: dict[str, Any]) -> bool:
        """Word of a removal may be lost, so changes and arrivals name the members."""
        is_omitted = self.joined and "members" in event and self.user_id not in event["members"]
        if is_omitted or (self.joined and time.monotonic() - self.checked_at > RECHECK_SECONDS):
            await self._send_seq_or_close()
        return self.joined

    async def _join_groups(self) -> None:
        for group in self.memberships:
            await self.channel_layer.group_add(group, self.channel_name)

    async def _send_seq_or_close(self) -> bool:
        standing, self.checked_at = await self._standing(), time.monotonic()
        if standing is None:
            await self._shut_out()
        else:
            await self.send(orjson.dumps({"kind": "seq", **standing}).decode())
        return standing is not None

    @database_sync_to_async  # type: ignore[untyped-decorator,unused-ignore]
    def _standing(self) -> dict[str, Any] | None:
        session = Session.objects.filter(pk=self.scope["session"].session_key, expire_date__gt=timezone.now())
        if not self.user.is_authenticated or not session.exists():
            return None
        mine = worksheets_of(Actor(self.user)).filter(
            pk=self.worksheet_id, project__memberships__user=self.user.pk
        )
        found: Any = mine.values("seq", "project", role=F("project__memberships__role")).first()
        if found:
            self.project_id = found.pop("project")
        return dict(found) if found else None

    async def _shut_out(self) -> None:
        await self.close(NO_ACCESS)
        await self.disconnect(NO_ACCESS)

    async def _tell_others(self, *, left: bool = False, **arrival: Any) -> None:
        """If this fails the socket ends, and so every ping tests the way to the other processes."""
        async with asyncio.timeout(TELL_SECONDS):
            await self.channel_layer.group_send(self.group, self._presence(left=left) | arrival)

    def _presence(self, *, left: bool = False) -> dict[str, Any]:
        person = {"id": str(self.user.pk), "name": self.user.name}
        news = {"kind": "presence", "client": self.client, "user": person, "cell": self.cell, "left": left}
        return {
            "type": "presence",
            "client": self.client,
            "text": orjson.dumps(news).decode(),
        }

    def _is_flooding(self) -> bool:
        second = int(time.monotonic())
        self.second, self.messages = second, self.messages + 1 if second == self.second else 1
        return self.messages > MAX_MESSAGES_PER_SECOND
