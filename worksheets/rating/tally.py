"""What a row's votes come to, as pure functions."""

from collections.abc import Sequence
from math import ceil
from statistics import median

from scales.risk import FACTORS, Ratings, Scale, rpn
from worksheets.tree import Record


def tally(votes: Sequence[Record], asked: Sequence[str], standing: Record, scale: Scale) -> Record:
    """`standing` holds the row's own ratings, which fill in a person's RPN for the factors not asked."""

    def rpn_of(ratings: Record) -> int | None:
        return rpn(Ratings(*((ratings if name in asked else standing).get(name) for name in FACTORS)), scale)

    summaries = {factor: summarise([vote[factor] for vote in votes if vote[factor]]) for factor in FACTORS}
    proposed = {factor: summary["proposed"] for factor, summary in summaries.items() if summary}
    return {
        "votes": [vote | {"rpn": rpn_of(vote)} for vote in votes],
        **summaries,
        "spread": max((summary["spread"] for summary in summaries.values() if summary), default=None),
        "proposed_rpn": rpn_of(proposed),
    }


def summarise(ratings: Sequence[int]) -> Record | None:
    """A median between two ratings is proposed as the higher, so that a split room never understates."""
    if not ratings:
        return None
    low, high, middle = min(ratings), max(ratings), median(ratings)
    return {
        "low": low,
        "high": high,
        "spread": high - low,
        "median": middle if middle % 1 else int(middle),
        "proposed": ceil(middle),
    }


def widest_first(rows: Sequence[Record]) -> list[Record]:
    """By the widest spread of a factor, then all spreads together, then that of the RPNs. No votes: last."""

    def disagreement(row: Record) -> tuple[bool, int, int, int]:
        spreads = [row[factor]["spread"] for factor in FACTORS if row[factor]]
        rpns = [vote["rpn"] for vote in row["votes"] if vote["rpn"]] or [0]
        return bool(spreads), row["spread"] or 0, sum(spreads), max(rpns) - min(rpns)

    return sorted(rows, key=disagreement, reverse=True)
