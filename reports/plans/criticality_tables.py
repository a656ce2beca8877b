"""A criticality analysis as three tables."""

from dataclasses import replace

from django.utils.text import Truncator

from reports.plans.criticality import Analysis, Band, MatrixLine, ModeFigures
from reports.plans.tables import SHOWN_DIGITS, Column, Table, Value, choices_of, item_column, stored
from scales.criticality import CATEGORIES, ItemCriticality, number_text, ratios_add_up

CATEGORY_LABELS = choices_of("failure_mode", "severity_category")
LEVEL_LABELS = choices_of("failure_mode", "probability_level")
NAMED_IN_A_CELL = 3


def mode_table(analysis: Analysis) -> Table:
    columns = [
        item_column("Item", 19, _ratio_remark),
        stored("item", "failure_rate", "Failure rate λp", 11, "number"),
        stored("item", "rate_unit", "Unit", 19, "choice"),
        stored("item", "operating_time", "Hours or cycles t", 9, "number"),
        Column("Failure mode", 19, _mode_name, query=lambda mode: f"in={mode.id}"),
        Column("Worst effect", 19, lambda mode: mode.effect),
        stored("failure_mode", "severity_category", "Severity category", 15, "choice"),
        stored("failure_mode", "mode_ratio", "Mode ratio α", 8, "number"),
        stored("failure_mode", "effect_probability", "Chance of effect β", 9, "number"),
        stored("failure_mode", "probability_level", "Level, if no rate", 19, "choice"),
        Column("Cm", 14, lambda mode: mode.number, kind="number", mark=lambda mode: "strong"),
        Column(
            "Cr of its category", 14, lambda mode: _sum(mode.of.criticality.get(mode.category)), kind="number"
        ),
    ]
    note = (
        "After MIL-STD-1629A, task 102. Cm = β × α × λp × t. "
        "Cr adds up an item's Cm within one severity category, never across them."
    )
    return Table("Criticality", note, columns, analysis.modes)


def item_table(analysis: Analysis, most: int | None = None) -> Table:
    """`most` limits the items of each category."""
    columns = [
        Column("Severity category", 18, lambda each: CATEGORY_LABELS[each.category]),
        replace(item_column("Item", 48), level=""),
        Column("Cr", 22, lambda each: _sum(each.criticality), kind="number", mark=lambda each: "strong"),
    ]
    entries = [each for category in CATEGORIES for each in analysis.ranked_items(category)[:most]]
    note = "Ranked within each category. “At least” means that a mode still lacks its Cm or its category."
    return Table("Item criticality", note, columns, entries)


def matrix_table(analysis: Analysis) -> Table:
    def column(category: str) -> Column:
        return Column(
            CATEGORY_LABELS[category],
            34,
            lambda line: _cell_text(line, category),
            mark=lambda line: "filled" if line.modes[category] else "",
        )

    bands = Column("Likelihood", 26, lambda line: band_text(line.band), mark=lambda line: "strong")
    note = "Failure modes by severity and likelihood: the nearer the top right, the more urgent."
    if unplaced := analysis.unplaced:
        note += f" {unplaced:,} {'lack' if unplaced > 1 else 'lacks'} a category or a likelihood."
    return Table("Criticality matrix", note, [bands, *map(column, reversed(CATEGORIES))], analysis.matrix())


def band_text(band: Band) -> str:
    if isinstance(band, str):
        return f"Level {LEVEL_LABELS[band]}"
    return f"Cm 1e{band.adjusted()} to 1e{band.adjusted() + 1}" if band else "Cm 0"


def _mode_name(mode: ModeFigures) -> str:
    return mode.failure_mode["text"].strip() or "Unnamed failure mode"


def _sum(criticality: ItemCriticality | None) -> Value:
    if criticality and not criticality.complete:
        return f"At least {number_text(criticality.number, SHOWN_DIGITS)}"
    return criticality.number if criticality else None


def _ratio_remark(mode: ModeFigures) -> str:
    total = mode.of.ratio_total
    return "" if total is None or ratios_add_up(total) else f"α adds up to {number_text(total)}, not 1."


def _cell_text(line: MatrixLine, category: str) -> str:
    modes = line.modes[category]
    names = [
        Truncator(f"• {mode.item['name']}: {_mode_name(mode)}").chars(100) for mode in modes[:NAMED_IN_A_CELL]
    ]
    if more := len(modes) - len(names):
        names.append(f"and {more:,} more")
    return "\n".join(names)
