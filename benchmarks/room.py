"""People in one worksheet, speaking to the server as the editor does, but with no browser to pay for."""

import asyncio
import random
import time
from dataclasses import dataclass, field
from typing import Any

from benchmarks.wire import Connection, Socket
from fmea_site.values import new_id

PING_SECONDS = 10
OVERTAKEN_SECONDS = 0.25


@dataclass
class Tally:
    sent_at: dict[str, float] = field(default_factory=dict)  # by operation
    acknowledged: dict[str, int] = field(default_factory=dict)  # each with the seq of its change
    delays: list[float] = field(default_factory=list)
    catch_ups: int = 0


class Editor:
    """Keeps its own copy of every cause and risk, from the opening state and the updates alone."""

    def __init__(
        self, port: int, session: str, state: dict[str, Any], causes: list[str], tally: Tally
    ) -> None:
        self.port, self.session, self.own_causes, self.tally = port, session, causes, tally
        self.worksheet = state["worksheet"]["id"]
        self.seq = self.latest = state["seq"]
        self.causes = {cause["id"]: cause for cause in state["objects"]["cause"]}
        self.early: dict[int, dict[str, Any]] = {}
        self.risks = dict(state["risks"])
        self.chance = random.Random(f"{causes[0]} {self.seq}")  # another rhythm in each turn
        self.is_behind, self.own_operations = asyncio.Event(), set[str]()

    async def arrive(self, tasks: asyncio.TaskGroup) -> None:
        self.socket = await Socket(self._hear).open(
            self.port, self.session, f"/ws/worksheets/{self.worksheet}/"
        )
        self.writes, self.reads = [await Connection(self.port, self.session).open() for _ in range(2)]
        self.background = [tasks.create_task(work()) for work in (self._stay, self._ping, self._catch_up)]

    async def leave(self) -> None:
        for task in self.background:
            task.cancel()
        self.socket.transport.abort()
        self.writes.writer.close()
        self.reads.writer.close()

    async def edit_until(self, end: float, *, every: float) -> None:
        """At uneven intervals around `every`, since people do not take turns."""
        due = time.perf_counter() + self.chance.uniform(0, every)
        while max(due, time.perf_counter()) < end:
            await asyncio.sleep(due - time.perf_counter())
            await self._edit()
            due += self.chance.uniform(0.5, 1.5) * every

    async def _edit(self) -> None:
        cause, op_id = self.causes[self.chance.choice(self.own_causes)], new_id()
        name, value = self.chance.choice(
            [("occurrence", cause["occurrence"] % 10 + 1), ("text", f"Worn {op_id}")]
        )
        operation = {"op": "update", "type": "cause", "id": cause["id"], "fields": {name: value}}
        self.socket.send({"kind": "cell", "cell": f"{cause['id']}:{name}"})
        self.own_operations.add(op_id)
        self.tally.sent_at[op_id] = time.perf_counter()
        body = {"operations": [operation | {"op_id": op_id, "base": {name: cause[name]}}]}
        answer = await self.writes.call("POST", f"/api/v1/worksheets/{self.worksheet}/batch/", body)
        self.tally.acknowledged[op_id] = answer["seq"]
        self._receive(answer["update"])
        while self.seq < answer["seq"]:  # the next edit's base must include this one
            await asyncio.sleep(0.005)

    async def _stay(self) -> None:
        await self.socket.ended

    def _hear(self, news: dict[str, Any]) -> None:
        if news["kind"] == "update" and (op_id := news["changes"][0]["op_ids"][0]) not in self.own_operations:
            self.tally.delays.append(time.perf_counter() - self.tally.sent_at[op_id])
        if news["kind"] in ("update", "seq"):
            self._receive(news)

    async def _ping(self) -> None:
        await asyncio.sleep(self.chance.uniform(0, PING_SECONDS))
        while True:
            self.socket.send({"kind": "ping"})
            await asyncio.sleep(PING_SECONDS)

    async def _catch_up(self) -> None:
        while await self.is_behind.wait():
            self.is_behind.clear()
            if self.latest > self.seq:
                path = f"/api/v1/worksheets/{self.worksheet}/updates/?since={self.seq}"
                self.tally.catch_ups += 1
                self._receive(await self.reads.call("GET", path))

    def _receive(self, update: dict[str, Any]) -> None:
        self.latest = max(self.latest, update["seq"])
        changes = [change for change in update.get("changes", []) if change["seq"] > self.seq]
        if changes and changes[0]["seq"] == self.seq + 1:
            for change in changes:
                for entry in change["entries"]:
                    self.causes[entry["id"]] = (
                        self.causes[entry["id"]] | entry["after"] | {"version": change["seq"]}
                    )
            self.risks |= update["risks"]
            self.seq = update["seq"]
        elif changes:
            self.early[changes[0]["seq"]] = update
        following = self.early.get(self.seq + 1)
        self.early = {seq: kept for seq, kept in self.early.items() if seq > self.seq + 1}
        if following:
            self._receive(following)
        elif self.latest > self.seq:
            asyncio.get_running_loop().call_later(OVERTAKEN_SECONDS if self.early else 0, self.is_behind.set)
