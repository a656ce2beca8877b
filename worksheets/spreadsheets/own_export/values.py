"""Reads single cells. What it cannot read it warns of, and sets aside to be kept as text."""

from contextlib import suppress
from datetime import date

from fmea_site.values import SHORT_TEXT
from scales.risk import Scale
from worksheets.spreadsheets.own_export.table import Cells, Table
from worksheets.spreadsheets.results import CellWarning


class Values:
    def __init__(
        self, table: Table, scale: Scale, warnings: list[CellWarning], *, sheet_name: str = ""
    ) -> None:
        self.table = table
        self.scale = scale
        self.warnings = warnings
        self.unread: list[str] = []
        self._sheet = f"{sheet_name}!" if sheet_name else ""

    def warn(self, cells: Cells, key: str, message: str) -> None:
        self.warnings.append(CellWarning(self._sheet + self.table.address(cells.row, key), message))

    def set_aside(self, cells: Cells, key: str, reason: str) -> None:
        if key not in cells.covered:
            self.warn(cells, key, f"“{cells[key][:60]}” {reason}. It is kept under “Unread values”.")
            self.unread.append(f"{self.table.titles[self.table.columns[key]]}: {cells[key]}")

    def rating(self, cells: Cells, key: str) -> int | None:
        text = cells[key].strip()
        if text.isdecimal() and len(text) <= 2 and 1 <= int(text) <= self.scale.points:
            return int(text)
        if text:
            self.set_aside(cells, key, f"is not a rating from 1 to {self.scale.points}")
        return None

    def short_text(self, cells: Cells, key: str) -> str:
        if len(cells[key]) > SHORT_TEXT:
            self.set_aside(cells, key, f"runs past {SHORT_TEXT} characters and is cut there")
        return cells[key][:SHORT_TEXT]

    def choice(self, cells: Cells, key: str, choices: dict[str, str]) -> str | None:
        word = "_".join(cells[key].casefold().replace("-", " ").split())
        if word and word not in choices:
            self.set_aside(cells, key, f"is not a known {key}")
            return None
        return choices.get(word, "")


def date_in(text: str) -> str | None:
    """Only what cannot be misread: a cell that holds a date, or a text in the order year, month, day."""
    with suppress(ValueError):
        if (day := text.strip().partition("T")[0]).count("-") == 2 and "W" not in day:
            return date.fromisoformat(day).isoformat()
    return None
