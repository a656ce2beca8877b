from collections import Counter
from itertools import product
from pathlib import Path

import pytest

from scales.risk import Ratings, Scale, action_priority, is_top_severity, rpn

TEN = Scale()
TRIPLES = [Ratings(*triple) for triple in product(range(1, 11), repeat=3)]


def test_action_priority_agrees_with_the_table_on_all_1000_triples():
    # A line for each S, a word for each O, a letter for each D, all from 1 to 10.
    table = "".join((Path(__file__).parent / "action_priority.txt").read_text().split())

    assert "".join(action_priority(ratings, TEN) for ratings in TRIPLES) == table
    assert Counter(table) == {"H": 318, "M": 214, "L": 468}


def test_raising_a_rating_never_lowers_the_priority():
    rank = {ratings: "LMH".index(action_priority(ratings, TEN)) for ratings in TRIPLES}
    for ratings, factor in product(TRIPLES, Ratings._fields):
        raised = ratings._replace(**{factor: min(getattr(ratings, factor) + 1, 10)})

        assert rank[raised] >= rank[ratings]


def test_acting_at_rpn_100_misses_21_high_priorities():
    assert sum(action_priority(ratings, TEN) == "H" and rpn(ratings, TEN) < 100 for ratings in TRIPLES) == 21


@pytest.mark.parametrize("ratings", [Ratings(None, 2, 3), Ratings(2, None, 3), Ratings(2, 3, None)])
def test_a_missing_factor_leaves_the_row_unrated(ratings):
    assert (rpn(ratings, TEN), action_priority(ratings, TEN)) == (None, None)


def test_with_no_detection_scale_the_risk_number_is_s_times_o():
    scale = Scale(has_detection=False)

    assert (rpn(Ratings(7, 3), scale), scale.risk_title, scale.highest_rpn) == (21, "S × O", 100)
    assert action_priority(Ratings(7, 3, 1), scale) is None


def test_action_priority_is_only_for_ten_points():
    assert action_priority(Ratings(5, 5, 5), Scale(points=5, top_severity=5)) is None


def test_a_top_severity_starts_where_the_scale_says():
    assert [is_top_severity(severity, Scale(top_severity=8)) for severity in (None, 7, 8, 10)] == [
        False,
        False,
        True,
        True,
    ]
