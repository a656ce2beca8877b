"""How one scale set differs from another."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, TypedDict

from scales.models import ScaleSet
from scales.rates import Level
from scales.risk import FACTORS, MAX_POINTS


class Meaning(TypedDict):
    label: str
    criteria: str
    one_in: int | None


class LevelChange(NamedTuple):
    """The ratings from `low` to `high` change meaning. None stands for a set that has no such rating."""

    factor: str
    low: int
    high: int
    before: Meaning | None
    after: Meaning | None

    @property
    def title(self) -> str:
        return f"{self.factor.capitalize()} {self.low}" + (f"–{self.high}" if self.high > self.low else "")


class PropertyChange(NamedTuple):
    title: str
    before: str
    after: str


def changed_levels(before: ScaleSet, after: ScaleSet) -> list[LevelChange]:
    return [change for factor in FACTORS for change in _changes_of(factor, before, after)]


def changed_properties(before: ScaleSet, after: ScaleSet) -> list[PropertyChange]:
    old, new = _properties(before), _properties(after)
    return [PropertyChange(title, old[title], new[title]) for title in old if old[title] != new[title]]


def _changes_of(factor: str, before: ScaleSet, after: ScaleSet) -> Iterator[LevelChange]:
    def meanings(rating: int) -> tuple[Meaning | None, Meaning | None]:
        return _meaning(getattr(before, factor), rating), _meaning(getattr(after, factor), rating)

    for (old, new), run in groupby(range(1, MAX_POINTS + 1), meanings):
        if old != new:
            ratings = list(run)
            yield LevelChange(factor, ratings[0], ratings[-1], old, new)


def _meaning(levels: Sequence[Level] | None, rating: int) -> Meaning | None:
    for level in levels or ():
        if level["low"] <= rating <= level["high"]:
            return {"label": level["label"], "criteria": level["criteria"], "one_in": level.get("one_in")}
    return None


def _properties(scale_set: ScaleSet) -> dict[str, str]:
    scale = scale_set.scale
    return {
        "Name": scale_set.name,
        "Points": str(scale.points),
        "Top severity from": str(scale.top_severity),
        "Risk number": "S × O × D" if scale.has_detection else "S × O",
        "Action Priority": "Shown" if scale.has_action_priority else "Not shown",
    }
