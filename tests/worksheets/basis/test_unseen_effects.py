"""A lower severity covers only the effects that were seen, as bad as they were then."""

import pytest

from tests.support.actions import adopt, complete, confirm, drop, sign
from tests.support.exports import Form, export
from tests.support.imports import import_file
from tests.support.restoring import last_seq, restore
from tests.support.worksheets import rows_of
from worksheets.action_lists import changes_since, outdated_for
from worksheets.audit.verification import verify_all
from worksheets.models.signatures import Signature

SOUND, OUTDATED = [2, 3, 7, 42, True], [6, 3, 7, 126, False]


@pytest.fixture
def lowered(story, editor, manager):
    """Effects of S 6 and S 1, with the result S 2, O 3 signed."""
    story.patch("effect", severity=6)
    story.lesser = story.add_effect(1, "Noise")
    complete(editor, story.action, result_severity=2, result_occurrence=3, severity_reason="A guard")
    sign(manager, story.action)
    return story


def change_lesser(story, **fields):
    assert story.editor.api.patch(f"effects/{story.lesser}/", fields).status_code == 200


@pytest.mark.parametrize("severity", [3, 6])
def test_a_new_effect_above_the_result_outdates_its_severity(lowered, manager, severity):
    lowered.add_effect(severity)

    assert (lowered.revised, lowered.findings) == (OUTDATED, {"result_outdated"})
    assert lowered.notice["text"].startswith(f"A new effect has severity {severity}, above the result’s 2.")
    assert (lowered.row["achieved_rpn"], outdated_for(manager.actor).count()) == (None, 1)
    lowered.undo_last_change()
    assert (lowered.revised, lowered.notice) == (SOUND, None)


def test_so_does_one_that_rises_and_the_first_signature_goes_on_saying_so(lowered, manager):
    said = "An effect rose from severity 1 to 6, above the result’s 2."
    change_lesser(lowered, severity=6)
    assert (lowered.revised, lowered.notice["text"]) == (OUTDATED, said)

    confirm(manager, lowered.action)

    assert (lowered.revised, lowered.notice) == (SOUND, None)
    first, second = Signature.objects.order_by("seq")
    drifts = changes_since([first, second])
    assert (drifts[first.pk].text, drifts[second.pk].text) == (said, "")


def test_so_does_an_inherited_one(story, editor, manager):
    story.patch("effect", severity=10)
    complete(editor, story.action, result_severity=1, severity_reason="A guard")
    sign(manager, story.action)
    upper = rows_of(editor, story.worksheet)[0]

    editor.api.create("failure-links/", cause=upper.id, failure_mode=story.failure_mode)
    assert story.revised == [10, 6, 7, 420, False]

    confirm(manager, story.action)
    editor.api.patch(f"effects/{upper.effects[0]['id']}/", {"severity": 10})
    assert f"rose from severity {upper.risk.severity} to 10" in story.notice["text"]


def test_an_effect_that_the_cause_does_not_lead_to_counts_once_it_does(lowered):
    lowered.patch("cause", effects=[lowered.effect, lowered.lesser])
    lowered.add_effect(5)
    assert (lowered.revised, lowered.notice) == (SOUND, None)

    lowered.patch("cause", effects=None)

    assert lowered.revised == OUTDATED


@pytest.mark.parametrize(
    "change",
    [
        lambda story: change_lesser(story, severity=2),
        lambda story: story.add_effect(2),
        lambda story: story.patch("effect", text="No air at all"),
    ],
)
def test_one_at_or_below_the_result_or_only_reworded_is_just_a_change(lowered, change):
    change(lowered)

    assert (lowered.revised, lowered.notice["state"]) == (SOUND, "changed")
    assert lowered.notice["text"] == "The effects changed."


def test_no_action_needed_lapses_only_when_a_factor_rises(story, editor, manager):
    drop(editor, story.action)
    story.add_effect(4)
    assert story.notice is None
    story.patch("effect", severity=6)
    confirm(manager, story.action)

    story.add_effect(6)

    assert (story.notice["state"], story.findings) == ("changed", set())


def test_adopting_and_restoring_a_deleted_effect_outdate_nothing(lowered, editor, manager):
    whole = last_seq(lowered.worksheet)
    editor.api.delete(f"effects/{lowered.effect}/")
    restore(manager, lowered.worksheet, seq=whole)
    assert (lowered.revised, lowered.notice) == (SOUND, None)

    adopt(editor, lowered.action)

    assert (lowered.row["severity"], lowered.revised, lowered.notice) == (2, SOUND, None)
    assert len(list(verify_all())) == 1


@pytest.mark.parametrize("layout", ["classic", "aiag-vda"])
def test_a_workbook_brings_back_what_was_seen_under_new_ids(
    committed, lowered, editor, manager, project, layout
):
    def round_trip():
        copy = import_file(editor, project, export(editor, lowered.worksheet, layout))
        assert editor.api.get(f"worksheets/{copy.pk}/import-report/").json()["warnings"] == []
        risk = rows_of(editor, copy)[-1].risk
        return risk.revised_rpn, risk.result_outdated

    upper = rows_of(editor, lowered.worksheet)[0]
    lowered.patch("effect", text="No air at all")
    assert round_trip() == (42, False)
    change_lesser(lowered, severity=6)
    assert round_trip() == (126, True)

    editor.api.create("failure-links/", cause=upper.id, failure_mode=lowered.failure_mode)
    confirm(manager, lowered.action)
    assert round_trip() == (42, False)


def test_a_severity_typed_into_a_workbook_covers_the_effects_beside_it(committed, lowered, editor, project):
    lowered.add_effect(6)
    form = Form(export(editor, lowered.worksheet))
    form.cell("New S", 6).value = 3

    risk = rows_of(editor, import_file(editor, project, form.saved()))[-1].risk

    assert (risk.revised_rpn, risk.result_outdated) == (63, False)
