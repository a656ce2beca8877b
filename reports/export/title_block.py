"""The form's header, above the table. Texts too long to stay in view go on a sheet of their own."""

from bisect import bisect_left
from datetime import date
from itertools import accumulate, pairwise
from typing import Any

from xlsxwriter.worksheet import Worksheet as Sheet

from reports.export.book import Book, points_needed
from worksheets.header import HEADER_LABELS
from worksheets.models.worksheet import WorksheetKind

SCOPE_SHEET = "Scope"
PAIRS_IN_A_ROW = 4
LONGEST_IN_VIEW = 42  # points
LABEL_WIDTH = 17


def write_title_block(book: Book, sheet: Sheet, widths: list[float]) -> tuple[int, dict[str, str]]:
    """Returns the first free row, and the long texts that were left out, by label."""
    kind = WorksheetKind(book.header["kind"]).label
    sheet.set_row(0, 24)
    book.write_across(sheet, 0, 0, len(widths) - 1, book.header["title"], "title")
    marks = f"▲ top severity ({book.scale.top_severity} or more) · new ratings in italics are not confirmed"
    note = f"{kind} FMEA · {book.standing} · Scales: {book.snapshot.scale_set['name']} · {marks}"
    book.write_across(sheet, 1, 0, len(widths) - 1, note, "note")

    slots = _slots(widths)
    narrowest = min(sum(widths[value:stop]) for _, value, stop in slots)
    pairs, left_out = [], {}
    for field, label in HEADER_LABELS.items():
        value: Any = book.header[field]
        if field.endswith("_date") and value:
            pairs.append((label, date.fromisoformat(value)))
        elif points_needed(value or "", narrowest) > LONGEST_IN_VIEW:
            left_out[label] = value
        elif value or field != "notes":
            pairs.append((label, value))

    row = 2
    for start in range(0, len(pairs), len(slots)):
        in_row = list(zip(pairs[start:], slots, strict=False))
        for (label, value), (first, middle, stop) in in_row:
            book.write_across(sheet, row, first, middle - 1, label, "label")
            book.write_across(sheet, row, middle, stop - 1, value, "text")
        cells = [cell for pair, _ in in_row for cell in pair]
        book.fit_row(sheet, row, cells, [sum(widths[a:b]) for _, slot in in_row for a, b in pairwise(slot)])
        row += 1
    sheet.set_row(row, 6)
    return row + 1, left_out


def write_scope_sheet(book: Book, texts: dict[str, str]) -> None:
    sheet = book.add_sheet(SCOPE_SHEET)
    book.write_title(sheet, " · ".join(texts), book.header["title"])
    sheet.set_column(0, 0, 24)
    sheet.set_column(1, 1, 130)
    for row, (label, text) in enumerate(texts.items(), 2):
        book.write(sheet, row, 0, label, "label")
        book.write(sheet, row, 1, text)
        book.fit_row(sheet, row, [text], [130])


def _slots(widths: list[float]) -> list[tuple[int, int, int]]:
    """For each pair of a row: the first column of its label, of its value, and of the next pair."""
    edges = [0, *accumulate(widths)]
    slots, first = [], 0
    for number in range(1, PAIRS_IN_A_ROW + 1):
        middle = bisect_left(edges, edges[first] + LABEL_WIDTH)
        stop = max(middle + 1, bisect_left(edges, edges[-1] * number / PAIRS_IN_A_ROW - LABEL_WIDTH / 3))
        stop = len(widths) if number == PAIRS_IN_A_ROW else stop
        if not middle < stop <= len(widths):
            break
        slots.append((first, middle, stop))
        first = stop
    return slots
