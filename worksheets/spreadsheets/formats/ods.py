"""What calamine does not report of an ods sheet: merged cells, hidden columns, strikes and stray cells."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple
from zipfile import ZipFile

from worksheets.spreadsheets.formats.extent import Survey, check_size, check_strays
from worksheets.spreadsheets.formats.strikes import OdsStrikes
from worksheets.spreadsheets.grid import Merge, Sheet, text_of
from worksheets.spreadsheets.limits import MAX_COLUMNS, STRAY_COLUMN_GAP, STRAY_ROW_GAP

_TAG = re.compile(rb"<table:(table|table-column|table-row|table-cell|covered-table-cell)(\s[^>]*|/)?>")
_COUNT = re.compile(rb'table:number-(\w+-\w+)="(\d+)"')
_NAME = re.compile(rb'table:name="([^"]*)"')
_COLUMN_STYLE = re.compile(rb'table:default-cell-style-name="([^"]*)"')
_END_OF_CELL = b"</table:table-cell>"


class _Cell(NamedTuple):
    sheet: Sheet
    row: int
    column: int
    tag: re.Match[bytes]
    counts: dict[bytes, int]
    column_style: bytes


def is_encrypted(package: ZipFile) -> bool:
    manifest = "META-INF/manifest.xml"
    return manifest in package.NameToInfo and b"encryption-data" in package.read(manifest)


def survey(package: ZipFile) -> tuple[dict[str, Survey], dict[str, bytes]]:
    """Each sheet, as yet without its cells, and the parts that must be changed for calamine to read them."""
    xml = package.read("content.xml")
    sheets: dict[str, Survey] = {}
    kept, position, strikes = [], 0, OdsStrikes(xml)
    height = width = 0
    for sheet, row, column, tag, counts, column_style in _cells(xml):
        if sheet.name not in sheets:
            sheets[sheet.name] = Survey(sheet, {})
            height = width = 0
        down, across = counts.get(b"rows-spanned", 1), counts.get(b"columns-spanned", 1)
        if down * across > 1:
            sheet.merges.append(Merge(row, column, row + down - 1, column + across - 1))
        if b"value-type" not in tag[0]:
            continue
        if (height and row - height >= STRAY_ROW_GAP) or (width and column - width >= STRAY_COLUMN_GAP):
            end = _end_of(tag)
            sheet.strays[row, column] = text_of(_text(re.sub(rb"<[^>]*>", b"", xml[tag.end() : end])))
            check_strays(sheet.name, len(sheet.strays))
            kept += [xml[position : tag.start()], b"<table:table-cell/>"]
            position = end
        else:
            height = row + counts[b"rows-repeated"]
            width = max(width, column + counts.get(b"columns-repeated", 1))
            check_size(sheet.name, rows=height, columns=width)
            if strikes and strikes.strike(xml[tag.start() : _end_of(tag)], column_style):
                sheet.struck_out.update((repeated, column) for repeated in range(row, height))
    return sheets, {"content.xml": b"".join([*kept, xml[position:]])} if kept else {}


def _end_of(cell: re.Match[bytes]) -> int:
    if cell[0].endswith(b"/>"):
        return cell.end()
    return cell.string.index(_END_OF_CELL, cell.end()) + len(_END_OF_CELL)


def _cells(xml: bytes) -> Iterator[_Cell]:
    sheet, row, column, rows_repeated = Sheet("", []), 0, 0, 0
    styles: dict[int, bytes] = {}
    for tag in _TAG.finditer(xml):
        counts = {name: int(count) for name, count in _COUNT.findall(tag[0])}
        if tag[1] == b"table":
            name = _NAME.search(tag[0])
            sheet, row, column, rows_repeated = Sheet(_text(name[1]) if name else "", []), 0, 0, 0
            styles = {}
        elif tag[1] == b"table-row":
            row, column, rows_repeated = row + rows_repeated, 0, counts.get(b"rows-repeated", 1)
        else:
            end = column + counts.get(b"columns-repeated", 1)
            if tag[1] == b"table-cell":
                counts[b"rows-repeated"] = rows_repeated
                yield _Cell(sheet, row, column, tag, counts, styles.get(column, b""))
            elif tag[1] == b"table-column":
                columns = range(column, min(end, MAX_COLUMNS))
                if b'visibility="collapse"' in tag[0]:
                    sheet.hidden_columns.update(columns)
                if style := _COLUMN_STYLE.search(tag[0]):
                    styles |= dict.fromkeys(columns, style[1])
            column = end


def _text(xml: bytes) -> str:
    return html.unescape(xml.decode(errors="replace"))
