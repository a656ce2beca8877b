"""Small files for the reader, written as text with a bar between cells."""

import io
import re
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook

from worksheets.spreadsheets.results import Corrections
from worksheets.spreadsheets.workbook import read_workbook

TITLES = "Item|Failure mode|Effect|Severity|Cause|Occurrence|Detection|RPN"
LINES = """Fan|Rattles|Noise|4|Loose blade|3|2|24
Fan|Stalls|Overheating|8|Dust|5|6|240"""
FAN = f"{TITLES}\n{LINES}"
FAN_ROWS = [("Rattles", 4, 3, 2), ("Stalls", 8, 5, 6)]


def cells_of(text):
    """A pilcrow is a line break within a cell."""
    return [[cell.strip().replace("¶", "\n") for cell in line.split("|")] for line in text.split("\n")]


def workbook(sheets, *, hidden=()):
    """In each sheet's text, ^ is merged with the cell above and < with the cell to the left."""
    file = io.BytesIO()
    with Workbook(file, {"default_date_format": "yyyy-mm-dd"}) as book:
        for name, text in sheets.items():
            _write(book.add_worksheet(name), cells_of(text))
        for name in hidden:
            book.worksheets()[-1].activate()
            book.get_worksheet_by_name(name).hide()
    return file.getvalue()


def _write(sheet, rows):
    def span(cells, mark):
        return next((index for index, cell in enumerate([*cells, ""]) if cell != mark), 0)

    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            if text in ("", "^", "<"):
                continue
            down = span([lower[column] if column < len(lower) else "" for lower in rows[row + 1 :]], "^")
            across = span(cells[column + 1 :], "<")
            if across or down:
                sheet.merge_range(row, column, row + down, column + across, "")
            if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
                sheet.write_datetime(row, column, date.fromisoformat(text))
            elif text.startswith("="):
                sheet.write_formula(row, column, *text[1:].split("→")[:1], None, text.partition("→")[2])
            else:
                sheet.write(row, column, float(text) if re.fullmatch(r"\d+(\.\d+)?", text) else text)


def read_whole(content, name="file", remembered=None, **corrections):
    with TemporaryDirectory() as folder:
        path = Path(folder) / "upload"
        path.write_bytes(content)
        options = {"sheets": [Corrections(**corrections)], "remembered": remembered or {}, "strict": True}
        return read_workbook(path, name=name, **options)


def read(source, name="file", **corrections):
    """`source` is a file's bytes, a sheet's text, or several of those by name."""
    if not isinstance(source, bytes):
        source = workbook({"Sheet1": source} if isinstance(source, str) else source)
    return read_whole(source, name, **corrections).readings[0]


def rated(reading):
    return [
        (row["failure_mode"], row["severity"], row["occurrence"], row["detection"]) for row in reading.rows()
    ]


def column(reading, name):
    return [row[name] for row in reading.rows()]


def meanings(reading):
    return " ".join(column.meaning for column in reading.columns)


def warned(reading):
    return [warning.cell for warning in reading.warnings]


def records(reading, type_, *names):
    return [tuple(record.get(name) for name in names) for record in reading.tree.records[type_].values()]


def kept(reading):
    """The texts in each custom column, by its title."""
    return {
        custom["title"]: [
            text
            for record in reading.tree.records[custom["on"]].values()
            if (text := record.get("custom", {}).get(custom["key"]))
        ]
        for custom in reading.tree.header["custom_columns"]
    }
