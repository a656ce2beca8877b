"""`GET undo/` lists what a user's undo and redo would reach, so that both outlast a reload."""

from datetime import timedelta

import pytest

from fmea_site.accounts.models import Membership, Role
from tests.support.actions import complete
from tests.support.cast import Api
from tests.support.restoring import OTHER_TEN_POINTS, last_seq, restore
from tests.support.worksheets import add_compressor, new_worksheet
from worksheets.live import reversible
from worksheets.models import Cause


@pytest.fixture
def compressor(colleague, project):
    """Made by someone else, so that the editor starts with no steps."""
    return add_compressor(colleague, new_worksheet(colleague, project))


def url(compressor, route="undo/"):
    return f"/api/v1/worksheets/{compressor.worksheet.pk}/{route}"


def in_browser(person, compressor, route, **body):
    response = person.browser.post(url(compressor, route), body, content_type="application/json")
    assert response.status_code == 200, response.content
    return last_seq(compressor.worksheet)


def send(person, compressor, op, type_, id_=None, **fields):
    operation = {"op": op, "type": type_, "id": id_, "fields": fields}
    return in_browser(person, compressor, "batch/", operations=[operation])


def rate(person, compressor, occurrence):
    return send(person, compressor, "update", "cause", compressor.cause, occurrence=occurrence)


def undo(person, compressor, seq):
    return in_browser(person, compressor, "undo/", seq=seq)


def steps(person, compressor):
    response = person.browser.get(url(compressor))
    assert response.status_code == 200, response.content
    return response.json()


def seqs(person, compressor):
    """Those to undo and those to redo."""
    answer = steps(person, compressor)
    return [step["seq"] for step in answer["undo"]], [step["seq"] for step in answer["redo"]]


def occurrence(compressor):
    return Cause.objects.get(pk=compressor.cause).occurrence


def test_steps_move_between_undo_and_redo_and_a_new_one_ends_redo(editor, compressor):
    first, second = rate(editor, compressor, 2), rate(editor, compressor, 3)
    assert seqs(editor, compressor) == ([first, second], [])

    undone = undo(editor, compressor, second)
    assert (seqs(editor, compressor), occurrence(compressor)) == (([first], [undone]), 2)
    redone = undo(editor, compressor, undone)
    assert (seqs(editor, compressor), occurrence(compressor)) == (([first, redone], []), 3)

    undo(editor, compressor, redone)
    third = rate(editor, compressor, 4)
    assert seqs(editor, compressor) == ([first, third], [])


def test_a_step_names_what_it_changed_and_the_mode_of_a_deleted_effect(editor, compressor):
    rate(editor, compressor, 2)
    send(editor, compressor, "delete", "effect", compressor.effect)

    assert [step["objects"] for step in steps(editor, compressor)["undo"]] == [
        [compressor.cause],
        [compressor.effect, compressor.failure_mode],
    ]


def test_another_users_changes_are_neither_listed_nor_end_redo(editor, manager, compressor):
    undone = undo(editor, compressor, rate(editor, compressor, 2))
    theirs = rate(manager, compressor, 9)

    assert seqs(editor, compressor) == ([], [undone])
    assert seqs(manager, compressor) == ([theirs], [])


def test_only_members_may_ask_and_a_viewer_cannot_take_a_step(editor, viewer, outsider, compressor):
    seq = rate(editor, compressor, 2)
    Membership.objects.filter(user=editor.user).update(role=Role.VIEWER)

    assert [client.get(url(compressor)).status_code for client in (Api(), outsider.api)] == [401, 404]
    assert steps(viewer, compressor) == {"undo": [], "redo": []}
    assert editor.api.post(url(compressor), {"seq": seq}).status_code == 403
    assert occurrence(compressor) == 2


def test_the_making_of_the_worksheet_is_no_step(colleague, compressor):
    assert seqs(colleague, compressor) == ([2], [])


def test_what_a_script_did_and_the_steps_of_an_action_are_left_out(editor, compressor):
    own = rate(editor, compressor, 2)
    editor.api.patch(f"causes/{compressor.cause}/", {"detection": 1})
    restore(editor, compressor.worksheet, change=last_seq(compressor.worksheet))
    complete(editor, compressor.action)
    reopened = editor.browser.post(
        f"/api/v1/actions/{compressor.action}/reopen/", {"reason": "Too early"}, "application/json"
    )

    assert (reopened.status_code, last_seq(compressor.worksheet)) == (200, own + 4)
    assert seqs(editor, compressor) == ([own], [])


def test_a_restore_is_a_step_of_the_one_who_restored(editor, manager, compressor):
    deleted = send(manager, compressor, "delete", "cause", compressor.cause)
    restored = in_browser(editor, compressor, "restore/", objects=[compressor.cause])

    (step,) = steps(editor, compressor)["undo"]
    assert (step["seq"], set(step["objects"])) == (
        restored,
        {compressor.cause, compressor.control, compressor.action},
    )
    assert seqs(manager, compressor) == ([deleted], [])

    undone = undo(editor, compressor, restored)
    assert seqs(editor, compressor) == ([], [undone])
    assert not Cause.objects.filter(pk=compressor.cause).exists()


def test_no_step_changes_the_scales_or_archives_the_worksheet(manager, compressor):
    def change_header(**fields):
        return send(manager, compressor, "update", "worksheet", str(compressor.worksheet.pk), **fields)

    column = change_header(custom_columns=[{"key": "zone", "title": "Zone", "on": "cause"}])
    adopted = change_header(scale_set=OTHER_TEN_POINTS)
    assert in_browser(manager, compressor, "restore/", change=adopted) == adopted + 1
    change_header(archived=True)
    change_header(archived=False)

    assert seqs(manager, compressor) == ([column], [])


@pytest.mark.parametrize(
    ("limit", "value", "kept"),
    [("MAX_STEPS", 2, 2), ("LATEST_CHANGES", 2, 2), ("MAX_CHARACTERS", 1, 1), ("KEPT", timedelta(0), 0)],
)
def test_past_a_limit_only_the_latest_steps_are_listed(editor, compressor, monkeypatch, limit, value, kept):
    made = [rate(editor, compressor, rating) for rating in (1, 2, 3)]
    monkeypatch.setattr(reversible, limit, value)

    assert seqs(editor, compressor) == (made[len(made) - kept :], [])


def test_the_undo_of_a_step_that_is_past_the_limit_is_no_step_itself(editor, compressor, monkeypatch):
    undo(editor, compressor, rate(editor, compressor, 2))
    monkeypatch.setattr(reversible, "MAX_STEPS", 1)

    assert seqs(editor, compressor) == ([], [])


def test_a_large_step_names_only_its_first_objects(editor, compressor, monkeypatch):
    monkeypatch.setattr(reversible, "MAX_OBJECTS", 2)
    seq = send(editor, compressor, "delete", "cause", compressor.cause)

    (step,) = steps(editor, compressor)["undo"]

    assert (step["seq"], len(step["objects"])) == (seq, 2)
