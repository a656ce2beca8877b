"""Tells the kinds of row under a header apart."""

import re
from functools import cached_property

from scales.risk import FACTORS
from worksheets.spreadsheets.cells import is_leftover, is_none, read_number, read_rating
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.layout.tables import Table
from worksheets.spreadsheets.meanings import EFFECT_LEVELS
from worksheets.spreadsheets.titles import read_title
from worksheets.spreadsheets.vocabulary import look_up

LONGEST_SECTION_NAME = 150
_WORKED_OUT = ("rpn", "revised_rpn", "action_priority", "ignore")
_LABEL = re.compile(r"([^:：\n]{1,40})[:：]\s*(.*)", re.DOTALL)


class Sorter:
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

    def is_unrated_line(self, texts: list[str]) -> bool:
        told = [text for column in self._story if (text := texts[column]) and not text[0].isdigit()]
        return len(told) >= 2 and all(len(texts[column]) < 12 for column in self._ratings)

    def runs_on(self, texts: list[str], above: list[str]) -> bool:
        """Old forms break a long text over several rows, and rate only the first."""
        if (
            not self._is_rated
            or any(texts[column] for column in self._ratings)
            or not self.count_ratings(above)
        ):
            return False
        pairs = [(above[column], text) for column, text in enumerate(texts) if text]
        return all(
            before[:1].isupper() and text[0].islower() and text.split()[0].islower() for before, text in pairs
        )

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
        right = next((merge.right for merge in self._sheet.merges_from(row) if merge.left == column), column)
        return len({heading.text for heading in self._table.headings[column : right + 1]}) > 2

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
        titles = [column for column, text in words if text == self._table.headings[column].own]
        return (
            len(titles) > 2 or sum(c in self._ratings and read_title(text).is_known for c, text in words) > 1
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
        if not filled:
            return False
        text = filled[0][1]
        found = _LABEL.fullmatch(text)
        if sum(column in self._story for column, _ in filled) > (2 if found else 1):
            return False
        label = found[1] if found else text
        title = read_title(label)
        is_legend = {"score", "rationale", "rpn", *FACTORS} & set(title.topics) and not title.unknown_words
        is_label = look_up("labels", label) not in (None, "subject")
        return is_label or _is_footer_word(label) or bool(is_legend) or text.endswith(":")


def _is_footer_word(text: str) -> bool:
    return len(text) < 30 and look_up("cells", text) == "footer"


def _without_label(text: str) -> str:
    """The row "System element: Shaft seal" names the shaft seal."""
    found = _LABEL.fullmatch(text)
    is_label = found and found[2] and (title := read_title(found[1])).is_known and not title.unknown_words
    return found[2] if found and is_label and not any(map(str.isdigit, found[1])) else text
