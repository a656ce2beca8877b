"""Which columns hold S, O, D and the RPN, before and after action.

A title alone misleads, so the values below it count too, and which columns multiply to the RPN.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import prod

from scales.risk import FACTORS
from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.layout.headers import Heading
from worksheets.spreadsheets.layout.profiles import Profile
from worksheets.spreadsheets.titles import Title
from worksheets.spreadsheets.vocabulary import terms, words_of

MOST_COLUMNS_TRIED = 12  # as factors of one RPN
_NOT_A_FACTOR = frozenset({"rpn", "rationale", "rate", "id", "classification"})
_NOT_IN_WORDS = frozenset({"control", "action", "mitigation", "name", "effect", "cause", "prevention"})
_NOT_A_STAND_IN = frozenset({"id", "step", "item", "rpn", "priority"})

Doubts = list[tuple[int, str]]


@dataclass
class _Candidate:
    heading: Heading
    profile: Profile
    factor: str  # "" for a column of small numbers whose title names none
    is_weak: bool  # its title only hints at the factor

    @property
    def column(self) -> int:
        return self.heading.column

    @property
    def merit(self) -> tuple[bool, bool, bool]:
        return self.profile.holds_ratings, not self.is_weak, self.profile.holds_numbers


def assign_rating_columns(
    headings: Sequence[Heading], profiles: Mapping[int, Profile], doubts: Doubts
) -> dict[int, str]:
    meanings = _assign_special(headings, profiles)
    headings = [heading for heading in headings if heading.column not in meanings]
    candidates = [found for heading in headings if (found := _candidate(heading, profiles[heading.column]))]
    named = {candidate.column for candidate in candidates if candidate.factor and not candidate.is_weak}
    products = [h for h in headings if h.column not in named and _may_be_product(h, profiles[h.column])]
    first, later = _first_and_later(candidates)

    chosen = _best_of_each(first)
    product = _check_by_product(chosen, first, products, profiles, doubts)
    first_product = product or next(
        (h for h in products if _is_rpn(h, profiles) and not _stage(h.title)), None
    )
    chosen = {
        factor: c for factor, c in chosen.items() if not first_product or c.column != first_product.column
    }
    if not product:
        doubts += _rivals(chosen, first)
    meanings |= {candidate.column: factor for factor, candidate in chosen.items()}
    if (first_product and "ratings" not in meanings.values()) or (
        first_product and _is_rpn(first_product, profiles)
    ):
        meanings[first_product.column] = "rpn"

    for stage in ("target", "revised"):
        staged = [c for c in later if _later_stage(c.heading) == stage and c.column not in meanings]
        staged = [c for c in staged if c.factor in chosen or "ratings" in meanings.values()]
        meanings |= {c.column: f"{stage}_{factor}" for factor, c in _best_of_each(staged).items()}
    revised = [column for column, meaning in meanings.items() if meaning.startswith("revised_")]
    for heading in products if revised else ():
        is_twin = (
            first_product and heading.title.letters == first_product.title.letters and heading.title.is_letter
        )
        is_product = (
            is_twin
            or _is_rpn(heading, profiles)
            or (product and heading.title.subjects >= product.title.subjects > set())
        )
        if heading.column > min(revised) and heading.column not in meanings and is_product:
            meanings[heading.column] = "revised_rpn"
            break
    return meanings


def _assign_special(headings: Sequence[Heading], profiles: Mapping[int, Profile]) -> dict[int, str]:
    found: dict[str, int] = {}
    for heading in headings:
        title, profile = heading.title, profiles[heading.column]
        words = words_of(heading.own)
        names_all = "rpn" in title.topics or len(factors_named(heading.own)) == len(FACTORS)
        if names_all and profile.holds_three_ratings:
            found.setdefault("ratings", heading.column)
        elif "priority" in title.topics and ("ap" in words or words == ["action", "priority"]):
            if profile.holds_levels or profile.is_empty:
                found.setdefault("action_priority", heading.column)
    return {column: meaning for meaning, column in found.items()}


def factors_named(text: str) -> list[str]:
    """In the order of a title such as "O/S/D" or "Sev × Occ × Det"."""
    letters, topics = terms("letters"), terms("titles")
    words = [word for word in words_of(text.replace("×", " ")) if word != "x"]
    if len(words) == 1 and len(words[0]) <= 5:
        words = list(words[0].replace("x", ""))
    named = (letters.get(word) or topics.get(word) for word in words)
    return list(dict.fromkeys(factor for factor in named if factor in FACTORS))


def _candidate(heading: Heading, profile: Profile) -> _Candidate | None:
    title = heading.title
    factor, is_weak = _factor(title)
    if (not factor or title.is_letter) and not title.subjects - {"revised", "initial", "target", "current"}:
        above = [found for group in heading.groups if (found := _factor(group))[0] and not group.is_letter]
        beside = [topic for topic in FACTORS if topic in heading.context]
        if above and (not factor or is_weak):
            factor, is_weak = above[0][0], bool(title.unknown_words)
        elif not factor and len(beside) == 1 and "score" in title.topics:
            factor, is_weak = beside[0], False
    if profile.holds_ratings and (factor or profile.holds_numbers):
        is_other = not factor and set(title.topics) & _NOT_A_STAND_IN
        return None if is_other else _Candidate(heading, profile, factor, is_weak)
    if not factor or set(title.topics) & _NOT_IN_WORDS:
        return None
    # Words where ratings belong. "Detection" and "Consequence" are as often titles of plain text.
    is_plain = factor != "detection" and not is_weak and not profile.holds_prose and not title.unknown_words
    if profile.is_empty:
        fits = not is_weak or (title.is_letter and title.letters[0] != "c")
    else:
        fits = (
            is_plain
            or (profile.holds_levels and "c" not in title.letters)
            or (title.is_letter and not is_weak)
        )
    return _Candidate(heading, profile, factor, is_weak) if fits else None


def _factor(title: Title) -> tuple[str, bool]:
    topics = set(title.topics)
    named = [factor for factor in FACTORS if factor in topics]
    letter = title.letters[-1] if len(set(title.letters)) == 1 else ""
    if topics & _NOT_A_FACTOR - {"id" if named else ""} or title.unknown_words > 12:
        return "", True
    if named == ["occurrence", "detection"]:  # "likelihood that it is detected"
        return "detection", False
    if len(named) == 1 and ("impact" not in topics or named != ["occurrence"]):
        return named[0], not title.is_known or "criticality" in topics
    if not named and letter and (title.is_letter or len(title.letters) == 1):
        if factor := terms("letters").get(letter):
            return factor, not title.is_letter
        if factor := terms("rare_letters").get(letter):
            return factor, True
    if not named and topics & {"impact", "effect"}:
        return "severity", True
    return ("detection" if not named and "control" in topics else ""), True


def _stage(title: Title) -> str:
    return "revised" if "revised" in title.topics else "target" if "target" in title.topics else ""


def _later_stage(heading: Heading) -> str:
    return _stage(heading.title) or next(filter(None, map(_stage, heading.groups)), "revised")


def _first_and_later(candidates: list[_Candidate]) -> tuple[list[_Candidate], list[_Candidate]]:
    """Later ratings say so in their titles, or repeat a factor after the first set is complete."""
    unmarked = [c for c in candidates if not _stage(c.heading.title)]
    if not any(c.factor for c in unmarked):
        return candidates, []
    clear = [c for c in unmarked if c.factor and not c.is_weak and c.profile.holds_ratings]
    clear = clear if len({c.factor for c in clear}) > 1 else [c for c in unmarked if c.factor]
    starts = {c.factor: c.column for c in reversed(clear)}
    end = max(starts.values())
    repeats = [c for c in unmarked if c.factor in starts and c.column > end and not c.is_weak]
    # A word beside its number, or a second opinion, is no revised rating.
    repeats = [
        c
        for c in repeats
        if c.column > end + 1
        or (len(repeats) > 1 and c.factor != clear[0].factor)
        or c.column > starts[c.factor] + 1
    ]
    stop = min((c.column for c in repeats), default=candidates[-1].column + 1)
    grouped = [c for c in unmarked if c.column > min(starts.values()) and any(map(_stage, c.heading.groups))]
    early = [c for c in grouped if c.column < stop and starts.get(c.factor, c.column) < c.column]
    first = [c for c in unmarked if c.column < stop and c not in early]
    return first, [
        c
        for c in candidates
        if c not in first and c.factor and (c.profile.holds_ratings or c.profile.is_empty)
    ]


def _best_of_each(candidates: Iterable[_Candidate]) -> dict[str, _Candidate]:
    best: dict[str, _Candidate] = {}
    for candidate in candidates:
        if candidate.factor and (
            candidate.factor not in best or candidate.merit > best[candidate.factor].merit
        ):
            best[candidate.factor] = candidate
    return best


def _may_be_product(heading: Heading, profile: Profile) -> bool:
    title = heading.title
    if profile.is_empty:
        return "rpn" in title.topics or title.is_letter
    return profile.holds_products and not set(title.topics) & {"id", "step", "item"} - (
        {"id"} if title.subjects else set()
    )


def _is_rpn(heading: Heading, profiles: Mapping[int, Profile]) -> bool:
    return "rpn" in heading.title.topics and not heading.title.subjects & {"rate", "rationale", "category"}


def _agreement(factors: Iterable[_Candidate], product: Profile) -> float:
    """The share of rows in which the factors multiply to the product."""
    rows = zip(product.products, *(factor.profile.ratings for factor in factors), strict=True)
    agree = [stated == prod(filter(None, ratings)) for stated, *ratings in rows if stated and all(ratings)]
    return sum(agree) / len(agree) if agree else 0


def _check_by_product(
    chosen: dict[str, _Candidate],
    candidates: list[_Candidate],
    products: list[Heading],
    profiles: Mapping[int, Profile],
    doubts: Doubts,
) -> Heading | None:
    """The column that the ratings multiply to. Mends `chosen` where other columns do so instead."""
    products = sorted(products, key=lambda heading: not _is_rpn(heading, profiles))[:MOST_COLUMNS_TRIED]
    rated = sorted((c for c in candidates if c.profile.holds_ratings), key=lambda c: not c.factor)
    for size in (3, 2):
        sure = {factor for factor, candidate in chosen.items() if not candidate.is_weak}
        if size == 2 and "detection" in sure:
            break
        for heading in products:
            others = [c for c in rated if c.column != heading.column][:MOST_COLUMNS_TRIED]
            fits = [
                (share, sum(c in chosen.values() for c in factors), named)
                for factors in combinations(others, size)
                if (named := _named(factors, FACTORS[:size], chosen))
                and (share := _agreement(factors, profiles[heading.column])) >= 0.6
            ]
            if fits:
                named = max(fits, key=lambda fit: fit[:2])[2]
                chosen.clear()
                chosen.update(named)
                doubts += _guessed(named, heading)
                return heading
    return None


def _named(
    factors: Sequence[_Candidate], wanted: Sequence[str], chosen: Mapping[str, _Candidate]
) -> dict[str, _Candidate] | None:
    """Which of the columns is which factor, or None where their titles rule them out."""
    named: dict[str, _Candidate] = {}
    for candidate in sorted(factors, key=lambda candidate: candidate.is_weak):
        if candidate.factor in wanted and candidate.factor not in named:
            named[candidate.factor] = candidate
        elif not candidate.is_weak:
            return None
    missing = [factor for factor in wanted if factor not in named]
    if any(
        factor in chosen and not chosen[factor].is_weak and chosen[factor].profile.holds_ratings
        for factor in missing
    ):
        return None
    unnamed = sorted((c for c in factors if c not in named.values()), key=lambda candidate: candidate.column)
    return named | dict(zip(missing, unnamed, strict=True))


def _guessed(named: Mapping[str, _Candidate], product: Heading) -> Doubts:
    return [
        (
            c.column,
            f"{quoted(c.heading.text)} is read as {factor}, since it is a factor of {quoted(product.text)}. Check that.",
        )
        for factor, c in named.items()
        if c.factor != factor
    ]


def _rivals(chosen: dict[str, _Candidate], candidates: list[_Candidate]) -> Doubts:
    return [
        (
            c.column,
            f"{quoted(c.heading.text)} could be the {c.factor} too. {quoted(best.heading.text)} is used; this is kept as text.",
        )
        for c in candidates
        if (best := chosen.get(c.factor))
        and c is not best
        and c.merit[:2] == best.merit[:2]
        and c.profile.holds_ratings
    ]
