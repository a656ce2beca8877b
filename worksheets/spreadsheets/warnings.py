"""The warnings about one sheet."""

from collections.abc import Iterator

from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.grid import Position, Sheet, address
from worksheets.spreadsheets.limits import MAX_WARNINGS
from worksheets.spreadsheets.results import CellWarning


class Warnings:
    def __init__(self) -> None:
        self._found: dict[tuple[int, int, str], None] = {}

    def __len__(self) -> int:
        return len(self._found)

    def add(self, row: int, column: int, message: str) -> None:
        self._found[row, column, message] = None

    def listed(self) -> list[CellWarning]:
        """In the order of their cells."""
        first = sorted(self._found, key=lambda warning: warning[:2])[:MAX_WARNINGS]
        return [CellWarning(address(row, column), message) for row, column, message in first]


def of_struck_out_text(sheet: Sheet) -> Iterator[tuple[Position, str]]:
    """One warning for each row, at its first such cell."""
    warned = None
    for row, column in sorted(sheet.struck_out):
        if row != warned and (text := sheet.text(row, column)):
            warned = row
            message = f"{quoted(text)} has struck-out text, which is read like any other. Check this row."
            yield (row, column), message
