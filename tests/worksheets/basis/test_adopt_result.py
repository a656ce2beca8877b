"""Adopting a result makes it the row's current state."""

import pytest

from scales.models import ScaleSet
from tests.support.actions import adopt, complete, confirm, sign
from tests.support.restoring import last_seq, restore
from tests.support.worksheets import rows_of
from worksheets.audit.verification import verify_all


def own(story):
    return [story.row[name] for name in ("severity", "occurrence", "detection")]


def test_a_second_round_of_actions_adds_up(story, editor, manager):
    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)
    assert adopt(editor, story.action).status_code == 201
    assert (story.row["rpn"], story.notice, story.findings) == (84, None, set())
    assert "Sensor fitted" in [control["text"] for control in story.row["controls"]]

    second = story.add_action()
    complete(editor, second, result_detection=3)
    sign(manager, second)

    assert story.revised == [4, 3, 3, 36, True]
    assert [point["removed_so_far"] for point in story.read("risk-history/")["sign_offs"]] == [84, 132]
    record = editor.api.get(f"actions/{story.action}/").json()
    assert (
        record["adoption"]["before"]
        == record["signed_ratings"]
        == {"severity": 4, "occurrence": 6, "detection": 7}
    )
    assert len(list(verify_all())) == 1


def test_an_adopted_result_does_not_hide_a_later_rise(signed, editor):
    adopt(editor, signed.action)

    signed.patch("cause", occurrence=5)

    assert (signed.revised, signed.findings) == ([4, 5, 3, 60, False], {"result_outdated"})


def test_it_is_adopted_once_even_if_it_was_a_control_already(signed, editor):
    editor.api.post(f"actions/{signed.action}/make-control/", {})
    assert own(signed) == [4, 6, 7]

    assert [adopt(editor, signed.action).status_code for _ in range(2)] == [201, 409]

    assert (own(signed), len(signed.row["controls"])) == ([4, 3, 3], 2)


def test_an_unsigned_or_outdated_result_is_not_adopted(story, editor, manager):
    complete(editor, story.action)
    assert adopt(editor, story.action).status_code == 409
    sign(manager, story.action)
    story.patch("cause", occurrence=9)

    assert "outdated" in adopt(editor, story.action).json()["detail"]
    assert (own(story), len(story.row["controls"])) == ([4, 9, 7], 1)


def test_severity_is_adopted_only_where_no_other_cause_shares_the_effect(story, editor, manager):
    sibling = editor.api.create("causes/", failure_mode=story.failure_mode)["id"]
    complete(editor, story.action, result_severity=2, result_occurrence=3, severity_reason="A reservoir")
    sign(manager, story.action)

    adopt(editor, story.action)
    assert (own(story), story.revised) == ([4, 3, 7], [2, 3, 7, 42, True])
    assert rows_of(editor, story.worksheet)[-1].risk.severity == 4

    editor.api.delete(f"causes/{sibling}/")
    adopt(editor, story.action)
    assert (own(story), story.notice) == ([2, 3, 7], None)

    manager.api.post(f"actions/{story.action}/reopen/", {"reason": "The reservoir is too small"})
    assert own(story) == [4, 6, 7]


def test_a_result_worse_than_the_first_ratings_outdates_no_other(signed, editor, manager):
    second = signed.add_action()
    complete(editor, second, taken="Cheaper seal", result_occurrence=8)
    sign(manager, second)

    adopt(editor, second)

    assert (own(signed), signed.revised, signed.findings) == ([4, 8, 7], [4, 8, 3, 96, True], set())
    adopt(editor, signed.action)
    assert own(signed) == [4, 8, 3], "the earlier result gives only what has not been replaced"


def test_adopting_cannot_be_undone_but_reopening_keeps_a_rating_given_since(signed, editor, manager):
    adopt(editor, signed.action)
    adoption = signed.read("")["seq"]
    assert editor.api.post(f"worksheets/{signed.worksheet.pk}/undo/", {"seq": adoption}).status_code == 409
    signed.patch("cause", detection=2)

    manager.api.post(f"actions/{signed.action}/reopen/", {"reason": "Drifts"})

    assert own(signed) == [4, 6, 2]


