"""What every sheet of an exported workbook shares: its look, its way of writing a cell, its print set-up."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache
from math import ceil
from typing import Any, NamedTuple
from unicodedata import east_asian_width

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet as Sheet

from fmea_site.values import LONG_TEXT
from reports.layouts import Column
from reports.lines import Line
from worksheets.snapshots import Snapshot
from worksheets.spreadsheets.own_export.structure import checksum

A3, A4 = 8, 9
LINE_POINTS = 12.5
MAX_ROW_POINTS = 409
FIRST_EXCEL_DATE = date(1900, 3, 1)
CUT_SHORT = " … [more than a cell holds]"

INK, MUTED, ACCENT, RULE, SUNKEN = "#1A1E26", "#565F6E", "#3152CC", "#B9C0CC", "#F1F3F6"
HIGH_RISK = {"font_color": "#B3231A", "bg_color": "#FDE7E4", "bold": True}
MEDIUM_RISK = {"font_color": "#7D4F00", "bg_color": "#FDF0CF", "bold": True}

_BOXED = {"border": 1, "border_color": RULE, "valign": "top", "text_wrap": True}
_CENTRED = _BOXED | {"align": "center"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "valign": "vcenter"},
    "heading": {"bold": True, "font_size": 11, "valign": "bottom"},
    "note": {"font_color": MUTED, "valign": "top"},
    "label": _BOXED | {"font_color": MUTED, "bg_color": SUNKEN},
    "band": _CENTRED | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#2B3550", "valign": "vcenter"},
    "column": _CENTRED | {"bold": True, "bg_color": "#E3E7EF", "valign": "vcenter"},
    "text": _BOXED,
    # Stays text when the cell is edited. Not the "@" format, in which Excel shows a long text as #####.
    "literal": _BOXED | {"quote_prefix": True},
    "date": _BOXED | {"align": "left", "num_format": "yyyy-mm-dd"},
    "rating": _CENTRED,
    "risk": _CENTRED | {"bold": True},
    "priority": _CENTRED,
    "top_severity": _CENTRED | HIGH_RISK | {"num_format": '"▲"0'},
    "provisional": _CENTRED | {"italic": True},
    "percent": _CENTRED | {"num_format": "0.0%"},
}


class Heading(NamedTuple):
    title: str
    width: float
    style: str = "text"


class Book:
    def __init__(
        self, workbook: Workbook, snapshot: Snapshot, lines: list[Line], columns: list[Column]
    ) -> None:
        self.workbook = workbook
        self.snapshot = snapshot
        self.header = snapshot.printed_header
        self.scale = snapshot.tree.scale
        self.lines = lines
        self.columns = columns
        self.cut_texts: dict[int, tuple[int, str]] = {}  # by the checksum of a cut cell: where, and the rest
        self.styles: dict[str, Format] = {
            name: workbook.add_format({"font_name": "Arial", "font_size": 9, "font_color": INK} | style)
            for name, style in _STYLES.items()
        }
        # Tells this export's keys from those of rows pasted in from another.
        self.mark = f"{checksum(f'{snapshot.worksheet.pk} {snapshot.seq}'):08x}"

    @property
    def standing(self) -> str:
        revision = self.snapshot.release
        return f"Revision {revision.name}, released" if revision else "Draft, not released"

    def key(self, line_index: int) -> str:
        return f"k{self.mark}.{line_index}"

    def add_sheet(self, name: str, *, paper: int = A4) -> Sheet:
        sheet = self.workbook.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(paper)
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.65)
        name_of_fmea = " · ".join(filter(None, [self.header["number"][:25], self.header["title"][:45]]))
        sheet.set_footer(
            f"&L&8 {_in_footer(name_of_fmea)}&C&8 {_in_footer(self.standing[:35])}&R&8Page &P of &N"
        )
        return sheet

    def write(self, sheet: Sheet, row: int, column: int, value: Any, style: str = "text") -> None:
        """Users' text is written as text, whatever it looks like."""
        if value is None or value == "":
            sheet.write_blank(row, column, None, self.styles[style])
        elif isinstance(value, str):
            self._write_text(sheet, row, column, value, style)
        elif not isinstance(value, date):
            sheet.write_number(row, column, value, self.styles[style])
        elif value >= FIRST_EXCEL_DATE:
            sheet.write_datetime(row, column, value, self.styles["date"])
        else:
            sheet.write_string(row, column, value.isoformat(), self.styles["date"])

    def write_across(self, sheet: Sheet, row: int, first: int, last: int, value: Any, style: str) -> None:
        if last > first:
            sheet.merge_range(row, first, row, last, "", self.styles[style])
        self.write(sheet, row, first, value, style)

    def write_title(self, sheet: Sheet, title: str, note: str) -> None:
        sheet.set_row(0, 24)
        self.write(sheet, 0, 0, title, "title")
        sheet.set_row(1, 18)
        self.write(sheet, 1, 0, note, "note")

    def write_table(
        self, sheet: Sheet, top: int, headings: Sequence[Heading], rows: Iterable[Sequence[Any]]
    ) -> int:
        """Returns the first row below the table."""
        for index, heading in enumerate(headings):
            sheet.set_column(index, index, heading.width)
            self.write(sheet, top, index, heading.title, "column")
        row, widths = top, [heading.width for heading in headings]
        self.fit_row(sheet, top, [heading.title for heading in headings], widths)
        for row, values in enumerate(rows, top + 1):
            for index, (heading, value) in enumerate(zip(headings, values, strict=True)):
                self.write(sheet, row, index, value, heading.style)
            self.fit_row(sheet, row, values, widths)
        return row + 1

    def fit_row(self, sheet: Sheet, row: int, values: Sequence[Any], widths: Sequence[float]) -> None:
        texts = (value if isinstance(value, str) else "" for value in values)
        sheet.set_row(row, min(max(map(points_needed, texts, widths)), MAX_ROW_POINTS))

    def _write_text(self, sheet: Sheet, row: int, column: int, text: str, style: str) -> None:
        if len(text) > LONG_TEXT:
            fits = LONG_TEXT - len(CUT_SHORT) - 10
            text, rest = f"{text[:fits]}{CUT_SHORT} {len(self.cut_texts) + 1}", text[fits:]
            self.cut_texts[checksum(text)] = fits, rest
        cell_style = self.styles["literal" if style == "text" and text[0] in "=+-@'" else style]
        if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for its own markup
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], cell_style)
        else:
            sheet.write_string(row, column, text, cell_style)


def points_needed(text: str, width: float) -> float:
    """The height of wrapped text, on the generous side. Spreadsheets do not fit rows with merged cells."""
    lines = sum(ceil(_width_of(paragraph) / width) or 1 for paragraph in text.split("\n"))
    return lines * LINE_POINTS + 4


def _width_of(text: str) -> float:
    width = len(text) if text.isascii() else sum(map(_character_width, text))
    return width * 1.35 if text.isupper() else width


@cache
def _character_width(character: str) -> float:
    return 2 if east_asian_width(character) in "WF" else 1.1


def _in_footer(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text).replace("&", "&&")
