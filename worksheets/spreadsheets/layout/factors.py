"""The columns that may hold a rating, and which factor each one's title and values suggest."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum

from scales.risk import FACTORS
from worksheets.spreadsheets.layout.headers import Heading
from worksheets.spreadsheets.layout.profiles import Profile
from worksheets.spreadsheets.titles import Title
from worksheets.spreadsheets.vocabulary import letter_sets, terms, words_of

_NOT_A_FACTOR = frozenset({"rpn", "rationale"})
_OF_TEXT = frozenset(
    {"rate", "control", "action", "mitigation", "name", "effect", "cause", "prevention", "classification"}
)
_COUNTERS = frozenset({"id", "step", "item", "rpn", "priority"})
_STAGES = frozenset({"revised", "initial", "target", "current"})
_RATED_BY = {"effect": "severity", "impact": "severity", "cause": "occurrence", "control": "detection"}


class Certainty(IntEnum):
    GUESSED = 0
    HINTED = 1  # as by "Consequence"
    NAMED = 2


@dataclass(eq=False)
class Candidate:
    heading: Heading
    profile: Profile
    factor: str  # "" for small numbers under a title that suggests none
    certainty: Certainty

    @property
    def column(self) -> int:
        return self.heading.column

    @property
    def is_named(self) -> bool:
        return self.certainty == Certainty.NAMED


def find_candidates(headings: Sequence[Heading], profiles: Mapping[int, Profile]) -> list[Candidate]:
    return list(_candidates(headings, profiles))


def _candidates(headings: Sequence[Heading], profiles: Mapping[int, Profile]) -> Iterator[Candidate]:
    by_words = {heading.column: _by_words(heading) for heading in headings}
    in_numbers = [h for h in headings if not profiles[h.column].holds_prose]
    letters = _meanings_of_letters(
        {_letter(h.title) for h in in_numbers if h.title.is_letter and not by_words[h.column][0]},
        {by_words[h.column][0] for h in headings if profiles[h.column].holds_ratings},
    )
    for before, heading in zip([None, *headings], headings, strict=False):
        profile, title = profiles[heading.column], heading.title
        factor, certainty = by_words[heading.column]
        if certainty < Certainty.NAMED and not title.subjects & _NOT_A_FACTOR and _letter(title) in letters:
            factor, certainty = letters[_letter(title)]
            certainty = certainty if title.is_letter else min(certainty, Certainty.HINTED)
        if not factor and before and "score" in title.topics and title.subjects <= _STAGES:
            # "Effect | Rank | Cause | Rank": each rates the text before it.
            rated = [_RATED_BY.get(topic, topic) for topic in before.title.topics]
            factor, certainty = next((each for each in rated if each in FACTORS), ""), Certainty.GUESSED
        candidate = Candidate(heading, profile, factor, certainty)
        if _fits_values(candidate):
            yield candidate


def _letter(title: Title) -> str:
    return title.letters[0] if len(set(title.letters)) == 1 and "id" not in title.topics else ""


def _meanings_of_letters(present: set[str], in_words: set[str]) -> dict[str, tuple[str, Certainty]]:
    """A letter means little alone: W is detection beside Z and R, and occurrence beside B and E."""

    def found(letters: str) -> int:
        return sum(
            letter in present or factor in in_words for letter, factor in zip(letters, FACTORS, strict=True)
        )

    best = max(letter_sets(), key=found)
    is_usual = best == letter_sets()[0]
    certainty = Certainty.NAMED if is_usual or found(best) == 3 else Certainty.GUESSED
    meanings = {
        letter: (factor, Certainty.HINTED) for letter, factor in zip(letter_sets()[0], FACTORS, strict=True)
    }
    if found(best) == 2 and best in letter_sets(usual=True):
        certainty = Certainty.NAMED
    return meanings | {letter: (factor, certainty) for letter, factor in zip(best, FACTORS, strict=True)}


def _by_words(heading: Heading) -> tuple[str, Certainty]:
    title = heading.title
    factor, certainty = _by_title(title)
    if factor or title.subjects - _STAGES:
        return factor, certainty
    for group in heading.groups:
        factor, certainty = _by_title(group)
        if factor and not (title.is_letter and certainty < Certainty.NAMED):
            return factor, Certainty.HINTED if title.unknown_words else certainty
    beside = [factor for factor in FACTORS if factor in heading.context]
    return (
        (beside[0], Certainty.NAMED)
        if len(beside) == 1 and "score" in title.topics
        else ("", Certainty.GUESSED)
    )


def _by_title(title: Title) -> tuple[str, Certainty]:
    topics = set(title.topics)
    named = [factor for factor in FACTORS if factor in topics]
    if topics & _NOT_A_FACTOR or title.unknown_words > 12 or (not named and topics & {"id", "rate"}):
        return "", Certainty.GUESSED
    if (
        len(named) == 2 and "detection" in named and "severity" not in named
    ):  # "likelihood that it is detected"
        return "detection", Certainty.NAMED
    if len(named) == 1 and not (named == ["occurrence"] and "impact" in topics):
        is_clear = title.is_known and not topics & {"criticality", "classification", "rate"}
        return named[0], Certainty.NAMED if is_clear else Certainty.HINTED
    if not named and not title.letters and topics & {"impact", "effect"}:
        return "severity", Certainty.HINTED
    if not named and not title.letters and "control" in topics:
        return "detection", Certainty.GUESSED
    return "", Certainty.GUESSED


def _fits_values(candidate: Candidate) -> bool:
    title, profile = candidate.heading.title, candidate.profile
    if profile.holds_ratings:
        return bool(candidate.factor) or (profile.holds_numbers and not set(title.topics) & _COUNTERS)
    if not candidate.factor or profile.holds_numbers or set(title.topics) & _OF_TEXT:
        return False
    if profile.is_empty or title.is_letter:
        return candidate.is_named
    # Words where ratings belong. "Detection" and "Consequence" are as often titles of plain text.
    is_plain = candidate.is_named and candidate.factor != "detection" and not title.unknown_words
    return profile.holds_levels or (is_plain and not profile.holds_prose)


def factors_named(text: str) -> list[str]:
    """In the order of a title such as "O/S/D" or "Sev × Occ × Det"."""
    words = [word for word in words_of(text.replace("×", " ")) if word != "x"]
    if len(words) == 1 and len(words[0]) <= 5:
        words = list(words[0].replace("x", ""))
    letters = _meanings_of_letters({word for word in words if len(word) == 1}, set())
    named = (letters[word][0] if word in letters else terms("titles").get(word) for word in words)
    return list(dict.fromkeys(factor for factor in named if factor and factor in FACTORS))
