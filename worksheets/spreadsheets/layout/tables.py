"""The tables of a sheet that hold its FMEA, with the meaning of each column."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, islice, pairwise

from fmea_site.errors import Invalid
from scales.risk import FACTORS
from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.grid import Sheet, column_of, letter_of
from worksheets.spreadsheets.layout.guidance import guidance_rows
from worksheets.spreadsheets.layout.headers import Header, Heading, find_headers, header_at, headings_of
from worksheets.spreadsheets.layout.profiles import Profile
from worksheets.spreadsheets.layout.rating_columns import assign_rating_columns
from worksheets.spreadsheets.layout.text_columns import assign_text_columns
from worksheets.spreadsheets.meanings import (
    ACTION_AIMS,
    EFFECT_LEVELS,
    MEANINGS,
    NOTICE_TITLE,
    REPEATABLE,
    STANDING_TITLE,
)
from worksheets.spreadsheets.results import Corrections
from worksheets.spreadsheets.vocabulary import squeeze

SAMPLE_ROWS = 300
_OF_AN_ACTION = frozenset({"owner", "due", "owner_and_due", "status", "completed"})
_AFTER_THE_RISK = frozenset(
    {"action", "mitigation", "owner", "revised", "remarks", "status", "detection", "d"}
)
_TELLING = frozenset({"cause", "effect", "rpn", "ratings", *FACTORS})

Remembered = Mapping[str, Mapping[str, str]]  # meanings by column letter, by fingerprint


@dataclass(eq=False)
class Table:
    header: Header
    body: range
    headings: list[Heading]
    profiles: dict[int, Profile] = field(default_factory=dict)
    meanings: dict[int, str] = field(default_factory=dict)  # of each column with a title or a value
    guidance: list[int] = field(default_factory=list)  # rows under the header that explain it
    doubts: list[tuple[int, str]] = field(default_factory=list)  # by column
    remembered: bool = False

    @cached_property
    def fingerprint(self) -> str:
        titles = [f"{heading.column}:{squeeze(heading.text)}" for heading in self.headings if heading.parts]
        return hashlib.sha256("\n".join(titles).encode()).hexdigest()

    @property
    def telling(self) -> set[str]:
        """Its columns that only an FMEA, or the like, would have."""
        return {
            "effect" if meaning in EFFECT_LEVELS else meaning for meaning in self.meanings.values()
        } & _TELLING

    @property
    def is_fmea(self) -> bool:
        mode = self.column("failure_mode")
        if mode is None:
            return False
        titles = {topic for heading in self.headings for topic in heading.title.topics}
        return len(self.telling | (titles & {"mode", "rpn"})) >= 2 and bool(self.telling)

    def column(self, meaning: str) -> int | None:
        return next(iter(self.columns(meaning)), None)

    def columns(self, *meanings: str) -> list[int]:
        return [column for column, meaning in self.meanings.items() if meaning in meanings]

    def title(self, column: int) -> str:
        return self.headings[column].text or f"Column {letter_of(column)}"


def find_tables(sheet: Sheet, corrections: Corrections, remembered: Remembered) -> list[Table]:
    """Every table on the sheet, whether or not it is an FMEA."""
    headers = list(find_headers(sheet))
    if corrections.header_row is not None:
        if corrections.header_row > len(sheet.texts) or not sheet.texts[corrections.header_row - 1]:
            raise Invalid(f"Row {corrections.header_row} of “{sheet.name}” is empty.", field="header_row")
        chosen = header_at(sheet, corrections.header_row - 1)
        headers = [chosen, *(header for header in headers if header.rows.start >= chosen.rows.stop)]
    elif not headers:  # so that a person can say what its columns mean
        widest = max(
            islice((row for row, cells in enumerate(sheet.texts) if cells), 20),
            key=lambda row: len(sheet.filled(row)),
            default=None,
        )
        headers = [] if widest is None else [Header(range(widest, widest + 1), widest)]
    stops = [*(header.rows.start for header in headers[1:]), len(sheet.texts)]
    tables = [_table(sheet, header, stop) for header, stop in zip(headers, stops, strict=False)]
    _share_meanings(tables)
    for table in tables:
        if known := remembered.get(table.fingerprint):
            _correct(table, known)
            table.remembered = True
    if corrections.columns and tables:
        main = tables[0] if corrections.header_row else main_table(tables)
        for table in tables:
            if table.fingerprint == main.fingerprint:
                _correct(table, corrections.columns)
    return tables


def main_table(tables: list[Table]) -> Table:
    """The first of those with most to say."""

    def merit(table: Table) -> tuple[bool, bool, int]:
        mode = table.column("failure_mode")
        return table.is_fmea, mode is not None and not table.profiles[mode].is_empty, len(table.telling)

    return max(tables, key=merit)


def _table(sheet: Sheet, header: Header, stop: int) -> Table:
    if sheet.tables is not None:
        stop = next(
            (min(rows.stop, stop) for rows in sheet.tables if header.main_row in rows), header.rows.stop
        )
    table = Table(header, range(header.rows.stop, stop), headings_of(sheet, header))
    table.guidance = guidance_rows(sheet, table.body, table.headings)
    sample = [sheet.texts[row] for row in islice(_sample(sheet, table), SAMPLE_ROWS)]
    table.profiles = {column: Profile([cells[column] for cells in sample]) for column in range(sheet.width)}
    rows = [sheet.texts[row] for row in table.body if sheet.texts[row]]
    used = [h for h in table.headings if h.parts or any(cells[h.column] for cells in rows)]
    left_out = _side_columns(table, used) | {
        h.column for h in used if h.lowest in (NOTICE_TITLE, STANDING_TITLE)
    }
    _assign(table, [heading for heading in used if heading.column not in left_out])
    table.meanings = {
        h.column: table.meanings.get(h.column, "ignore" if h.column in left_out else "custom") for h in used
    }
    return table


def _sample(sheet: Sheet, table: Table) -> Iterator[int]:
    """Spread over the table, where it is long."""
    rows = [row for row in table.body if len(cells := sheet.texts[row]) - cells.count("") > 1]
    rows = [row for row in rows if row not in table.guidance]
    if len(rows) > SAMPLE_ROWS:
        rows = rows[: SAMPLE_ROWS // 2] + rows[SAMPLE_ROWS // 2 :: len(rows) * 2 // SAMPLE_ROWS]
    return iter(rows)


def _side_columns(table: Table, used: list[Heading]) -> set[int]:
    """Those of a summary or a legend that stands beside the FMEA, past an empty column."""
    runs = groupby(enumerate(used), key=lambda pair: pair[1].column - pair[0])
    blocks = [[heading for _, heading in run] for _, run in runs]
    seen: set[str] = set()
    side: set[int] = set()
    for block in blocks:
        titles = [heading.title for heading in block]
        topics = {topic for title in titles if title.is_known for topic in title.topics}
        topics |= {letter for title in titles if title.is_letter for letter in title.letters}
        ratings = sum(table.profiles[h.column].holds_ratings and bool(h.parts) for h in block)
        carries_on = (topics - seen) & _AFTER_THE_RISK or ratings > 1
        if {"mode", "rpn"} <= seen and not carries_on and len(block) > 1:
            side.update(heading.column for heading in block)
            table.doubts.append(
                (block[0].column, "These columns stand apart from the FMEA, and are left out.")
            )
        seen |= topics
    return side


def _assign(table: Table, headings: list[Heading]) -> None:
    # Where a title is merged across columns, the empty ones are only there for width.
    filled = {heading.text for heading in headings if not table.profiles[heading.column].is_empty}
    twins = {b.column for a, b in pairwise(headings) if a.text == b.text}
    padding = {
        heading.column
        for heading in headings
        if table.profiles[heading.column].is_empty
        and (heading.column in twins or (heading.column + 1 in twins and heading.text in filled))
    }
    headings = [heading for heading in headings if heading.column not in padding]
    meanings = assign_rating_columns(headings, table.profiles, table.doubts)
    meanings |= assign_text_columns([h for h in headings if h.column not in meanings], table.profiles)
    if "failure_mode" not in meanings.values() and len({*meanings.values()} & {*FACTORS, "rpn"}) >= 3:
        _guess_mode(table, headings, meanings)
    has_action = any(meaning in {*ACTION_AIMS, "taken"} for meaning in meanings.values())
    for column, meaning in meanings.items():
        if meaning == "control":
            meanings[column] = (
                "detection_control" if meanings.get(column + 1) == "detection" else "prevention_control"
            )
        elif meaning in _OF_AN_ACTION and not has_action:
            meanings[column] = "custom"
    table.meanings = meanings


def _guess_mode(table: Table, headings: list[Heading], meanings: dict[int, str]) -> None:
    """A rated table whose titles name no failure mode: it is the most varied text before the ratings."""
    first_rating = min(column for column, meaning in meanings.items() if meaning in FACTORS)
    texts = {
        heading.column: len(set(profile.values))
        for heading in headings
        if heading.column < first_rating
        and not (
            (profile := table.profiles[heading.column]).holds_numbers
            or profile.holds_codes
            or profile.is_empty
        )
    }
    if texts:
        column = max(texts, key=lambda column: (column not in meanings, texts[column]))
        meanings[column] = "failure_mode"
        table.doubts.append(
            (column, f"No title names the failure mode, so {quoted(table.title(column))} is read as that.")
        )


def _share_meanings(tables: list[Table]) -> None:
    """A header that is repeated, as on each printed page, means the same each time."""
    best: dict[str, Table] = {}
    for table in sorted(tables, key=lambda table: -len(table.profiles[0].texts)):
        model = best.setdefault(table.fingerprint, table)
        if model is not table:
            table.meanings, table.doubts = dict(sorted((table.meanings | model.meanings).items())), []


def _correct(table: Table, columns: Mapping[str, str]) -> None:
    wanted = {column_of(letter): meaning for letter, meaning in columns.items() if meaning in MEANINGS}
    wanted = {column: meaning for column, meaning in wanted.items() if column < len(table.headings)}
    for meaning in set(wanted.values()) - REPEATABLE:
        letters = [letter_of(column) for column in wanted if wanted[column] == meaning]
        if len(letters) > 1:
            message = f"Only one column can be “{MEANINGS[meaning]}”, not {' and '.join(letters)}."
            raise Invalid(message, field="columns")
        for column in table.columns(meaning):
            table.meanings[column] = "custom"
    table.meanings = dict(sorted((table.meanings | wanted).items()))
    table.doubts = [doubt for doubt in table.doubts if doubt[0] not in wanted]
