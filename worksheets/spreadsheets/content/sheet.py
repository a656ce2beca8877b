"""Reads one sheet, whose layout has been found, into a tree."""

from collections.abc import Iterable

from scales.risk import FACTORS, Scale
from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.content.drafts import CustomColumns, add_mode
from worksheets.spreadsheets.content.hierarchy import Hierarchy
from worksheets.spreadsheets.content.scale import read_scale
from worksheets.spreadsheets.content.title_block import read_header
from worksheets.spreadsheets.content.values import Values
from worksheets.spreadsheets.dates import Dates
from worksheets.spreadsheets.grid import Sheet, letter_of
from worksheets.spreadsheets.layout.survey import Layout
from worksheets.spreadsheets.layout.tables import Table
from worksheets.spreadsheets.results import Column, Corrections, SheetReading
from worksheets.spreadsheets.warnings import Warnings, of_struck_out_text
from worksheets.tree import Tree

SAMPLES = 3
NO_FMEA = "no row has titles such as Failure mode, Effect, Cause and Severity"


def read_sheet(
    layout: Layout, others: Iterable[Sheet], corrections: Corrections, file_name: str, warnings: Warnings
) -> SheetReading:
    sheet, main = layout.sheet, layout.main
    reading = SheetReading(sheet.name, Tree({"title": sheet.name}, Scale()))
    if main:
        reading.header_rows = [row + 1 for row in main.header.rows]
        reading.columns = [_column(main, column) for column in main.meanings]
        reading.fingerprint, reading.remembered = main.fingerprint, main.remembered
    if not main or not layout.parts:
        reading.problem = f"“{sheet.name}” does not look like an FMEA: {NO_FMEA}."
    elif not layout.named:
        reading.problem = f"“{sheet.name}” is a blank FMEA form: nothing is filled in under its titles."
    else:
        scale, reading.scale_stated = read_scale(layout, others, corrections, warnings)
        reading.tree, reading.source_rows = _build_tree(layout, main, scale, file_name, warnings)
        _warn_of_the_rest(layout, main, warnings)
        reading.warnings, reading.warning_count = warnings.listed(), len(warnings)
    return reading


def _column(table: Table, column: int) -> Column:
    samples = [text[:100] for text in dict.fromkeys(table.profiles[column].values)][:SAMPLES]
    return Column(letter_of(column), table.headings[column].text[:500], table.meanings[column], samples)


def _build_tree(
    layout: Layout, main: Table, scale: Scale, file_name: str, warnings: Warnings
) -> tuple[Tree, dict[str, int]]:
    above = (text for cells in layout.sheet.texts[: main.header.rows.start] for text in cells if text)
    within = (
        line.texts[column]
        for table, body in layout.parts
        for column in table.columns("due", "owner_and_due", "completed")
        for line in body.lines
    )
    dates = Dates([*above, *within])
    header = read_header(layout, file_name, dates, warnings)
    hierarchy = Hierarchy(header.get("subject", ""))
    for table, body in layout.parts:
        hierarchy.add_table(Values(layout.sheet, table, scale, dates, warnings), body.lines)
    causes_from = min(main.columns("cause", "occurrence", "detection"), default=layout.sheet.width)
    custom = CustomColumns(hierarchy.modes, causes_from, main.header.main_row, warnings)
    for mode in hierarchy.modes:
        add_mode(mode, hierarchy.records, custom)
    tree = Tree(header | {"custom_columns": custom.listed}, scale)
    for type_, records in hierarchy.records.by_type.items():
        tree.add_all(type_, records)
    return tree, hierarchy.records.source_rows


def _warn_of_the_rest(layout: Layout, main: Table, warnings: Warnings) -> None:
    """Whatever on the sheet has not become part of the tree."""
    sheet = layout.sheet
    for position, message in [*sheet.doubts, *of_struck_out_text(sheet)]:
        warnings.add(*position, message)
    for position, text in sheet.strays.items():
        warnings.add(*position, f"{quoted(text)} lies far from the table, and is left out.")
    for table, body in layout.parts:
        for column, message in table.doubts:
            warnings.add(table.header.main_row, column, message)
        for rows, message in (
            (table.guidance, "seems to explain the columns, and is left out"),
            (body.run_on, "seems to carry on the texts above it, and is joined to them"),
            (body.left_out, "is not a line of the FMEA. What it says is kept in the worksheet's header"),
        ):
            for row in rows:
                column, text = sheet.filled(row)[0]
                warnings.add(row, column, f"The row with {quoted(text)} {message}.")
    for table in layout.others:
        row = table.header.main_row
        column, text = sheet.filled(row)[0]
        warnings.add(
            row, column, f"The table that starts with {quoted(text)} has other columns, and is left out."
        )
    if not main.columns("ratings") and (
        missing := [factor for factor in FACTORS[:2] if not main.columns(factor)]
    ):
        message = f"No column was found for {' or '.join(missing)}, so no row has an RPN."
        warnings.add(main.header.main_row, min(main.meanings), message)
