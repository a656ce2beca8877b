"""Which kind of maintenance a piece of equipment deserves, as pure functions."""

from typing import NamedTuple

from scales.risk import Scale

CONDITION_BASED, PERIODIC, RUN_TO_FAILURE = "condition_based", "periodic", "run_to_failure"


class Thresholds(NamedTuple):
    """The least RPN that earns each strategy."""

    condition_based: int
    periodic: int


def thresholds_for(scale: Scale, *, condition_based_percent: int, periodic_percent: int) -> Thresholds:
    def least_rpn(percent: int) -> int:
        return -(-percent * scale.highest_rpn // 100)  # rounded up

    return Thresholds(least_rpn(condition_based_percent), least_rpn(periodic_percent))


def suggested_strategy(rpn: int | None, thresholds: Thresholds, *, top_severity: bool) -> str | None:
    """None for unrated equipment, unless a top severity already rules out running it to failure."""
    if rpn is not None and rpn >= thresholds.condition_based:
        return CONDITION_BASED
    if top_severity or (rpn is not None and rpn >= thresholds.periodic):
        return PERIODIC
    return None if rpn is None else RUN_TO_FAILURE
