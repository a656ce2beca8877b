"""A creation marked `first` fills a cell that its sender saw empty, so two people do not make two objects."""

import pytest

from tests.support.restoring import last_seq, restore
from tests.support.worksheets import add_compressor, new_worksheet
from worksheets.models import Action, Cause, Control, Item


def send(person, compressor, *operations):
    return person.api.post(f"worksheets/{compressor.worksheet.pk}/batch/", {"operations": list(operations)})


def first(type_, **fields):
    return {"op": "create", "type": type_, "fields": fields, "first": True}


@pytest.fixture
def cause(editor, compressor):
    """With no control and no action."""
    return editor.api.create("causes/", failure_mode=compressor.failure_mode, text="Dust")["id"]


@pytest.mark.parametrize(
    ("theirs", "ours", "is_refused"),
    [
        ("Fit a filter", "Fit a filter", True),
        ("", "Fit a filter", True),
        ("Fit a filter", "", True),
        ("Fit a filter", "Clean weekly", False),
    ],
)
def test_a_second_is_made_only_if_each_has_its_own_words(
    editor, colleague, compressor, cause, theirs, ours, is_refused
):
    (existing,) = send(colleague, compressor, first("action", cause=cause, text=theirs)).json()["ids"]

    response = send(editor, compressor, first("action", cause=cause, text=ours))

    assert (response.status_code, response.json().get("existing")) == (
        (409, existing) if is_refused else (200, None)
    )
    assert Action.objects.filter(cause=cause).count() == (1 if is_refused else 2)


def test_a_refusal_names_the_operation_and_stores_none_of_the_batch(editor, compressor, cause):
    rating = {"op": "update", "type": "cause", "id": cause, "fields": {"occurrence": 2}}
    seq = last_seq(compressor.worksheet)

    answer = send(editor, compressor, rating, first("action", cause=compressor.cause)).json()

    assert (answer["operation"], answer["existing"], answer["seq"]) == (1, compressor.action, seq)
    assert answer["errors"][0]["field"] == "operations[1].first"
    assert Cause.objects.get(pk=cause).occurrence is None


@pytest.mark.parametrize(
    ("kind", "status"), [("prevention", 200), ("detection", 409), ("mode_detection", 409)]
)
def test_prevention_and_detection_controls_are_two_cells(editor, compressor, kind, status):
    assert send(editor, compressor, first("control", cause=compressor.cause, kind=kind)).status_code == status


def test_without_it_a_twin_is_made(editor, compressor):
    twin = first("control", cause=compressor.cause, kind="detection", text="Operator's round")

    assert send(editor, compressor, twin | {"first": False}).status_code == 200
    assert Control.objects.filter(text="Operator's round").count() == 2


def test_neither_the_same_batch_nor_its_repeat_is_in_the_way(editor, compressor, cause):
    operations = [first("action", cause=cause) | {"op_id": op_id} for op_id in ("one", "two")]

    assert [send(editor, compressor, *operations).status_code for _ in range(2)] == [200, 200]
    assert Action.objects.filter(cause=cause).count() == 2


def test_a_restored_object_fills_the_cell_again(editor, colleague, compressor):
    editor.api.delete(f"actions/{compressor.action}/")
    restore(colleague, compressor.worksheet, objects=[compressor.action])

    response = send(editor, compressor, first("action", cause=compressor.cause))

    assert (response.status_code, response.json()["existing"]) == (409, compressor.action)


def test_an_item_is_never_refused(editor, compressor):
    assert send(editor, compressor, first("item", parent=compressor.system)).status_code == 200
    assert Item.objects.filter(parent=compressor.system).count() == 2


def test_it_tells_nothing_to_those_who_may_not_edit_there(
    editor, viewer, outsider, other_project, compressor
):
    elsewhere = add_compressor(outsider, new_worksheet(outsider, other_project))
    operation = first("action", cause=compressor.cause)

    refusals = [
        send(viewer, compressor, operation),
        send(outsider, compressor, operation),
        send(outsider, elsewhere, operation),
    ]

    assert [each.status_code for each in refusals] == [403, 404, 404]
    assert not any(compressor.action in each.text for each in refusals)


@pytest.mark.parametrize(
    ("mistake", "field"),
    [
        ({"first": "perhaps"}, "first"),
        ({"fields": {}}, "fields.cause"),
        ({"fields": {"cause": "Dust"}}, "fields.cause"),
    ],
)
def test_a_bad_request_names_its_field(editor, compressor, cause, mistake, field):
    response = send(editor, compressor, first("action", cause=cause) | mistake)

    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, f"operations[0].{field}")
