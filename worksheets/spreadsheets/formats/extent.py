"""How far a sheet reaches. One stray cell can make its rectangle billions of cells large."""

from collections.abc import Iterable
from typing import NamedTuple

from fmea_site.errors import TooLarge
from worksheets.spreadsheets.grid import Position, Sheet, text_of
from worksheets.spreadsheets.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, STRAY_COLUMN_GAP, STRAY_ROW_GAP

MAX_STRAYS = 1000


class Survey(NamedTuple):
    """What is known of a sheet before its values are read."""

    sheet: Sheet
    moved_strays: dict[Position, int]  # the row into whose first cell each was moved

    def take_back_strays(self) -> None:
        cells = self.sheet.cells
        for position, row in self.moved_strays.items():
            if row < len(cells) and cells[row]:
                self.sheet.strays[position] = text_of(cells[row][0])
        del cells[min(self.moved_strays.values(), default=len(cells)) :]


def check_size(name: str, *, rows: int, columns: int) -> None:
    if rows > MAX_ROWS:
        excess = f"{MAX_ROWS:,} rows"
    elif columns > MAX_COLUMNS:
        excess = f"{MAX_COLUMNS:,} columns"
    elif rows * columns > MAX_CELLS:
        excess = f"{MAX_CELLS:,} cells"
    else:
        return
    raise TooLarge(f"“{name}” has more than {excess}, which is the limit. Split it up.", field="file")


def reach(filled: Iterable[int], gap: int) -> int:
    """How many rows or columns there are before the first wide gap."""
    end = 0
    for index in sorted(filled):
        if end and index - end >= gap:
            break
        end = index + 1
    return end


def check_strays(name: str, count: int) -> None:
    if count > MAX_STRAYS:
        message = f"“{name}” has {count:,} cells far from the rest. Close the gap, or move them away."
        raise TooLarge(message, field="file")


def without_strays(sheet: Sheet) -> Sheet:
    cells = sheet.cells
    height = reach((index for index, row in enumerate(cells) if row), STRAY_ROW_GAP)
    width = longest = max(map(len, cells), default=0)
    if longest > STRAY_COLUMN_GAP:
        filled = {column for row in cells[:height] for column, cell in enumerate(row) if cell != ""}
        width = reach(filled, STRAY_COLUMN_GAP)
    if width < longest or any(cells[height:]):
        for index, row in enumerate(cells):
            for column in range(width if index < height else 0, len(row)):
                if row[column] != "":
                    sheet.strays[index, column] = text_of(row[column])
        check_strays(sheet.name, len(sheet.strays))
        sheet.cells = [row[:width] for row in cells[:height]]
    check_size(sheet.name, rows=sum(map(bool, sheet.cells)), columns=width)
    return sheet
