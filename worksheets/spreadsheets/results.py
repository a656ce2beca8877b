"""What a caller may say about a file, and what comes back from reading it."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from scales.risk import Scale
from worksheets.rows import build_rows
from worksheets.tree import Record, Tree

IDS_OF_A_ROW = ("id", "item_id", "function_id", "failure_mode_id", "cause_id")
_BELOW = {
    "item": ("item", "function"),
    "function": ("failure_mode",),
    "failure_mode": ("cause",),
    "cause": (),
}


@dataclass(frozen=True)
class Corrections:
    """What a person says about one sheet. Whatever is left out is found from the file."""

    sheet: str | None = None
    header_row: int | None = None  # as the spreadsheet numbers it; of several, the one with most titles
    columns: dict[str, str] = field(default_factory=dict)  # a key of MEANINGS, by column letter
    points: int | None = None
    has_detection: bool | None = None

    @property
    def changes_layout(self) -> bool:
        return self.header_row is not None or bool(self.columns)

    def agrees_with(self, scale: Scale) -> bool:
        return self.points in (None, scale.points) and self.has_detection in (None, scale.has_detection)


class CellWarning(NamedTuple):
    cell: str  # such as H65
    message: str


class Column(NamedTuple):
    letter: str
    title: str
    meaning: str
    samples: list[str]


class SheetSummary(NamedTuple):
    name: str
    filled: bool  # it holds an FMEA with at least one row
    rows: int = 0
    hidden: bool = False
    example: bool = False  # by its name, a template's worked example or instructions


@dataclass
class SheetReading:
    name: str
    tree: Tree
    source_rows: dict[str, int] = field(default_factory=dict)  # by the id of each row's last object
    header_rows: list[int] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    warnings: list[CellWarning] = field(default_factory=list)
    warning_count: int = 0  # may be more than are listed
    fingerprint: str = ""  # the same for every sheet with these titles in these columns
    remembered: bool = False  # a remembered mapping was applied
    scale_stated: bool = False  # by the file or a correction; otherwise ten points are assumed
    scale_set: Record | None = None  # a whole scale set, which only our own exports carry
    problem: str = ""  # why it cannot be imported as it stands

    @property
    def row_count(self) -> int:
        """Without the cost of building them."""
        return sum(
            not any(self.tree.children(inner, id_) for inner in inners)
            for type_, inners in _BELOW.items()
            for id_ in self.tree.records[type_]
        )

    def rows(self) -> list[dict[str, Any]]:
        """In the file's order, each with `source_row` in place of the ids."""
        rows = []
        for row in build_rows(self.tree):
            values = row.as_json()
            for name in IDS_OF_A_ROW:
                del values[name]
            for action in values["actions"]:
                del action["id"]
            rows.append(values | {"source_row": self.source_rows.get(row.id)})
        return sorted(rows, key=lambda row: row["source_row"] or 0)


@dataclass
class FileReading:
    sheets: list[SheetSummary]
    readings: list[SheetReading]  # one for each sheet asked for, or else for the likeliest
