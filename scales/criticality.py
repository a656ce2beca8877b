"""Criticality numbers after MIL-STD-1629A, task 102, as pure functions of exact decimals."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

CATEGORIES = ("I", "II", "III", "IV")  # the most severe first
# The hours, or for a rate per cycle the cycles, that a failure rate is stated for.
RATE_PERIODS = {"per_hour": 1, "per_million_hours": 10**6, "fit": 10**9, "per_year": 8760, "per_cycle": 1}
RATIO_TOLERANCE = Decimal("0.001")  # three thirds written as 0.333


class ItemCriticality(NamedTuple):
    number: Decimal
    complete: bool  # False while a mode that may count lacks its number or category: the truth may be higher


def exact(text: str) -> Decimal | None:
    """A stored number, which is blank when not known."""
    return Decimal(text) if text else None


def mode_criticality(
    *,
    effect_probability: Decimal | None,
    mode_ratio: Decimal | None,
    failure_rate: Decimal | None,
    rate_unit: str,
    operating_time: Decimal | None,
) -> Decimal | None:
    """Cm = β · α · λp · t. None while any factor is missing."""
    if effect_probability is None or mode_ratio is None or failure_rate is None or operating_time is None:
        return None
    return effect_probability * mode_ratio * failure_rate * operating_time / RATE_PERIODS[rate_unit]


def item_criticality(modes: Iterable[tuple[str, Decimal | None]]) -> dict[str, ItemCriticality]:
    """Cr for each severity category that has a number, from each mode's category and Cm."""
    numbers: dict[str, list[Decimal | None]] = {}
    for category, number in modes:
        numbers.setdefault(category, []).append(number)
    return {
        category: ItemCriticality(
            sum(known, Decimal(0)), complete=None not in numbers[category] and "" not in numbers
        )
        for category in CATEGORIES
        if (known := [number for number in numbers.get(category, ()) if number is not None])
    }


def ratios_add_up(total: Decimal) -> bool:
    return abs(total - 1) <= RATIO_TOLERANCE


def decade_of(number: Decimal) -> Decimal:
    """The power of ten at or below the number, or 0 for 0."""
    return Decimal(1).scaleb(number.adjusted()) if number else Decimal(0)


def number_text(number: Decimal, digits: int = 28) -> str:
    """To at most so many significant digits: 0.000855162, but 1.2259632e-5."""
    rounded = Decimal(f"{number:.{digits - 1}e}").normalize()
    return f"{rounded:e}" if rounded and rounded.adjusted() < -4 else f"{rounded:f}"
