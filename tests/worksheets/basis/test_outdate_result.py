"""A result or a decision holds only while its row is no worse than when it was made."""

import pytest

from scales.risk import Ratings, Scale
from tests.support.actions import complete, confirm, drop, etag, sign, try_to_confirm, try_to_sign
from tests.support.review import checks_of, waive
from tests.support.worksheets import rows_of
from worksheets.action_lists import awaiting_another_manager, changes_since, outdated_for
from worksheets.audit.verification import verify_all
from worksheets.basis import basis_of, compare, words_of
from worksheets.models.notifications import Notification
from worksheets.models.signatures import Signature

# These two sets differ in severity alone.
PLANT, SEMICONDUCTOR = "5ca1e000-0000-4000-8000-000000000002", "5ca1e000-0000-4000-8000-000000000004"


def adopt_scales(manager, story, scale_set):
    assert manager.api.patch(f"worksheets/{story.worksheet.pk}/", {"scale_set": scale_set}).status_code == 200


def told(kind):
    return sorted(Notification.objects.filter(kind=kind).values_list("user__name", flat=True))


def test_a_result_stops_counting_for_each_factor_that_rises(signed):
    assert (signed.revised, signed.findings) == ([4, 3, 3, 36, True], set())

    signed.add_effect(10)
    assert (signed.revised, signed.findings) == ([10, 3, 3, 90, False], {"result_outdated"})

    signed.patch("cause", occurrence=9)
    assert signed.revised == [10, 9, 3, 270, False]
    assert signed.notice["text"].startswith("Severity rose from 4 to 10. Occurrence rose from 6 to 9.")


def test_a_rise_in_a_factor_that_the_result_does_not_state_is_not_confirmed(story, editor, manager):
    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)

    story.patch("effect", severity=10)

    assert (story.revised, story.row["achieved_rpn"]) == ([10, 3, 7, 210, False], None)


def test_taking_the_rise_back_lets_it_hold_again(signed, manager):
    signed.patch("cause", occurrence=9)
    signed.undo_last_change()

    assert (signed.revised, signed.notice) == ([4, 3, 3, 36, True], None)
    assert not outdated_for(manager.actor)


@pytest.mark.parametrize(
    ("type_", "fields", "text"),
    [
        ("cause", {"occurrence": 5}, "Occurrence fell from 6 to 5."),
        ("cause", {"text": "Worn valve"}, "The cause was reworded."),
        ("effect", {"text": "No air"}, "The effects changed."),
        ("failure_mode", {"text": "Stalls"}, "The failure mode was reworded."),
        ("function", {"text": "Cool"}, "The function was reworded."),
        ("item", {"name": "Fan"}, "The item was renamed."),
        ("control", {"text": "None"}, "A control was reworded or removed."),
    ],
)
def test_a_fall_or_new_words_leave_the_figures_and_mark_the_signature(signed, editor, type_, fields, text):
    operation = {"op": "update", "type": type_, "id": getattr(signed, type_), "fields": fields}

    answer = editor.api.post(f"worksheets/{signed.worksheet.pk}/batch/", {"operations": [operation]})

    assert (signed.revised, signed.findings) == ([4, 3, 3, 36, True], set())
    assert signed.notice == {"state": "changed", "title": "Changed since signing", "text": text}
    assert text in answer.text, "open editors hear of it"
    assert [drift.text for drift in changes_since(Signature.objects.all()).values()] == [text]


def test_rewording_a_linked_mode_marks_the_signature_below_it(story, editor, manager):
    upper = rows_of(editor, story.worksheet)[0]
    editor.api.create("failure-links/", cause=upper.id, failure_mode=story.failure_mode)
    complete(editor, story.action)
    sign(manager, story.action)
    operation = {
        "op": "update",
        "type": "failure_mode",
        "id": upper.failure_mode["id"],
        "fields": {"text": "Drips"},
    }

    answer = editor.api.post(f"worksheets/{story.worksheet.pk}/batch/", {"operations": [operation]})

    assert "The effects changed." in answer.text


