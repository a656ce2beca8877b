"""The hidden sheet of our own exports: what the visible cells cannot say. docs/export.md has the format.

It repeats no visible text. Where it must recognise one again, it holds a checksum.
"""

import json
import zlib
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time
from typing import Any

from scales.risk import FACTORS

FORMAT = 1
SHEET_NAME = "Team FMEA"
KEY_TITLE = "Team FMEA key"
CELL_LENGTH = 30_000

ACTION_RATINGS = tuple(f"{stage}_{factor}" for stage in ("target", "result") for factor in FACTORS)
# The fields that have no column on the form, or that a column shows only in part.
HIDDEN_FIELDS = {
    "item": (
        *("level", "part_number", "description", "outside_boundary", "screening", "screening_reason"),
        *("maintenance_strategy", "maintenance_reason", "maintenance_task", "maintenance_interval"),
        *("failure_rate", "rate_unit", "operating_time"),
    ),
    "function": (),
    "failure_mode": ("mode_ratio", "effect_probability", "severity_category", "probability_level"),
    "effect": ("level",),
    "cause": (),
    "control": ("kind", "error_proofing"),
    "action": (
        *("owner", "aim", "type", "status", "status_reason", "severity_reason", "completed_at"),
        *ACTION_RATINGS,
    ),
}
HIDDEN_HEADER = (
    "kind",
    "rpn_threshold",
    "breakdown",
    "has_criticality",
    "condition_based_from",
    "periodic_from",
)
# Kept with its control.
PLAN_FIELDS = (
    *(
        "machine",
        "product_characteristic",
        "process_characteristic",
        "specification",
        "measurement_technique",
    ),
    *("sample_size", "frequency", "reaction_plan"),
    *("acceptance_criterion", "responsible", "date", "outcome", "result"),
)
# What the rows' arithmetic expects of a record that leaves a field out.
BLANKS: dict[str, dict[str, Any]] = {"action": dict.fromkeys(("completed_at", *ACTION_RATINGS))}
# Columns that an export leaves out while they are empty, and that someone may add by their titles.
OPTIONAL_COLUMNS = {
    "Requirement": "requirement",
    "Category": "category",
    "Class": "classification",
    "Mechanism": "mechanism",
}
# These columns restate other cells, and are not read unless someone has typed in them.
DERIVED_COLUMNS = ("lower_items", "higher_functions", "lower_functions")


def text_of(value: Any) -> str:
    """The same for a value as it was written and as it is read back."""
    if isinstance(value, str):
        return value
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else value.isoformat() if isinstance(value, date) else str(value)


def checksum(value: Any) -> int:
    """Spreadsheet programs rewrite line endings, so white space does not count."""
    return zlib.crc32("".join(text_of(value).split()).encode())


def to_cells(document: dict[str, Any]) -> Iterator[str]:
    # Spreadsheets take "_x000D_" for an escape, and may trim a space at the edge of a cell.
    text = json.dumps(document, separators=(",", ":")).replace("_x", r"_\u0078").replace(" ", r"\u0020")
    return (f"|{text[start : start + CELL_LENGTH]}" for start in range(0, len(text), CELL_LENGTH))


def from_cells(cells: Iterable[Any]) -> dict[str, Any]:
    texts = (cell[1:] for cell in cells if isinstance(cell, str) and cell.startswith("|"))
    document: dict[str, Any] = json.loads("".join(texts))
    return document
