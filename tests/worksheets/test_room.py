import asyncio
from uuid import uuid4

import orjson
import pytest
from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer

from fmea_site import broadcast
from worksheets.live.room import MAX_UNSENT, Overrun, Seat, seated


@async_to_sync
async def in_a_room(meeting):
    worksheet_id, seats = uuid4(), [Seat({"name": name}) for name in ("Editor", "Viewer")]
    group = broadcast.worksheet_group(worksheet_id)
    async with asyncio.timeout(20), seated(seats[0], worksheet_id) as room, seated(seats[1], worksheet_id):
        await room.subscribe()
        assert len(get_channel_layer().groups[group]) == 1
        await meeting(room, group, *seats)
    await asyncio.wait([room.task])
    assert group not in get_channel_layer().groups


def test_a_socket_that_stops_reading_is_given_up_and_holds_up_nobody():
    async def meeting(room, group, reading, stalled):
        for number in range(MAX_UNSENT + 1):
            await broadcast.send(group, {"type": "news", "members": "", "text": str(number)})
            assert (await reading.next_letter()).text == str(number)

        with pytest.raises(Overrun):
            await stalled.watch()

    in_a_room(meeting)


def test_quick_moves_arrive_together_and_end_on_the_last():
    async def meeting(room, group, moving, watching):
        moving.is_shown, heard = True, []
        for number in range(100):
            moving.cell = str(number)
            room.show_soon(moving)
            await asyncio.sleep(0.001)
        while "99" not in heard:
            heard += [each["cell"] for each in orjson.loads((await watching.next_letter()).text)["visitors"]]

        assert heard == sorted(heard, key=int)
        assert len(heard) < 100

    in_a_room(meeting)