def test_remarks_spacing_and_a_further_control_are_no_change(signed, editor):
    signed.patch("cause", remarks="Seen twice", text=" Worn  rings\n")
    editor.api.post(f"actions/{signed.action}/make-control/", {})

    assert signed.notice is None
    assert not any(changes_since(Signature.objects.all()).values())


def test_a_part_that_only_one_side_knows_flags_nothing():
    then = basis_of(Ratings(4, 6, 7), Scale(), words_of(cause=["Wear"]))
    now = basis_of(Ratings(4, 6, 7), Scale(), words_of(cause=["Wear"], element=["Operator"]))

    assert not compare(then, now)
    assert not compare(now, then)


def test_other_scales_outdate_just_the_factors_whose_scale_differs(story, editor, manager):
    adopt_scales(manager, story, PLANT)
    complete(editor, story.action, result_severity=2, result_occurrence=3, severity_reason="A guard")
    sign(manager, story.action)

    adopt_scales(manager, story, SEMICONDUCTOR)

    assert (story.revised, story.notice["text"]) == ([4, 3, 7, 84, False], "The severity scale changed.")
    assert (told("outdated"), outdated_for(editor.actor).count()) == (["Editor"], 1)


def test_a_waiver_outlasts_a_new_scale_set_only_if_its_factors_mean_the_same(story, editor, manager, project):
    def waived():
        return len(checks_of(editor, story.worksheet)["waived"])

    waive(editor, story.worksheet, "top_severity_unaddressed")
    levels = editor.api.get(f"scale-sets/{story.worksheet.scale_set_id}/").json()
    content = {name: levels[name] for name in ("points", "severity", "occurrence", "detection")}
    twin = editor.api.create("scale-sets/", project=project.pk, name="Our own", **content)

    adopt_scales(manager, story, twin["id"])
    assert waived() == 1
    adopt_scales(manager, story, PLANT)
    assert waived() == 0


def test_signing_asks_why_severity_is_lower_than_todays(story, editor, manager):
    story.patch("effect", severity=6)
    complete(editor, story.action, result_severity=6, result_occurrence=3)
    story.patch("effect", severity=10)
    assert story.revised == [10, 3, 7, 210, False]

    refused = try_to_sign(manager, story.action)
    assert (refused.status_code, Signature.objects.count()) == (400, 0)
    assert "from 10 to 6" in refused.text

    sign(manager, story.action, severity_reason="A guard is built in")
    assert story.revised == [6, 3, 7, 126, True]
    assert Signature.objects.get().as_json()["seen"]["action"]["severity_reason"] == "A guard is built in"


def test_a_manager_confirms_with_a_new_signature_and_the_first_stays_valid(signed, editor, manager):
    before_the_rise = etag(manager, signed.action)
    assert try_to_confirm(manager, signed.action).status_code == 409
    signed.patch("cause", occurrence=9)

    assert try_to_confirm(editor, signed.action).status_code == 403
    assert try_to_confirm(manager, signed.action, seen=before_the_rise).status_code == 412
    assert try_to_confirm(manager, signed.action, password="wrong").status_code != 200
    assert manager.api.post(f"actions/{signed.action}/confirm/", {}).status_code == 428
    assert signed.findings == {"result_outdated"}
    confirm(manager, signed.action)

    assert (signed.revised, signed.findings, signed.notice) == ([4, 3, 3, 36, True], set(), None)
    first, second = Signature.objects.filter(voiding=None).order_by("seq")
    drifts = changes_since([first, second])
    assert (drifts[first.pk].text, bool(drifts[second.pk])) == ("Occurrence rose from 6 to 9.", False)
    assert [point["removed_so_far"] for point in signed.read("risk-history/")["sign_offs"]] == [132, 216]
    assert try_to_confirm(manager, signed.action).status_code == 409
    assert editor.api.patch(f"actions/{signed.action}/", {"text": "Other"}).status_code == 409
    assert len(list(verify_all())) == 1


def test_confirming_a_lower_severity_needs_its_reason(signed, manager):
    signed.add_effect(10)

    assert try_to_confirm(manager, signed.action).status_code == 400
    confirm(manager, signed.action, severity_reason="The new housing contains a fire")

    assert signed.revised == [4, 3, 3, 36, True]


