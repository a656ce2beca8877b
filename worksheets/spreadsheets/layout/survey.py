"""Puts together a sheet's FMEA from its tables: one, or several that continue one another."""

import re
from dataclasses import dataclass, field

from scales.risk import FACTORS
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.layout.lines import Body, read_body
from worksheets.spreadsheets.layout.sorting import LONGEST_SECTION_NAME
from worksheets.spreadsheets.layout.tables import Remembered, Table, find_tables, main_table
from worksheets.spreadsheets.results import Corrections

_NUMBERING = re.compile(r"^\d+(?:\.\d+)*[.)]?\s+")


@dataclass
class Layout:
    sheet: Sheet
    main: Table | None = None  # the one whose columns a person is shown, even if it is no FMEA
    parts: list[tuple[Table, Body]] = field(default_factory=list)
    others: list[Table] = field(default_factory=list)  # below or between the parts

    @property
    def named(self) -> int:
        return sum(body.named for _, body in self.parts)

    @property
    def rated(self) -> int:
        return sum(body.rated for _, body in self.parts)


def find_layout(sheet: Sheet, corrections: Corrections, remembered: Remembered) -> Layout:
    tables = find_tables(sheet, corrections, remembered)
    if not tables:
        return Layout(sheet)
    main = tables[0] if corrections.header_row else main_table(tables)
    layout = Layout(sheet, main)
    is_vouched_for = (corrections.columns or main.remembered) and main.columns("failure_mode")
    if not main.is_fmea and not is_vouched_for:
        return layout
    like_main = [table for table in tables if table.fingerprint == main.fingerprint]
    known = {
        text.casefold()
        for table in like_main
        for column in table.columns("failure_mode", "custom")
        for text in table.profiles[column].values
    }
    chosen = [table for table in tables if _continues(table, main, known)]
    layout.others = [
        t for t in tables if t not in chosen and (t.is_fmea or t.body.start > chosen[0].body.start)
    ]
    captions = [_caption(sheet, table) if len(chosen) > 1 else None for table in chosen]
    names = [_NUMBERING.sub("", sheet.filled(row)[0][1]) if row is not None else "" for row in captions]
    if sheet.tables is None and not all(names[1:]):
        captions, names = [None] * len(chosen), [""] * len(chosen)
    sections: tuple[str, ...] = ()
    for table, name in zip(chosen, names, strict=True):
        if sheet.tables is None:  # the next table's caption is no line of this one
            stops = (row for row in captions if row is not None and row in table.body)
            table.body = range(table.body.start, next(stops, table.body.stop))
        body = read_body(sheet, table, (name,) if name else sections)
        sections = body.lines[-1].sections if body.lines else sections
        layout.parts.append((table, body))
    return layout


def _continues(table: Table, main: Table, known: set[str]) -> bool:
    """A summary of the top risks has other columns, and repeats failure modes."""
    if table.fingerprint == main.fingerprint:
        return True
    if not table.is_fmea or (main.telling - table.telling) & {*FACTORS, "ratings"}:
        return False
    if any(_repeats(table, column, known) for column in table.columns("failure_mode", "custom")[:3]):
        return False
    return len(main.telling - table.telling - {"rpn"}) < 2


def _repeats(table: Table, column: int, known: set[str]) -> bool:
    profile = table.profiles[column]
    if profile.holds_numbers or (table.meanings[column] == "custom" and not profile.holds_codes):
        return False
    return sum(text.casefold() in known for text in profile.values) * 2 > len(profile.values)


def _caption(sheet: Sheet, table: Table) -> int | None:
    """The row that names one of several tables."""
    top = table.header.rows.start
    if sheet.tables is not None:
        return max((row for row in sheet.headings if row < top and sheet.texts[row]), default=None)
    row = next((row for row in range(top - 1, max(top - 3, -1), -1) if sheet.texts[row]), None)
    filled = [] if row is None else sheet.filled(row)
    return row if len(filled) == 1 and len(filled[0][1]) <= LONGEST_SECTION_NAME else None
