"""Turning an observed failure rate into an occurrence rating."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NotRequired, TypedDict

from fmea_site.errors import Invalid


class Level(TypedDict):
    """One step of a scale. It may span several ratings."""

    low: int
    high: int
    label: str
    criteria: str
    one_in: NotRequired[int | None]  # occurrence only: about one failure in this many


# A comma or a space groups thousands only before exactly three digits, and never after a lone zero.
_NUMBER = r"([1-9]\d{0,2}(?:[, ]\d{3}){1,4}|\d{1,15}(?:[.,]\d{1,12})?)"
_RATIO = re.compile(rf"{_NUMBER}\s*(?:in|of|per|/|:)\s*{_NUMBER}")
_SHARE = re.compile(rf"{_NUMBER}\s*(%|‰|ppm)")
_WHOLES = {"%": 100, "‰": 1000, "ppm": 1_000_000}


def parse_rate(text: str) -> Fraction:
    """Reads "1 in 300", "3/1,000", "0.5%" or "200 ppm"."""
    text = text.strip().lower()
    # "1 in 2.000" is two thousand in much of the world, and two in the rest.
    ambiguous = re.search(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?!\d)", text)
    if (ratio := _RATIO.fullmatch(text)) and _number(ratio[2]) and not ambiguous:
        return _number(ratio[1]) / _number(ratio[2])
    if share := _SHARE.fullmatch(text):
        return _number(share[1]) / _WHOLES[share[2]]
    raise Invalid("Write a rate such as 1 in 300, 0.5% or 200 ppm.", field="rate")


def rating_for_rate(rate: Fraction, levels: Sequence[Level]) -> int:
    """The lowest rating whose rate is at least as frequent; the top one when none is."""
    rated = [(level["low"], one_in) for level in levels if (one_in := level.get("one_in"))]
    if not rated:
        raise Invalid("This occurrence scale states no rates. Choose a rating instead.", field="rate")
    return next((low for low, one_in in rated if Fraction(1, one_in) >= rate), levels[-1]["high"])


def _number(text: str) -> Fraction:
    if re.fullmatch(r"[1-9]\d{0,2}([, ]\d{3})+", text):
        return Fraction(re.sub("[, ]", "", text))
    return Fraction(text.replace(",", "."))
