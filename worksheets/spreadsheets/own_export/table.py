"""One visible table of an exported workbook, found again after people have worked on it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from worksheets.spreadsheets.grid import Merge, Sheet, address
from worksheets.spreadsheets.own_export.structure import KEY_TITLE, checksum, text_of

ROWS_ABOVE_TITLES = 100


@dataclass(slots=True)
class Cells:
    """One line of a table, by column key."""

    row: int
    texts: dict[str, str]
    covered: set[str]  # the columns in which it is merged with the line above
    exported_as: int | None  # which of the exported lines it is; None for one that was added

    def __getitem__(self, key: str) -> str:
        return self.texts.get(key, "")

    def filled(self, *keys: str) -> bool:
        return any(self[key].strip() for key in keys)


class Table:
    def __init__(self, sheet: Sheet, exported: Sequence[Sequence[str]]) -> None:
        """`exported` has the key and title of each column as it was written."""
        self.sheet = sheet
        self.rows = rows = sheet.cells
        titles = [title.strip() for _, title in exported]
        found = [
            len(set(titles) & set(self._titles(row))) for row in range(min(len(rows), ROWS_ABOVE_TITLES))
        ]
        self.likeness = max(found, default=0) / len(set(titles))
        self.is_recognised = self.likeness > 0.5
        self.header_row = found.index(max(found)) if self.is_recognised else 0
        self.titles = self._titles(self.header_row) if self.is_recognised else []
        self.key_column = self.titles.index(KEY_TITLE) if KEY_TITLE in self.titles else None
        self.columns = _match_columns(self.titles, titles, [key for key, _ in exported], self.key_column)

    def added_columns(self) -> Iterator[int]:
        known = {*self.columns.values(), self.key_column}
        body = self.rows[self.header_row + 1 :]
        for index in range(max(map(len, self.rows))):
            if index not in known and any(index < len(row) and text_of(row[index]).strip() for row in body):
                yield index

    def address(self, row: int, key: str) -> str:
        return address(row, self.columns.get(key, 0))

    def title(self, index: int) -> str:
        """As it is written, or nothing where it is only spaces."""
        return text_of(self.rows[self.header_row][index]) if any(self.titles[index : index + 1]) else ""

    def lines(self, document: dict[str, Any]) -> Iterator[Cells]:
        mark, count, cut_texts = document["mark"], len(document["lines"]), document["cut_texts"]
        keys = {index: key for key, index in self.columns.items()}
        starting: dict[int, list[Merge]] = {}
        for merge in self.sheet.merges:
            if merge.left in keys:
                starting.setdefault(merge.top, []).append(merge)
        running: dict[str, tuple[int, str]] = {}  # the merged cell in each column: its last row and text
        for row in range(self.header_row + 1, len(self.rows)):
            values = self.rows[row]
            texts = {key: text_of(values[index]) for index, key in keys.items() if index < len(values)}
            if cut_texts:
                texts = {key: _restored(text, cut_texts) for key, text in texts.items()}
            covered = {key for key, (last, _) in running.items() if last >= row and not texts.get(key)}
            texts.update((key, running[key][1]) for key in covered)
            for _, left, bottom, _ in starting.get(row, ()):
                running[keys[left]] = bottom, texts.get(keys[left], "")
            yield Cells(row, texts, covered, self._exported_as(values, mark, count))

    def _exported_as(self, values: Sequence[Any], mark: str, count: int) -> int | None:
        if self.key_column is None or self.key_column >= len(values):
            return None
        number = text_of(values[self.key_column]).partition(f"k{mark}.")[2]
        return int(number) if number.isdecimal() and len(number) < 10 and int(number) < count else None

    def _titles(self, row: int) -> list[str]:
        return [text_of(value).strip() for value in self.rows[row]]


def _restored(text: str, cut_texts: Mapping[str, Any]) -> str:
    """A text that was too long for its cell, whole again unless it has been edited."""
    length, rest = cut_texts.get(str(checksum(text)), (len(text), ""))
    return text[:length] + str(rest)


def _match_columns(
    titles: list[str], exported: list[str], keys: list[str], skip: int | None
) -> dict[str, int]:
    """By title, wherever it has moved; failing that, a new title in an old one's place."""
    columns: dict[str, int] = {}
    places = [index for index in range(len(titles)) if index != skip]
    steps = SequenceMatcher(None, exported, [titles[index] for index in places], autojunk=False).get_opcodes()
    for step, first, stop, now_first, now_stop in steps:
        if step == "equal":
            columns.update(zip(keys[first:stop], places[now_first:now_stop], strict=True))
    for key, title in zip(keys, exported, strict=True):
        free = (index for index in places if titles[index] == title and index not in columns.values())
        if key not in columns and (index := next(free, None)) is not None:
            columns[key] = index
    for step, first, stop, now_first, now_stop in steps:
        lost = [key for key in keys[first:stop] if key not in columns]
        new = [
            index for index in places[now_first:now_stop] if index not in columns.values() and titles[index]
        ]
        if step == "replace" and len(lost) == len(new):
            columns.update(zip(lost, new, strict=True))
    return columns
