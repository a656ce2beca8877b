"""Sync beside import, and rows beside nested serializers, on the 10,000-row table of tests/support.

Sync and import go over HTTP to `fmea serve`, in turns, each into a new worksheet: from sending the
request to holding the finished result, the import's job being polled. The import's file is CSV, the
quickest to read. The two ways of reading run in this process through Django's test client and DRF's
own JSON renderer, with the server's garbage collector settings. Each figure is the median of three.
"""

import csv
import io
import time
from typing import Any

import httpx
import orjson

from benchmarks.installation import server_env, set_up
from benchmarks.measuring import median_seconds, report
from fmea_site.collector import tune_collector

manager, project = set_up()

from rest_framework import renderers, serializers  # noqa: E402

from tests.support.services import Server  # noqa: E402
from tests.support.worksheets import LARGE_HEADER, large_table  # noqa: E402
from worksheets.models import Item  # noqa: E402
from worksheets.services.sync.document import NESTED  # noqa: E402
from worksheets.storage import TABLES  # noqa: E402

ROWS = 10_000


def as_csv(count: int) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([LARGE_HEADER, *large_table(count)])
    return text.getvalue().encode()


def as_document(count: int) -> bytes:
    root: dict[str, Any] = {}
    made: dict[str, dict[str, Any]] = {}

    def node(parent: dict[str, Any], key: str, name: str, /, **fields: Any) -> dict[str, Any]:
        if name not in made:
            made[name] = {"external_id": f"X-{len(made)}", **fields}
            parent.setdefault(key, []).append(made[name])
        return made[name]

    for index, line in enumerate(large_table(count)):
        *path, function, mode, effect, severity, cause, prevention, occurrence, check, detection, action = (
            line
        )
        at = root
        for name in path:
            at = node(at, "children", name, name=name)
        at = node(at, "functions", f"function of {path[-1]}", text=function)
        at = node(at, "failure_modes", mode, text=mode)
        node(at, "effects", f"effect of {mode}", text=effect, severity=severity)
        at = node(at, "causes", cause, text=cause, occurrence=occurrence, detection=detection)
        node(at, "controls", f"prevention {index}", kind="prevention", text=prevention)
        node(at, "controls", f"detection {index}", kind="detection", text=check)
        if action:
            node(at, "actions", f"action {index}", text=action)
    return orjson.dumps({"items": root["children"]})


def compare_writing(api: httpx.Client) -> str:
    """Returns a worksheet that holds the table."""
    table, document = as_csv(ROWS), as_document(ROWS)
    synced: list[str] = []
    answers: list[dict[str, Any]] = []

    def import_(content: bytes = table) -> None:
        job = api.post(f"projects/{project.pk}/imports/", files={"file": ("large.csv", content)}).json()
        while job["status"] in ("queued", "running"):
            time.sleep(0.05)
            job = api.get(f"jobs/{job['id']}/").json()
        assert job["status"] == "done", job

    def sync_again() -> None:
        headers = {"Content-Type": "application/json"}
        response = api.post(f"worksheets/{synced[-1]}/sync/", content=document, headers=headers)
        answers.append(orjson.loads(response.raise_for_status().content))

    def sync() -> None:
        synced.append(
            api.post("worksheets/", json={"project": str(project.pk), "title": "Synced"}).json()["id"]
        )
        sync_again()

    import_(as_csv(10))  # so that the import is not charged for starting a worker
    importing, syncing, syncing_again = median_seconds(import_, sync, sync_again)
    assert answers[-1]["unchanged"] == answers[-2]["created"] > 3 * ROWS
    report(f"Sync of {ROWS:,} rows / their import", syncing, importing, target=1)
    report("The same sync again / their import", syncing_again, importing, target=0.3)
    report("The same sync again / the first sync", syncing_again, syncing, target=0.3)
    return synced[-1]


def nested_serializer(type_: str) -> Any:
    """As a plain DRF project would write it. Items come as a flat list, which spares it their recursion."""
    inner = {
        key: nested_serializer(child)(many=True) for key, child in NESTED[type_].items() if child != type_
    }
    meta = type("Meta", (), {"model": TABLES[type_].model, "fields": "__all__"})
    return type("Nested", (serializers.ModelSerializer,), {"Meta": meta, **inner})


def compare_reading(worksheet_id: str) -> None:
    def read_rows() -> None:
        response = manager.api.get(f"worksheets/{worksheet_id}/rows/?limit={ROWS}")
        assert response.content.count(b'"cause_id"') == ROWS

    def read_nested() -> None:
        below = [
            f"functions__failure_modes__{path}" for path in ("effects", "causes__controls", "causes__actions")
        ]
        items = Item.objects.filter(worksheet=worksheet_id).prefetch_related(*below)
        renderers.JSONRenderer().render(nested_serializer("item")(items, many=True).data)

    tune_collector()  # as the server does
    report(
        f"Reading {ROWS:,} rows / nested ModelSerializers",
        *median_seconds(read_rows, read_nested),
        target=0.2,
    )


with Server(server_env()) as server:
    credentials = {"Authorization": f"Bearer {manager.token}"}
    with httpx.Client(base_url=f"{server.url}/api/v1/", headers=credentials, timeout=300) as client:
        filled = compare_writing(client)
compare_reading(filled)
