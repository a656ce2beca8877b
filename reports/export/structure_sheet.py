"""The hidden sheet that lets an import rebuild exactly what was exported. docs/export.md has the format."""

from collections import Counter
from typing import Any

from reports.export.actions_sheet import ACTIONS_SHEET
from reports.export.book import Book
from reports.export.form_sheet import FORM_SHEET
from reports.export.title_block import SCOPE_SHEET
from reports.layouts import Column, evidence_note
from reports.lines import Line
from worksheets.failure_net import effects_of
from worksheets.header import HEADER_LABELS
from worksheets.spreadsheets.own_export import structure
from worksheets.spreadsheets.own_export.structure import DERIVED_COLUMNS, HIDDEN_FIELDS, checksum
from worksheets.tree import PARENTS, Record, label_of

_EXPLANATION = "Team FMEA reads this sheet when it imports the file. It is safe to delete."


def write_structure_sheet(book: Book, action_columns: list[Column]) -> None:
    """Last, once it is known which texts were too long for their cells."""
    objects = _Objects(book)
    document = {
        "format": structure.FORMAT,
        "mark": book.mark,
        "sheets": {"form": FORM_SHEET, "actions": ACTIONS_SHEET, "scope": SCOPE_SHEET},
        "columns": [[column.key, column.title] for column in book.columns],
        "action_columns": [[column.key, column.title] for column in action_columns],
        "labels": HEADER_LABELS,
        "header": {name: book.header[name] for name in (*structure.HIDDEN_HEADER, "custom_columns")},
        "scale_set": book.snapshot.scale_set,
        "lines": [objects.describe(line, action_columns) for line in book.lines],
        "objects": objects.details,
        "cut_texts": book.cut_texts,
    }
    sheet = book.workbook.add_worksheet(structure.SHEET_NAME)
    sheet.write_string(0, 0, _EXPLANATION)
    for row, text in enumerate(structure.to_cells(document), 1):
        sheet.write_string(row, 0, text)
    sheet.hide()


class _Objects:
    """Numbers the worksheet's objects in their order, and notes what no cell shows of each."""

    def __init__(self, book: Book) -> None:
        self.numbers: dict[str, int] = {}
        self.details: list[dict[str, Any]] = []
        self._tree = book.snapshot.tree
        self._derived = [column for column in book.columns if column.key in DERIVED_COLUMNS]
        self._action_columns = [column for column in book.columns if column.level == "action"]
        self._shown_items = {line.row.items[-1]["id"] for line in book.lines}
        alike: Counter[tuple[Any, ...]] = Counter()
        # Links stay behind, so an inherited effect comes back as the mode's own, with the same severity.
        modes = self._tree.records["failure_mode"] if self._tree.records["failure_link"] else ()
        effects = (effect for mode_id in modes for effect in effects_of(self._tree, mode_id))
        inherited = [("effect", effect) for effect in effects if "inherited_from" in effect]
        for type_, record in (*self._tree.walk(), *inherited):
            if type_ in HIDDEN_FIELDS:
                look = (type_, record[PARENTS[type_][0]], label_of(record), record.get("severity"))
                self.numbers[record["id"]] = len(self.details)
                details = self._hidden(type_, record) | {"twin": alike[look], "blank": not look[2].strip()}
                self.details.append({name: value for name, value in details.items() if value})
                alike[look] += 1

    def describe(self, line: Line, action_columns: list[Column]) -> list[Any]:
        row, number = line.row, self.numbers
        if self._derived and "cells" not in (item := self.details[number[row.items[-1]["id"]]]):
            item["cells"] = {column.key: checksum(column.value(line)) for column in self._derived}
        if row.cause:
            cause = self.details[number[row.cause["id"]]]
            cause["controls"] = [number[control["id"]] for control in row.controls]
            revised = [row.risk.revised_severity, row.risk.revised_occurrence, row.risk.revised_detection]
            if any(revised):
                cause["revised"] = revised
        if line.action:
            action = self.details[number[line.action["id"]]]
            for name, columns in (("cells", self._action_columns), ("listed", action_columns)):
                sums = {c.key: checksum(c.value(line)) for c in columns if c.level == "action"}
                action[name] = {key: sum_ for key, sum_ in sums.items() if sum_}
            if (seen := (line.action["basis"] or {}).get("effects")) is not None:
                shown = [effect["id"] for effect in row.effects if effect["id"] in seen]
                action["basis"]["effects"] = [[number[id_], seen[id_]] for id_ in shown]
            if note := evidence_note(line):
                action["evidence_note"] = note
        function, mode, cause_number, action_number = (
            number[record["id"]] if record else None
            for record in (row.function, row.failure_mode, row.cause, line.action)
        )
        items, effects = (
            [number[record["id"]] for record in records] for records in (row.items, row.effects)
        )
        return [items, function, mode, effects, row.risk.severity, cause_number, action_number]

    def _hidden(self, type_: str, record: Record) -> dict[str, Any]:
        details = {name: record[name] for name in HIDDEN_FIELDS[type_]}
        if type_ in ("effect", "control"):
            details["text"] = checksum(record["text"])
            for plan in self._tree.children("plan", record["id"]):
                details["plan"] = {name: plan[name] for name in structure.PLAN_FIELDS if plan[name]}
        elif type_ == "cause":
            details["narrowed"] = record["effects"] is not None
        elif type_ == "item" and record["id"] not in self._shown_items:
            details["custom"] = record["custom"]
        elif type_ == "action":
            details["due_text"] = record["due"] and record["due_text"]  # the cell shows only the date
            details["basis"] = record["basis"] and {
                name: record["basis"][name] for name in ("ratings", "scales")
            }
        return details
