from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
from django.db import connection

from tests.support.remote import Remote
from tests.support.services import Redis, Server, wait_for
from worksheets.audit.verification import verify_all
from worksheets.models import Item

EDITORS = 4
MOST_EDITS_EACH = 2000


def test_every_acknowledged_edit_survives_sigkill_and_none_lands_twice(shared_env, editor, worksheet):
    """Embedded in the SQLite pass, and as a team server in the PostgreSQL pass."""
    acknowledged = []

    def edit_until_cut_off(number):
        with Remote(server.url, editor.token) as remote:
            for count in range(MOST_EDITS_EACH):
                name = f"Item {number}.{count}"
                try:
                    assert remote.add_item(worksheet.pk, name).status_code == 200
                except httpx.TransportError:
                    return name
                acknowledged.append(name)
        return None

    def stored():
        return sorted(Item.objects.values_list("name", flat=True))

    with ExitStack() as stack:
        if connection.vendor == "postgresql":
            shared_env["REDIS_URL"] = stack.enter_context(Redis()).url
        pool = stack.enter_context(ThreadPoolExecutor(EDITORS))
        server = stack.enter_context(Server(shared_env))
        editors = [pool.submit(edit_until_cut_off, number) for number in range(EDITORS)]
        wait_for(lambda: len(acknowledged) >= 40, what="edits")

        server.child.kill()  # this process alone: its children must notice by themselves
        server.child.wait()
        in_doubt = [future.result() for future in editors]
        assert set(acknowledged) <= set(stored()) <= {*acknowledged, *in_doubt}

        server.start()
        with Remote(server.url, editor.token) as remote:
            for name in [*in_doubt, *acknowledged[-EDITORS:]]:
                assert remote.add_item(worksheet.pk, name).status_code == 200

    assert stored() == sorted([*acknowledged, *in_doubt])
    assert [verified.worksheet.seq for verified in verify_all()] == [worksheet.seq + len(stored())]
