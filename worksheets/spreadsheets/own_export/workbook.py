"""Finds the form in an exported workbook, and puts together what its sheets say."""

from collections.abc import Iterator, Mapping
from typing import Any

from fmea_site.values import SHORT_TEXT
from scales.risk import scale_of
from worksheets.rows import build_rows
from worksheets.spreadsheets.grid import Sheet, address, letter_of
from worksheets.spreadsheets.limits import MAX_CUSTOM_COLUMNS, MAX_WARNINGS
from worksheets.spreadsheets.meanings import MEANINGS
from worksheets.spreadsheets.own_export import structure
from worksheets.spreadsheets.own_export.rebuilding import Rebuilding
from worksheets.spreadsheets.own_export.table import Cells, Table
from worksheets.spreadsheets.own_export.title_block import read_header
from worksheets.spreadsheets.own_export.values import Values
from worksheets.spreadsheets.results import CellWarning, Column, SheetReading
from worksheets.spreadsheets.warnings import of_struck_out_text
from worksheets.tree import Record, Tree

SAMPLES = 3
_MEANINGS = {
    "higher_item": "item",
    "focus_item": "item",
    "effects": "effect",
    "prevention_controls": "prevention_control",
    "detection_controls": "detection_control",
}


def read(sheet: Sheet, workbook: Mapping[str, Sheet]) -> SheetReading | None:
    """None for any other sheet, and where the hidden sheet is damaged or of a later format."""
    if sheet.name == structure.SHEET_NAME:
        return None
    try:
        document = structure.from_cells(row[0] for row in workbook[structure.SHEET_NAME].cells if row)
        return _read(sheet, workbook, document) if document["format"] == structure.FORMAT else None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None


def _read(sheet: Sheet, workbook: Mapping[str, Sheet], document: dict[str, Any]) -> SheetReading | None:
    table = Table(sheet, document["columns"])
    if not table.is_recognised or table.likeness <= Table(sheet, document["action_columns"]).likeness:
        return None
    scale_set = document["scale_set"]
    scale = scale_of(scale_set)
    warnings = [CellWarning(address(*position), message) for position, message in of_struck_out_text(sheet)]
    scope = workbook.get(document["sheets"]["scope"])
    above_bands = max(table.header_row - 1, 0)
    header = read_header(sheet, above_bands, scope, document["labels"], warnings)
    header |= {name: document["header"][name] for name in structure.HIDDEN_HEADER}
    values = Values(table, scale, warnings)
    header["custom_columns"] = _custom_columns(values, document["header"]["custom_columns"])

    listed = _listed_actions(workbook.get(document["sheets"]["actions"]), document, values)
    rebuilding = Rebuilding(values, document, header["custom_columns"], listed)
    for cells in table.lines(document):
        rebuilding.add_line(cells)
    rebuilding.finish()
    tree = Tree(header, scale)
    for type_, records in rebuilding.records.items():
        tree.add_all(type_, [structure.BLANKS.get(type_, {}) | record for record in records])
    _check_stated_risk(tree, rebuilding.cause_cells, values)
    return SheetReading(
        sheet.name,
        tree,
        source_rows=rebuilding.source_rows,
        header_rows=[table.header_row + 1],
        columns=list(_columns(table)),
        warnings=warnings[:MAX_WARNINGS],
        warning_count=len(warnings),
        scale_stated=True,
        scale_set=scale_set,
    )


def _custom_columns(values: Values, exported: list[Record]) -> list[Record]:
    """Those that are still there, under their titles of today, and any that were added."""
    table = values.table
    columns = {
        index: column | {"title": table.title(index) or column["title"]}
        for column in exported
        if (index := table.columns.get(f"custom.{column['key']}")) is not None
    }
    taken = {column["key"] for column in exported}
    for index in list(table.added_columns()):
        letter = letter_of(index)
        if len(columns) >= MAX_CUSTOM_COLUMNS - 5:  # room for the ones that keep unread values
            message = f"Column {letter} is left out: a worksheet holds {MAX_CUSTOM_COLUMNS} custom columns."
            values.warnings.append(CellWarning(f"{letter}{table.header_row + 1}", message))
        elif (key := structure.OPTIONAL_COLUMNS.get(table.title(index).strip())) and key not in table.columns:
            table.columns[key] = index
        else:
            key = next(key for number in range(len(taken) + 1) if (key := f"added-{number}") not in taken)
            taken.add(key)
            table.columns[f"custom.{key}"] = index
            columns[index] = {"key": key, "title": table.title(index) or f"Column {letter}", "on": "cause"}
    return [column | {"title": column["title"][:SHORT_TEXT]} for _, column in sorted(columns.items())]


def _listed_actions(
    sheet: Sheet | None, document: dict[str, Any], form: Values
) -> dict[int, tuple[Cells, Values]]:
    if sheet is None or not (table := Table(sheet, document["action_columns"])).is_recognised:
        return {}
    values = Values(table, form.scale, form.warnings, sheet_name=sheet.name)
    values.unread = form.unread
    listed: dict[int, tuple[Cells, Values]] = {}
    for cells in table.lines(document):
        if cells.exported_as is not None and cells.exported_as not in listed:
            listed[cells.exported_as] = cells, values
        elif cells.filled(*table.columns):
            values.warn(cells, "action", "This line is left out. Add a new action on the form, by its cause.")
    return listed


def _check_stated_risk(tree: Tree, cause_cells: Mapping[str, Cells], values: Values) -> None:
    for row in build_rows(tree):
        cells = cause_cells.get(row.id)
        for key in ("rpn", "action_priority", "revised_rpn", "revised_action_priority") if cells else ():
            worked_out = getattr(row.risk, key)
            if cells and cells.filled(key) and cells[key].strip() != structure.text_of(worked_out):
                message = f"The file states {cells[key][:20]}; the ratings give {worked_out or 'nothing'}."
                values.warn(cells, key, message)


def _columns(table: Table) -> Iterator[Column]:
    body = table.sheet.cells[table.header_row + 1 : table.header_row + 100]
    for key, index in sorted(table.columns.items(), key=lambda column: column[1]):
        meaning = "custom" if key.startswith("custom.") else _MEANINGS.get(key, key)
        texts = (structure.text_of(row[index])[:100] for row in body if index < len(row))
        samples = list(dict.fromkeys(filter(None, texts)))[:SAMPLES]
        yield Column(
            letter_of(index), table.title(index), meaning if meaning in MEANINGS else "ignore", samples
        )
