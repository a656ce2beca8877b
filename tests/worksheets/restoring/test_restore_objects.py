"""An editor restores chosen objects, whoever deleted or changed them."""

from uuid import uuid4

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import MULTIPART_CONTENT

from fmea_site.accounts.models import Membership
from tests.support.restoring import (
    FIVE_POINTS,
    OTHER_TEN_POINTS,
    contents,
    last_seq,
    notes_in,
    restore,
    try_to_restore,
)
from tests.support.worksheets import add_compressor, add_large, new_worksheet, rows_of
from worksheets.models import Action, Cause, Change, Effect, Item
from worksheets.services.edit import editing

COLUMN = {"key": "phase", "title": "Phase", "on": "cause"}


def add_linked_mode(person, compressor):
    """A piston's failure, which is the compressor's last cause. Its own cause leads only to that."""
    with editing(compressor.worksheet.pk, actor=person.actor) as edit:
        item = edit.create("item", {"name": "Piston"})["id"]
        mode = edit.create("failure_mode", {"function": edit.create("function", {"item": item})["id"]})["id"]
        link = edit.create("failure_link", {"cause": compressor.cause, "failure_mode": mode})["id"]
        edit.create("cause", {"failure_mode": mode, "effects": [link], "occurrence": 2, "detection": 2})
        edit.create("connection", {"item": item, "to_item": compressor.item})
    return item, link


def test_a_deleted_item_comes_back_with_its_ids_links_plans_comments_and_files(editor, colleague, compressor):
    worksheet = compressor.worksheet
    add_linked_mode(editor, compressor)
    editor.api.create("plans/", control=compressor.control, frequency="Each shift")
    editor.api.create("comments/", object=compressor.cause, text="Seen in May")
    drawing = {"file": SimpleUploadedFile("drawing.txt", b"A drawing")}
    file = editor.api.post(f"items/{compressor.item}/attachments/", drawing, MULTIPART_CONTENT).json()["id"]
    before = contents(editor, worksheet)
    colleague.api.delete(f"items/{compressor.item}/")
    assert rows_of(editor, worksheet)[-1].risk.rpn is None

    answer = restore(editor, worksheet, objects=[compressor.item])

    assert contents(editor, worksheet) == before
    assert (answer["notes"], answer["updated"], rows_of(editor, worksheet)[-1].risk.rpn) == ([], 1, 16)
    assert editor.api.get(f"attachments/{file}/file/").getvalue() == b"A drawing"
    comments = editor.api.get(f"comments/?object={compressor.cause}").json()["results"]
    assert [comment["text"] for comment in comments] == ["Seen in May"]
    change = Change.objects.get(seq=answer["restored_in"])
    assert (change.user, change.via) == (editor.user, "restore")


def test_missing_parents_come_back_alone_and_existing_ones_stay_as_they_are(editor, compressor):
    editor.api.delete(f"items/{compressor.item}/")
    editor.api.patch(f"items/{compressor.system}/", {"name": "Renamed since"})

    answer = restore(editor, compressor.worksheet, seq=2, objects=[compressor.cause])

    [row] = rows_of(editor, compressor.worksheet)
    assert (row.item_path, row.id, len(row.controls)) == (
        ["Renamed since", "Compressor"],
        compressor.cause,
        1,
    )
    assert ("no_effects", compressor.failure_mode) in notes_in(answer)
    assert answer["update"]["risks"].keys() == {compressor.cause}


@pytest.mark.parametrize("moment", [{}, {"seq": 4}])
def test_what_was_already_deleted_comes_back_as_it_last_stood_and_only_once(editor, compressor, moment):
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9})
    editor.api.delete(f"causes/{compressor.cause}/")

    restore(editor, compressor.worksheet, objects=[compressor.cause], **moment)
    assert Cause.objects.get(pk=compressor.cause).occurrence == 9
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 8})
    again = restore(editor, compressor.worksheet, objects=[compressor.cause], **moment)

    assert (again["restored_in"], again["update"]) == (None, None)
    assert Cause.objects.get(pk=compressor.cause).occurrence == 8


def test_an_object_goes_back_with_all_below_it_and_nothing_else(editor, compressor):
    worksheet, other = compressor.worksheet, rows_of(editor, compressor.worksheet)[0]
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 2})
    editor.api.create("controls/", cause=compressor.cause, text="Added since")
    editor.api.patch(f"causes/{other.id}/", {"failure_mode": compressor.failure_mode, "occurrence": 9})

    answer = restore(editor, worksheet, seq=2, objects=[compressor.failure_mode])

    first, *_, last = rows_of(editor, worksheet)
    assert (last.risk.rpn, len(last.controls), answer["deleted"]) == (168, 1, 1)
    assert (first.id, first.risk.occurrence) == (other.id, 9)  # moved out again, with its new rating


