"""The warnings about one sheet."""

from worksheets.spreadsheets.grid import address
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
