import pytest

from tests.support.sheets import FAN, FAN_ROWS, TITLES, column, rated, read, warned

LINES = "Fan|Rattles|Noise|2|Gap|3|1\nFan|Stalls|Heat|4|Dust|2|3"
SMALL = f"{TITLES}\n{LINES}"
LEGEND = "Rating|Severity\n1|None\n2|Slight\n3|Marked\n4|Serious\n5|Fatal"


@pytest.mark.parametrize(
    "source",
    [
        SMALL.replace("Severity", "Severity (1–5)"),
        SMALL.replace("Severity", "Severity¶1 = none, 5 = fatal"),
        f"{TITLES}\n|||1 to 5||1 to 5|1 to 5\n{LINES}",
        f"Severity and occurrence are scored from 1 (low) to 5 (high).\n{SMALL}",
        f"We use a 5-point scale.\n{SMALL}",
        f"严重度 S（1-5）\n{SMALL}",
        f"{LEGEND}\n\n{SMALL}",
        f"{SMALL}\n\n{LEGEND}",
        f"{SMALL}\n\nSeverity\n5 - Fatal\n3 - Marked\n1 - None",
        {"Fan": SMALL, "Scales": LEGEND},
        {"Fan": SMALL, "Severity": "Effect|Ranking\nFatal|5\nMarked|2-4\nNone|1"},
    ],
)
def test_the_scale_that_a_file_states_is_taken(source):
    reading = read(source)
    assert (reading.tree.scale.points, reading.scale_stated, column(reading, "rpn")) == (5, True, [6, 24])


@pytest.mark.parametrize(
    "source",
    [
        f"Page 1 of 5\nReviewed 1-5 March\n{FAN}",
        f"Severity: 1-3 minor, 4-6 major, 7-10 critical\n{FAN}",
        {"Fan": FAN, "Top": "Rank|Failure mode|Severity\n1|Stalls|8\n2|Rattles|4\n3|Hums|2"},
        {
            "Fan": FAN,
            "Notes": "How to rate severity\n1. Meet\n2. Discuss\n3. Agree\n4. Record\n5. Sign\n6. File",
        },
    ],
)
def test_other_numbers_are_not_a_scale(source):
    reading = read(source, sheet="Fan" if isinstance(source, dict) else None)
    assert (reading.tree.scale.points, rated(reading), warned(reading)) == (10, FAN_ROWS, [])


def test_without_a_statement_ten_points_are_assumed_and_low_ratings_are_pointed_out():
    reading = read(SMALL)
    assert (reading.tree.scale.points, reading.scale_stated, warned(reading)) == (10, False, ["D1"])
    assert warned(read(SMALL, points=5)) == []


def test_one_bad_cell_does_not_stretch_the_scale():
    reading = read(SMALL.replace("Severity", "Severity (1-5)") + "\nFan|Hums|Noise|8|Fit|2|2")
    assert (reading.tree.scale.points, column(reading, "severity"), warned(reading)) == (
        5,
        [2, 4, None],
        ["D4"],
    )


def test_a_statement_that_many_ratings_belie_is_not_followed():
    reading = read(FAN.replace("Severity", "Severity (1-5)"))
    assert (rated(reading), warned(reading)) == (FAN_ROWS, ["D1"])


@pytest.mark.parametrize(
    "source",
    [
        SMALL.replace("Severity", "Severity (1 = catastrophic, 4 = negligible)"),
        {"Fan": SMALL, "Key": "Severity|Meaning\n1|Catastrophic\n2|Critical\n3|Marginal\n4|Negligible"},
    ],
)
def test_a_scale_that_runs_backwards_is_pointed_out_and_left_as_it_is(source):
    reading = read(source)
    assert (column(reading, "severity"), warned(reading)) == ([2, 4], ["D1"])
    assert "1 is the worst severity" in reading.warnings[0].message


def test_a_rating_of_1_that_is_called_the_worst_is_pointed_out():
    assert warned(read(f"{FAN}\nFan|Burns|Fire|1 - Catastrophic|Short|2|2")) == ["D1"]


def test_detection_is_meant_to_run_backwards():
    assert warned(read({"Fan": SMALL, "Key": "Detection|Chance\n1|Very high\n3|Moderate\n5|Very low"})) == []
