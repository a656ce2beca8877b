"""The worksheet's header, from the labelled cells and the prose around the table."""

import re
from collections.abc import Iterator
from pathlib import PurePath

from fmea_site.values import LONG_TEXT, SHORT_TEXT
from worksheets.spreadsheets.cells import quoted
from worksheets.spreadsheets.dates import Dates
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.layout.survey import Layout
from worksheets.spreadsheets.titles import read_title
from worksheets.spreadsheets.vocabulary import look_up, mentions
from worksheets.spreadsheets.warnings import Warnings
from worksheets.tree import Record

KINDS = ("process", "design", "software", "machinery", "system")
LONGEST_TITLE = 150
_LONG_FIELDS = ("core_team", "scope", "notes")
_DATE_FIELDS = ("key_date", "original_date", "revision_date")
_LABELLED = re.compile(r"([^:：\n]{1,60})[:：](.*)", re.DOTALL)
_UNNAMED_SHEET = re.compile(
    r"(?:sheet|tabelle|feuil|hoja|planilha|foglio|arkusz|工作表|シート|시트)\s*\d*", re.IGNORECASE
)


def read_header(layout: Layout, file_name: str, dates: Dates, warnings: Warnings) -> Record:
    """Whatever has no field of its own goes into the notes."""
    sheet = layout.sheet
    top = min((table.header.rows.start for table, _ in layout.parts), default=0)
    below = [row for _, body in layout.parts for row in body.left_out]
    header: Record = {}
    notes, titles = [], []
    for row in (*range(top), *below):
        loose = []
        for column, label, text in _entries(sheet, row):
            field = look_up("labels", label) if label else None
            value = dates.read(text) if field in _DATE_FIELDS else text
            limit = LONG_TEXT if field in _LONG_FIELDS else SHORT_TEXT
            if field and field != "notes" and field not in header and value and len(value) <= limit:
                header[field] = value
                continue
            if field in _DATE_FIELDS and not value:
                warnings.add(
                    row, column, f"{quoted(text)} is not a date for certain. It is kept in the notes."
                )
            loose.append(f"{label}: {text}" if label else text)
        if row < top and len(loose) == 1 == len(sheet.filled(row)) and len(loose[0]) <= LONGEST_TITLE:
            titles.append(loose[0])
        notes += [" · ".join(loose)] if loose else []
    header["title"] = _title(titles[:1], header.get("subject", ""), sheet, file_name)
    header["kind"] = _kind(layout, [sheet.name, *titles[:3], file_name])
    if text := "\n".join(
        note for note in notes if note != header["title"] and not (note in titles and _is_generic(note))
    ):
        header["notes"] = text[:LONG_TEXT]
        if len(text) > LONG_TEXT:
            warnings.add(
                0, 0, f"The text around the table runs past {LONG_TEXT:,} characters; the notes stop there."
            )
    return header


def _entries(sheet: Sheet, row: int) -> Iterator[tuple[int, str, str]]:
    """The column, label and text of each. A label with nothing filled in is not one."""
    filled = sheet.filled(row)
    while filled:
        column, text = filled.pop(0)
        inline = _LABELLED.fullmatch(text)
        label, value = (inline[1].strip(), inline[2].strip(" _\n")) if inline else (text, "")
        if value:
            yield (column, label, value) if look_up("labels", label) else (column, "", text)
        elif not inline and not look_up("labels", label):
            yield column, "", text
        elif filled and not _is_label(filled[0][1]):
            column, value = filled.pop(0)
            if value.strip("_ ."):
                yield column, label, value


def _is_label(text: str) -> bool:
    inline = _LABELLED.fullmatch(text)
    return text.endswith((":", "：")) or bool(look_up("labels", inline[1] if inline else text))


def _is_generic(title: str) -> bool:
    """Such as "Failure mode and effects analysis"."""
    return not read_title(title).unknown_words


def _title(titles: list[str], subject: str, sheet: Sheet, file_name: str) -> str:
    stem = PurePath(file_name).stem
    sheet_name = "" if _UNNAMED_SHEET.fullmatch(sheet.name) else sheet.name
    for text in (*titles, subject, sheet_name, stem):
        if not _is_generic(text):
            return " ".join(text.split())[:SHORT_TEXT]
    return (subject or stem.strip() or "Imported FMEA")[:SHORT_TEXT]


def _kind(layout: Layout, names: list[str]) -> str:
    for name in names:
        said = mentions("prose", name)
        if kind := next((kind for kind in KINDS if kind in said), None):
            return kind
    topics = {
        topic
        for table, _ in layout.parts
        for column in table.columns("item", "function")
        for topic in table.headings[column].title.topics
    }
    return "process" if topics & {"process", "step"} else "design"
