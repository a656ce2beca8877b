"""Pareto ranking, as a pure function."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

DEFAULT_CUTOFF = 80


class Contribution(NamedTuple):
    """One rated row. Rows with the same `group` add up to one bar."""

    group: Hashable
    label: str
    rpn: int
    severity: int
    occurrence: int
    row_id: str = ""


@dataclass(slots=True)
class Bar:
    group: Hashable
    label: str
    rpn: int = 0
    severity: int = 0
    occurrence: int = 0
    row_ids: list[str] = field(default_factory=list)
    cumulative_percent: float = 0.0
    vital: bool = False


def pareto(contributions: Iterable[Contribution], cutoff: float = DEFAULT_CUTOFF) -> list[Bar]:
    """Bars in falling order. Ties go to the higher S, then the higher O, then the order given."""
    groups: dict[Hashable, Bar] = {}
    for row in contributions:
        bar = groups.get(row.group) or groups.setdefault(row.group, Bar(row.group, row.label))
        bar.rpn += row.rpn
        bar.severity = max(bar.severity, row.severity)
        bar.occurrence = max(bar.occurrence, row.occurrence)
        bar.row_ids.append(row.row_id)

    bars = sorted(groups.values(), key=lambda bar: (-bar.rpn, -bar.severity, -bar.occurrence))
    total = sum(bar.rpn for bar in bars)
    # Exact, so that a run of 79.96% is not taken to reach 80, and one of exactly 80% is.
    needed = Fraction(str(cutoff)) * total / 100
    running = 0
    for bar in bars:
        bar.vital = running < needed
        running += bar.rpn
        bar.cumulative_percent = (2000 * running + total) // (2 * total) / 10  # halves round up, as in Excel
    return bars
