import pytest

from scales.maintenance import Thresholds, suggested_strategy, thresholds_for
from scales.risk import Scale


@pytest.mark.parametrize(
    ("scale", "least"), [(Scale(), (200, 50)), (Scale(5), (25, 7)), (Scale(has_detection=False), (20, 5))]
)
def test_thresholds_are_shares_of_the_highest_rpn_rounded_up(scale, least):
    assert thresholds_for(scale, condition_based_percent=20, periodic_percent=5) == least


@pytest.mark.parametrize(
    ("rpn", "usually", "with_top_severity"),
    [
        (200, "condition_based", "condition_based"),
        (199, "periodic", "periodic"),
        (50, "periodic", "periodic"),
        (49, "run_to_failure", "periodic"),
        (None, None, "periodic"),
    ],
)
def test_a_top_severity_is_never_left_to_run_to_failure(rpn, usually, with_top_severity):
    suggested = [suggested_strategy(rpn, Thresholds(200, 50), top_severity=top) for top in (False, True)]

    assert suggested == [usually, with_top_severity]
