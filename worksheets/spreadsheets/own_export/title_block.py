"""The header, from the labelled cells above the table and on the Scope sheet."""

from collections.abc import Iterator, Mapping
from typing import Any

from fmea_site.values import LONG_TEXT, SHORT_TEXT
from worksheets.header import DRAFT_MARK
from worksheets.spreadsheets.grid import Sheet, address
from worksheets.spreadsheets.own_export.structure import text_of
from worksheets.spreadsheets.own_export.values import date_in
from worksheets.spreadsheets.results import CellWarning
from worksheets.tree import Record

_LONG_FIELDS = ("core_team", "scope", "notes")
_SHORT_FIELDS = ("number", "subject", "programme", "responsibility", "prepared_by", "reviewed_by", "revision")
_DATE_FIELDS = ("key_date", "original_date", "revision_date")


def read_header(
    form: Sheet, rows_above: int, scope: Sheet | None, labels: Mapping[str, str], warnings: list[CellWarning]
) -> Record:
    fields = {labels[field]: field for field in (*_LONG_FIELDS, *_SHORT_FIELDS, *_DATE_FIELDS)}
    pairs = [*_pairs(form, rows_above, fields), *(_pairs(scope, len(scope.cells), fields) if scope else ())]
    titles = (_text(row, 0) for row in form.cells[:rows_above])
    title = next((text for text in titles if text.strip()), "")
    header: Record = {"title": form.name if not title or title in fields else title[:SHORT_TEXT]}
    unread = []
    for label, text, cell in pairs:
        field = fields[label]
        if field in _DATE_FIELDS:
            header[field] = date_in(text)
            whole = bool(header[field]) or not text.strip()
        else:
            header[field] = text[: LONG_TEXT if field in _LONG_FIELDS else SHORT_TEXT]
            whole = header[field] == text
        if not whole:
            unread.append(f"{label}: {text}")
            warnings.append(
                CellWarning(cell, f"“{text[:60]}” does not fit “{label}”. It is kept in the notes.")
            )
    if "revision" in header:
        header["revision"] = header["revision"].removesuffix(DRAFT_MARK)
    if unread:
        header["notes"] = "\n".join(filter(None, [header.get("notes"), *unread]))[:LONG_TEXT]
    return header


def _pairs(sheet: Sheet, stop: int, fields: Mapping[str, str]) -> Iterator[tuple[str, str, str]]:
    """Each label, with the text and the address of the cell after it."""
    ends = {(merge.top, merge.left): merge.right for merge in sheet.merges if merge.top < stop}
    for row, cells in enumerate(sheet.cells[1:stop], 1):
        column = 0
        while column < len(cells):
            if (label := _text(cells, column)) in fields:
                column = ends.get((row, column), column) + 1
                yield label, _text(cells, column), address(row, column)
            column += 1


def _text(cells: list[Any], column: int) -> str:
    return text_of(cells[column]) if column < len(cells) else ""
