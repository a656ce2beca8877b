import pytest

from scales.risk import Ratings, Scale
from tests.support.review import Sheet
from worksheets.basis import basis_of
from worksheets.checks.findings import CHECKS

DONE = {"status": "done", "taken": "Fitted", "completed_at": "2027-03-01T00:00:00.000000Z"}
SEEN = basis_of(Ratings(2, 2, 10), Scale())


def second_mode(sheet, effect, severity, name="second"):
    sheet.add("failure_mode", name, text="Drips")
    sheet.add("effect", f"{name} effect", failure_mode=name, text=effect, severity=severity)
    return sheet.add(
        "cause", f"{name} cause", failure_mode=name, text="Loose nut", occurrence=1, detection=10
    )


def with_ratios(first, second, **header):
    sheet = second_mode(Sheet(**{"has_criticality": True} | header), "Puddle", 2)
    return sheet.set("failure_mode", mode_ratio=first).set("failure_mode", "second", mode_ratio=second)


# By code: a worksheet where just that check fires, on which object, and the nearest one where none does.
CASES = {
    "result_outdated": (
        lambda: Sheet().act(result_occurrence=1, basis=SEEN, **DONE).rate(3, 2, 10),
        "action",
        lambda: Sheet().act(result_occurrence=1, basis=SEEN, **DONE).rate(1, 2, 10),
    ),
    "decision_outdated": (
        lambda: Sheet().act(status="not_implemented", basis=SEEN).rate(2, 3, 10),
        "action",
        lambda: Sheet().act(status="not_implemented", basis=SEEN).set("cause", text="Old seal"),
    ),
    "effect_without_cause": (
        lambda: Sheet().set("cause", effects=["effect"]).add("effect", "fire", text="Fire", severity=3),
        "fire",
        lambda: Sheet().add("effect", "fire", text="Fire", severity=3),
    ),
    "top_severity_unaddressed": (
        lambda: Sheet().rate(9, 1, 10),
        "cause",
        lambda: Sheet().rate(8, 1, 10),
    ),
    "high_priority_unaddressed": (
        lambda: Sheet().rate(7, 4, 7),
        "cause",
        lambda: Sheet().rate(7, 4, 7).act(),
    ),
    "rpn_threshold_unaddressed": (
        lambda: Sheet(rpn_threshold=40),
        "cause",
        lambda: Sheet(rpn_threshold=41),
    ),
    "special_characteristic_without_control": (
        lambda: Sheet().set("failure_mode", classification="CC").add("control", text=" "),
        "failure_mode",
        lambda: Sheet().set("failure_mode", classification="CC").add("control", text="Torque limiter"),
    ),
    "action_overdue": (
        lambda: Sheet().act(due="2027-03-09"),
        "action",
        lambda: Sheet().act(due="2027-03-10").act("finished", due="2027-03-09", **DONE),
    ),
    "action_short_of_target": (
        lambda: Sheet().act(target_detection=6, result_detection=7, **DONE),
        "action",
        lambda: Sheet().act(target_detection=6, result_detection=6, **DONE),
    ),
    "severity_lowered_without_design_change": (
        lambda: Sheet().act(result_severity=1, **DONE),
        "action",
        lambda: Sheet().act(result_severity=1, severity_reason="A drip tray is now built in", **DONE),
    ),
    "action_without_owner": (
        lambda: Sheet().act(owner=None),
        "action",
        lambda: Sheet().act(owner=None, owner_text="The supplier"),
    ),
    "action_without_due_date": (
        lambda: Sheet().act(due=None),
        "action",
        lambda: Sheet().act(due=None, due_text="Q3"),
    ),
    "rating_missing": (
        lambda: Sheet().rate(2, 2, None),
        "cause",
        lambda: Sheet(Scale(has_detection=False)).rate(2, 2, None),
    ),
    "detection_without_control": (
        lambda: Sheet().rate(2, 2, 5).add("control", kind="prevention", text="Viton seal"),
        "cause",
        lambda: Sheet().rate(2, 2, 5).add("control", kind="mode_detection", text="Leak test"),
    ),
    "effect_rated_differently": (
        lambda: second_mode(Sheet(), " wet  FLOOR.", 3),
        "effect",
        lambda: second_mode(Sheet(), "Wet floor", 2),
    ),
    "mode_ratios_do_not_add_up": (
        lambda: with_ratios("0.35", "0.6"),
        "item",
        lambda: with_ratios("0.35", "0.65"),
    ),
    "cause_without_effect": (
        lambda: Sheet().set("cause", effects=[]),
        "cause",
        lambda: Sheet().set("cause", effects=["effect"]),
    ),
    "failure_mode_without_effect": (
        lambda: Sheet().set("effect", text=""),
        "failure_mode",
        lambda: Sheet().add_lower_mode(),
    ),
    "failure_mode_without_cause": (
        lambda: Sheet().remove("cause"),
        "failure_mode",
        lambda: Sheet().set("cause", text="").add_lower_mode(),
    ),
    "function_without_failure_mode": (
        lambda: Sheet().add("function", "idle", text="Stay quiet"),
        "idle",
        lambda: Sheet().add("function", "idle").set("item", screening="tolerable"),
    ),
    "item_without_function": (
        lambda: Sheet().add("item", "bolt"),
        "bolt",
        lambda: Sheet().add("item", "plant", parent=None).set("item", parent="plant"),
    ),
}


@pytest.mark.parametrize("code", CHECKS)
def test_each_check_fires_on_its_fault(code):
    faulty, subject, _ = CASES[code]
    also = (
        [("effect_without_cause", "effect"), ("rating_missing", "cause")]
        if code == "cause_without_effect"
        else []
    )
    assert faulty().found == [*also, (code, subject)]


