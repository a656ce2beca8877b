"""CSV and TSV, with whichever separator the file uses."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from fmea_site.errors import Invalid
from worksheets.spreadsheets.formats.extent import check_size
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.limits import MAX_FILE_BYTES, MAX_ROWS
from worksheets.spreadsheets.titles import read_title

SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*\r?\n', re.IGNORECASE)
_GUARD = re.compile(r"'(?='*[=+\-@\t\r])")
_FENCE = re.compile(r"\A\s*```\w*(?=\r?\n)|(?<=\n)```\s*\Z")  # around a table copied from a chat
_END = "\x00end"
_EMPTY: list[str] = []


def read_delimited(text: str, name: str) -> Sheet:
    csv.field_size_limit(MAX_FILE_BYTES)
    text = _FENCE.sub("", text) if "```" in text else text
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]  # Excel does not count this line either
    else:
        separator = max(SEPARATORS, key=lambda separator: _fit(text[:100_000], separator))
    padded = text.count(f'{separator} "') > text.count(f'{separator}"')
    rows: list[list[str]] = []
    filled = 0
    # A quote that is never closed swallows the marker, which is how we know of it.
    for row in csv.reader(io.StringIO(f"{text}\n{_END}", None), delimiter=separator, skipinitialspace=padded):
        if any(row):
            filled += 1
            check_size(name, rows=filled - 1, columns=1)
        elif len(rows) > 10 * MAX_ROWS:
            check_size(name, rows=len(rows), columns=1)
        rows.append(row if any(row) else _EMPTY)
    if rows.pop() != [_END]:
        message = f"A quotation mark in row {len(rows) + 1} is never closed. Was the file cut short?"
        raise Invalid(message, field="file")
    sheet = Sheet(name, rows)
    _check_row_lengths(sheet, separator, ends_with_line=text.endswith(("\n", "\r")))
    if _GUARD.search(text):
        sheet.cells = [[cell[1:] if _GUARD.match(cell) else cell for cell in row] for row in rows]
    return sheet


def _fit(text: str, separator: str) -> tuple[int, int]:
    """The right separator parts the header into titles, and gives rows of equal length."""
    rows = list(islice(filter(any, csv.reader(io.StringIO(text, None), delimiter=separator)), 60))
    wide = [row for row in rows if len(row) > 1]
    wordy = [row[:60] for row in wide if not any(cell.strip().isdigit() for cell in row)]
    titles = max((sum(read_title(cell).is_known for cell in row) for row in wordy[:15]), default=0)
    cells = max((length * count for length, count in Counter(map(len, wide)).items()), default=0)
    return min(titles, 5) if titles > 2 else 0, cells


def _check_row_lengths(sheet: Sheet, separator: str, *, ends_with_line: bool) -> None:
    """An unquoted separator in a text pushes every later cell, ratings included, one column along."""
    lengths = Counter(len(row) for row in sheet.cells if len(row) > 3)
    if len(lengths) < 2:
        return
    first = next(len(row) for row in sheet.cells if sum(map(bool, row)) > 3 or len(row) == max(lengths))
    usual = first if lengths[first] * 4 >= lengths.total() else lengths.most_common(1)[0][0]
    for index, row in enumerate(sheet.cells):
        if len(row) > usual and (joined := _rejoined(row, separator)) and len(joined) == usual:
            sheet.cells[index] = joined
            message = f"A text in this row holds “{separator}” without quotation marks, and was put together."
            sheet.doubts.append(((index, 0), message))
        elif any(cell.strip() for cell in row[usual:]):
            message = f"This row has {len(row)} cells, and others {usual}. Check that its values line up."
            sheet.doubts.append(((index, usual), message))
    if not ends_with_line and 0 < len(sheet.cells[-1]) < usual and len(sheet.cells[-1]) > 1:
        message = "The last row stops early. The file may have been cut short."
        sheet.doubts.append(((len(sheet.cells) - 1, len(sheet.cells[-1]) - 1), message))


def _rejoined(row: list[str], separator: str) -> list[str]:
    """In prose a space follows a comma; between cells it does not."""
    cells = row[:1]
    for cell in row[1:]:
        if cell.startswith(" ") and cell.strip():
            cells[-1] += separator + cell
        else:
            cells.append(cell)
    return cells
