"""Which columns hold S, O, D and the RPN, before and after action.

A title alone misleads, so the values below it count too, and which columns multiply to the RPN.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from math import prod

from scales.risk import FACTORS
from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.layout.factors import Candidate, Certainty, factors_named, find_candidates
from worksheets.spreadsheets.layout.headers import Heading
from worksheets.spreadsheets.layout.profiles import Profile
from worksheets.spreadsheets.titles import Title
from worksheets.spreadsheets.vocabulary import words_of

MOST_COLUMNS_TRIED = 12  # as factors of one RPN
ENOUGH_AGREEMENT = 0.6

Doubts = list[tuple[int, str]]
Chosen = dict[str, Candidate]  # by factor


def assign_rating_columns(
    headings: Sequence[Heading], profiles: Mapping[int, Profile], doubts: Doubts
) -> dict[int, str]:
    combined = [heading for heading in headings if _holds_all_three(heading, profiles[heading.column])]
    headings = [heading for heading in headings if heading not in combined]
    candidates = _without_products(find_candidates(headings, profiles))
    named = {candidate.column for candidate in candidates if candidate.is_named}
    products = [h for h in headings if h.column not in named and _may_be_product(h, profiles[h.column])]
    products.sort(key=lambda heading: not _is_rpn(heading))

    first, later = _first_and_later(candidates)
    chosen, product = _choose(first, products, profiles, doubts)
    meanings = {candidate.column: factor for factor, candidate in chosen.items()}
    for rival in _further_severities(chosen, first, profiles[product.column] if product else None):
        meanings[rival.column] = "further_severity"
        doubts[:] = [doubt for doubt in doubts if doubt[0] != rival.column]
        doubts.append((rival.column, "This is one of several severities. Each row takes the highest."))
    if combined and len(chosen) < 2:
        meanings = {combined.pop(0).column: "ratings"}
    if not meanings:
        return meanings
    if product and (len(chosen) > 1 or "ratings" in meanings.values()):
        meanings[product.column] = "rpn"
    meanings |= _later_ratings(later, chosen, meanings)
    if combined and combined[0].column > min(meanings) and not any("revised" in m for m in meanings.values()):
        meanings[combined[0].column] = "revised_ratings"
    meanings |= _revised_product(products, product, meanings)
    priorities = (h.column for h in headings if _is_action_priority(h, profiles[h.column]))
    return meanings | {column: "action_priority" for column in [next(priorities, None)] if column is not None}


def _holds_all_three(heading: Heading, profile: Profile) -> bool:
    return profile.holds_three_ratings and (
        "rpn" in heading.title.topics or len(factors_named(heading.own)) == 3
    )


def _is_action_priority(heading: Heading, profile: Profile) -> bool:
    words = words_of(heading.own)
    return ("ap" in words or words == ["action", "priority"]) and (profile.holds_levels or profile.is_empty)


def _is_rpn(heading: Heading) -> bool:
    return "rpn" in heading.title.topics and not heading.title.subjects & {"rate", "rationale", "category"}


def _may_be_product(heading: Heading, profile: Profile) -> bool:
    if profile.is_empty:
        return _is_rpn(heading) or heading.title.is_letter
    return (_is_rpn(heading) and not profile.holds_levels) or profile.holds_products


def _agreement(factors: Iterable[Candidate], product: Profile) -> float:
    """The share of rows in which the factors multiply to the product."""
    rows = zip(product.products, *(factor.profile.ratings for factor in factors), strict=True)
    agree = [stated == prod(filter(None, ratings)) for stated, *ratings in rows if stated and all(ratings)]
    return sum(agree) / len(agree) if agree else 0


def _without_products(candidates: list[Candidate]) -> list[Candidate]:
    """In "P | G | R", R is the risk if it is P × G, and the Italian detection if not."""

    def is_product(index: int, candidate: Candidate) -> bool:
        factors = candidates[max(index - 2, 0) : index]
        if (
            len(factors) < 2
            or candidate.heading.title.subjects & set(FACTORS)
            or candidate.heading.title.letters in (("d",), ("s",), ("o",))
        ):
            return False
        is_telling = all(max(filter(None, factor.profile.ratings), default=0) > 1 for factor in factors)
        return is_telling and _agreement(factors, candidate.profile) > 0.9

    return [candidate for index, candidate in enumerate(candidates) if not is_product(index, candidate)]


def _stage(title: Title) -> str:
    return "revised" if "revised" in title.topics else "target" if "target" in title.topics else ""


def _group_stage(candidate: Candidate) -> str:
    return next(filter(None, map(_stage, candidate.heading.groups)), "")


def _first_and_later(candidates: list[Candidate]) -> tuple[list[Candidate], list[Candidate]]:
    """Later ratings say so in their titles, or repeat a factor after the first set is complete."""
    unmarked = [c for c in candidates if not _stage(c.heading.title)]
    rated = [c for c in unmarked if c.factor and c.profile.holds_ratings and c.certainty > Certainty.GUESSED]
    rated = rated if len({c.factor for c in rated}) > 1 else [c for c in unmarked if c.factor]
    if not rated:
        return candidates, []
    starts = {c.factor: c for c in reversed(rated)}
    end = max(start.column for start in starts.values())

    def repeats(c: Candidate) -> bool:
        start = starts.get(c.factor)
        if not start or c.column <= start.column or c.certainty < start.certainty:
            return False
        # Right beside the first, it is that rating in words, or a second opinion.
        return bool(_group_stage(c)) or (c.column > end and c.column > start.column + 1)

    stop = min(
        (c.column for c in unmarked if repeats(c) and c.column > end), default=candidates[-1].column + 1
    )
    first = [c for c in unmarked if c.column < stop and not repeats(c)]
    return first, [
        c for c in candidates if c not in first and (c.profile.holds_ratings or c.profile.is_empty)
    ]


def _best_of_each(candidates: Sequence[Candidate]) -> Chosen:
    """Of equals, one that is never lower than the others."""
    chosen = {}
    for factor in FACTORS:
        if rivals := [candidate for candidate in candidates if candidate.factor == factor]:
            chosen[factor] = max(
                rivals, key=lambda c: (*_merit(c), all(_covers(c, other) for other in rivals))
            )
    return chosen


def _merit(candidate: Candidate) -> tuple[bool, Certainty, bool, bool]:
    profile = candidate.profile
    return profile.holds_ratings, candidate.certainty, not candidate.heading.is_hidden, profile.holds_numbers


def _covers(one: Candidate, other: Candidate) -> bool:
    pairs = zip(one.profile.ratings, other.profile.ratings, strict=True)
    return all(own >= rival for own, rival in pairs if own and rival)


def _choose(
    candidates: list[Candidate], products: list[Heading], profiles: Mapping[int, Profile], doubts: Doubts
) -> tuple[Chosen, Heading | None]:
    """By the titles, unless other columns multiply to the RPN."""
    by_title = _best_of_each(candidates)
    rated = sorted((c for c in candidates if c.profile.holds_ratings), key=lambda c: not c.factor)
    has_detection = any(
        c.factor == "detection" and c.is_named and c.profile.holds_ratings for c in candidates
    )
    for size in (3,) if has_detection else (3, 2):
        for product in products[:MOST_COLUMNS_TRIED]:
            others = [c for c in rated if c.column != product.column][:MOST_COLUMNS_TRIED]
            fits = [
                (share, sum(c in by_title.values() for c in factors), named)
                for factors in combinations(others, size)
                if (named := _as_factors(factors, FACTORS[:size], by_title))
                and (share := _agreement(factors, profiles[product.column])) >= ENOUGH_AGREEMENT
            ]
            if fits:
                chosen = max(fits, key=lambda fit: fit[:2])[2]
                doubts += _guesses(chosen)
                return chosen, product
    doubts += [*_guesses(by_title), *_rivals(by_title, candidates)]
    return by_title, next((h for h in products if _is_rpn(h) and not _stage(h.title)), None)


def _as_factors(factors: Sequence[Candidate], wanted: Sequence[str], by_title: Chosen) -> Chosen | None:
    """Which of the columns is which factor, or None where their titles rule them out."""
    named: Chosen = {}
    for candidate in sorted(factors, key=lambda candidate: -candidate.certainty):
        if candidate.factor in wanted and candidate.factor not in named:
            named[candidate.factor] = candidate
        elif candidate.is_named:
            return None
    missing = [factor for factor in wanted if factor not in named]
    if any((c := by_title.get(factor)) and c.is_named and c.profile.holds_ratings for factor in missing):
        return None
    unnamed = sorted((c for c in factors if c not in named.values()), key=lambda c: c.column)
    return named | dict(zip(missing, unnamed, strict=True))


def _guesses(chosen: Chosen) -> Doubts:
    return [
        (c.column, f"{quoted(c.heading.text)} is taken to be the {factor} rating. Check that it is.")
        for factor, c in chosen.items()
        if c.factor != factor or c.certainty == Certainty.GUESSED
    ]


def _rivals(chosen: Chosen, candidates: list[Candidate]) -> Doubts:
    return [
        (
            c.column,
            f"This could be the {c.factor} too, but {quoted(best.heading.text)} is used.",
        )
        for c in candidates
        if (best := chosen.get(c.factor))
        and c is not best
        and c.profile.holds_ratings
        and c.certainty >= best.certainty
        and c.profile.ratings != best.profile.ratings
    ]


def _further_severities(
    chosen: Chosen, candidates: list[Candidate], product: Profile | None
) -> list[Candidate]:
    """Such as for safety and for cost, with no column for the highest of them."""
    if not (best := chosen.get("severity")):
        return []
    rivals = [
        c
        for c in candidates
        if c.factor == "severity" and c.certainty >= best.certainty and not _covers(best, c)
    ]
    rows = zip(*(candidate.profile.ratings for candidate in (best, *rivals)), strict=True)
    highest = replace(
        best, profile=Profile([str(max(filter(None, ratings), default="")) for ratings in rows])
    )
    if not product or product.is_empty:
        return rivals
    is_better = _agreement((chosen | {"severity": highest}).values(), product) > _agreement(
        chosen.values(), product
    )
    return rivals if is_better else []


def _later_ratings(later: list[Candidate], chosen: Chosen, meanings: Mapping[int, str]) -> dict[int, str]:
    by_title = {candidate.heading.lowest: factor for factor, candidate in chosen.items()}
    if len(by_title) == len(chosen):
        for candidate in later:
            candidate.factor = by_title.get(candidate.heading.lowest, candidate.factor)
    starts = {factor: candidate.column for factor, candidate in chosen.items()}
    starts = starts if len(starts) > 1 else dict.fromkeys(FACTORS, min(meanings))
    later = [c for c in later if c.column > starts.get(c.factor, c.column) and c.column not in meanings]
    rpn = next((column for column, meaning in meanings.items() if meaning == "rpn"), 0)
    if len(later) == 1 and later[0].column < rpn:  # a look-alike, such as "Post detect"
        return {}
    found = {}
    for stage in ("target", "revised"):
        staged = [c for c in later if (_stage(c.heading.title) or _group_stage(c) or "revised") == stage]
        for factor in FACTORS:
            if rivals := [candidate for candidate in staged if candidate.factor == factor]:
                found[max(rivals, key=_merit).column] = f"{stage}_{factor}"
    return found


def _revised_product(
    products: list[Heading], first: Heading | None, meanings: Mapping[int, str]
) -> dict[int, str]:
    revised = [column for column, meaning in meanings.items() if meaning.startswith("revised_")]
    for heading in products if revised else ():
        title = heading.title
        is_like_first = (
            first and title.letters == first.title.letters and title.subjects >= first.title.subjects
        )
        is_product = _is_rpn(heading) or (is_like_first and (title.is_letter or title.subjects))
        if is_product and heading.column > min(revised) and heading.column not in meanings:
            return {heading.column: "revised_rpn"}
    return {}
