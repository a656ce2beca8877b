"""Finds the rows that hold column titles, and each column's title within them."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from worksheets.spreadsheets.cells import read_number
from worksheets.spreadsheets.grid import Merge, Sheet
from worksheets.spreadsheets.titles import Title, read_title
from worksheets.spreadsheets.vocabulary import letter_sets, look_up

ROWS_ALWAYS_TRIED = 100  # further down, a header must follow a gap or repeat an earlier one
TALLEST_HEADER = 12  # a title set one letter to a row
_CORE = frozenset(
    {"mode", "failure", "hazard", "effect", "impact", "cause", "severity", "occurrence", "detection"}
    | {"rpn", "criticality", "control", "action", "mitigation", "function"}
)
_FLATTENED = re.compile(r" [-–—>|/] |: ")
_CODE = re.compile(r"[A-Za-z]{1,3}[-. ]?\d[\d.]*")
_HINT = re.compile(r"[(\[]?\s*\d\s*(?:[-–~]|to|\.\.+)\s*\d+\s*[)\]]?")


class Header(NamedTuple):
    rows: range
    main_row: int  # the one with most titles


@dataclass
class Heading:
    """What the header says of one column, from the top down."""

    column: int
    parts: list[str] = field(default_factory=list)  # in its own cells, or merged across them
    beside: list[str] = field(default_factory=list)  # titles further left that may be meant to span it
    is_hidden: bool = False

    @property
    def text(self) -> str:
        return " ".join(" – ".join(self.parts).split())

    @property
    def lowest(self) -> str:
        return self.parts[-1] if self.parts else ""

    @property
    def own(self) -> str:
        """The lowest part that says something."""
        telling = [part for part in self.parts if _tells(read_title(part))]
        return telling[-1] if telling else self.lowest

    @property
    def title(self) -> Title:
        return read_title(self.own)

    @property
    def groups(self) -> list[Title]:
        """The nearest first."""
        others = [part for part in reversed(self.parts) if part != self.own]
        return [title for title in map(read_title, others) if title.is_known]

    @property
    def context(self) -> set[str]:
        titles = [*self.groups, *(title for title in map(read_title, self.beside) if title.is_known)]
        return {topic for title in titles for topic in title.topics}


def _tells(title: Title) -> bool:
    return title.is_known and bool(title.is_letter or set(title.topics) - {"filler", "group"})


def find_headers(sheet: Sheet) -> Iterator[Header]:
    """Of every table on the sheet, FMEA or not."""
    if sheet.tables is not None:
        starts = (next((row for row in rows if sheet.texts[row]), None) for rows in sheet.tables)
        yield from (header_at(sheet, row) for row in starts if row is not None and _weight(sheet, row) >= 2)
        return
    seen: set[tuple[str, ...]] = set()  # of tables whose lines could be taken for further headers
    floor = 0
    for count, row in enumerate(row for row, cells in enumerate(sheet.texts) if cells):
        if row < floor:
            continue
        is_tried = count < ROWS_ALWAYS_TRIED and (not seen or row > floor + 1)
        if (
            (is_tried and _weight(sheet, row) >= (5 if seen else 2))
            or tuple(sheet.texts[row]) in seen
            or (_follows_gap(sheet, row) and _weight(sheet, row, strict=True) >= 2)
        ):
            header = header_at(sheet, _heaviest(sheet, row), floor)
            if _is_of_an_fmea(sheet, header.main_row):
                seen.add(tuple(sheet.texts[header.main_row]))
            floor = header.rows.stop
            yield header


def _is_of_an_fmea(sheet: Sheet, row: int) -> bool:
    topics = {topic for _, text in sheet.filled(row) for topic in read_title(text).topics}
    return _weight(sheet, row) >= 3 and bool(topics & {"mode", "failure", "hazard"})


def header_at(sheet: Sheet, main_row: int, floor: int = 0) -> Header:
    top = bottom = main_row
    while bottom - top < TALLEST_HEADER and _continues_below(sheet, top, bottom + 1):
        bottom += 1
    while (
        top > floor
        and main_row - top < 4
        and sheet.tables is None
        and _continues_above(sheet, top - 1, main_row)
    ):
        top -= 1
    return Header(range(top, bottom + 1), main_row)


def _follows_gap(sheet: Sheet, row: int) -> bool:
    above = sheet.texts[row - 1] if row else []
    return len(above) - above.count("") <= 1


def _weight(sheet: Sheet, row: int, *, strict: bool = False) -> int:
    """How many different things of an FMEA the row's cells are titles of."""
    texts = [text for text in sheet.texts[row] if text]
    if len(texts) < 2 or sum(text[0].isdigit() and len(text) < 5 for text in texts) * 3 > len(texts):
        return 0
    titles = [
        read_title(text)
        for text in texts
        if not (strict and _CODE.fullmatch(text)) and (len(texts) > 5 or text[-1] not in ":：")
    ]
    known = [title for title in titles if title.is_known and not (strict and title.unknown_words)]
    if len(known) < len(texts) * (0.6 if strict else 0.35):
        return 0
    letters = {title.letters[0] for title in known if title.is_letter} & set("".join(letter_sets()))
    return len({frozenset(title.subjects & _CORE) for title in known} - {frozenset()}) + len(letters)


