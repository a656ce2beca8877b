"""Equipment ranked by its highest RPN, each with its maintenance strategy."""

from dataclasses import dataclass
from itertools import groupby

from reports.plans.tables import Column, Table, choices_of, item_column, stored
from scales.maintenance import RUN_TO_FAILURE, Thresholds, suggested_strategy, thresholds_for
from worksheets.rows import Risk, ranked, with_effects_without_cause
from worksheets.snapshots import Snapshot
from worksheets.tree import Record, Tree

STRATEGY_LABELS = choices_of("item", "maintenance_strategy")


@dataclass
class Equipment:
    items: tuple[Record, ...]
    worst: Risk  # of its highest rated row
    severity: int | None  # the highest of any row, rated or not
    top_severity: bool
    unrated: int
    suggested: str | None

    @property
    def item(self) -> Record:
        return self.items[-1]

    @property
    def id(self) -> str:
        return str(self.item["id"])

    @property
    def strategy(self) -> str | None:
        return self.item["maintenance_strategy"] or self.suggested


def thresholds_of(tree: Tree) -> Thresholds:
    return thresholds_for(
        tree.scale,
        condition_based_percent=tree.header["condition_based_from"],
        periodic_percent=tree.header["periodic_from"],
    )


def equipment_of(snapshot: Snapshot) -> list[Equipment]:
    """Each item that has failure modes of its own. Ties go as rows' ties do, and the unrated come last."""
    thresholds, found = thresholds_of(snapshot.tree), []
    failures = (row for row in snapshot.rows if row.failure_mode)
    for _, run in groupby(failures, lambda row: row.items[-1]["id"]):
        rows = list(run)
        risks = [row.risk for row in with_effects_without_cause(rows, snapshot.tree.scale)]
        rated, top_severity = ranked(rows), any(risk.top_severity for risk in risks)
        worst = rated[0].risk if rated else Risk()
        found.append(
            Equipment(
                items=rows[0].items,
                worst=worst,
                severity=max(filter(None, (risk.severity for risk in risks)), default=None),
                top_severity=top_severity,
                unrated=len(rows) - len(rated),
                suggested=suggested_strategy(worst.rpn, thresholds, top_severity=top_severity),
            )
        )
    return sorted(
        found,
        key=lambda each: (each.worst.rpn or 0, each.worst.severity or 0, each.worst.occurrence or 0),
        reverse=True,
    )


def table(snapshot: Snapshot) -> Table:
    unit, thresholds = snapshot.tree.scale.risk_title, thresholds_of(snapshot.tree)
    columns = [
        item_column("Equipment", 26, _remark),
        Column(
            "Highest S",
            8,
            lambda each: each.severity,
            kind="number",
            mark=lambda each: "top" * each.top_severity,
        ),
        Column(f"Highest {unit}", 8, lambda each: each.worst.rpn, kind="number", mark=lambda each: "strong"),
        Column("Suggested", 15, lambda each: STRATEGY_LABELS.get(each.suggested)),
        stored("item", "maintenance_strategy", "Overruled to", 17, "choice"),
        stored("item", "maintenance_reason", "Reason", 22),
        Column("Strategy", 16, lambda each: STRATEGY_LABELS.get(each.strategy), mark=lambda each: "strong"),
        stored("item", "maintenance_task", "Task", 28),
        stored("item", "maintenance_interval", "Interval", 13),
    ]
    note = (
        f"Condition-based from {unit} {thresholds.condition_based}, periodic from {thresholds.periodic}. "
        "Equipment with a top severity gets periodic maintenance at least, unless the team overrules that."
    )
    return Table("Maintenance strategy", note, columns, equipment_of(snapshot))


def _remark(each: Equipment) -> str:
    remarks = []
    if each.unrated:
        remarks.append(f"{each.unrated:,} {'rows are' if each.unrated > 1 else 'row is'} not rated yet.")
    if each.top_severity and each.strategy == RUN_TO_FAILURE:
        remarks.append("Runs to failure despite a top severity.")
    return " ".join(remarks)
