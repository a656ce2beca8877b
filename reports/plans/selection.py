"""Which of the plans suit a worksheet. The API answers for all of them, whatever its kind."""

from collections.abc import Callable
from typing import NamedTuple

from reports.plans import controls, criticality_tables, maintenance
from reports.plans.criticality import Analysis
from reports.plans.tables import Table
from worksheets.snapshots import Snapshot


class PlanKind(NamedTuple):
    page: str  # its name in URLs
    title: str  # short, for a tab
    table: Callable[[Snapshot], Table]


PLAN_BY_KIND = {
    "machinery": PlanKind("maintenance", "Maintenance", maintenance.table),
    "process": PlanKind("control-plan", "Control plan", controls.control_plan),
    "design": PlanKind("verification-plan", "Verification", controls.verification_plan),
}


def tables_for_kind(snapshot: Snapshot) -> list[Table]:
    """One, or none where the kind has no plan or the plan has no entries."""
    kind = snapshot.tree.header["kind"]
    # Most design FMEAs keep no verification plan, and should not get pages of empty columns.
    if kind == "design" and not snapshot.tree.records["plan"]:
        return []
    plan = PLAN_BY_KIND.get(kind)
    return [table] if plan and (table := plan.table(snapshot)).entries else []


def tables_for_criticality(snapshot: Snapshot) -> list[Table]:
    if not snapshot.tree.header["has_criticality"]:
        return []
    analysis = Analysis(snapshot)
    makers = (criticality_tables.mode_table, criticality_tables.item_table, criticality_tables.matrix_table)
    return [table for make in makers if (table := make(analysis)).entries]
