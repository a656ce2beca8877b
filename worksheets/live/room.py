"""The sockets that one process holds on one worksheet. They share one subscription to its news."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from uuid import UUID

import orjson
from channels.layers import get_channel_layer

from fmea_site import broadcast
from fmea_site.values import new_id

MAX_UNSENT = 500  # messages; a browser that falls this far behind catches up from the log instead
TELL_SECONDS = 5
# Moves of the cursors are passed on together, the less often the more sockets there are to tell.
PRESENCE_SECONDS_PER_SOCKET = 0.01


class Overrun(ConnectionError):
    """The socket cannot keep up with the room, or the room has lost its news."""


class Letter(NamedTuple):
    text: str = ""
    members: str | None = None  # who alone may have this and what follows; see `updates.member_ids`


@dataclass(eq=False)
class Seat:
    """One socket's place. It has a queue of its own, so that a slow network holds up nobody else."""

    user: dict[str, str]
    client: str = field(default_factory=new_id)
    cell: str | None = None
    is_shown: bool = False
    _letters: asyncio.Queue[Letter] = field(default_factory=asyncio.Queue)
    _overrun: asyncio.Event = field(default_factory=asyncio.Event)

    def post(self, letter: Letter) -> None:
        if self._letters.qsize() < MAX_UNSENT:
            self._letters.put_nowait(letter)
        else:
            self.give_up()

    def give_up(self) -> None:
        self._overrun.set()

    async def next_letter(self) -> Letter:
        return await self._letters.get()

    async def watch(self) -> None:
        await self._overrun.wait()
        raise Overrun

    def presence(self) -> dict[str, Any]:
        return {"client": self.client, "user": self.user, "cell": self.cell, "left": not self.is_shown}


class Room:
    """Presence is kept by the browsers: each repeats its own, and forgets those it stops hearing."""

    def __init__(self, worksheet_id: UUID) -> None:
        self.seats: set[Seat] = set()
        self._group, self._layer = broadcast.worksheet_group(worksheet_id), get_channel_layer()
        self._to_show: set[Seat] = set()
        self._heard: dict[str, dict[str, Any]] = {}
        self._has_moves = asyncio.Event()
        self._channel = asyncio.create_task(self._layer.new_channel())
        self.task = asyncio.create_task(self._run())

    async def subscribe(self) -> None:
        """Repeat this now and then: the in-memory layer forgets a member after a day."""
        await self._layer.group_add(self._group, await asyncio.shield(self._channel))

    async def show(self, *seats: Seat, **arrival: str) -> None:
        """Raises where the other processes are out of reach. So a ping then ends its socket."""
        message = {"type": "presence", "visitors": [seat.presence() for seat in seats], **arrival}
        async with asyncio.timeout(TELL_SECONDS):
            await self._layer.group_send(self._group, message)

    def show_soon(self, *seats: Seat) -> None:
        self._to_show.update(seats)
        self._has_moves.set()

    async def _run(self) -> None:
        passing_on = asyncio.create_task(self._pass_on_moves())
        try:
            with suppress(*broadcast.LAYER_ERRORS):
                await self._listen(await self._channel)
        finally:
            passing_on.cancel()
            for seat in self.seats:
                seat.give_up()

    async def _listen(self, channel: str) -> None:
        try:
            while True:
                self._hear(await self._layer.receive(channel))
        finally:
            await self._layer.group_discard(self._group, channel)

    def _hear(self, message: dict[str, Any]) -> None:
        if "members" in message:
            letter = Letter(message.get("text", ""), message["members"])
            for seat in self.seats:
                seat.post(letter)
        if message["type"] == "presence":
            self._heard |= {visitor["client"]: visitor for visitor in message["visitors"]}
            self._has_moves.set()
            if "members" in message:  # a newcomer, who has yet to hear of those here
                self.show_soon(*self.seats)

    async def _pass_on_moves(self) -> None:
        while await self._has_moves.wait():
            self._has_moves.clear()
            heard, moved, self._heard, self._to_show = self._heard, self._to_show, {}, set()
            for seat in self.seats:
                if others := [visitor for client, visitor in heard.items() if client != seat.client]:
                    seat.post(Letter(orjson.dumps({"kind": "presence", "visitors": others}).decode()))
            if shown := [seat for seat in moved if seat.is_shown]:
                with suppress(*broadcast.LAYER_ERRORS):
                    await self.show(*shown)
            await asyncio.sleep(len(self.seats) * PRESENCE_SECONDS_PER_SOCKET)


_rooms: dict[UUID, Room] = {}


@asynccontextmanager
async def seated(seat: Seat, worksheet_id: UUID) -> AsyncIterator[Room]:
    """However the socket ends, the others are told that it has."""
    room = _rooms.get(worksheet_id)
    if room is None or room.task.done():
        room = _rooms[worksheet_id] = Room(worksheet_id)
    room.seats.add(seat)
    try:
        yield room
    finally:
        room.seats.remove(seat)
        if not room.seats:
            room.task.cancel()
            if _rooms.get(worksheet_id) is room:
                del _rooms[worksheet_id]
        if seat.is_shown:
            seat.is_shown = False
            with suppress(*broadcast.LAYER_ERRORS):
                await room.show(seat)
