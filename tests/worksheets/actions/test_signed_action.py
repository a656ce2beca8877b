"""What a signature locks, and what makes it ask for another look."""

from uuid import uuid4

import pytest

from tests.support.actions import complete, etag, sign
from tests.support.worksheets import rows_of
from worksheets.models import Action, Change
from worksheets.services.edit import editing


@pytest.fixture
def signed(editor, manager, compressor):
    compressor.evidence = editor.api.create(f"actions/{compressor.action}/evidence/", url="https://plm/7")[
        "id"
    ]
    compressor.other_cause = editor.api.create("causes/", failure_mode=compressor.failure_mode)["id"]
    first = rows_of(editor, compressor.worksheet)[0]
    compressor.other_mode, compressor.upper_cause = first.failure_mode["id"], first.id
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    return compressor


@pytest.mark.parametrize(
    ("verb", "route", "body"),
    [
        ("patch", "actions/{action}/", {"text": "Changed"}),
        ("patch", "actions/{action}/", {"cause": "{other_cause}"}),
        ("post", "actions/{action}/evidence/", {"url": "https://plm/8"}),
        ("post", "actions/{action}/complete/", {"taken": "Again"}),
        ("post", "actions/{action}/not-implemented/", {"reason": "Never mind"}),
        ("delete", "evidence/{evidence}/", {}),
        ("delete", "actions/{action}/", {}),
        ("delete", "causes/{cause}/", {}),
        ("delete", "failure-modes/{failure_mode}/", {}),
        ("delete", "functions/{function}/", {}),
        ("delete", "items/{system}/", {}),
        ("patch", "causes/{cause}/", {"failure_mode": "{other_mode}"}),
        ("patch", "functions/{function}/", {"item": "{system}"}),
        ("patch", "items/{item}/", {"parent": None}),
    ],
)
def test_rest_can_neither_change_nor_move_nor_delete_it(manager, signed, verb, route, body):
    before = Change.objects.count()
    filled = {name: value and value.format(**vars(signed)) for name, value in body.items()}

    response = getattr(manager.api, verb)(route.format(**vars(signed)), filled)

    assert (response.status_code, Change.objects.count()) == (409, before)


@pytest.mark.parametrize(
    ("op", "type_", "fields"), [("update", "action", {"text": "Changed"}), ("delete", "item", None)]
)
def test_the_editors_batch_is_refused_whole(editor, signed, op, type_, fields):
    harmless = {"op": "update", "type": "cause", "id": signed.cause, "fields": {"text": "Worn rings"}}
    locked = {"op_id": str(uuid4()), "op": op, "type": type_, "id": getattr(signed, type_), "fields": fields}
    before = Change.objects.count()

    response = editor.api.post(f"worksheets/{signed.worksheet.pk}/batch/", {"operations": [harmless, locked]})

    assert (response.json()["code"], Change.objects.count()) == ("locked", before)


def test_no_undo_reverses_the_signature_or_what_led_to_it(editor, manager, signed):
    *_, completion, signature = Change.objects.order_by("seq").values_list("seq", flat=True)
    for person, seq in [(manager, signature), (editor, completion), (editor, 2), (editor, 3)]:
        assert person.api.post(f"worksheets/{signed.worksheet.pk}/undo/", {"seq": seq}).status_code == 409

    assert Action.objects.get().status == "closed"


def test_no_undo_brings_back_a_voided_signature(manager, signed):
    manager.api.post(f"actions/{signed.action}/reopen/", {"reason": "Drifts"})
    reopening = Change.objects.latest("seq").seq

    assert manager.api.post(f"worksheets/{signed.worksheet.pk}/undo/", {"seq": reopening}).status_code == 409


def looks_needed(person, signed):
    """By the API, and by the list's own filter."""
    listed = person.browser.get(f"/worksheets/{signed.worksheet.pk}/actions/?show=look").context["reviews"]
    return person.api.get(f"actions/{signed.action}/review/").json()["needs_another_look"], bool(listed)


RERATINGS = {
    "occurrence": lambda edit, ids: edit.update("cause", ids.cause, {"occurrence": 2}),
    "detection cleared": lambda edit, ids: edit.update("cause", ids.cause, {"detection": None}),
    "severity": lambda edit, ids: edit.update("effect", ids.effect, {"severity": 9}),
    "a worse effect": lambda edit, ids: edit.create(
        "effect", {"failure_mode": ids.failure_mode, "severity": 8}
    ),
    "effect deleted": lambda edit, ids: edit.delete("effect", ids.effect),
    "narrowed": lambda edit, ids: edit.update("cause", ids.cause, {"effects": []}),
}


@pytest.mark.parametrize("rerating", RERATINGS)
def test_a_rating_changed_by_any_route_asks_for_another_look(editor, signed, rerating):
    editor.api.patch(f"causes/{signed.cause}/", {"remarks": "No rating changes"})
    assert looks_needed(editor, signed) == (False, False)

    with editing(signed.worksheet.pk, actor=editor.actor) as edit:
        RERATINGS[rerating](edit, signed)

    assert looks_needed(editor, signed) == (True, True)


def test_so_does_a_severity_inherited_from_two_levels_up(editor, signed):
    leak, rupture = rows_of(editor, signed.worksheet)[:2]
    with editing(signed.worksheet.pk, actor=editor.actor) as edit:
        edit.create("failure_link", {"cause": leak.id, "failure_mode": signed.failure_mode})
    assert looks_needed(editor, signed) == (False, False)

    with editing(signed.worksheet.pk, actor=editor.actor) as edit:
        edit.create("failure_link", {"cause": rupture.id, "failure_mode": leak.failure_mode["id"]})

    assert looks_needed(editor, signed) == (True, True)
    review = editor.api.get(f"actions/{signed.action}/review/")
    assert review.json()["seen"]["before"]["severity"] == 10
    assert review["ETag"] == etag(editor, signed.action)
