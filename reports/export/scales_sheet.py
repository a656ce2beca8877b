"""The scales that the ratings refer to, and the table that the Action Priority formulas look up."""

from functools import cache
from itertools import product

from xlsxwriter.utility import xl_range_abs
from xlsxwriter.worksheet import Worksheet as Sheet

from reports.export.book import HIGH_RISK, MEDIUM_RISK, Book, Heading
from scales.rates import Level
from scales.risk import FACTORS, MAX_POINTS, Ratings, Scale, action_priority

SCALES_SHEET = "Scales"
PRIORITY_SHEET = "Action Priority"
PRIORITY_TABLE = "ActionPriority"
_HEADINGS = [
    Heading("Rating", 9, "rating"),
    Heading("Level", 22),
    Heading("Criteria", 60),
    Heading("Rate", 14),
]


def write_scales_sheet(book: Book) -> None:
    scale_set = book.snapshot.scale_set
    sheet = book.add_sheet(SCALES_SHEET)
    sheet.set_portrait()
    book.write_title(sheet, "Rating scales", f"{scale_set['name']}, version {scale_set['version']}")
    row = 2
    for factor in FACTORS:
        if levels := scale_set[factor]:
            sheet.set_row(row, 24)
            book.write(sheet, row, 0, f"{factor.capitalize()} ({factor[0].upper()})", "heading")
            headings = _HEADINGS if any(level.get("one_in") for level in levels) else _HEADINGS[:-1]
            rows = (_level_cells(level)[: len(headings)] for level in reversed(levels))
            row = book.write_table(sheet, row + 1, headings, rows)


def write_priority_sheet(book: Book) -> None:
    if not book.scale.has_action_priority:
        return
    sheet: Sheet = book.add_sheet(PRIORITY_SHEET)
    book.write_title(sheet, "Action Priority", "High, medium or low, by the AIAG-VDA table of 2019")
    severities, occurrences, detections = _bands()
    headings = [Heading(title, 12, "rating") for title in ("S", "O", *(f"D {_span(*d)}" for d in detections))]
    rows = [
        [_span(*s), _span(*o), *(action_priority(Ratings(s[0], o[0], d[0]), Scale()) for d in detections)]
        for s, o in product(severities, occurrences)
    ]
    area = (3, 2, book.write_table(sheet, 2, headings, rows) - 1, len(headings) - 1)
    book.workbook.define_name(PRIORITY_TABLE, f"='{PRIORITY_SHEET}'!{xl_range_abs(*area)}")
    for letter, look in (("H", HIGH_RISK), ("M", MEDIUM_RISK)):
        rule = {"type": "cell", "criteria": "==", "value": f'"{letter}"'}
        sheet.conditional_format(*area, rule | {"format": book.workbook.add_format(look)})


def priority_formula(severity: str, occurrence: str, detection: str) -> str:
    """Takes the addresses of the three ratings."""
    s, o, d = _band_starts()
    row = f"(MATCH({severity},{s})-1)*{len(_bands()[1])}+MATCH({occurrence},{o})"
    return f"INDEX({PRIORITY_TABLE},{row},MATCH({detection},{d}))"


@cache
def _band_starts() -> list[str]:
    return [f"{{{','.join(str(low) for low, _ in bands)}}}" for bands in _bands()]


@cache
def _bands() -> list[list[tuple[int, int]]]:
    """For S, O and D, the runs of ratings that the priority does not tell apart."""
    ratings = range(1, MAX_POINTS + 1)

    def priorities(place: int, rating: int) -> list[str | None]:
        triples = (triple for triple in product(ratings, repeat=3) if triple[place] == rating)
        return [action_priority(Ratings(*triple), Scale()) for triple in triples]

    bands = []
    for place in range(len(FACTORS)):
        lows = [rating for rating in ratings if priorities(place, rating) != priorities(place, rating - 1)]
        bands.append([(low, after - 1) for low, after in zip(lows, [*lows[1:], ratings.stop], strict=True)])
    return bands


def _level_cells(level: Level) -> list[str | int | None]:
    one_in = level.get("one_in")
    rate = f"1 in {one_in:,}" if one_in else None
    return [_span(level["low"], level["high"]), level["label"], level["criteria"], rate]


def _span(low: int, high: int) -> int | str:
    return low if low == high else f"{low}–{high}"
