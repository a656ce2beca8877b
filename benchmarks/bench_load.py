"""A room full of people in one large worksheet, on two web processes, PostgreSQL and Redis.

The delay is from just before an edit is sent until it arrives on another person's socket. The people are
played by this process, on the same machine. Two people and fifty take turns, and the delays of all turns
are pooled. BENCH_ROWS, BENCH_SECONDS and BENCH_CROWDS shorten a trial.
"""

import asyncio
import gc
import os
import statistics
import time
from typing import Any

import uvloop

from benchmarks.installation import server_env, set_up
from benchmarks.measuring import p95, report, stolen_seconds
from benchmarks.room import Editor, Tally
from benchmarks.wire import Connection
from tests.support.services import Postgres, Redis, Server, running

ROWS = int(os.environ.get("BENCH_ROWS", "10000"))
SECONDS = float(os.environ.get("BENCH_SECONDS", "20"))
CROWDS = [int(size) for size in os.environ.get("BENCH_CROWDS", "75 100 125 150 200").split()]
ROOM = 50
TURNS = 4
EDIT_EVERY = 2
SATURATED_AT = 0.5  # seconds of p95


class Meeting:
    def __init__(self, ports: list[int], sessions: list[str], worksheet_id: str) -> None:
        self.ports, self.sessions, self.path = ports, sessions, f"/api/v1/worksheets/{worksheet_id}/"

    async def hold(self, people: int, *, seconds: float, every: float = EDIT_EVERY) -> Tally:
        opening, tally = await self._fetch("state/"), Tally()
        causes = [cause["id"] for cause in opening["objects"]["cause"]]
        editors = [
            Editor(self.ports[number % 2], self.sessions[number], opening, causes[number::people], tally)
            for number in range(people)
        ]
        gc.collect()
        gc.disable()  # a pause of this process would be charged to the server
        async with asyncio.timeout(seconds + 90), asyncio.TaskGroup() as tasks:
            for editor in editors:
                await editor.arrive(tasks)
            start, own_start, stolen_start = time.perf_counter(), time.process_time(), stolen_seconds()
            await asyncio.gather(*(editor.edit_until(start + seconds, every=every) for editor in editors))
            took, own = max(time.perf_counter() - start, seconds), time.process_time() - own_start
            stolen = stolen_seconds() - stolen_start
            while any(editor.seq < max(tally.acknowledged.values()) for editor in editors):
                await asyncio.sleep(0.05)
            for editor in editors:
                await editor.leave()
        gc.enable()
        await self._check(opening, editors, tally)
        print(
            f"{people} people, {f'an edit each every {every} s' if every else 'with no pause'}: "
            f"{len(tally.acknowledged) / took:.1f} edits/s, "
            f"median {statistics.median(tally.delays) * 1000:.0f} ms, "
            f"p95 {p95(tally.delays) * 1000:.0f} ms; {len(tally.acknowledged):,} edits, none lost, "
            f"all end in the server's state; {tally.catch_ups} catch-ups; "
            f"playing them took {own / took:.0%} of a core, and the machine's host {stolen / took:.0%}",
            flush=True,
        )
        return tally

    async def _check(self, opening: dict[str, Any], editors: list[Editor], tally: Tally) -> None:
        closing, log = await self._fetch("state/"), await self._fetch(f"updates/?since={opening['seq']}")
        logged = [(change["op_ids"][0], change["seq"]) for change in log["changes"]]
        assert sorted(logged) == sorted(tally.acknowledged.items()), "an edit is lost, or is there twice"
        causes = {cause["id"]: cause for cause in closing["objects"]["cause"]}
        for editor in editors:
            assert (editor.causes, editor.risks) == (causes, closing["risks"]), "a client has gone astray"

    async def _fetch(self, route: str) -> Any:
        connection = await Connection(self.ports[0], self.sessions[0]).open()
        try:
            return await connection.call("GET", self.path + route)
        finally:
            connection.writer.close()


async def measure(meeting: Meeting) -> None:
    print("Warming up:")
    await meeting.hold(8, seconds=2, every=0)
    print(f"\nOne worksheet of {ROWS:,} rows:")
    pair: list[float] = []
    room: list[float] = []
    for _ in range(TURNS):
        for people, delays in [(2, pair), (ROOM, room)]:
            delays += (await meeting.hold(people, seconds=SECONDS)).delays
    medians = [f"{statistics.median(delays) * 1000:.0f} ms" for delays in (pair, room)]
    print(f"Medians over all turns: {medians[0]} with 2 people, {medians[1]} with {ROOM}")
    what = f"p95 from edit to the others' sockets, {ROOM} people against 2"
    report(what, p95(room) * 1000, p95(pair) * 1000, target=3, unit="ms")

    print("\nWhere it saturates:")
    await meeting.hold(4, seconds=SECONDS / 4, every=0)
    for people in CROWDS:
        if p95((await meeting.hold(people, seconds=SECONDS / 2)).delays) > SATURATED_AT:
            print(f"Saturated at {people} people: p95 is over {SATURATED_AT * 1000:.0f} ms.")
            break


def main() -> None:
    with Postgres(durable=True) as postgres, Redis() as redis:
        manager, project = set_up(DATABASE_URL=postgres.url, REDIS_URL=redis.url)

        from django.db import connection
        from django.test import override_settings

        from tests.support.cast import Person
        from tests.support.remote import session_of
        from tests.support.worksheets import add_large, new_worksheet

        worksheet = add_large(manager, new_worksheet(manager, project), ROWS)
        with override_settings(PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"]):
            people = [Person(f"Editor {number}", project, "editor") for number in range(max([ROOM, *CROWDS]))]
        sessions = [session_of(person) for person in people]
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")
        with running(Server(server_env()), Server(server_env())) as servers:
            uvloop.run(measure(Meeting([server.port for server in servers], sessions, str(worksheet.pk))))


if __name__ == "__main__":
    main()
