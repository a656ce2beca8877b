"""What calamine does not report of an ods sheet: merged cells, hidden columns and stray cells."""

import html
import re
from collections.abc import Iterator
from zipfile import ZipFile

from worksheets.spreadsheets.formats.extent import Survey, check_size, check_strays
from worksheets.spreadsheets.grid import Merge, Sheet, text_of
from worksheets.spreadsheets.limits import MAX_COLUMNS, STRAY_COLUMN_GAP, STRAY_ROW_GAP

_TAG = re.compile(rb"<table:(table|table-column|table-row|table-cell|covered-table-cell)(\s[^>]*|/)?>")
_COUNT = re.compile(rb'table:number-(\w+-\w+)="(\d+)"')
_NAME = re.compile(rb'table:name="([^"]*)"')
_END_OF_CELL = b"</table:table-cell>"


def is_encrypted(package: ZipFile) -> bool:
    manifest = "META-INF/manifest.xml"
    return manifest in package.NameToInfo and b"encryption-data" in package.read(manifest)


def survey(package: ZipFile) -> tuple[dict[str, Survey], dict[str, bytes]]:
    """Each sheet, as yet without its cells, and the parts that must be changed for calamine to read them."""
    xml = package.read("content.xml")
    sheets: dict[str, Survey] = {}
    kept, position = [], 0
    height = width = 0
    for sheet, row, column, tag, counts in _cells(xml):
        if sheet.name not in sheets:
            sheets[sheet.name] = Survey(sheet, {})
            height = width = 0
        down, across = counts.get(b"rows-spanned", 1), counts.get(b"columns-spanned", 1)
        if down * across > 1:
            sheet.merges.append(Merge(row, column, row + down - 1, column + across - 1))
        if b"value-type" not in tag[0]:
            continue
        if (height and row - height >= STRAY_ROW_GAP) or (width and column - width >= STRAY_COLUMN_GAP):
            end = (
                tag.end()
                if tag[0].endswith(b"/>")
                else xml.index(_END_OF_CELL, tag.end()) + len(_END_OF_CELL)
            )
            sheet.strays[row, column] = text_of(_text(re.sub(rb"<[^>]*>", b"", xml[tag.end() : end])))
            check_strays(sheet.name, len(sheet.strays))
            kept += [xml[position : tag.start()], b"<table:table-cell/>"]
            position = end
        else:
            height = row + counts[b"rows-repeated"]
            width = max(width, column + counts.get(b"columns-repeated", 1))
            check_size(sheet.name, rows=height, columns=width)
    return sheets, {"content.xml": b"".join([*kept, xml[position:]])} if kept else {}


def _cells(xml: bytes) -> Iterator[tuple[Sheet, int, int, re.Match[bytes], dict[bytes, int]]]:
    sheet, row, column, rows_repeated = Sheet("", []), 0, 0, 0
    for tag in _TAG.finditer(xml):
        counts = {name: int(count) for name, count in _COUNT.findall(tag[0])}
        if tag[1] == b"table":
            name = _NAME.search(tag[0])
            sheet, row, column, rows_repeated = Sheet(_text(name[1]) if name else "", []), 0, 0, 0
        elif tag[1] == b"table-row":
            row, column, rows_repeated = row + rows_repeated, 0, counts.get(b"rows-repeated", 1)
        else:
            end = column + counts.get(b"columns-repeated", 1)
            if tag[1] == b"table-cell":
                yield sheet, row, column, tag, counts | {b"rows-repeated": rows_repeated}
            elif b'visibility="collapse"' in tag[0]:
                sheet.hidden_columns.update(range(column, min(end, MAX_COLUMNS)))
            column = end


def _text(xml: bytes) -> str:
    return html.unescape(xml.decode(errors="replace"))
