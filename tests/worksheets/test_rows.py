import pytest

from scales.risk import Ratings, Scale
from tests.support.worksheets import rows_of
from worksheets.rows import assess, ranked


def result(status, completed_at, severity=None, occurrence=None, detection=None):
    results = {"result_severity": severity, "result_occurrence": occurrence, "result_detection": detection}
    return {"status": status, "completed_at": completed_at, **results}


def revised(*actions):
    risk = assess(Ratings(4, 6, 7), actions, Scale())
    assert risk.rpn == 168
    return risk.revised_rpn, risk.revised_confirmed


def last_row(person, compressor):
    return rows_of(person, compressor.worksheet)[-1]


def test_the_compressor_ranks_as_in_the_textbook_and_its_rupture_is_flagged(editor, compressor):
    rows = rows_of(editor, compressor.worksheet)

    assert [row.risk.rpn for row in rows] == [64, 10, 28, 112, 30, 80, 168]
    assert [row.risk.rpn for row in ranked(rows)] == [168, 112, 80, 64, 30, 28, 10]
    assert [(row.failure_mode["text"], row.risk.rpn) for row in rows if row.risk.top_severity] == [
        ("External rupture", 10)
    ]


def test_a_cause_takes_the_highest_severity_of_the_effects_it_leads_to(editor, compressor):
    worse = editor.api.create("effects/", failure_mode=compressor.failure_mode, severity=8)
    assert last_row(editor, compressor).risk.rpn == 336

    editor.api.patch(f"causes/{compressor.cause}/", {"effects": [compressor.effect]})
    assert last_row(editor, compressor).risk.rpn == 168

    editor.api.delete(f"effects/{compressor.effect}/")
    row = last_row(editor, compressor)
    assert (row.cause["effects"], row.risk.severity, row.risk.rpn) == ([], None, None)

    editor.api.patch(f"causes/{compressor.cause}/", {"effects": None})
    assert [effect["id"] for effect in last_row(editor, compressor).effects] == [worse["id"]]


def test_a_moved_cause_leads_to_all_effects_of_its_new_mode(editor, compressor):
    rupture = rows_of(editor, compressor.worksheet)[1].failure_mode["id"]
    editor.api.patch(f"causes/{compressor.cause}/", {"effects": [compressor.effect]})

    editor.api.patch(f"causes/{compressor.cause}/", {"failure_mode": rupture})

    rows = rows_of(editor, compressor.worksheet)
    assert (rows[2].id, rows[2].risk.rpn) == (compressor.cause, 420)
    assert (rows[-1].id, rows[-1].risk.severity, rows[-1].risk.rpn) == (compressor.failure_mode, 4, None)


def test_unrated_rows_are_left_out_of_the_ranking_but_still_flagged(editor, compressor):
    rupture = rows_of(editor, compressor.worksheet)[1]
    editor.api.patch(f"causes/{rupture.id}/", {"detection": None})

    rows = rows_of(editor, compressor.worksheet)

    assert (rows[1].risk.rpn, rows[1].risk.top_severity, len(ranked(rows))) == (None, True, 6)


@pytest.mark.parametrize(
    ("actions", "expected"),
    [
        ([], (None, False)),
        ([result("done", "1")], (None, False)),
        ([result("done", "1", 4, 3, 3)], (36, False)),
        ([result("closed", "1", 4, 3, 3)], (36, True)),
        ([result("closed", "1", occurrence=3)], (84, True)),
        ([result("closed", "2", occurrence=5), result("closed", "1", occurrence=1, detection=2)], (40, True)),
        ([result("closed", "1", occurrence=3), result("done", "2", detection=3)], (36, False)),
        ([result("done", "1", occurrence=1), result("closed", "2", occurrence=3)], (84, True)),
        ([result("in_progress", "1", 1, 1, 1), result("not_implemented", "2", 1, 1, 1)], (None, False)),
    ],
)
def test_each_revised_factor_takes_the_latest_result_that_states_it(actions, expected):
    assert revised(*actions) == expected


def test_the_target_priority_takes_the_lowest_targets_of_the_actions_still_pursued():
    def priority(*actions):
        return assess(Ratings(8, 6, 9), actions, Scale()).target_action_priority

    rarer, caught = {"status": "open", "target_occurrence": 3}, {"status": "open", "target_detection": 2}

    assert [priority(), priority({"status": "open"}), priority(rarer)] == [None, None, "M"]
    assert priority(rarer, caught) == "L"
    assert priority(rarer, caught | {"status": "not_implemented"}) == "M"