@pytest.mark.parametrize("code", CHECKS)
def test_each_check_is_silent_on_the_nearest_sound_worksheet(code):
    assert CASES[code][2]().found == []


@pytest.mark.parametrize(
    ("action", "is_addressed"),
    [
        ({}, True),
        ({"status": "closed"}, True),
        ({"status": "no_action_needed", "text": "", "status_reason": "The relief valve is certified"}, True),
        ({"status": "no_action_needed", "text": "None"}, False),
        ({"status": "not_implemented", "status_reason": "Too dear"}, False),
        ({"text": " "}, False),
    ],
)
def test_only_a_real_action_or_a_reasoned_decision_addresses_a_risk(action, is_addressed):
    both = [("top_severity_unaddressed", "cause"), ("high_priority_unaddressed", "cause")]
    assert Sheet().rate(10, 5, 7).act(**action).found == ([] if is_addressed else both)


def test_a_top_severity_is_flagged_before_its_row_is_rated_or_has_a_cause():
    assert ("top_severity_unaddressed", "cause") in Sheet().rate(9, None, None).found
    assert ("top_severity_unaddressed", "failure_mode") in Sheet().rate(9, 1, 1).remove("cause").found


def test_an_inherited_severity_counts_unless_the_cause_is_narrowed_away_from_it():
    sheet = Sheet().rate(9, 1, 10).act().add_lower_mode()
    assert sheet.found == [("top_severity_unaddressed", "lower cause")]
    sheet.add("effect", "own", failure_mode="lower", text="Squeaks", severity=2)
    assert sheet.set("cause", "lower cause", effects=["own"]).found == [
        ("effect_without_cause", "failure_link")
    ]


@pytest.mark.parametrize("left_out", [{"screening": "tolerable"}, {"outside_boundary": True}])
def test_what_is_out_of_scope_need_not_be_complete_but_its_risks_still_count(left_out):
    sheet = Sheet().set("item", **left_out).add("item", "bolt").rate(2, None, 1)
    assert sheet.found == []
    assert sheet.rate(10, None, 1).found == [("top_severity_unaddressed", "cause")]


def test_an_item_whose_parts_are_all_screened_out_needs_a_function_of_its_own():
    sheet = (
        Sheet().add("item", "frame", parent=None).add("item", "bolt", parent="frame", screening="tolerable")
    )
    assert sheet.found == [("item_without_function", "frame")]


def test_a_five_point_scale_has_its_own_top_and_its_own_good_detection():
    five = Scale(points=5, top_severity=5)
    assert Sheet(five).rate(4, 5, 3).found == []
    assert Sheet(five).rate(5, 5, 2).found == [
        ("top_severity_unaddressed", "cause"),
        ("detection_without_control", "cause"),
    ]


def test_a_missing_rating_is_named():
    (finding,) = Sheet().rate(None, None, None).outcome.open
    assert (finding.message, finding.field) == ("Rate its severity, occurrence and detection.", "severity")


def test_an_unrated_effect_cannot_hide_behind_a_rated_one_unless_it_is_on_the_way_to_it():
    sheet = Sheet().add("effect", "fire", text="Fire")
    assert sheet.found == [("rating_missing", "fire")]
    assert sheet.set("effect", "fire", level="local").found == []


def test_the_effect_that_differs_from_most_is_the_one_flagged():
    sheet = second_mode(second_mode(Sheet(), "Wet floor", 2), "Wet floor", 6, "third")
    (finding,) = sheet.outcome.open
    assert finding.subject["id"] == "third effect"
    assert finding.message == "“Wet floor” has severity 6 here, but 2 at Pump › Leaks."


def test_mode_ratios_are_checked_only_where_criticality_is_worked_out_from_rates():
    assert with_ratios("0.35", "0.6", has_criticality=False).found == []
    assert with_ratios("", "").found == []
    assert with_ratios("0.333", "0.666").found == []
    (finding,) = with_ratios("", "").set("item", failure_rate="0.000617").outcome.open
    assert "add up to 0, not to 1" in finding.message
    assert "add up to 1.1," in with_ratios("0.7", "0.4").outcome.open[0].message


def test_a_target_is_missed_if_it_was_not_rated_again_and_met_if_a_later_action_reached_it():
    sheet = Sheet().act(target_occurrence=1, **DONE)
    assert sheet.outcome.open[0].message == "“Fit a new seal” leaves occurrence at 2 (target 1)."
    assert sheet.act("later", result_occurrence=1, **DONE).found == []


def test_training_cannot_lower_severity_and_a_target_is_questioned_early():
    flagged = [("severity_lowered_without_design_change", "action")]
    assert Sheet().act(result_severity=1, type="training", severity_reason="Briefed", **DONE).found == flagged
    assert Sheet().act(target_severity=1).found == flagged
    assert Sheet().act(target_severity=1, type="design_change").found == []


def test_progress_follows_a_row_through_the_four_stages():
    def progress():
        return [(stage.done, stage.total) for stage in sheet.outcome.progress]

    sheet = Sheet().set("cause", text="").rate(9, None, 10)
    assert progress() == [(0, 1), (0, 1), (0, 1), (0, 0)]
    sheet.set("cause", text="Worn seal", occurrence=2).act()
    assert progress() == [(1, 1), (1, 1), (0, 1), (0, 1)]
    sheet.set("action", **DONE)
    assert progress() == [(1, 1), (1, 1), (1, 1), (0, 1)]
    sheet.set("action", result_occurrence=1)
    assert progress() == [(1, 1), (1, 1), (1, 1), (1, 1)]
