"""The risk arithmetic, as pure functions."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

FACTORS = ("severity", "occurrence", "detection")
MIN_POINTS = 3
MAX_POINTS = 10


@dataclass(frozen=True, slots=True)
class Scale:
    """All that the arithmetic needs to know of a scale set."""

    points: int = 10
    has_detection: bool = True
    top_severity: int = 9

    @property
    def has_action_priority(self) -> bool:
        return self.points == 10 and self.has_detection

    @property
    def risk_title(self) -> str:
        return "RPN" if self.has_detection else "S × O"

    @property
    def highest_rpn(self) -> int:
        return self.points * self.points * (self.points if self.has_detection else 1)


class Ratings(NamedTuple):
    severity: int | None = None
    occurrence: int | None = None
    detection: int | None = None


# AIAG-VDA 2019. A line for each band of S, a word for each band of O, a letter for each band of D.
_SEVERITY_BANDS = (1, 2, 4, 7, 9)
_OCCURRENCE_BANDS = (1, 2, 4, 6, 8)
_DETECTION_BANDS = (1, 2, 5, 7)
_PRIORITIES = (
    ("LLLL", "LLLL", "LLLL", "LLLL", "LLLL"),
    ("LLLL", "LLLL", "LLLL", "LLLL", "LLMM"),
    ("LLLL", "LLLL", "LLLM", "LMMM", "MMHH"),
    ("LLLL", "LLMM", "MMMH", "MHHH", "HHHH"),
    ("LLLL", "LLMH", "MHHH", "HHHH", "HHHH"),
)


def rpn(ratings: Ratings, scale: Scale) -> int | None:
    """S × O × D, or S × O on a scale with no detection. None while any factor is missing."""
    severity, occurrence, detection = ratings
    if not scale.has_detection:
        detection = 1
    if severity is None or occurrence is None or detection is None:
        return None
    return severity * occurrence * detection


def action_priority(ratings: Ratings, scale: Scale) -> str | None:
    """H, M or L. It is defined only for ten points with detection."""
    severity, occurrence, detection = ratings
    if not scale.has_action_priority or severity is None or occurrence is None or detection is None:
        return None
    line = _PRIORITIES[bisect_right(_SEVERITY_BANDS, severity) - 1]
    word = line[bisect_right(_OCCURRENCE_BANDS, occurrence) - 1]
    return word[bisect_right(_DETECTION_BANDS, detection) - 1]


def is_top_severity(severity: int | None, scale: Scale) -> bool:
    return severity is not None and severity >= scale.top_severity


def usual_top_severity(points: int) -> int:
    return 9 if points == 10 else points