@pytest.mark.parametrize(
    ("change", "removed"),
    [
        ({"text": "Worn piston rings"}, 168 - 84),
        ({"detection": 10}, 240 - 120),
        ({"occurrence": 5}, 140 - 84),
        ({"occurrence": 6}, 168 - 84),
    ],
)
def test_confirming_an_adopted_result_counts_what_it_removed_once(story, editor, manager, change, removed):
    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)
    adopt(editor, story.action)
    story.patch("cause", **change)

    confirm(manager, story.action)

    assert story.read("risk-history/")["sign_offs"][-1]["removed_so_far"] == removed


def test_rounds_that_lower_the_same_factor_add_up(story, editor, manager):
    for occurrence in (4, 2, 1):
        action = story.add_action()
        complete(editor, action, result_occurrence=occurrence, taken=f"Down to {occurrence}")
        sign(manager, action)
        assert adopt(editor, action).status_code == 201

    assert [point["removed_so_far"] for point in story.read("risk-history/")["sign_offs"]] == [56, 112, 140]


def test_restoring_the_first_ratings_outdates_an_adopted_result_until_it_is_confirmed(
    signed, editor, manager
):
    before_adopting = last_seq(signed.worksheet)
    adopt(editor, signed.action)

    restore(manager, signed.worksheet, seq=before_adopting)

    assert (signed.revised, signed.findings) == ([4, 6, 7, 168, False], {"result_outdated"})
    confirm(manager, signed.action)
    assert signed.revised == [4, 3, 3, 36, True]
    assert signed.read("risk-history/")["sign_offs"][-1]["removed_so_far"] == 132
    assert (adopt(editor, signed.action).status_code, own(signed)) == (201, [4, 3, 3])


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_reopening_two_adopted_rounds_in_any_order_brings_back_the_first_ratings(
    story, editor, manager, order
):
    actions = [story.action, story.add_action()]
    for action, rating in zip(actions, (3, 2), strict=True):
        result = {"result_severity": rating, "result_occurrence": rating, "severity_reason": "A guard"}
        complete(editor, action, taken=f"Down to {rating}", **result)
        sign(manager, action)
        adopt(editor, action)
    assert own(story) == [2, 2, 7]

    for index in order:
        assert manager.api.post(f"actions/{actions[index]}/reopen/", {"reason": "Faulty"}).status_code == 200

    assert own(story) == [4, 6, 7]
    assert len(list(verify_all())) == 1


def test_a_second_round_leaves_the_first_action_its_figures_and_asks_for_no_look(story, editor, manager):
    def first_action():
        review = editor.api.get(f"actions/{story.action}/review/").json()
        listed = editor.browser.get(f"/worksheets/{story.worksheet.pk}/actions/?show=look").text
        return review["after"]["rpn"], review["needs_another_look"], f"/actions/{story.action}/" in listed

    for action, result in [(story.action, "result_occurrence"), (story.add_action(), "result_detection")]:
        complete(editor, action, taken=result, **{result: 3})
        sign(manager, action)
        adopt(editor, action)
    assert first_action() == (84, False, False)

    story.patch("cause", detection=2)
    assert first_action() == (84, True, True)


def test_removing_the_control_of_an_adopted_result_marks_its_signature(signed, editor):
    control = adopt(editor, signed.action).json()
    assert signed.notice is None

    editor.api.delete(f"controls/{control['id']}/")

    assert signed.notice["text"] == "A control was reworded or removed."


def test_reopening_leaves_blank_a_first_rating_that_does_not_fit_todays_scales(signed, editor, manager):
    adopt(editor, signed.action)
    for row in rows_of(editor, signed.worksheet)[:-1]:
        editor.api.delete(f"failure-modes/{row.failure_mode['id']}/")
    five_points = {"scale_set": str(ScaleSet.objects.get(name="Simple five-point").pk)}
    assert manager.api.patch(f"worksheets/{signed.worksheet.pk}/", five_points).status_code == 200

    manager.api.post(f"actions/{signed.action}/reopen/", {"reason": "Drifts"})

    assert own(signed) == [4, None, None]
