"""A decision holds only for what was seen. Its basis records that, and `compare` says what has changed.

Results, signatures, "no action needed", "not implemented", waivers and blind votes all use this one form.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import NotRequired, TypedDict

from scales.risk import FACTORS, Ratings, Scale

Words = dict[str, list[str]]  # by part of the row, a short hash of each of its texts

_PARTS = {
    "item": "The item was renamed",
    "function": "The function was reworded",
    "failure_mode": "The failure mode was reworded",
    "effects": "The effects changed",
    "cause": "The cause was reworded",
    "controls": "A control was reworded or removed",
    "action": "The action was reworded",
}


class Basis(TypedDict):
    """It is stored, so keys are only ever added, and the hashes are never made in another way."""

    ratings: dict[str, int]  # S, O, D and any other measure on which more is worse; 0 is unrated
    scales: dict[str, str]  # by factor, a hash of its levels
    words: Words
    seq: NotRequired[int]  # the change in which the decision was made


@dataclass(frozen=True, slots=True)
class Drift:
    """How today differs from a basis. False when it does not."""

    rose: Mapping[str, tuple[int, int]] = field(default_factory=dict)  # then and now
    fell: Mapping[str, tuple[int, int]] = field(default_factory=dict)
    rescaled: tuple[str, ...] = ()
    reworded: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.outdated or self.fell or self.reworded)

    @property
    def outdated(self) -> bool:
        """Whether the row may be worse than the decision assumed."""
        return bool(self.rose or self.rescaled)

    def outdates(self, factor: str) -> bool:
        return factor in self.rose or factor in self.rescaled

    @property
    def text(self) -> str:
        """In whole sentences, the gravest first."""
        sentences = [
            *(_moved(name, "rose", *move) for name, move in self.rose.items()),
            *(f"The {factor} scale changed" for factor in self.rescaled),
            *(_moved(name, "fell", *move) for name, move in self.fell.items()),
            *(_PARTS.get(part, "The wording changed") for part in self.reworded),
        ]
        return " ".join(f"{sentence}." for sentence in sentences)


_NO_DRIFT = Drift()


def basis_of(ratings: Ratings | Mapping[str, int], scale: Scale, words: Words | None = None) -> Basis:
    measures = (
        {factor: rating or 0 for factor, rating in zip(FACTORS, ratings, strict=True)}
        if isinstance(ratings, tuple)
        else dict(ratings)
    )
    return {"ratings": measures, "scales": dict(scale.level_hashes), "words": words or {}}


def words_of(**texts: Iterable[str]) -> Words:
    """Order, spacing and blank texts say nothing, so they are left out."""
    return {part: sorted(set(filter(None, map(_hash, each)))) for part, each in texts.items()}


def compare(basis: Basis, today: Basis) -> Drift:
    """Scales and words count only where both sides have them, so that a new part flags no old decision."""
    if (basis["ratings"], basis["scales"], basis["words"]) == (
        today["ratings"],
        today["scales"],
        today["words"],
    ):
        return _NO_DRIFT
    rose, fell = {}, {}
    for name, now in today["ratings"].items():
        then = basis["ratings"].get(name, 0)
        if now > then:
            rose[name] = then, now
        elif now < then:
            fell[name] = then, now
    rescaled = tuple(
        factor
        for factor, levels in today["scales"].items()
        if factor in today["ratings"] and basis["scales"].get(factor, levels) != levels
    )
    reworded = tuple(
        part for part, now in today["words"].items() if _differ(part, basis["words"].get(part, now), now)
    )
    return Drift(rose, fell, rescaled, reworded)


def _differ(part: str, then: list[str], now: list[str]) -> bool:
    """A further control takes nothing away from what was seen. A closed action often becomes one."""
    return not set(then) <= set(now) if part == "controls" else then != now


def _hash(text: str) -> str:
    spaced = b" ".join(text.encode(errors="replace").split())
    return blake2b(spaced, digest_size=6).hexdigest() if spaced else ""


def _moved(name: str, verb: str, then: int, now: int) -> str:
    if not then:
        return f"{name.capitalize()} was not rated, and is now {now}"
    if not now:
        return f"{name.capitalize()} was {then}, and is no longer rated"
    return f"{name.capitalize()} {verb} from {then} to {now}"
