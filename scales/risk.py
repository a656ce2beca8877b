"""The risk arithmetic, as pure functions."""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import Any, NamedTuple

import orjson

FACTORS = ("severity", "occurrence", "detection")
MIN_POINTS = 3
MAX_POINTS = 10
_LEVEL_MEANING = ("low", "high", "label", "criteria", "one_in")  # hashes of these are stored with decisions


@dataclass(frozen=True, slots=True)
class Scale:
    """All that the arithmetic needs to know of a scale set."""

    points: int = 10
    has_detection: bool = True
    top_severity: int = 9
    # By factor. A rating means the same on two scales only if these are equal. Empty where not known.
    level_hashes: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)

    @property
    def has_action_priority(self) -> bool:
        return self.points == 10 and self.has_detection

    @property
    def risk_title(self) -> str:
        return "RPN" if self.has_detection else "S × O"

    @property
    def highest_rpn(self) -> int:
        return self.points * self.points * (self.points if self.has_detection else 1)


def scale_of(scale_set: Mapping[str, Any]) -> Scale:
    """From a scale set as a record."""
    hashes = {}
    for factor in FACTORS:
        levels = [[level.get(name) for name in _LEVEL_MEANING] for level in scale_set[factor] or ()]
        hashes[factor] = blake2b(orjson.dumps(levels), digest_size=6).hexdigest()
    return Scale(scale_set["points"], scale_set["detection"] is not None, scale_set["top_severity"], hashes)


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
