"""A sheet as a grid of cells, whatever format it came from. Rows and columns count from 0."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from functools import cached_property
from typing import Any, NamedTuple

Position = tuple[int, int]

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufeff\u200b]")
_LINE_END = re.compile(r"(?:_x000D_|\r)+\n?")


class Merge(NamedTuple):
    """A merged range, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    name: str
    cells: list[list[Any]]  # from A1, as the file holds them; rows may differ in length
    merges: list[Merge] = field(default_factory=list)
    hidden: bool = False
    hidden_columns: set[int] = field(default_factory=set)
    strays: dict[Position, str] = field(default_factory=dict)  # far from the rest, and not in `cells`
    unworked: dict[Position, str] = field(default_factory=dict)  # formulas saved with an error or no value
    struck_out: set[Position] = field(default_factory=set)  # wholly or in part
    doubts: list[tuple[Position, str]] = field(default_factory=list)  # about the file itself
    # Only a document marks where its tables and headings are.
    tables: list[range] | None = None
    headings: dict[int, int] = field(default_factory=dict)  # the level, by row

    @cached_property
    def texts(self) -> list[list[str]]:
        """Every cell as trimmed text. Empty rows are empty lists, and the others are equally long."""
        known = _Texts()
        rows = [[known[cell] if cell is not True else "TRUE" for cell in row] for row in self.cells]
        for row in rows:
            while row and not row[-1]:
                row.pop()
        width = max(map(len, rows), default=0)
        for row in rows:
            if row:
                row.extend([""] * (width - len(row)))
        return rows

    @cached_property
    def width(self) -> int:
        return max(map(len, self.texts), default=0)

    @cached_property
    def _merges_by_top(self) -> dict[int, list[Merge]]:
        by_top: dict[int, list[Merge]] = {}
        for merge in self.merges:
            by_top.setdefault(merge.top, []).append(merge)
        return by_top

    def merges_from(self, row: int) -> Sequence[Merge]:
        return self._merges_by_top.get(row, ())

    def text(self, row: int, column: int) -> str:
        cells = self.texts[row] if 0 <= row < len(self.texts) else ()
        return cells[column] if 0 <= column < len(cells) else ""

    def filled(self, row: int) -> list[tuple[int, str]]:
        return [(column, text) for column, text in enumerate(self.texts[row]) if text]


class _Texts(dict[Any, str]):
    """Most cells repeat another, so each value is turned into text once."""

    def __missing__(self, value: Any) -> str:
        text = text_of(value)
        if value is not False:  # it would stand in for 0
            self[value] = text
        return text


def text_of(value: Any) -> str:
    if isinstance(value, str):
        if not (value.isascii() and value.isprintable()):
            value = unicodedata.normalize("NFC", _UNPRINTABLE.sub("", _LINE_END.sub("\n", value)))
            value = value.replace("\xa0", " ")
        return str(value.strip())
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ", "seconds")
    return value.isoformat() if isinstance(value, date | time) else str(value)


def letter_of(column: int) -> str:
    before, last = divmod(column, 26)
    return (letter_of(before - 1) if before else "") + chr(ord("A") + last)


def column_of(letter: str) -> int:
    number = 0
    for character in letter.upper():
        number = number * 26 + ord(character) - ord("A") + 1
    return number - 1


def address(row: int, column: int) -> str:
    return f"{letter_of(column)}{row + 1}"
