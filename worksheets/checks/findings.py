"""The checks there are, and what one of them finds."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from scales.risk import FACTORS, Scale
from worksheets.basis import Basis, basis_of, compare
from worksheets.rows import Risk, Row
from worksheets.tree import Record

# By code, the gravest first. Waivers are stored under these codes, so none may be renamed.
CHECKS = {
    "result_outdated": "Outdated result",
    "decision_outdated": "Outdated decision",
    "top_severity_unaddressed": "Top severity with no action",
    "high_priority_unaddressed": "High priority with no action",
    "rpn_threshold_unaddressed": "At the threshold with no action",
    "effect_without_cause": "Effect that no cause leads to",
    "special_characteristic_without_control": "Special characteristic with no control",
    "action_overdue": "Action overdue",
    "action_short_of_target": "Action short of its target",
    "severity_lowered_without_design_change": "Lower severity with no design change",
    "action_without_owner": "Action with no owner",
    "action_without_due_date": "Action with no due date",
    "rating_missing": "Missing rating",
    "detection_without_control": "Good detection with no control",
    "effect_rated_differently": "One effect, two severities",
    "mode_ratios_do_not_add_up": "Mode ratios that do not add up to 1",
    "cause_without_effect": "Cause that leads to no effect",
    "failure_mode_without_effect": "Failure mode with no effect",
    "failure_mode_without_cause": "Failure mode with no cause",
    "function_without_failure_mode": "Function with no failure mode",
    "item_without_function": "Item with no function",
}
PLACE_TEXT = 80

# How bad a finding is. On each measure a higher number is worse.
Extent = dict[str, int]


class Holder(NamedTuple):
    """The object that keeps a finding's waiver."""

    type: str
    record: Record


@dataclass(slots=True)
class Finding:
    code: str
    message: str
    row: Row  # as deep as the finding goes: one on a failure mode has no cause
    type: str
    subject: Record
    extent: Extent
    field: str = ""  # the subject's field to mend, if there is one

    @property
    def key(self) -> str:
        return f"{self.code}.{self.subject['id']}"

    @property
    def title(self) -> str:
        return CHECKS[self.code]

    @property
    def holder(self) -> Holder:
        row = self.row
        if row.cause:
            return Holder("cause", row.cause)
        return Holder("failure_mode", row.failure_mode) if row.failure_mode else Holder("item", row.items[-1])

    @property
    def waiver(self) -> Record | None:
        """It may have lapsed: see `is_covered_by`."""
        waivers = self.holder.record.get("waivers")
        return waivers.get(self.key) if waivers else None

    @property
    def place(self) -> str:
        return place_of(self.row)

    def is_worse_than(self, extent: Extent) -> bool:
        return compare(basis_of(extent, Scale()), basis_of(self.extent, Scale())).outdated

    def is_covered_by(self, waiver: Record, header: Record, scale: Scale | None = None) -> bool:
        """A waiver accepts the risk as it was then, on the scales of then."""
        today = basis_of(self.extent, scale or Scale())
        then: Basis = {"ratings": waiver["extent"], "scales": waiver.get("scales", {}), "words": {}}
        if not (then["scales"] and today["scales"]):
            # Earlier waivers name only their scale set, so any other set counts as different.
            then["scales"] = dict.fromkeys(FACTORS, str(waiver["scale_set"]))
            today["scales"] = dict.fromkeys(FACTORS, str(header["scale_set"]))
        return not compare(then, today).outdated

    def as_json(self) -> dict[str, Any]:
        row = self.row
        return {
            "key": self.key,
            "code": self.code,
            "message": self.message,
            "place": self.place,
            "object_type": self.type,
            "object_id": self.subject["id"],
            "field": self.field,
            "item_id": row.items[-1]["id"],
            "function_id": row.function and row.function["id"],
            "failure_mode_id": row.failure_mode and row.failure_mode["id"],
            "cause_id": row.cause and row.cause["id"],
            "effect_id": self.subject["id"] if self.type == "effect" else None,
            "action_id": self.subject["id"] if self.type == "action" else None,
            "extent": self.extent,
            "waiver": self.waiver,
        }


def on_row(code: str, message: str, row: Row, field: str = "", **more: int) -> Finding:
    """A finding on the row's cause or, where it has none, on its failure mode."""
    subject = row.cause or row.failure_mode
    assert subject
    type_ = "cause" if row.cause else "failure_mode"
    return Finding(code, message, row, type_, subject, extent_of(row.risk) | more, field)


def extent_of(risk: Risk) -> Extent:
    """Unrated counts as nothing, so that rating it reopens what was waived before the risk was known."""
    return {
        "severity": risk.severity or 0,
        "occurrence": risk.occurrence or 0,
        "detection": risk.detection or 0,
    }


def place_of(row: Row) -> str:
    below = (row.failure_mode, row.cause) if row.failure_mode else (row.function,)
    labels = [row.items[-1]["name"] or "Unnamed item", *(part["text"] for part in below if part)]
    return " › ".join([shortened(label) for label in labels if label])


def shortened(text: str) -> str:
    return text if len(text) <= PLACE_TEXT else f"{text[: PLACE_TEXT - 1]}…"


def is_written(record: Record) -> bool:
    """Any text may be blank while a team is still thinking, and a blank is no answer to a check."""
    return bool(record["text"].strip())
