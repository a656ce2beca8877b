"""What other people's programs do, against a live server."""

import importlib
import json
import re
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.services import Server, product_environment
from worksheets.models import Item
from worksheets.services.edit import editing

pytestmark = pytest.mark.once

DOCS = (Path(__file__).parents[2] / "docs" / "api.md").read_text()


@pytest.fixture(scope="module")
def _started():
    servers = []
    yield servers
    for server in servers:
        server.stop()


@pytest.fixture
def server(shared_env, _started):
    if not _started:
        _started.append(Server(shared_env).start())
    return _started[0]


@pytest.fixture
def recipe(server, editor, tmp_path):
    def run(heading, *arguments):
        code = re.search(rf"### {heading}\n.*?```python\n(.*?)```", DOCS, re.DOTALL)[1]
        env = product_environment({"FMEA_URL": server.url, "FMEA_TOKEN": editor.token})
        command = [sys.executable, "-c", code, *map(str, arguments)]
        return subprocess.run(
            command, env=env, cwd=tmp_path, stdout=subprocess.PIPE, text=True, check=True
        ).stdout

    return run


def test_the_recipe_pushes_a_bill_of_materials(recipe, colleague, worksheet, tmp_path):
    def push(*lines):
        (tmp_path / "bom.csv").write_text("\n".join(["part_number,parent,name", *lines]))
        return recipe("Push a bill of materials", worksheet.pk, "bom.csv").splitlines()

    assert push("1,,Pen", "2,1,Tip", "3,1,Cap") == ["3 created, 0 updated, 0 deleted"]
    colleague.api.patch(f"items/{Item.objects.get(name='Tip').pk}/", {"name": "Ball tip"})

    assert push("1,,Ball pen", "2,1,Tip") == [
        "0 created, 1 updated, 1 deleted",
        "2: kept Second editor's name, 'Ball tip'",
    ]
    assert dict(Item.objects.values_list("name", "parent__name")) == {
        "Ball pen": None,
        "Ball tip": "Ball pen",
    }


def test_the_recipe_mirrors_open_actions(recipe, editor, project, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("action", compressor.action, {}, protected={"status": "done"})
        fields = {"text": "Inspect", "owner": editor.email, "due": "2027-01-31", "status": "in_progress"}
        made = [edit.create("action", fields | {"cause": compressor.cause}) for _ in range(101)]

    assert json.loads(recipe("Mirror open actions", project.pk)) == {action["id"]: fields for action in made}


def test_the_documented_sync_example_is_accepted_even_when_sent_in_chunks(server, editor, worksheet):
    example = re.search(r"## Sync\n.*?```json\n(.*?)```", DOCS, re.DOTALL)[1].encode()

    response = httpx.post(
        f"{server.url}/api/v1/worksheets/{worksheet.pk}/sync/",
        content=iter(example.splitlines()),
        headers={"Authorization": f"Bearer {editor.token}", "Content-Type": "application/json"},
        timeout=60,
    )

    assert response.json()["created"] == 7


def test_a_generated_client_does_a_round_trip(server, editor, project, tmp_path, monkeypatch):
    (tmp_path / "openapi.json").write_bytes(httpx.get(f"{server.url}/api/v1/schema/", timeout=60).content)
    (tmp_path / "config.yaml").write_text("post_hooks: []")
    options = "--path openapi.json --config config.yaml --meta none --output-path generated --fail-on-warning"
    generator = [sys.executable, "-m", "openapi_python_client", "generate", *options.split()]
    subprocess.run(generator, cwd=tmp_path, check=True)
    monkeypatch.syspath_prepend(tmp_path)
    models = importlib.import_module("generated.models")
    client = importlib.import_module("generated").AuthenticatedClient(server.url, editor.token)

    def call(operation, *arguments, **options):
        return importlib.import_module(f"generated.api.{operation}").sync(
            *arguments, client=client, **options
        )

    worksheet = call(
        "worksheets.worksheets_create", body=models.WorksheetRequest(project=project.pk, title="Pen")
    )
    mode = models.SyncFailureModeRequest(
        external_id="M1",
        effects=[models.SyncEffectRequest(external_id="E1", severity=8)],
        causes=[models.SyncCauseRequest(external_id="C1", occurrence=6, detection=9)],
    )
    function = models.SyncFunctionRequest(external_id="F1", failure_modes=[mode])
    tip = models.SyncItemRequest(external_id="P2", name="Tip", functions=[function])
    document = models.SyncRequest(
        items=[models.SyncItemRequest(external_id="P1", name="Pen", children=[tip])]
    )
    assert (
        call("worksheets.worksheets_sync_create", worksheet.id, body=document, idempotency_key="1").created
        == 6
    )

    (cause,) = call("causes.causes_list", external_id="C1").results
    change = {"body": models.PatchedCauseRequest(occurrence=2), "if_match": str(cause.version)}
    assert call("causes.causes_partial_update", cause.id, **change).occurrence == 2
    assert call("causes.causes_partial_update", cause.id, **change).code == "stale"
    (row,) = call("worksheets.worksheets_rows_retrieve", worksheet.id).results
    assert (row.item_path, row.rpn, row.cause_id) == (["Pen", "Tip"], 144, cause.id)
    feed = call("worksheets.worksheets_changes_retrieve", worksheet.id, since=2)
    assert [entry.after["occurrence"] for change in feed.results for entry in change.entries] == [2]
