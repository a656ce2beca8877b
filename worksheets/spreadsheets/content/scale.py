"""The scale that a file states: in its column titles, in prose, or in a legend on any sheet."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise
from typing import NamedTuple

from scales.risk import FACTORS, MAX_POINTS, MIN_POINTS, Scale, usual_top_severity
from worksheets.spreadsheets.cells import read_rating
from worksheets.spreadsheets.grid import Sheet, address
from worksheets.spreadsheets.layout.survey import Layout
from worksheets.spreadsheets.layout.tables import Table
from worksheets.spreadsheets.results import Corrections
from worksheets.spreadsheets.titles import read_title
from worksheets.spreadsheets.vocabulary import mentions
from worksheets.spreadsheets.warnings import Warnings

ROWS_SEARCHED = 300
_RANGE = re.compile(
    r"(?<![\w.,/-])1\s*(?:\([^()]{1,30}\)\s*)?(?:[-–—~～]|to|à|a|al|bis|do|至|到|\.\.+|…)\s*(\d\d?)(?![\d%-]|[.,]\d)",
    re.ASCII,
)
_DIGIT = re.compile(r"\d")
_LISTED = re.compile(r"\d+[.)] ")
_POINTS = re.compile(r"(?<![\w.])(\d\d?)[- ]?(?:point|级|級|段階|점)", re.ASCII)
_ANCHOR = re.compile(r"(?<![\w.-])(\d\d?)\s*(?:=|:| is )\s*([^\d=;\n]{2,60})", re.ASCII)
_STEP = re.compile(r"(\d\d?)(?:\s*(?:[-–~,]|to)\s*(\d\d?))?(?![\d%]|[.,]\d| in )")


class Statement(NamedTuple):
    points: int
    cell: str
    factor: str = ""
    lowest: str = ""  # what it says of rating 1

    @property
    def runs_backwards(self) -> bool:
        said = mentions("prose", self.lowest)
        if self.factor == "detection":
            return "unseen" in said
        return (
            "worst" in said
            and "mildest" not in said
            and not re.search(r"\b(?:no|not|non|un)\b", self.lowest, re.I)
        )


def read_scale(
    layout: Layout, others: Iterable[Sheet], corrections: Corrections, warnings: Warnings
) -> tuple[Scale, bool]:
    """And whether the file or a correction states it."""
    table = layout.main
    assert table
    has_detection = corrections.has_detection
    if has_detection is None:
        has_detection = bool(table.columns("detection", "ratings")) or not table.columns("occurrence")
    place = table.header.main_row, next(iter(table.columns(*FACTORS)), 0)
    ratings = [
        rating
        for part, body in layout.parts
        for column in part.columns(*FACTORS)
        for line in body.lines
        if (rating := read_rating(line.texts[column]).value) and rating <= MAX_POINTS
    ]
    sources = [
        list(_in_titles(layout.sheet, table)),
        list(_on_sheet(layout.sheet, layout)),
        [statement for sheet in others for statement in _on_sheet(sheet)],
    ]
    statements = chain(*sources, _in_ratings(layout))
    for statement in (statement for statement in statements if statement.runs_backwards):
        column = table.column(statement.factor)
        message = (
            f"By {statement.cell}, 1 is the worst {statement.factor or 'rating'}. Here the highest is the "
            "worst. The ratings are kept as written, so risks rank wrongly until they are turned round."
        )
        warnings.add(place[0], place[1] if column is None else column, message)
    points = corrections.points or _points(sources, ratings, place, warnings)
    size = points or MAX_POINTS
    return Scale(size, has_detection, usual_top_severity(size)), bool(points)


def _points(
    sources: list[list[Statement]], ratings: list[int], place: tuple[int, int], warnings: Warnings
) -> int | None:
    """One bad cell does not stretch the scale, but many show that the statement is out of date."""
    stated = [max(source) for source in sources if source]
    for statement in stated:
        if sum(rating > statement.points for rating in ratings) <= max(1, len(ratings) // 20):
            return statement.points
    if stated:
        message = (
            f"{stated[0].cell} states a scale of {stated[0].points} points, but many ratings are higher."
        )
        warnings.add(*place, f"{message} Ten points are assumed.")
    elif len(ratings) >= 6 and (highest := max(ratings)) <= 5:
        message = f"The file states no scale, so ten points are assumed, but no rating is above {highest}."
        warnings.add(*place, f"{message} If the team used fewer points, choose that scale.")
    return None


def _in_titles(sheet: Sheet, table: Table) -> Iterator[Statement]:
    for column in table.columns(*FACTORS, "ratings"):
        factor = table.meanings[column] if table.meanings[column] in FACTORS else ""
        cell = address(table.header.main_row, column)
        for text in (*table.headings[column].parts, *(sheet.text(row, column) for row in table.guidance)):
            yield from _in_text(text, cell, factor)


def _in_ratings(layout: Layout) -> Iterator[Statement]:
    """What a rating of 1 is called, in its own cell or in the one beside it. It says nothing of the top."""
    for table, body in layout.parts[:1]:
        for column in table.columns(*FACTORS):
            same = [
                h.column
                for h in table.headings[max(column - 1, 0) : column + 2]
                if h.text == table.title(column)
            ]
            ones = (line for line in body.lines if read_rating(line.texts[column]).value == 1)
            for line in islice(ones, 1):
                words = " ".join(line.texts[index] for index in same)
                yield Statement(MAX_POINTS, address(line.row, column), table.meanings[column], words)


def _in_text(text: str, cell: str, factor: str) -> Iterator[Statement]:
    anchors = {int(number): words for number, words in _ANCHOR.findall(text)}
    sizes = [int(size) for size in (*_RANGE.findall(text), *_POINTS.findall(text))]
    if 1 in anchors:
        sizes.append(max(anchors))
    # "1-3 minor, 4-6 major, 7-10 critical" has ten points.
    bands = [int(high) for _, high in _STEP.findall(text) if high and int(high) <= MAX_POINTS]
    if sizes and MIN_POINTS <= (size := max(sizes + bands)) <= MAX_POINTS:
        yield Statement(size, cell, factor, anchors.get(1, ""))


def _on_sheet(sheet: Sheet, layout: Layout | None = None) -> Iterator[Statement]:
    """Outside the FMEA's own cells."""
    prefix = "" if layout else f"{sheet.name}!"
    parts = layout.parts if layout else []
    inside = {
        row
        for table, body in parts
        for row in (*table.header.rows, *table.guidance, *(line.row for line in body.lines))
    }
    beside = {column for table, _ in parts for column in table.columns("ignore")}
    rows = (row for row, cells in enumerate(sheet.texts) if cells and (beside or row not in inside))
    for row in islice(rows, ROWS_SEARCHED):
        filled = [
            (column, text) for column, text in sheet.filled(row)[:40] if row not in inside or column in beside
        ]
        for column, text in filled:
            cell = prefix + address(row, column)
            if (
                _DIGIT.search(text)
                and not text.isdigit()
                and _speaks_of_ratings(text, sheet.text(row, column - 1))
            ):
                yield from _in_text(text, cell, _factor_in(text) or _factor_in(sheet.text(row, column - 1)))
            if (steps := _steps(sheet, row, column)) and (
                factor := _legend_of(sheet, row, column)
            ) is not None:
                yield Statement(max(steps), cell, factor, steps[1])


