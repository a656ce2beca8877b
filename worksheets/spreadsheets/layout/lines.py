"""Sorts the rows under a header: lines of the FMEA, section names, and what is neither."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from scales.risk import FACTORS
from worksheets.spreadsheets.cells import is_leftover, is_none, read_number, read_rating
from worksheets.spreadsheets.grid import Merge, Sheet
from worksheets.spreadsheets.layout.tables import Table
from worksheets.spreadsheets.meanings import EFFECT_LEVELS
from worksheets.spreadsheets.titles import read_title
from worksheets.spreadsheets.vocabulary import look_up

_WORKED_OUT = ("rpn", "revised_rpn", "action_priority", "ignore")
_LABEL = re.compile(r"([^:：\n]{1,40})[:：]\s*(.*)", re.DOTALL)
_NOTHING: dict[int, int] = {}
LONGEST_SECTION_NAME = 150


class Line(NamedTuple):
    row: int
    texts: list[str]  # with merged cells filled in
    merged: dict[int, int]  # for each cell that is merged with the one above, the row that holds its text
    section: str


@dataclass
class Body:
    lines: list[Line] = field(default_factory=list)
    left_out: list[int] = field(default_factory=list)  # rows
    named: int = 0  # lines that name a failure mode or a cause
    rated: int = 0  # and have a rating too


def read_body(sheet: Sheet, table: Table, section: str = "") -> Body:
    sorter = _Sorter(sheet, table)
    rows = [
        (row, texts, merged)
        for row, texts, merged in _with_merges(sheet, table)
        if sorter.says_something(row)
    ]
    solid = [row for row, texts, _ in rows if sorter.is_solid(texts)]
    last_solid = solid[-1] if solid else -1
    body, previous, has_ended = Body(), table.body.start - 1, False
    for row, texts, merged in rows:
        if row < last_solid and (name := sorter.section_name(row, merged)):
            section = name
        elif row > last_solid and (
            has_ended or sorter.is_footer(row, texts, follows=row == previous + 1 or bool(merged))
        ):
            has_ended = has_ended or (bool(body.lines) and sorter.ends_table(row))
            body.left_out.append(row)
            continue
        elif row < last_solid and sorter.is_aside(row, texts):
            body.left_out.append(row)
        else:
            body.lines.append(Line(row, texts, merged, section))
            if sorter.is_named(sheet.texts[row]):
                body.named += 1
                body.rated += sorter.count_ratings(texts) > 0
        previous = row
    return body


def _with_merges(sheet: Sheet, table: Table) -> Iterator[tuple[int, list[str], dict[int, int]]]:
    starting: dict[int, list[Merge]] = {}
    for merge in sheet.merges:
        if merge.bottom > merge.top and merge.top in table.body and merge.left < sheet.width:
            starting.setdefault(merge.top, []).append(merge)
    running: list[Merge] = []
    for row in table.body:
        texts, merged = sheet.texts[row], _NOTHING
        if running:
            running = [merge for merge in running if merge.bottom >= row]
        if running and texts:
            texts, merged = texts.copy(), {}
            for top, left, _, _ in running:
                if texts[left] in ("", text := sheet.text(top, left)):
                    texts[left], merged[left] = text, top
        if texts and row not in table.guidance:
            yield row, texts, merged
        running += starting.get(row, ())


class _Sorter:
    def __init__(self, sheet: Sheet, table: Table) -> None:
        self._sheet, self._table = sheet, table
        self._names = table.columns("failure_mode", "cause")
        self._story = table.columns("failure_mode", "cause", *EFFECT_LEVELS)
        self._structure = table.columns("item", "function")
        self._ratings = table.columns(*FACTORS)
        self._custom = set(table.columns("custom", "part_number"))
        self._read = [column for column, meaning in table.meanings.items() if meaning not in _WORKED_OUT]
        self._read.sort(key=lambda column: column not in self._story)
        self._is_rated = any(table.profiles[column].holds_ratings for column in self._ratings)
        self._first = min(table.meanings, default=0)
        self._widths = {(m.top, m.left): m.right - m.left for m in sheet.merges if m.right > m.left}
        self._dense = {
            c for c, profile in table.profiles.items() if len(profile.values) > 0.8 * len(profile.texts)
        }

    @cached_property
    def _starts_with_section(self) -> bool:
        rows = (row for row in self._table.body if self._sheet.texts[row] and row not in self._table.guidance)
        return len(self._filled(next(rows))) == 1

    def says_something(self, row: int) -> bool:
        """An unused row of a form may hold a running number, zeros, and what formulas make of those."""
        texts = self._sheet.texts[row]
        return any(
            (text := texts[column])
            and not is_leftover(text)
            and not (column in self._custom and text.isdigit())
            for column in self._read
        )

    def is_named(self, texts: list[str]) -> bool:
        return any(texts[column] for column in self._names)

    def count_ratings(self, texts: list[str]) -> int:
        return sum(bool(read_rating(texts[column]).value) for column in self._ratings if texts[column])

    def is_solid(self, texts: list[str]) -> bool:
        """Beyond doubt a line of the FMEA."""
        told = [text for column in self._story if (text := texts[column]) and not text.isdigit()]
        if not told or (len(told) == 1 and _is_footer_word(told[0])):
            return False
        if self._is_rated:
            return self.count_ratings(texts) >= min(2, len(self._ratings))
        return len(told) >= 2 or sum(map(bool, texts)) >= 4

    def _filled(self, row: int) -> list[tuple[int, str]]:
        texts = self._sheet.texts[row]
        return sorted((column, texts[column]) for column in self._read if not is_leftover(texts[column]))

    def section_name(self, row: int, merged: dict[int, int]) -> str:
        texts = self._sheet.texts[row]
        if len(texts) - texts.count("") > 6 and len(set(texts)) > 4:
            return ""
        filled = self._filled(row)
        if len({text for _, text in filled}) == 1 and len(filled) > 2:  # a merged cell, repeated by an export
            return _without_label(filled[0][1])
        if (
            len(filled) == 2
            and filled[0][0] in self._custom
            and len(filled[0][1]) < 8
            and self._is_wide(row, filled[1][0])
        ):
            filled = filled[1:]  # its number
        if len(filled) != 1 or any(texts[column] == "" and column in merged for column in self._story):
            return ""
        column, text = filled[0]
        if len(text) > LONGEST_SECTION_NAME or read_number(text) is not None or _is_footer_word(text):
            return ""
        if self._is_wide(row, column):
            return _without_label(text)
        if column in self._structure:  # it names what the next lines leave blank, unless they never do
            return _without_label(text) if column in self._dense else ""
        is_code = column in self._custom and " " not in text and any(map(str.isdigit, text))
        # A failure mode that is only named looks the same, but sections begin at the very top.
        is_apart = column not in self._story or (self._is_rated and self._starts_with_section)
        return _without_label(text) if column == self._first and is_apart and not is_code else ""

    def _is_wide(self, row: int, column: int) -> bool:
        """Merged across other titled columns."""
        headings = self._table.headings[column : column + self._widths.get((row, column), 0) + 1]
        return len({heading.text for heading in headings}) > 2

    def is_aside(self, row: int, texts: list[str]) -> bool:
        """A subtotal or a note between the lines."""
        if self.count_ratings(texts) and self.is_named(texts) and self.is_solid(texts):
            return False
        filled = self._filled(row)
        words = [(column, text) for column, text in filled if read_number(text) is None]
        if len(words) == 1 and _is_footer_word(words[0][1]):
            return True
        if len(filled) == 1 and (
            self._is_wide(row, filled[0][0]) or filled[0][0] == self._first in self._custom
        ):
            return True
        return len(words) > 3 and all(
            read_title(text).is_known and not read_title(text).unknown_words for _, text in words
        )

    def is_footer(self, row: int, texts: list[str], *, follows: bool) -> bool:
        """Of a row below the last solid line."""
        filled = self._filled(row)
        if not filled or self.is_aside(row, texts) or self.ends_table(row):
            return True
        columns = {column for column, text in filled if not is_none(text)}
        if columns <= self._custom:
            return True
        if columns <= self._custom | set(self._ratings):  # a form's unused rows may be preset to 1 or 10
            return not follows or len({texts[column] for column in self._ratings}) == 1
        if follows:
            return len(filled) == 1 and filled[0][0] == self._first and len(filled[0][1]) > 60
        has_words = any(len(texts[column]) > 12 for column in self._ratings) and self._is_rated
        is_named = any(texts[column] and read_number(texts[column]) is None for column in self._names)
        return has_words or not is_named or (len(filled) == 1 and filled[0][0] == self._first)

    def ends_table(self, row: int) -> bool:
        """A signature, a total or the title of a legend."""
        filled = self._sheet.filled(row)
        if not filled or sum(column in self._story for column, _ in filled) > 2:
            return False
        text = filled[0][1]
        label = found[1] if (found := _LABEL.fullmatch(text)) else text
        title = read_title(label)
        is_legend = title.is_known and bool({"score", "rationale", "rpn", *FACTORS} & set(title.topics))
        is_label = look_up("labels", label) not in (None, "subject")
        return is_label or _is_footer_word(label) or (is_legend and len(filled) <= 3) or text.endswith(":")


def _is_footer_word(text: str) -> bool:
    return len(text) < 30 and look_up("cells", text) == "footer"


def _without_label(text: str) -> str:
    """ "System element: Shaft seal" names the shaft seal."""
    found = _LABEL.fullmatch(text)
    is_label = found and found[2] and (title := read_title(found[1])).is_known and not title.unknown_words
    return found[2] if found and is_label and not any(map(str.isdigit, found[1])) else text
