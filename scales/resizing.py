"""Fitting a scale to more or fewer points, so that it still runs from its mildest level to its worst."""

from collections.abc import Sequence

from scales.content import MAX_CRITERIA
from scales.rates import Level


def resized_levels(levels: Sequence[Level], points: int) -> list[Level]:
    """Levels that come to share a rating are merged. The worst of them gives the label and the rate."""
    old_points = levels[-1]["high"]
    resized: list[Level] = []
    criteria: list[str] = []
    for level in levels:
        criteria.append(level["criteria"])
        low, high = resized[-1]["high"] + 1 if resized else 1, level["high"] * points // old_points
        if high >= low:
            merged = "\n".join(filter(None, criteria))
            kept = merged if len(merged) <= MAX_CRITERIA else level["criteria"]
            resized.append({**level, "low": low, "high": high, "criteria": kept})
            criteria = []
    return resized


def resized_top_severity(top_severity: int, levels: Sequence[Level], points: int) -> int:
    """The new rating that takes its place. The level that held it always keeps a flagged rating."""
    old_points = levels[-1]["high"]
    level = next(level for level in levels if level["high"] >= min(top_severity, old_points))
    first, last = (level["low"] - 1) * points // old_points + 1, level["high"] * points // old_points
    return min((top_severity - 1) * points // old_points + 1, max(first, last))
