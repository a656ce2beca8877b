"""One browser's socket on one worksheet. It carries news and presence; writes go over REST."""

import time
from typing import Any

import orjson
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.contrib.sessions.models import Session
from django.utils import timezone

from fmea_site import broadcast
from fmea_site.accounts.access import Actor
from fmea_site.values import new_id
from worksheets.selectors import worksheets_of

NO_ACCESS = 4403
MAX_MESSAGES_PER_SECOND = 50
MAX_CELL_KEY = 200


class WorksheetConsumer(AsyncWebsocketConsumer):
    """Presence is kept by the browsers: each repeats its own, and forgets those it stops hearing."""

    joined = False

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
            self.groups = [self.group, broadcast.user_group(self.user.pk)]
            await self._join_groups()
        if await self._send_seq_or_close():
            self.joined = True
            await self._tell_others(arrived=True)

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
                await self._join_groups()  # Redis may have restarted and forgotten us
                if await self._send_seq_or_close():
                    await self._tell_others()
            case {"kind": "cell", "cell": str() | None as cell} if len(cell or "") <= MAX_CELL_KEY:
                self.cell = cell
                await self._tell_others()

    async def members_only(self, event: dict[str, Any]) -> None:
        if str(self.user.pk) not in event["members"]:
            await self._shut_out()
        elif self.joined:
            await self.send(event["text"])

    async def presence(self, event: dict[str, Any]) -> None:
        if self.joined and event["client"] != self.client:
            await self.send(event["text"])
            if event["arrived"]:
                await self._tell_others()

    async def access_changed(self, event: dict[str, Any]) -> None:
        await self._send_seq_or_close()

    async def _join_groups(self) -> None:
        for group in self.groups:
            await self.channel_layer.group_add(group, self.channel_name)

    async def _send_seq_or_close(self) -> bool:
        standing = await self._standing()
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
        found = mine.values_list("seq", "project__memberships__role").first()
        return {"seq": found[0], "role": found[1]} if found else None

    async def _shut_out(self) -> None:
        await self.disconnect(NO_ACCESS)
        await self.close(NO_ACCESS)

    async def _tell_others(self, *, arrived: bool = False, left: bool = False) -> None:
        person = {"id": str(self.user.pk), "name": self.user.name}
        news = {"kind": "presence", "client": self.client, "user": person, "cell": self.cell, "left": left}
        event = {
            "type": "presence",
            "client": self.client,
            "arrived": arrived,
            "text": orjson.dumps(news).decode(),
        }
        await broadcast.send(self.group, event)

    def _is_flooding(self) -> bool:
        second = int(time.monotonic())
        self.second, self.messages = second, self.messages + 1 if second == self.second else 1
        return self.messages > MAX_MESSAGES_PER_SECOND