def test_a_restored_effect_counts_again_for_the_causes_that_were_narrowed_to_it(editor, compressor):
    worst = editor.api.create("effects/", failure_mode=compressor.failure_mode, severity=10)["id"]
    editor.api.patch(f"causes/{compressor.cause}/", {"effects": [worst]})
    editor.api.delete(f"effects/{worst}/")

    restore(editor, compressor.worksheet, objects=[worst])

    assert rows_of(editor, compressor.worksheet)[-1].risk.rpn == 420


def test_a_cause_whose_effect_is_gone_leads_to_all_rather_than_to_none(editor, compressor):
    mild = editor.api.create("effects/", failure_mode=compressor.failure_mode, severity=2)["id"]
    editor.api.patch(f"causes/{compressor.cause}/", {"effects": [mild]})
    editor.api.delete(f"causes/{compressor.cause}/")
    editor.api.delete(f"effects/{mild}/")

    answer = restore(editor, compressor.worksheet, objects=[compressor.cause])

    assert notes_in(answer) == {("effects", compressor.cause)}
    assert rows_of(editor, compressor.worksheet)[-1].risk.rpn == 168


def test_a_link_whose_other_end_is_gone_is_left_out_and_named(editor, compressor):
    piston, link = add_linked_mode(editor, compressor)
    editor.api.delete(f"causes/{compressor.cause}/")
    editor.api.delete(f"items/{piston}/")

    assert notes_in(restore(editor, compressor.worksheet, objects=[compressor.cause])) == {
        ("other_end", link)
    }


def test_an_item_cannot_go_back_into_one_that_is_now_inside_it(editor, compressor):
    editor.api.patch(f"items/{compressor.item}/", {"parent": None})
    editor.api.patch(f"items/{compressor.system}/", {"parent": compressor.item})

    refused = try_to_restore(editor, compressor.worksheet, change=3)
    restore(editor, compressor.worksheet, seq=2, objects=[compressor.item, compressor.system])

    assert (refused.status_code, "“Compressor” cannot go back" in refused.json()["detail"]) == (409, True)
    assert rows_of(editor, compressor.worksheet)[0].item_path == ["Air system", "Compressor"]


def test_an_external_id_stays_with_the_object_that_has_it_now(editor, compressor):
    editor.api.patch(f"items/{compressor.item}/", {"external_id": "P-1"})
    editor.api.delete(f"items/{compressor.item}/")
    editor.api.create("items/", worksheet=str(compressor.worksheet.pk), name="New", external_id="P-1")

    answer = restore(editor, compressor.worksheet, objects=[compressor.item])

    assert notes_in(answer) == {("external_id", compressor.item)}
    assert Item.objects.get(external_id="P-1").name == "New"


def test_an_action_is_not_handed_back_to_someone_who_left(editor, colleague, compressor):
    editor.api.patch(f"actions/{compressor.action}/", {"owner": colleague.email, "text": "First words"})
    Membership.objects.filter(user=colleague.user).delete()
    editor.api.patch(f"actions/{compressor.action}/", {"owner": editor.email, "text": "Other words"})

    answer = restore(editor, compressor.worksheet, seq=3, objects=[compressor.action])

    assert notes_in(answer) == {("owner", compressor.action)}
    assert Action.objects.values_list("owner", "text").get() == (editor.email, "First words")


def test_a_restore_that_took_an_action_from_someone_who_left_can_be_undone(editor, colleague, compressor):
    editor.api.patch(f"actions/{compressor.action}/", {"owner": colleague.email})
    Membership.objects.filter(user=colleague.user).delete()
    seq = restore(editor, compressor.worksheet, seq=2, objects=[compressor.action])["restored_in"]

    assert editor.api.post(f"worksheets/{compressor.worksheet.pk}/undo/", {"seq": seq}).status_code == 200
    assert Action.objects.get().owner == colleague.user


def test_text_of_a_removed_column_comes_back_only_with_the_column(editor, compressor):
    worksheet = compressor.worksheet
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"custom_columns": [COLUMN]})
    editor.api.patch(f"causes/{compressor.cause}/", {"custom": {"phase": "Launch"}})
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"custom_columns": []})

    alone = restore(editor, worksheet, seq=4, objects=[compressor.cause])
    restore(editor, worksheet, seq=4, objects=[str(worksheet.pk)])

    assert (notes_in(alone), alone["restored_in"]) == ({("column", compressor.cause)}, None)
    assert Cause.objects.get(pk=compressor.cause).custom == {"phase": "Launch"}


