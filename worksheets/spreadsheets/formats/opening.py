"""Tells a file's format by its content, since names and extensions mislead."""

from collections.abc import Mapping
from pathlib import Path, PurePath

from fmea_site.errors import Invalid, TooLarge
from worksheets.spreadsheets.formats.decoding import decode
from worksheets.spreadsheets.formats.delimited import read_delimited
from worksheets.spreadsheets.formats.extent import without_strays
from worksheets.spreadsheets.formats.markdown import has_table, read_markdown
from worksheets.spreadsheets.formats.workbooks import OLE_SIGNATURE, read_workbook
from worksheets.spreadsheets.grid import Sheet, text_of
from worksheets.spreadsheets.limits import MAX_FILE_BYTES

FORMATS = "Use xlsx, xlsm, xls, ods, CSV, TSV or Markdown."
_OTHER_FORMATS = {
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF8": "a picture",
    b"\x1f\x8b": "a gzip archive",
    b"{\\rtf": "a word processor's document",
    b"<?xml": "XML",
    b"<!doctype html": "a web page",
    b"<html": "a web page",
    b"version https://git-lfs": "a Git LFS pointer to a file",
}


def open_sheets(path: Path, name: str) -> Mapping[str, Sheet]:
    """Every sheet by its name, in the file's order."""
    try:
        if (size := path.stat().st_size) > MAX_FILE_BYTES:
            message = f"The file has {size / 1024**2:,.0f} MB; the limit is {MAX_FILE_BYTES // 1024**2} MB."
            raise TooLarge(message, field="file")
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES)
    except OSError as error:
        raise Invalid(f"{name} cannot be read: {error.strerror}.", field="file") from error
    if not content.strip():
        raise Invalid("The file is empty.", field="file")
    if content.startswith((b"PK\x03\x04", OLE_SIGNATURE)):
        return {sheet.name: sheet for sheet in read_workbook(content)}
    start = content[:100].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature.lower()):
            raise Invalid(f"The file is {kind}, not a spreadsheet. {FORMATS}", field="file")
    sheet = _read_text(content, PurePath(text_of(name)))
    return {sheet.name: sheet}


def _read_text(content: bytes, name: PurePath) -> Sheet:
    text, doubt = decode(content)
    if text is None:
        raise Invalid(f"The file is neither a spreadsheet nor text. {FORMATS}", field="file")
    read = (
        read_markdown if has_table(text) and name.suffix.lower() not in {".csv", ".tsv"} else read_delimited
    )
    sheet = without_strays(read(text, name.stem or "Sheet"))
    if doubt:
        sheet.doubts.append(((0, 0), doubt))
    return sheet