def _heaviest(sheet: Sheet, start: int) -> int:
    """A title block or a row of group titles may come just before the header proper."""
    best, weight = start, _weight(sheet, start)
    row = start + 1
    while row < min(best + 4, len(sheet.texts)) and sheet.texts[row]:
        if (other := _weight(sheet, row, strict=weight >= 4)) > weight:
            best, weight = row, other
        row += 1
    return best


def _continues_below(sheet: Sheet, top: int, row: int) -> bool:
    if row >= len(sheet.texts):
        return False
    if any(top <= merge.top < row and sheet.text(merge.top, merge.left) for merge in _at(sheet, row)):
        return sum(read_number(text) is not None for _, text in sheet.filled(row)) < 2
    filled = sheet.filled(row)
    if not filled or any(read_number(text) is not None for _, text in filled):
        return False
    titles = [
        text for _, text in filled if _is_plain_title(text) or _HINT.fullmatch(text) or _is_fragment(text)
    ]
    if len(filled) == 1:
        column, text = filled[0]
        return bool(titles) and column > 1 and (_is_fragment(text) or not sheet.text(row - 1, column))
    return len(titles) >= 0.6 * len(filled)


def _is_plain_title(text: str) -> bool:
    title = read_title(text)
    return bool(title.topics or title.letters) and not title.unknown_words and "?" not in text


def _is_fragment(text: str) -> bool:
    return len(text.rstrip(".")) == 1 and text[0].isalpha()


def _continues_above(sheet: Sheet, row: int, main_row: int) -> bool:
    filled = sheet.filled(row)
    if any(
        merge.top <= row < merge.bottom and sheet.text(merge.top, merge.left)
        for merge in _at(sheet, main_row)
    ):
        return True
    if not filled or any(":" in text or "：" in text or read_number(text) is not None for _, text in filled):
        return False
    first_column = sheet.filled(main_row)[0][0] if sheet.texts[main_row] else 0
    if len(filled) == 1 and filled[0][0] <= first_column + 1:
        return False
    titles = [_is_fragment(text) or read_title(text).is_known or _is_plain_title(text) for _, text in filled]
    is_pair = (
        look_up("labels", text) and not titles[index + 1] for index, (_, text) in enumerate(filled[:-1])
    )
    return sum(titles) * 2 >= len(titles) and not any(is_pair)


def _at(sheet: Sheet, row: int) -> Iterator[Merge]:
    tops = range(row - TALLEST_HEADER, row + 1)
    return (merge for top in tops for merge in sheet.merges_from(top) if merge.bottom >= row)


def headings_of(sheet: Sheet, header: Header) -> list[Heading]:
    headings = [Heading(column, is_hidden=column in sheet.hidden_columns) for column in range(sheet.width)]
    titled = [column for column, _ in sheet.filled(header.main_row)]
    for row in header.rows:
        merged = {
            column: merge
            for merge in _at(sheet, row)
            for column in range(merge.left, min(merge.right + 1, sheet.width))
        }
        spanning = ""
        for heading in headings:
            merge, text = merged.get(heading.column), sheet.text(row, heading.column)
            if merge and not text:
                text = sheet.text(merge.top, merge.left) if row == max(merge.top, header.rows.start) else ""
            if merge and row < header.main_row and merge.left <= titled[0] and merge.right >= titled[-1]:
                continue  # a banner over the whole table
            if text:
                heading.parts.append(text)
                spanning = "" if merge or row == header.rows[-1] else text
            elif spanning and any(
                sheet.text(below, heading.column) for below in range(row + 1, header.rows.stop)
            ):
                heading.beside.append(spanning)
            else:
                spanning = ""
    for heading in headings:
        heading.parts = _with_words_joined(heading.parts)
    _unflatten(headings)
    return headings


def _with_words_joined(parts: list[str]) -> list[str]:
    joined: list[str] = []
    for are_letters, run in groupby(parts, key=_is_fragment):
        letters = list(run)
        joined += ["".join(letters)] if are_letters else letters
    return list(dict.fromkeys(joined))


def _unflatten(headings: list[Heading]) -> None:
    """Takes "group - name" apart again, where several columns share the group."""
    split = {
        heading.column: _FLATTENED.split(heading.parts[0], 1)
        for heading in headings
        if len(heading.parts) == 1
    }
    shared = Counter(parts[0] for parts in split.values() if len(parts) > 1)
    for column, parts in split.items():
        if len(parts) > 1 and (shared[parts[0]] > 1 or "group" in read_title(parts[0]).topics):
            headings[column].parts = parts
