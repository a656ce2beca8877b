"""The FMEA itself: the form's columns, merged as the tree is, with live formulas for the risk."""

from itertools import groupby

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet as Sheet

from reports.export.book import (
    A3,
    HIGH_RISK,
    MAX_ROW_POINTS,
    MEDIUM_RISK,
    Book,
    points_needed,
)
from reports.export.scales_sheet import priority_formula
from reports.export.title_block import write_scope_sheet, write_title_block
from reports.layouts import Column
from reports.lines import spans
from scales.risk import FACTORS
from worksheets.spreadsheets.own_export.structure import KEY_TITLE

FORM_SHEET = "FMEA"
EMPTY_COLUMN_WIDTH = 13


def write_form_sheet(book: Book) -> None:
    _Form(book).write()


class _Form:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.sheet: Sheet = book.add_sheet(FORM_SHEET, paper=A3)
        self.spans = {level: list(spans(book.lines, level)) for level in {c.level for c in book.columns}}
        self.values = [
            [column.value(book.lines[span.start]) for span in self.spans[column.level]]
            for column in book.columns
        ]
        self.widths = [
            column.width if any(values) else min(column.width, EMPTY_COLUMN_WIDTH)
            for column, values in zip(book.columns, self.values, strict=True)
        ]
        self.letters = {column.key: xl_col_to_name(index) for index, column in enumerate(book.columns)}
        # The line that holds each line's S, which may be merged over several causes.
        self.severity_lines = [span.start for span in self.spans["effect"] for _ in span]
        self.top = 0  # the row of the first line

    def write(self) -> None:
        book, sheet = self.book, self.sheet
        band_row, long_texts = write_title_block(book, sheet, self.widths)
        self.top = band_row + 2
        self._write_titles(band_row)
        for index, column in enumerate(book.columns):
            sheet.set_column(index, index, self.widths[index])
            self._write_column(index, column)
            self._mark_risk(index, column)
        self._write_keys()
        self._fit_rows()
        sheet.freeze_panes(self.top, 0)
        sheet.repeat_rows(band_row, band_row + 1)
        sheet.set_selection(self.top, 0, self.top, 0)
        if long_texts:
            write_scope_sheet(book, long_texts)

    def _write_titles(self, band_row: int) -> None:
        book, first = self.book, 0
        for group, columns in groupby(book.columns, key=lambda column: column.group):
            last = first + len(list(columns)) - 1
            book.write_across(self.sheet, band_row, first, last, group, "band")
            first = last + 1
        for index, column in enumerate(book.columns):
            book.write(self.sheet, band_row + 1, index, column.title, "column")
        self.sheet.set_row(band_row, 17)
        book.fit_row(self.sheet, band_row + 1, [column.title for column in book.columns], self.widths)

    def _write_column(self, index: int, column: Column) -> None:
        book, sheet, revised = self.book, self.sheet, column.key.startswith("revised_")
        for span, value in zip(self.spans[column.level], self.values[index], strict=True):
            row, style = self.top + span.start, str(column.kind)
            if revised and not book.lines[span.start].row.risk.revised_confirmed:
                style = "provisional"
            if len(span) > 1:
                sheet.merge_range(row, index, row + len(span) - 1, index, "", book.styles[style])
            if column.kind in ("risk", "priority") and book.lines[span.start].row.cause:
                formula = self._formula(column, span.start, revised=revised)
                sheet.write_formula(row, index, formula, book.styles[style], value or "")
            else:
                book.write(sheet, row, index, value, style)

    def _formula(self, column: Column, line: int, *, revised: bool) -> str:
        cells = []
        for factor in FACTORS if self.book.scale.has_detection else FACTORS[:2]:
            source = self.severity_lines[line] if factor == "severity" and not revised else line
            cells.append(f"{self.letters[f'revised_{factor}' if revised else factor]}{self.top + source + 1}")
        result = "*".join(cells) if column.kind == "risk" else priority_formula(*cells)
        return f'=IF(COUNT({",".join(cells)})={len(cells)},{result},"")'

    def _mark_risk(self, index: int, column: Column) -> None:
        """As rules, so that the colours follow the ratings when someone changes one."""
        book, scale = self.book, self.book.scale
        area = (self.top, index, self.top + max(len(book.lines), 1) - 1, index)
        cell = f"{self.letters[column.key]}{self.top + 1}"

        def colour(condition: str, look: dict[str, object]) -> None:
            rule = {"type": "formula", "criteria": f"={condition}", "format": book.workbook.add_format(look)}
            self.sheet.conditional_format(*area, rule)

        if column.kind == "rating":
            allowed = {"validate": "integer", "criteria": "between", "minimum": 1, "maximum": scale.points}
            message = {"error_message": f"A rating is a whole number from 1 to {scale.points}."}
            self.sheet.data_validation(*area, allowed | message)
            if column.key.endswith("severity"):
                colour(f"N({cell})>={scale.top_severity}", HIGH_RISK | {"num_format": '"▲"0'})
        elif column.kind == "priority":
            colour(f'{cell}="H"', HIGH_RISK)
            colour(f'{cell}="M"', MEDIUM_RISK)
        elif column.kind == "risk" and (threshold := book.header["rpn_threshold"]):
            colour(f"N({cell})>={threshold}", MEDIUM_RISK | {"num_format": '0" !"'})
        elif column.kind == "risk" and not scale.has_action_priority:
            ends = {"min_type": "num", "min_value": 0, "max_type": "num", "max_value": scale.highest_rpn // 2}
            shades = {"type": "2_color_scale", "min_color": "#FFFFFF", "max_color": "#F4C160"}
            self.sheet.conditional_format(*area, shades | ends)

    def _write_keys(self) -> None:
        index = len(self.book.columns)
        self.sheet.set_column(index, index, 16, None, {"hidden": True})
        self.sheet.write_string(self.top - 1, index, KEY_TITLE)
        for line in range(len(self.book.lines)):
            self.sheet.write_string(self.top + line, index, self.book.key(line))

    def _fit_rows(self) -> None:
        texts = [
            (span, points_needed(value, width))
            for column, values, width in zip(self.book.columns, self.values, self.widths, strict=True)
            for span, value in zip(self.spans[column.level], values, strict=True)
            if isinstance(value, str) and value
        ]
        heights = [points_needed("", 1)] * len(self.book.lines)
        for span, needed in sorted(texts, key=lambda text: len(text[0])):
            if (lacking := needed - sum(heights[span.start : span.stop])) > 0:
                for line in span:
                    heights[line] += lacking / len(span)
        for line, height in enumerate(heights):
            self.sheet.set_row(self.top + line, min(height, MAX_ROW_POINTS))
