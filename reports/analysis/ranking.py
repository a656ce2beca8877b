"""A worksheet's Pareto ranking, by one of four groupings."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from fmea_site.errors import Invalid
from fmea_site.values import clean_choice
from reports.analysis.stages import RATINGS_AT
from scales.pareto import DEFAULT_CUTOFF, Bar, Contribution, pareto
from worksheets.rows import Row
from worksheets.tree import Record

DEFAULT_GROUPING = "failure_mode"
DEFAULT_STAGE = "original"
PARETO_STAGES = {"original": "Before actions", "achieved": "As achieved", "expected": "As expected"}
LEADERS = 20  # how many bars a printed chart names


class Group(NamedTuple):
    key: str  # an object's id, or a category's text
    label: str
    within: str = ""  # tells apart groups that have the same label


def text_of(record: Record | None) -> str:
    return record["text"].strip() if record else ""


def mode_label(row: Row) -> str:
    return text_of(row.failure_mode) or "Unnamed failure mode"


def item_label(row: Row) -> str:
    return str(row.items[-1]["name"].strip() or "Unnamed item")


def _cause(row: Row) -> Group:
    if text := text_of(row.cause):
        return Group(row.id, text, mode_label(row))
    return Group(row.id, mode_label(row), item_label(row))


def _failure_mode(row: Row) -> Group:
    assert row.failure_mode, "a rated row has one"
    return Group(row.failure_mode["id"], mode_label(row), item_label(row))


def _item(row: Row) -> Group:
    return Group(row.items[-1]["id"], item_label(row), row.items[-2]["name"] if len(row.items) > 1 else "")


def _category(row: Row) -> Group:
    assert row.failure_mode, "a rated row has one"
    return Group(row.failure_mode["category"], row.failure_mode["category"] or "No category")


class Grouping(NamedTuple):
    title: str
    plural: str
    group_of: Callable[[Row], Group]


GROUPINGS = {
    "cause": Grouping("Cause", "causes", _cause),
    "failure_mode": Grouping("Failure mode", "failure modes", _failure_mode),
    "item": Grouping("Item", "items", _item),
    "category": Grouping("Category", "categories", _category),
}


@dataclass
class Ranking:
    by: str
    cutoff: float
    bars: list[Bar]
    groups: dict[Any, Group]
    stage: str = DEFAULT_STAGE

    @property
    def title(self) -> str:
        return f"Pareto by {self.grouping.title.lower()}, {PARETO_STAGES[self.stage].lower()}"

    @property
    def grouping(self) -> Grouping:
        return GROUPINGS[self.by]

    @property
    def total(self) -> int:
        return sum(bar.rpn for bar in self.bars)

    @property
    def vital_count(self) -> int:
        return sum(bar.vital for bar in self.bars)

    @property
    def finding(self) -> str:
        """The chart's message, in a sentence."""
        if not self.bars:
            return "No row is fully rated yet."
        vital, count = self.vital_count, len(self.bars)
        noun = self.grouping.plural if count > 1 else self.grouping.title.lower()
        share = self.bars[vital - 1].cumulative_percent
        total = "the total" if self.stage == DEFAULT_STAGE else f"the {self.stage} total"
        return f"{vital:,} of {count:,} {noun} {'make' if vital > 1 else 'makes'} up {share:.1f}% of {total}."

    def entries(self, start: int = 0, stop: int | None = None) -> list[dict[str, Any]]:
        return [
            {
                "rank": rank,
                "id": None if self.by == "category" else bar.group,
                "category": bar.group if self.by == "category" else None,
                "label": bar.label,
                "within": self.groups[bar.group].within,
                "rpn": bar.rpn,
                "cumulative_percent": bar.cumulative_percent,
                "vital": bar.vital,
                "highest_severity": bar.severity,
                "row_ids": bar.row_ids,
            }
            for rank, bar in enumerate(self.bars[start:stop], start + 1)
        ]

    def chart(self, unit: str) -> dict[str, Any]:
        """All that reports.charts draws, as plain JSON."""
        return {
            "rpns": [bar.rpn for bar in self.bars],
            "leaders": [(bar.label, bar.rpn, bar.cumulative_percent) for bar in self.bars[:LEADERS]],
            "vital": self.vital_count,
            "cutoff": self.cutoff,
            "unit": unit,
            "singular": self.grouping.title,
            "plural": self.grouping.plural,
        }


def rank(
    rows: Iterable[Row],
    by: str = DEFAULT_GROUPING,
    cutoff: float = DEFAULT_CUTOFF,
    stage: str = DEFAULT_STAGE,
) -> Ranking:
    """Every stage ranks the same rows: those that have an RPN of their own."""
    group_of, ratings_of = GROUPINGS[by].group_of, RATINGS_AT[stage]
    groups, contributions = {}, []
    for row in rows:
        severity, occurrence, detection = ratings_of(row)
        if row.risk.rpn and severity and occurrence:
            group, rpn = group_of(row), severity * occurrence * (detection or 1)
            groups[group.key] = group
            contributions.append(Contribution(group.key, group.label, rpn, severity, occurrence, row.id))
    return Ranking(by, cutoff, pareto(contributions, cutoff), groups, stage)


def clean_stage(fields: Mapping[str, Any]) -> str:
    return clean_choice(fields.get("stage", DEFAULT_STAGE), field="stage", choices=list(PARETO_STAGES))


def clean_ranking_choices(fields: Mapping[str, Any]) -> tuple[str, float]:
    """`by` and `cutoff`, from a query or a body."""
    by = clean_choice(fields.get("by", DEFAULT_GROUPING), field="by", choices=list(GROUPINGS))
    given = fields.get("cutoff", DEFAULT_CUTOFF)
    try:
        cutoff = 0 if isinstance(given, bool) else float(given)
    except (TypeError, ValueError, OverflowError):
        cutoff = 0
    if not 1 <= cutoff <= 100:
        raise Invalid("Must be a percentage from 1 to 100.", field="cutoff")
    return by, int(cutoff) if cutoff == int(cutoff) else cutoff
