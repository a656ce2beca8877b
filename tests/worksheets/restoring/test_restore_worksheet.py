"""A manager puts the whole worksheet back, and an editor takes back one change."""

import pytest

from tests.support.actions import complete, sign
from tests.support.reports import release
from tests.support.restoring import (
    FIVE_POINTS,
    OTHER_TEN_POINTS,
    contents,
    last_seq,
    notes_in,
    restore,
    try_to_restore,
)
from tests.support.sync import Plant
from tests.support.worksheets import add_compressor, new_worksheet, rows_of
from worksheets.models import Cause


def test_only_a_manager_restores_the_whole_worksheet(manager, editor, compressor):
    worksheet = compressor.worksheet
    revision = release(manager, worksheet, "A")["id"]
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"title": "Renamed"})
    editor.api.delete(f"items/{compressor.item}/")
    editor.api.create("items/", worksheet=str(worksheet.pk), name="Added since")

    for dry_run in (False, True):
        assert try_to_restore(editor, worksheet, revision=revision, dry_run=dry_run).status_code == 403
    restore(manager, worksheet, revision=revision)

    assert (
        editor.api.get(f"worksheets/{worksheet.pk}/comparison/?from={revision}").json()["differences"] == []
    )
    assert editor.api.get(f"worksheets/{worksheet.pk}/history/").json()["results"][0]["about"] == (
        "Restored the worksheet to revision A"
    )


def test_the_scales_come_back_with_the_ratings_and_open_editors_reload(
    committed, manager, editor, compressor
):
    worksheet, before = compressor.worksheet, contents(editor, compressor.worksheet)
    editor.api.delete(f"items/{compressor.item}/")
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": FIVE_POINTS})
    later = contents(editor, worksheet)

    restore(manager, worksheet, seq=2, dry_run=True)
    assert contents(editor, worksheet) == later
    answer = restore(manager, worksheet, seq=2)

    assert (contents(editor, worksheet), answer["update"]["reload"]) == (before, True)
    manager.api.post(f"worksheets/{worksheet.pk}/undo/", {"seq": answer["restored_in"]})
    assert contents(editor, worksheet) == later


def test_only_a_manager_takes_back_a_change_of_scales(manager, editor, compressor):
    worksheet = compressor.worksheet
    editor.api.delete(f"items/{compressor.item}/")
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": FIVE_POINTS})
    editor.api.create("items/", worksheet=str(worksheet.pk), name="Dryer")
    before = contents(editor, worksheet)
    seq = restore(manager, worksheet, seq=2)["restored_in"]

    assert try_to_restore(editor, worksheet, change=seq).status_code == 403
    restore(manager, worksheet, change=seq)
    assert contents(editor, worksheet) == before


def test_a_copied_item_is_taken_back_with_the_column_that_it_brought(editor, colleague, project, compressor):
    source = add_compressor(
        editor, new_worksheet(editor, project, custom_columns=[{"key": "a", "title": "A"}])
    )
    editor.api.patch(f"causes/{source.cause}/", {"custom": {"a": "Text"}})
    worksheet, before = compressor.worksheet, contents(editor, compressor.worksheet)
    copy = editor.api.create(f"items/{source.item}/copy/", worksheet=str(worksheet.pk), parent=None)["id"]
    editor.api.patch(f"items/{copy}/", {"name": "Worked on since"})
    editor.api.patch(f"functions/{compressor.function}/", {"item": copy})

    answer = restore(colleague, worksheet, change=3)

    assert contents(editor, worksheet) == before
    assert notes_in(answer) == {("later_work", copy)}


def test_a_bad_sync_is_taken_back_and_the_teams_later_edits_stay(editor, colleague, worksheet):
    plant = Plant(editor, worksheet)
    plant.sync()
    before, cause = contents(editor, worksheet), str(Cause.objects.get().pk)
    plant.cause |= {"occurrence": 1, "detection": 1}
    plant.system |= {"name": "Wrong", "children": [plant.compressor, {"external_id": "P9", "name": "Stray"}]}
    bad = plant.sync(delete_absent=True)["seq"]
    colleague.api.patch(f"causes/{cause}/", {"detection": 8, "remarks": "Checked"})

    answer = restore(colleague, worksheet, change=bad)

    assert contents(editor, worksheet) == before | {
        cause: before[cause] | {"detection": 8, "remarks": "Checked"}
    }
    assert notes_in(answer) == {("changed_since", cause)}
    assert restore(colleague, worksheet, change=bad)["restored_in"] is None


def test_one_value_is_restored_over_later_ones_and_even_after_a_deletion(editor, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 3, "detection": 10})

    restore(editor, compressor.worksheet, change=3, objects=[compressor.cause])
    assert rows_of(editor, compressor.worksheet)[-1].risk.ratings == (4, 6, 10)

    editor.api.delete(f"causes/{compressor.cause}/")
    restore(editor, compressor.worksheet, change=4, objects=[compressor.cause])
    assert rows_of(editor, compressor.worksheet)[-1].risk.ratings == (4, 2, 7)


def test_a_restore_can_itself_be_taken_back_by_anyone(manager, editor, compressor):
    worksheet, before = compressor.worksheet, contents(editor, compressor.worksheet)
    restore(manager, worksheet, seq=1)
    assert rows_of(editor, worksheet) == []

    restore(editor, worksheet, change=last_seq(worksheet))

    assert contents(editor, worksheet) == before


@pytest.mark.parametrize("rated_after_adopting", [False, True])
def test_ratings_that_stay_are_pointed_out_only_if_given_on_other_scales(
    manager, editor, compressor, rated_after_adopting
):
    worksheet = compressor.worksheet
    revision = release(manager, worksheet, "A")["id"]
    mode = str(Cause.objects.get(pk=compressor.cause).failure_mode_id)
    if rated_after_adopting:
        manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": OTHER_TEN_POINTS})
    cause = editor.api.create("causes/", failure_mode=mode, occurrence=5, detection=5)["id"]
    action = editor.api.create("actions/", cause=cause, text="Fit a gauge")["id"]
    complete(editor, action)
    sign(manager, action)
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": OTHER_TEN_POINTS})

    notes = notes_in(restore(manager, worksheet, revision=revision, dry_run=True))

    warned = {("other_scale", cause), ("other_scale", action)} if rated_after_adopting else set()
    assert notes == {("signed", action), ("holds_signed", cause)} | warned


def test_taking_back_other_scales_points_out_what_was_rated_on_them(manager, editor, compressor):
    worksheet = compressor.worksheet
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": OTHER_TEN_POINTS})
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})

    assert notes_in(restore(manager, worksheet, change=3)) == {("other_scale", compressor.cause)}
