"""The maintenance strategy, control plan or verification plan, and the criticality analysis."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from fmea_site.dates import date_text
from reports.edition import Edition
from reports.pdf.parts import Section
from reports.pdf.tables import Cell, Column, TableRow, table_parts
from reports.plans import selection, tables


def plan_for_kind(edition: Edition) -> Section | None:
    return _section(edition, selection.tables_for_kind(edition.snapshot))


def criticality(edition: Edition) -> Section | None:
    return _section(edition, selection.tables_for_criticality(edition.snapshot))


def _section(edition: Edition, found: Sequence[tables.Table]) -> Section | None:
    parts = []
    for table in found:
        columns = [Column(column.title, column.width) for column in table.columns]
        rows = [
            TableRow(entry.id, [_cell(column, entry) for column in table.columns]) for entry in table.entries
        ]
        parts += table_parts(table.title, columns, rows, paper=edition.paper, note=table.note)
    return Section(found[0].title, parts) if found else None


def _cell(column: tables.Column, entry: Any) -> Cell:
    value, mark = column.value(entry), column.mark(entry)
    text = date_text(value) if isinstance(value, date) else column.text(entry)
    return Cell(f"▲{text}" if mark == "top" else text, mark, column.owner(entry))
