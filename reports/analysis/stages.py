"""A row's ratings at each stage of the work on it.

"Achieved" is signed and not outdated; "expected" may be neither.
"""

from collections.abc import Callable

from scales.risk import Ratings
from worksheets.rows import Row, targeted_ratings


def is_revised(row: Row) -> bool:
    risk = row.risk
    return bool(risk.revised_severity or risk.revised_occurrence or risk.revised_detection)


def target_ratings(row: Row) -> Ratings:
    own = row.risk.ratings
    return (targeted_ratings(own, row.actions) or own) if row.actions else own


def expected_ratings(row: Row) -> Ratings:
    """The revised ratings, or the row's own while no action has a result."""
    risk = row.risk
    if is_revised(row):
        return Ratings(risk.revised_severity, risk.revised_occurrence, risk.revised_detection)
    return risk.ratings


def achieved_ratings(row: Row) -> Ratings:
    """The row's own, while no signed result holds."""
    risk = row.risk
    achieved = Ratings(risk.achieved_severity, risk.achieved_occurrence, risk.achieved_detection)
    return achieved if any(achieved) else risk.ratings


RATINGS_AT: dict[str, Callable[[Row], Ratings]] = {
    "original": lambda row: row.risk.ratings,
    "target": target_ratings,
    "expected": expected_ratings,
    "achieved": achieved_ratings,
}
