"""A decision holds only for what was seen. Its basis records that, and `compare` says what has changed.

Results, signatures, "no action needed", "not implemented", waivers and blind votes all use this one form.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import Any, NamedTuple, NotRequired, TypedDict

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
    effects: NotRequired[dict[str, int]]  # by id, the severity of each rated effect that the cause leads to
    seq: NotRequired[int]  # the change in which the decision was made


class UnseenEffect(NamedTuple):
    """It is worse than a result's severity, and was not as bad when that result was given."""

    now: int
    then: int  # 0 if it is new, or was not rated
    result: int

    @property
    def text(self) -> str:
        if self.then:
            return f"An effect rose from severity {self.then} to {self.now}, above the result’s {self.result}"
        return f"A new effect has severity {self.now}, above the result’s {self.result}"


@dataclass(frozen=True, slots=True)
class Drift:
    """How today differs from a basis. False when it does not."""

    rose: Mapping[str, tuple[int, int]] = field(default_factory=dict)  # then and now
    fell: Mapping[str, tuple[int, int]] = field(default_factory=dict)
    rescaled: tuple[str, ...] = ()
    reworded: tuple[str, ...] = ()
    unseen_effect: UnseenEffect | None = None  # the worst, where the row's own severity has not risen

    def __bool__(self) -> bool:
        return bool(self.outdated or self.fell or self.reworded)

    @property
    def outdated(self) -> bool:
        """Whether the row may be worse than the decision assumed."""
        return bool(self.rose or self.rescaled or self.unseen_effect)

    def outdates(self, factor: str) -> bool:
        if factor == "severity" and self.unseen_effect:
            return True
        return factor in self.rose or factor in self.rescaled

    @property
    def text(self) -> str:
        """In whole sentences, the gravest first."""
        sentences = [
            *(_moved(name, "rose", *move) for name, move in self.rose.items()),
            *([self.unseen_effect.text] if self.unseen_effect else []),
            *(f"The {factor} scale changed" for factor in self.rescaled),
            *(_moved(name, "fell", *move) for name, move in self.fell.items()),
            *(_PARTS.get(part, "The wording changed") for part in self.reworded),
        ]
        return " ".join(f"{sentence}." for sentence in sentences)


_NO_DRIFT = Drift()


def basis_of(
    ratings: Ratings | Mapping[str, int],
    scale: Scale,
    words: Words | None = None,
    effects: Iterable[Mapping[str, Any]] | None = None,
) -> Basis:
    measures = (
        {factor: rating or 0 for factor, rating in zip(FACTORS, ratings, strict=True)}
        if isinstance(ratings, tuple)
        else dict(ratings)
    )
    basis: Basis = {"ratings": measures, "scales": dict(scale.level_hashes), "words": words or {}}
    if effects is not None:
        basis["effects"] = {effect["id"]: effect["severity"] for effect in effects if effect["severity"]}
    return basis


def words_of(**texts: Iterable[str]) -> Words:
    """Order, spacing and blank texts say nothing, so they are left out."""
    return {part: sorted(set(filter(None, map(_hash, each)))) for part, each in texts.items()}


def compare(basis: Basis, today: Basis, result_severity: int | None = None) -> Drift:
    """Scales, words and effects count only where both sides have them, so a new part flags no old decision.

    A `result_severity` covers the effects that were seen, as bad as they were then, and no others above it.
    """
    effects_differ = "effects" in basis and "effects" in today and basis["effects"] != today["effects"]
    if not effects_differ and (basis["ratings"], basis["scales"], basis["words"]) == (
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
    unseen = None
    if effects_differ and "severity" not in rose:
        unseen = _worst_unseen(basis["effects"], today["effects"], result_severity)
        if not (unseen or "severity" in fell or "effects" in reworded):
            reworded += ("effects",)
    return Drift(rose, fell, rescaled, reworded, unseen)


def _worst_unseen(then: Mapping[str, int], now: Mapping[str, int], result: int | None) -> UnseenEffect | None:
    if not result:
        return None
    effects = (UnseenEffect(severity, then.get(id_, 0), result) for id_, severity in now.items())
    return max((effect for effect in effects if effect.now > max(effect.then, result)), default=None)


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
