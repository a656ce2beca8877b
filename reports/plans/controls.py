"""The control plan and the verification plan: views over the worksheet's own controls."""

from collections.abc import Iterator
from dataclasses import dataclass

from reports.analysis.ranking import mode_label, text_of
from reports.plans.tables import Column, Table, item_column, stored
from worksheets.models.parts import ControlKind
from worksheets.rows import Row
from worksheets.services.fields import blank_record
from worksheets.snapshots import Snapshot
from worksheets.tree import Record


@dataclass(slots=True)
class PlannedControl:
    row: Row
    items: tuple[Record, ...]
    function: Record
    failure_mode: Record
    cause: Record
    control: Record
    plan: Record  # blank, with no id, until someone adds to the control

    @property
    def id(self) -> str:
        return str(self.control["id"])

    @property
    def item(self) -> Record:
        return self.items[-1]


def controls_of(snapshot: Snapshot) -> Iterator[PlannedControl]:
    blank = blank_record("plan") | {"id": None}
    for row in snapshot.rows:
        for control in row.controls:
            assert row.function
            assert row.failure_mode
            assert row.cause
            plan = next(iter(snapshot.tree.children("plan", control["id"])), blank)
            yield PlannedControl(row, row.items, row.function, row.failure_mode, row.cause, control, plan)


def verifying_controls_of(snapshot: Snapshot) -> Iterator[PlannedControl]:
    """A control that prevents is no test."""
    return (each for each in controls_of(snapshot) if each.control["kind"] != ControlKind.PREVENTION)


def control_plan(snapshot: Snapshot) -> Table:
    columns = [
        item_column("Process step", 16),
        _FAILURE,
        stored("plan", "machine", "Machine or tool", 13),
        stored("plan", "product_characteristic", "Product characteristic", 16),
        stored("plan", "process_characteristic", "Process characteristic", 16),
        stored("failure_mode", "classification", "Class", 7),
        stored("plan", "specification", "Specification", 16),
        stored("plan", "measurement_technique", "Measurement technique", 16),
        stored("plan", "sample_size", "Sample size", 9),
        stored("plan", "frequency", "Frequency", 12),
        stored("control", "text", "Control method", 20),
        stored("plan", "reaction_plan", "Reaction plan", 20),
    ]
    note = (
        "A line for each control in the worksheet. The control method and the class are the worksheet's own."
    )
    return Table("Control plan", note, columns, list(controls_of(snapshot)))


def verification_plan(snapshot: Snapshot) -> Table:
    columns = [
        item_column("Item", 18),
        stored("function", "requirement", "Requirement", 18),
        _FAILURE,
        stored("control", "text", "Test", 24),
        stored("plan", "acceptance_criterion", "Acceptance criterion", 24),
        stored("plan", "responsible", "Owner", 13),
        stored("plan", "date", "Date", 12, "date"),
        stored("plan", "outcome", "Outcome", 11, "choice"),
        stored("plan", "result", "Result", 22),
    ]
    note = "A line for each detection control. The test and the requirement are the worksheet's own."
    return Table("Verification plan", note, columns, list(verifying_controls_of(snapshot)))


_FAILURE = Column(
    "Failure mode and cause",
    22,
    lambda each: f"{mode_label(each.row)}\n{text_of(each.cause)}".strip(),
    "cause",
    query=lambda each: f"row={each.row.id}",
)
