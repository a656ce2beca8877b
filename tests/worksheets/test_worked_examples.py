"""The field's usual worked examples, from a plain spreadsheet to the figures that the API serves."""

import pytest

from tests.support.imports import as_csv, import_file

TITLES = ["Item", "Failure mode", "Effect", "Severity", "Cause", "Occurrence", "Detection"]


@pytest.fixture
def read(editor, project):
    def imported(*lines):
        worksheet = import_file(editor, project, as_csv([TITLES, *lines]))
        return [editor.api.get(f"worksheets/{worksheet.pk}/{route}/").json() for route in ("rows", "pareto")]

    return imported


def column(rows, name):
    return [row[name] for row in rows["results"]]


def bare(item, *ratings):
    return [[item, f"Mode {number}", "", s, "", o, d] for number, (s, o, d) in enumerate(ratings)]


def test_the_compressor_needs_four_modes_for_80_per_cent_and_its_rupture_is_flagged(read):
    rows, pareto = read(
        *bare("Compressor", (4, 4, 4), (10, 1, 1), (1, 4, 7), (4, 4, 7), (1, 6, 5), (4, 4, 5), (4, 6, 7))
    )
    assert column(rows, "rpn") == [64, 10, 28, 112, 30, 80, 168]
    assert [row["rpn"] for row in rows["results"] if row["top_severity"]] == [10]
    shares = [round(entry["cumulative_percent"], 1) for entry in pareto["entries"]]
    assert shares == [34.1, 56.9, 73.2, 86.2, 92.3, 98.0, 100]
    assert [entry["vital"] for entry in pareto["entries"]] == [True] * 4 + [False] * 3


def test_the_ball_pen_has_two_modes_with_two_causes_each_and_no_revised_ratings(read):
    rows, pareto = read(
        ["Pen", "Dry tip", "Will not write", 8, "Stored too long", 6, 9],
        ["Pen", "Dry tip", "Will not write", 8, "Thick ink", 4, 2],
        ["Pen", "Flooding", "Blots", 6, "Thin ink", 4, 2],
        ["Pen", "Flooding", "Blots", 6, "Small ball", 6, 2],
    )
    assert column(rows, "rpn") == [432, 64, 48, 72]
    assert column(rows, "revised_rpn") == [None] * 4
    assert len(set(column(rows, "failure_mode_id"))) == 2
    assert [entry["rpn"] for entry in pareto["entries"]] == [496, 120]


@pytest.mark.parametrize(
    ("item", "ratings", "rpns"),
    [
        ("Felt pen", [(2, 2, 1), (9, 4, 7), (2, 1, 2), (7, 2, 1)], [4, 252, 4, 14]),
        ("Seat belt", [(5, 4, 3), (9, 2, 8), (2, 3, 4)], [60, 144, 24]),
    ],
)
def test_ratings_with_no_effect_or_cause_text_count(read, item, ratings, rpns):
    assert column(read(*bare(item, *ratings))[0], "rpn") == rpns


def test_each_cause_of_the_air_bag_takes_only_its_own_effect(read):
    rows, _ = read(
        ["Air bag", "Stays folded", "Injury", 8, "Dead sensor", 2, 6],
        ["Air bag", "Opens too hard", "Small passenger injured", 8, "No belt", 4, 10],
        ["Air bag", "Opens too hard", "Bruises", 3, "Bad regulator", 2, 3],
    )
    assert column(rows, "rpn") == [96, 320, 18]
    assert len(set(column(rows, "failure_mode_id"))) == 2


def test_the_partly_rated_bread_has_no_rpn_but_two_flags(read):
    rows, pareto = read(*bare("Bread", *[(severity, "", "") for severity in (4, 4, 9, 9)]))
    assert column(rows, "rpn") == [None] * 4
    assert column(rows, "top_severity") == [False, False, True, True]
    assert pareto["entries"] == []
