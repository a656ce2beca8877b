"""The criticality of each failure mode and item, and the criticality matrix."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from scales.criticality import (
    CATEGORIES,
    ItemCriticality,
    decade_of,
    exact,
    item_criticality,
    mode_criticality,
)
from worksheets.failure_net import effects_of
from worksheets.models.parts import ProbabilityLevel
from worksheets.snapshots import Snapshot
from worksheets.tree import Record

MOST_DECADES = 12  # over a wider span, the matrix leaves out the empty ones

Band = (
    Decimal | str
)  # a line of the matrix: the power of ten that its numbers start at, or a probability level


@dataclass
class ItemFigures:
    items: tuple[Record, ...]
    modes: list["ModeFigures"]
    criticality: dict[str, ItemCriticality]

    @cached_property
    def ratio_total(self) -> Decimal | None:
        ratios = [Decimal(ratio) for each in self.modes if (ratio := each.failure_mode["mode_ratio"])]
        return sum(ratios, Decimal(0)) if ratios else None


@dataclass
class ModeFigures:
    of: ItemFigures
    failure_mode: Record
    effect: str  # the most severe
    number: Decimal | None

    @property
    def id(self) -> str:
        return str(self.failure_mode["id"])

    @property
    def items(self) -> tuple[Record, ...]:
        return self.of.items

    @property
    def item(self) -> Record:
        return self.of.items[-1]

    @property
    def category(self) -> str:
        return str(self.failure_mode["severity_category"])

    @property
    def band(self) -> Band | None:
        """A probability level only stands in for a number."""
        if self.number is not None:
            return decade_of(self.number)
        return self.failure_mode["probability_level"] or None


class RankedItem(NamedTuple):
    category: str
    items: tuple[Record, ...]
    criticality: ItemCriticality

    @property
    def item(self) -> Record:
        return self.items[-1]

    @property
    def id(self) -> str:
        return f"{self.item['id']} {self.category}"


class MatrixLine(NamedTuple):
    band: Band
    modes: dict[str, list[ModeFigures]]  # by category

    @property
    def id(self) -> str:
        return str(self.band)


class Analysis:
    def __init__(self, snapshot: Snapshot) -> None:
        self.items = list(_item_figures(snapshot))
        self.modes = [mode for item in self.items for mode in item.modes]

    @property
    def unplaced(self) -> int:
        return sum(not mode.category or mode.band is None for mode in self.modes)

    def ranked_items(self, category: str) -> list[RankedItem]:
        """Numbers compare only within one category."""
        found = [
            RankedItem(category, item.items, item.criticality[category])
            for item in self.items
            if category in item.criticality
        ]
        return sorted(found, key=lambda each: each.criticality.number, reverse=True)

    def matrix(self) -> list[MatrixLine]:
        """The most likely first. Numbers and levels are never converted, so each has its own lines."""
        placed = [(mode.band, mode) for mode in self.modes if mode.category and mode.band is not None]
        bands: list[Band] = [*_decades([band for band, _ in placed if isinstance(band, Decimal)])]
        if any(isinstance(band, str) for band, _ in placed):
            bands += ProbabilityLevel.values
        lines = {band: MatrixLine(band, {category: [] for category in CATEGORIES}) for band in bands}
        for band, mode in sorted(placed, key=lambda pair: pair[1].number or 0, reverse=True):
            lines[band].modes[mode.category].append(mode)
        return list(lines.values())


def _item_figures(snapshot: Snapshot) -> Iterator[ItemFigures]:
    failures = ((row.items, row.failure_mode) for row in snapshot.rows if row.failure_mode)
    for _, run in groupby(failures, lambda pair: pair[0][-1]["id"]):
        pairs = list(run)
        figures = ItemFigures(pairs[0][0], [], {})
        for mode in {mode["id"]: mode for _, mode in pairs}.values():
            effects = effects_of(snapshot.tree, mode["id"])
            worst = max(effects, key=lambda effect: effect["severity"] or 0)["text"] if effects else ""
            figures.modes.append(ModeFigures(figures, mode, worst, _number(figures.items[-1], mode)))
        figures.criticality = item_criticality((mode.category, mode.number) for mode in figures.modes)
        yield figures


def _number(item: Record, mode: Record) -> Decimal | None:
    return mode_criticality(
        effect_probability=exact(mode["effect_probability"]),
        mode_ratio=exact(mode["mode_ratio"]),
        failure_rate=exact(item["failure_rate"]),
        rate_unit=item["rate_unit"],
        operating_time=exact(item["operating_time"]),
    )


def _decades(occupied: Sequence[Decimal]) -> list[Decimal]:
    decades = set(occupied)
    powers = [decade.adjusted() for decade in decades if decade]
    if powers and max(powers) - min(powers) < MOST_DECADES:
        decades.update(Decimal(1).scaleb(power) for power in range(min(powers), max(powers)))
    return sorted(decades, reverse=True)