def _speaks_of_ratings(text: str, label: str) -> bool:
    if (_STEP.fullmatch(text) and not _RANGE.fullmatch(text)) or (
        text[0].isdigit() and not _RANGE.match(text) and "=" not in text
    ):
        return False
    about = f"{label[:60]} {text}"
    topics = mentions("titles", about)
    return bool(topics & set(FACTORS)) or ("scale" in mentions("prose", about) and "rpn" not in topics)


def _factor_in(text: str) -> str:
    topics = {"severity" if topic == "impact" else topic for topic in mentions("titles", text)}
    named = [factor for factor in FACTORS if factor in topics]
    return named[0] if len(named) == 1 else "detection" if named == ["occurrence", "detection"] else ""


def _steps(sheet: Sheet, top: int, column: int) -> dict[int, str]:
    """A run of ratings down from this cell, from 1 or to 1, with what is said of each."""
    if not _STEP.match(sheet.text(top, column)) or _STEP.match(sheet.text(top - 1, column)):
        return {}
    steps: dict[int, str] = {}
    firsts, blanks = [], 0
    for row in range(top, top + 40):
        text = sheet.text(row, column)
        blanks = 0 if text else blanks + 1
        if found := _STEP.match(text):
            words = f"{text[found.end() :]} {sheet.text(row, column + 1) or sheet.text(row, column - 1)}"
            steps |= {int(number): words for number in found.groups() if number}
            firsts.append(int(found[1]))
        elif text or blanks > 2:
            break
    rises = {b > a for a, b in pairwise(firsts)}
    is_run = len(rises) == 1 and len(set(firsts)) == len(firsts) and 1 in steps
    return steps if is_run and MIN_POINTS <= max(steps) <= MAX_POINTS else {}


def _legend_of(sheet: Sheet, top: int, column: int) -> str | None:
    """The factor that the titles above a run name: "" for several, and None where it is no legend."""
    rows = list(islice((row for row in range(top - 1, max(top - 7, -1), -1) if sheet.texts[row]), 3))
    nearest = {
        topic for row in rows[:1] for _, text in sheet.filled(row) for topic in read_title(text).topics
    }
    if "mode" in nearest or "id" in read_title(sheet.text(rows[0], column) if rows else "").topics:
        return None
    near = [sheet.text(row, column + step) for row in rows for step in (0, 1, -1, -2, 2)]
    is_list = bool(_LISTED.match(sheet.text(top, column)))  # it may as well be one of instructions
    for text in (*near, sheet.name):
        is_title = len(text) < 80 and not (is_list and read_title(text).subjects - set(FACTORS))
        if is_title and (factor := _factor_in(text)):
            return factor
    return "" if nearest & set(FACTORS) and not is_list else None