@pytest.mark.parametrize(
    ("scale_set", "code", "severity"),
    [(FIVE_POINTS, "off_scale", None), (OTHER_TEN_POINTS, "other_scale", 4)],
)
def test_ratings_from_other_scales_are_pointed_out_and_never_read_on_another_range(
    manager, editor, compressor, scale_set, code, severity
):
    editor.api.delete(f"items/{compressor.item}/")
    manager.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"scale_set": scale_set})

    answer = restore(editor, compressor.worksheet, objects=[compressor.item])

    assert (code, compressor.effect) in notes_in(answer)
    assert Effect.objects.get(pk=compressor.effect).severity == severity


def test_an_editor_restoring_the_header_leaves_the_scales_alone(manager, editor, compressor):
    worksheet = compressor.worksheet
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": OTHER_TEN_POINTS, "title": "Renamed"})

    answer = restore(editor, worksheet, seq=2, objects=[str(worksheet.pk)])

    worksheet.refresh_from_db()
    assert (worksheet.title, str(worksheet.scale_set_id)) == ("Air system", OTHER_TEN_POINTS)
    assert notes_in(answer) == {("scale_set", str(worksheet.pk))}


@pytest.mark.parametrize("dry_run", [False, True])
def test_an_archived_worksheet_is_left_alone(manager, compressor, dry_run):
    manager.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"archived": True})

    assert try_to_restore(manager, compressor.worksheet, seq=1, dry_run=dry_run).json()["code"] == "locked"


def test_a_preview_goes_stale_only_with_what_it_would_overwrite(editor, colleague, compressor):
    worksheet, wish = compressor.worksheet, {"seq": 2, "objects": [compressor.cause]}
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})
    first = restore(editor, worksheet, dry_run=True, **wish)
    colleague.api.patch(f"causes/{compressor.cause}/", {"detection": 9})

    assert try_to_restore(editor, worksheet, fingerprint=first["fingerprint"], **wish).status_code == 412
    second = restore(editor, worksheet, dry_run=True, **wish)
    colleague.api.patch(f"items/{compressor.item}/", {"name": "Elsewhere"})
    assert restore(editor, worksheet, fingerprint=second["fingerprint"], **wish)["restored_in"] == 6
    assert [(each["title"], each["before"], each["after"]) for each in first["differences"][0]["fields"]][
        :2
    ] == [
        ("Occurrence", "2", "6"),
        ("RPN", "56", "168"),
    ]


@pytest.mark.parametrize(
    ("body", "status", "field"),
    [
        ({}, 400, "seq"),
        ({"seq": 0}, 400, "seq"),
        ({"seq": 99}, 400, "seq"),
        ({"seq": 1, "objects": []}, 400, "objects"),
        ({"seq": 1, "object": "misspelt"}, 400, "object"),
        ({"seq": 1, "change": 2}, 400, "change"),
        ({"change": 1}, 400, "change"),
        ({"objects": ["x"]}, 400, "objects"),
        ({"objects": [str(uuid4())]}, 404, "objects"),
        ({"seq": 1, "objects": [str(uuid4())]}, 404, "objects"),
        ({"change": 2, "objects": [str(uuid4())]}, 404, "objects"),
        ({"revision": str(uuid4())}, 404, "revision"),
    ],
)
def test_a_bad_request_names_its_field(manager, compressor, body, status, field):
    response = try_to_restore(manager, compressor.worksheet, **body)

    assert (response.status_code, response.json()["errors"][0]["field"]) == (status, field)
    assert last_seq(compressor.worksheet) == 2


def test_another_worksheets_deleted_object_is_out_of_reach(editor, project, compressor):
    other = add_compressor(editor, new_worksheet(editor, project))
    editor.api.delete(f"items/{other.item}/")

    assert try_to_restore(editor, compressor.worksheet, objects=[other.item]).status_code == 404


def test_a_large_item_comes_back_in_few_queries(editor, worksheet, django_assert_max_num_queries):
    add_large(editor, worksheet, 150)
    plant = str(Item.objects.get(parent=None).pk)
    editor.api.delete(f"items/{plant}/")

    with django_assert_max_num_queries(70):
        restore(editor, worksheet, objects=[plant])

    assert len(rows_of(editor, worksheet)) == 150
