"""The worst that can be said of some rows."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypedDict

from worksheets.rows import Row, with_effects_without_cause
from worksheets.tree import Tree


class WorstRisk(TypedDict):
    """The highest of each, which need not come from one row."""

    rows: int
    severity: int | None
    top_severity: bool
    rpn: int | None
    action_priority: str | None
    over_threshold: bool


def worst_of(tree: Tree, rows: Iterable[Row]) -> WorstRisk:
    failures = [row for row in rows if row.failure_mode]
    risks = [row.risk for row in with_effects_without_cause(failures, tree.scale)]
    rpn = max(filter(None, (risk.rpn for risk in risks)), default=None)
    priorities = filter(None, (risk.action_priority for risk in risks))
    threshold = tree.header["rpn_threshold"]
    return {
        "rows": len(failures),
        "severity": max(filter(None, (risk.severity for risk in risks)), default=None),
        "top_severity": any(risk.top_severity for risk in risks),
        "rpn": rpn,
        "action_priority": max(priorities, key="LMH".index, default=None),
        "over_threshold": bool(rpn and threshold and rpn >= threshold),
    }


def worst_by_item(tree: Tree, rows: Iterable[Row]) -> dict[str, WorstRisk]:
    """Of the rows at or below each item."""
    below: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        for item in row.items:
            below[item["id"]].append(row)
    return {id_: worst_of(tree, its_rows) for id_, its_rows in below.items()}