def test_only_a_result_that_lowered_no_severity_is_confirmed_at_todays(signed, manager):
    signed.add_effect(6)
    assert try_to_confirm(manager, signed.action, at_todays_severity="yes").status_code == 400
    confirm(manager, signed.action, at_todays_severity=True)
    assert signed.revised == [6, 3, 3, 54, True]

    signed.add_effect(8)
    confirm(manager, signed.action, severity_reason="A guard")
    signed.add_effect(10)
    assert "lowered severity" in try_to_confirm(manager, signed.action, at_todays_severity=True).text
    confirm(manager, signed.action)  # a script may let the stored reason stand

    assert signed.revised == [6, 3, 3, 54, True]
    assert len(list(verify_all())) == 1


def test_a_later_result_that_replaces_an_outdated_one_needs_no_confirming_of_it(story, editor, manager):
    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)
    story.patch("cause", occurrence=9)
    second = story.add_action()
    complete(editor, second, result_occurrence=2)
    assert (story.revised, story.row["achieved_rpn"]) == ([4, 2, 7, 56, False], None)

    sign(manager, second)

    assert (story.revised, story.findings, story.notice["state"]) == ([4, 2, 7, 56, True], set(), "changed")


@pytest.mark.parametrize("step", ["no-action-needed", "not-implemented"])
def test_a_decision_lapses_when_a_factor_rises(story, editor, manager, step):
    story.patch("effect", severity=2)
    story.patch("cause", occurrence=2, detection=9)
    drop(editor, story.action, step)

    story.patch("effect", severity=10)
    story.patch("cause", occurrence=9)
    assert story.findings == {"decision_outdated", "top_severity_unaddressed"}

    confirm(manager, story.action)
    assert story.findings == (set() if step == "no-action-needed" else {"top_severity_unaddressed"})
    assert story.read("risk-history/")["sign_offs"] == []
    story.patch("cause", detection=10)
    assert "decision_outdated" in story.findings


def test_deleting_a_decision_and_undoing_that_does_not_renew_it(story, editor):
    drop(editor, story.action)
    editor.api.delete(f"actions/{story.action}/")
    deletion = story.read("")["seq"]
    story.patch("effect", severity=10)

    editor.api.post(f"worksheets/{story.worksheet.pk}/undo/", {"seq": deletion})

    assert story.findings == {"decision_outdated", "top_severity_unaddressed"}
    assert outdated_for(editor.actor).count() == 0, "it is nobody's own"


def test_signer_and_owner_are_told_once_and_my_work_lists_it(story, editor, colleague, manager, viewer):
    story.patch("action", owner=colleague.user.email)
    complete(colleague, story.action)
    sign(manager, story.action)
    assert told("signed") == ["Second editor"]

    story.patch("cause", occurrence=8)
    story.patch("cause", occurrence=9)

    assert told("outdated") == ["Manager", "Second editor"]
    listed = [outdated_for(person.actor).count() for person in (colleague, manager, editor, viewer)]
    assert listed == [1, 1, 0, 0]
    confirm(manager, story.action)
    assert not outdated_for(manager.actor)


@pytest.mark.parametrize("type_", ["action", "cause", "failure_mode", "item"])
def test_an_action_that_awaits_sign_off_is_deleted_only_after_reopening(story, editor, type_):
    route = f"{type_.replace('_', '-')}s/{getattr(story, type_)}/"
    complete(editor, story.action)
    assert editor.api.delete(route).json()["code"] == "locked"

    assert editor.api.post(f"actions/{story.action}/reopen/", {"reason": "Wrong row"}).status_code == 200

    assert story.revised == [None, None, None, None, False]
    assert editor.api.delete(route).status_code == 204


def test_a_sole_managers_own_work_is_listed_until_someone_may_sign_it(story, editor, manager):
    complete(manager, story.action)
    assert [str(action.pk) for action in awaiting_another_manager(manager.actor)] == [story.action]

    editor.user.memberships.update(role="manager")

    assert not awaiting_another_manager(manager.actor)
