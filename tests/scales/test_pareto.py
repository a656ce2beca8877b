from hypothesis import given
from hypothesis import strategies as st

from scales.pareto import Contribution, pareto
from tests.support.worksheets import COMPRESSOR


def rows(*rpns):
    return [Contribution(index, str(index), value, 1, 1) for index, value in enumerate(rpns)]


def test_the_compressor_needs_four_modes_to_reach_80_per_cent():
    bars = pareto(Contribution(mode, mode, s * o * d, s, o) for mode, _, s, o, d in COMPRESSOR)

    assert [bar.rpn for bar in bars] == [168, 112, 80, 64, 30, 28, 10]
    assert [bar.cumulative_percent for bar in bars] == [34.1, 56.9, 73.2, 86.2, 92.3, 98.0, 100.0]
    assert [bar.vital for bar in bars] == [True] * 4 + [False] * 3


def test_the_cut_off_is_judged_before_rounding():
    assert [bar.vital for bar in pareto(rows(8000, 2000))] == [True, False]
    assert [(bar.cumulative_percent, bar.vital) for bar in pareto(rows(7996, 2004))] == [
        (80.0, True),
        (100.0, True),
    ]


def test_ties_go_to_severity_then_occurrence_then_worksheet_order():
    tied = [("first", 4, 3), ("second", 4, 3), ("more often", 4, 6), ("more severe", 8, 1)]

    bars = pareto(Contribution(label, label, 24, s, o) for label, s, o in tied)

    assert [bar.label for bar in bars] == ["more severe", "more often", "first", "second"]


@given(st.lists(st.tuples(st.integers(0, 4), st.integers(1, 1000)), min_size=1))
def test_grouping_keeps_the_total(pairs):
    bars = pareto(Contribution(group, "", value, 1, 1) for group, value in pairs)

    assert sum(bar.rpn for bar in bars) == sum(value for _, value in pairs)
    assert bars[-1].cumulative_percent == 100
