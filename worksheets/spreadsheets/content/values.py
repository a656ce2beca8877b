"""Reads the cells of one table's lines. What it cannot take as it stands, it warns of and keeps as text."""

from collections.abc import Sequence
from math import prod

from fmea_site.values import LONG_TEXT, SHORT_TEXT
from scales.risk import FACTORS, Ratings, Scale, action_priority
from worksheets.spreadsheets import cells
from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.dates import Dates
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.layout.factors import factors_named
from worksheets.spreadsheets.layout.lines import Line
from worksheets.spreadsheets.layout.tables import Table
from worksheets.spreadsheets.meanings import EFFECT_LEVELS
from worksheets.spreadsheets.warnings import Warnings

AS_WRITTEN = " (as written)"


class Values:
    """Stands on one line at a time."""

    line: Line

    def __init__(self, sheet: Sheet, table: Table, scale: Scale, dates: Dates, warnings: Warnings) -> None:
        self.table, self.scale, self.dates = table, scale, dates
        self.kept: dict[
            tuple[str, int], str
        ] = {}  # for custom columns, by title and column; the reader empties it
        self._sheet, self._warnings = sheet, warnings
        self.at = {meaning: column for column, meaning in reversed(table.meanings.items())}
        self.effect_columns = [(c, EFFECT_LEVELS[table.meanings[c]]) for c in table.columns(*EFFECT_LEVELS)]
        several = table.columns("further_severity")
        self.severity_columns = several and table.columns("severity") + several  # where there are several
        self._plain = {str(rating): rating for rating in range(1, scale.points + 1)}
        self._above: dict[int, str] = {}
        self._of_three: dict[str, int] = {}
        for stage in ("", "revised_"):
            if (column := self.at.get(f"{stage}ratings")) is not None:
                named = factors_named(table.headings[column].own)
                order = [f"{stage}{name}" for name in (*(named if len(named) == 3 else FACTORS), "rpn")]
                places = {meaning: index for index, meaning in enumerate(order) if meaning not in self.at}
                self._of_three |= places
                self.at |= dict.fromkeys(places, column)

    def move_to(self, line: Line) -> None:
        self.line = line
        if self.severity_columns:
            self.at["severity"] = max(
                self.severity_columns, key=lambda column: cells.read_rating(line.texts[column]).value or 0
            )

    def cell(self, column: int) -> str:
        """With ditto marks resolved."""
        text = self.line.texts[column]
        if not text:
            return ""
        if len(text) < 15 and cells.is_ditto(text):
            return self._above.get(column, text)
        if len(text) > LONG_TEXT:
            self.warn(column, f"This text runs past {LONG_TEXT:,} characters, and is cut there.")
            text = text[:LONG_TEXT]
        self._above[column] = text
        return text

    def text(self, meaning: str) -> str:
        column = self.at.get(meaning)
        if column is None:
            return ""
        text = self.cell(column)
        if meaning in self._of_three:
            three = cells.read_three_ratings(text)
            return three[self._of_three[meaning]] if three else "" if meaning.endswith("rpn") else text
        return text

    def is_fresh(self, meaning: str) -> bool:
        """It is filled in on this very line, and not merged with the one above."""
        column = self.at.get(meaning)
        return column is not None and bool(self.line.texts[column]) and column not in self.line.merged

    def is_merged(self, meaning: str) -> bool:
        return self.at.get(meaning) in self.line.merged

    def has_failed(self, meaning: str) -> bool:
        """It holds a formula that was saved with an error, or with no value."""
        return (self.line.row, self.at.get(meaning)) in self._sheet.unworked

    def stated(self, meaning: str) -> str:
        """Nothing for "None", "N/A" and "-"."""
        text = self.text(meaning)
        return "" if not text or cells.is_none(text) else text

    def short(self, meaning: str, text: str | None = None) -> str:
        text = self.stated(meaning) if text is None else text
        if len(text) > SHORT_TEXT:
            self.set_aside(meaning, f"This text runs past {SHORT_TEXT} characters, and is cut there.")
        return text[:SHORT_TEXT]

    def rating(self, meaning: str) -> int | None:
        text = self.text(meaning)
        if not text:
            if self.has_failed(meaning):
                formula = self._sheet.unworked[self.line.row, self.at[meaning]]
                self.set_aside(
                    meaning, f"The formula has no value ({formula[:60]}), so this is unrated.", formula
                )
            return None
        if meaning.endswith("detection") and not self.scale.has_detection:
            self.keep(self.at[meaning])
            return None
        if plain := self._plain.get(text):
            return plain
        if meaning not in FACTORS and (cells.is_none(text) or cells.is_leftover(text)):
            return None
        rating = cells.read_rating(text)
        if not rating.value or rating.value > self.scale.points:
            self.set_aside(
                meaning, f"{quoted(text)} is not a rating from 1 to {self.scale.points}, so this is unrated."
            )
            return None
        if rating.changes:
            self.set_aside(meaning, f"{quoted(text)} holds two ratings. The first is used.")
        elif rating.says_more:
            self.keep(self.at[meaning], AS_WRITTEN)
        return rating.value

    def date(self, meaning: str, text: str) -> str | None:
        day = self.dates.read(text) if text else None
        if text and not day:
            self.warn(self.at[meaning], f"{quoted(text)} is not a date for certain, so it is kept as text.")
        return day

    def product_of(self, ratings: Sequence[int | None]) -> int | None:
        factors = ratings if self.scale.has_detection else ratings[:2]
        return prod(filter(None, factors)) if all(factors) else None

    def check_product(self, meaning: str, ratings: Sequence[int | None]) -> None:
        text, product = self.text(meaning), self.product_of(ratings)
        if not text or text == str(product) or cells.is_leftover(text) or cells.is_none(text):
            return
        if cells.read_product(text) == product and product:
            return
        if product:
            factors = " × ".join(str(rating) for rating in ratings if rating)
            self.set_aside(
                meaning, f"The file states {quoted(text)}, but {factors} is {product}, which is used."
            )
        else:
            self.set_aside(
                meaning, f"The file states {quoted(text)}, but a rating is missing, so there is no RPN."
            )

    def check_priority(self, ratings: Ratings) -> None:
        if text := self.stated("action_priority"):
            priority = action_priority(ratings, self.scale)
            if not priority or text[0].upper() not in "HML":
                self.keep(self.at["action_priority"], AS_WRITTEN)
            elif text[0].upper() != priority:
                self.set_aside(
                    "action_priority", f"The file states {quoted(text)}, but the ratings give {priority}."
                )

    def warn(self, column: int, message: str) -> None:
        self._warnings.add(self.line.merged.get(column, self.line.row), column, message)

    def keep(self, column: int, suffix: str = "", text: str = "") -> None:
        self.kept[self.table.title(column)[: SHORT_TEXT - 30] + suffix, column] = text or self.cell(column)

    def set_aside(self, meaning: str, message: str, text: str = "") -> None:
        self.warn(self.at[meaning], f"{message} What was written is kept in a custom column.")
        self.keep(self.at[meaning], AS_WRITTEN, text)
