from uuid import uuid4

from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.worksheets import add_large, new_worksheet, rows_of
from worksheets.models import Cause, Change


def send(person, worksheet, *operations):
    return person.api.post(f"worksheets/{worksheet.pk}/batch/", {"operations": list(operations)})


def update(id_, base=None, **fields):
    return {"op_id": str(uuid4()), "op": "update", "type": "cause", "id": id_, "fields": fields, "base": base}


def test_a_batch_is_one_change_and_carries_the_risks_it_touched(editor, compressor):
    new = str(uuid4())
    create = {
        "op": "create",
        "type": "cause",
        "id": new,
        "fields": {"failure_mode": compressor.failure_mode, "occurrence": 2},
    }

    answer = send(editor, compressor.worksheet, create, update(new, detection=5)).json()

    assert (answer["seq"], answer["ids"]) == (3, [new, new])
    assert {id_: risk[3] for id_, risk in answer["update"]["risks"].items()} == {
        compressor.cause: 168,
        new: 40,
    }


def test_one_bad_operation_stores_none(editor, compressor):
    response = send(
        editor,
        compressor.worksheet,
        update(compressor.cause, text="Kept?"),
        update(compressor.cause, occurrence=11),
    )

    assert (response.status_code, response.json()["errors"][0]["field"]) == (
        400,
        "operations[1].fields.occurrence",
    )
    assert Cause.objects.get(pk=compressor.cause).text == ""


def test_a_repeated_operation_is_applied_once(editor, colleague, compressor):
    operation = update(compressor.cause, {"occurrence": 6}, occurrence=3)
    send(editor, compressor.worksheet, operation)
    send(colleague, compressor.worksheet, update(compressor.cause, occurrence=6))

    again = send(editor, compressor.worksheet, operation).json()

    assert (again["repeated"], again["seq"]) == ({operation["op_id"]: 3}, 4)
    assert Cause.objects.get(pk=compressor.cause).occurrence == 6


def test_edits_to_different_fields_both_land(editor, colleague, compressor):
    send(colleague, compressor.worksheet, update(compressor.cause, {"detection": 7}, detection=2))
    send(editor, compressor.worksheet, update(compressor.cause, {"occurrence": 6}, occurrence=3))

    assert rows_of(editor, compressor.worksheet)[-1].risk.rpn == 24


def test_two_edits_to_one_field_give_409_with_both_values(editor, colleague, compressor):
    send(colleague, compressor.worksheet, update(compressor.cause, {"occurrence": 6}, occurrence=9))

    agreeing = send(editor, compressor.worksheet, update(compressor.cause, {"occurrence": 6}, occurrence=9))
    differing = send(editor, compressor.worksheet, update(compressor.cause, {"occurrence": 6}, occurrence=3))

    assert (agreeing.status_code, differing.status_code) == (200, 409)
    assert (
        differing.json()["conflicts"][0].items()
        >= {"field": "occurrence", "base": 6, "theirs": 9, "yours": 3}.items()
    )


def test_custom_columns_merge_and_conflict_one_by_one(editor, colleague, compressor):
    columns = [{"key": "phase", "title": "Phase"}, {"key": "hazard", "title": "Hazard"}]
    editor.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"custom_columns": columns})

    statuses = [
        send(
            person,
            compressor.worksheet,
            update(compressor.cause, {"custom": {key: ""}}, custom={key: person.email}),
        ).status_code
        for person, key in [(editor, "phase"), (colleague, "hazard"), (colleague, "phase")]
    ]

    assert statuses == [200, 200, 409]
    assert Cause.objects.get(pk=compressor.cause).custom == {"phase": editor.email, "hazard": colleague.email}


def test_a_deletion_does_not_take_along_work_that_its_sender_never_saw(editor, colleague, compressor):
    delete = {"op": "delete", "type": "item", "id": compressor.item}
    send(colleague, compressor.worksheet, update(compressor.cause, text="Just found"))

    assert send(editor, compressor.worksheet, delete | {"base_seq": 2}).status_code == 409
    assert send(editor, compressor.worksheet, delete | {"base_seq": 3}).status_code == 200


def test_an_insert_after_a_deleted_sibling_goes_last(editor, compressor):
    fields = {"failure_mode": compressor.failure_mode, "text": "Typed offline", "after": str(uuid4())}

    send(editor, compressor.worksheet, {"op": "create", "type": "cause", "fields": fields})

    assert rows_of(editor, compressor.worksheet)[-1].cause["text"] == "Typed offline"


def test_an_edit_that_changes_nothing_logs_nothing(editor, compressor):
    send(editor, compressor.worksheet, update(compressor.cause, occurrence=6))

    assert Change.objects.count() == 2


def test_one_cell_edit_and_the_first_screen_take_the_same_queries_at_any_size(editor, project):
    counts = []
    for size in (150, 1200):
        worksheet = add_large(editor, new_worksheet(editor, project), size)
        cause, browser = rows_of(editor, worksheet)[3].id, editor.browser
        with CaptureQueriesContext(connection) as queries:
            assert send(editor, worksheet, update(cause, text="New")).status_code == 200
            assert browser.get(worksheet.get_absolute_url()).status_code == 200
        counts.append(len(queries))

    assert counts[0] == counts[1]


def test_an_occurrence_and_its_base_may_be_rates(editor, compressor):
    worksheet, cause = compressor.worksheet, compressor.cause

    send(editor, worksheet, update(cause, {"occurrence": "1 in 300"}, occurrence="10%"))
    refused = send(editor, worksheet, update(cause, occurrence="often"))

    assert Cause.objects.get(pk=cause).occurrence == 8
    assert refused.json()["errors"][0]["field"] == "operations[0].fields.occurrence"
