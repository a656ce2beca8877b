"""What calamine does not report of an xlsx sheet: hidden columns, failed formulas, strikes and strays."""

import html
import posixpath
import re
from xml.etree import ElementTree
from zipfile import ZipFile

from worksheets.spreadsheets.formats.extent import Survey, check_size, check_strays, reach
from worksheets.spreadsheets.formats.strikes import XlsxStrikes
from worksheets.spreadsheets.grid import Position, Sheet, column_of, text_of
from worksheets.spreadsheets.limits import MAX_COLUMNS, MAX_ROWS, STRAY_COLUMN_GAP, STRAY_ROW_GAP

_COLUMN = re.compile(rb"<col [^>]*hidden=\"(?:1|true)\"[^>]*>")
_CELL = re.compile(rb'<c ([^>]*?)\br="([A-Z]{1,3})(\d+)"([^>]*)(?<!/)>(.*?)</c>', re.DOTALL)
_ROW_NUMBER = re.compile(rb'<row [^>]*?\br="(\d+)"')
_ERROR = re.compile(rb"<v>(#[^<]{1,20})</v></c>")
_NO_VALUE = re.compile(rb"</f>(?:<v ?/>|<v></v>)?</c>")
_FORMULA = re.compile(rb"<f[^>]*>([^<]*)</f>")


def survey(package: ZipFile) -> tuple[dict[str, Survey], dict[str, bytes]]:
    """Each sheet, as yet without its cells, and the parts that must be changed for calamine to read them."""
    relations = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    sheets, changed, strikes = {}, {}, XlsxStrikes(package)
    for element in ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        relation = next((value for name, value in element.items() if name.endswith("}id")), None)
        part = posixpath.normpath(posixpath.join("/xl", targets.get(relation, ""))).lstrip("/")
        if part not in package.NameToInfo:
            continue
        xml, sheet = package.read(part), Sheet(element.get("name", ""), [])
        sheet.hidden_columns = _hidden_columns(xml)
        sheet.unworked = _unworked_formulas(xml)
        if strikes.may_be_in(xml):
            cells = _CELL.finditer(xml)
            sheet.struck_out = {
                _position(cell) for cell in cells if strikes.strike(cell[1] + cell[4], cell[5])
            }
        sheets[sheet.name] = Survey(sheet, {})
        if _may_be_too_large(xml) and (gathered := _with_strays_gathered(xml, sheets[sheet.name])):
            changed[part] = gathered
    return sheets, changed


def _hidden_columns(xml: bytes) -> set[int]:
    hidden: set[int] = set()
    for tag in _COLUMN.findall(xml, 0, max(xml.find(b"<sheetData"), 0)):
        bounds = dict(re.findall(rb'\b(min|max)="(\d+)"', tag))
        hidden.update(range(int(bounds[b"min"]) - 1, min(int(bounds[b"max"]), MAX_COLUMNS)))
    return hidden


def _unworked_formulas(xml: bytes) -> dict[Position, str]:
    unworked = {}
    for pattern in (_ERROR, _NO_VALUE):
        for match in pattern.finditer(xml):
            start = xml.rfind(b"<c ", max(match.start() - 10_000, 0), match.start())
            cell = _CELL.match(xml, max(start, 0), match.end())
            if not cell or b't="str"' in cell[1] + cell[4]:  # a formula whose value is ""
                continue
            formula = _FORMULA.search(cell[5])
            shown = match[1] if pattern is _ERROR else b"=" + (formula[1] if formula else b"")
            unworked[_position(cell)] = text_of(html.unescape(shown.decode(errors="replace")))
    return unworked


def _position(cell: re.Match[bytes]) -> Position:
    return int(cell[3]) - 1, column_of(cell[2].decode())


def _may_be_too_large(xml: bytes) -> bool:
    """A quick bound on the rectangle, so that ordinary sheets are spared a look at every cell."""
    last = _ROW_NUMBER.match(xml, max(xml.rfind(b"<row "), 0))
    rows = int(last[1]) if last else 0
    if rows > MAX_ROWS or re.search(rb' r="[A-Z]{3}', xml):
        return True
    return rows * (702 if re.search(rb' r="[B-Z][A-Z]', xml) else 52) > 20 * xml.count(b"</c>") + 1_000_000


def _with_strays_gathered(xml: bytes, survey: Survey) -> bytes | None:
    """Moves the strays into column A of the rows just under the rest, for calamine to read there."""
    sheet, places = survey
    rows: set[int] = set()
    letters: set[bytes] = set()
    for cell in _CELL.finditer(xml):
        rows.add(int(cell[3]) - 1)
        letters.add(cell[2])
        check_size(sheet.name, rows=len(rows), columns=1)
    height = reach(rows, STRAY_ROW_GAP)
    width = reach((column_of(letter.decode()) for letter in letters), STRAY_COLUMN_GAP)
    check_size(sheet.name, rows=min(height, len(rows)), columns=width)
    near = {letter for letter in letters if column_of(letter.decode()) < width}
    moved: list[bytes] = []

    def move(cell: re.Match[bytes]) -> bytes:
        if int(cell[3]) <= height and cell[2] in near:
            return cell[0]
        number = height + len(moved) + 1
        places[_position(cell)] = number - 1
        moved.append(
            b'<row r="%d"><c r="A%d" %s %s>%s</c></row>' % (number, number, cell[1], cell[4], cell[5])
        )
        return b""

    xml = _CELL.sub(move, xml)
    check_strays(sheet.name, len(moved))
    return xml.replace(b"</sheetData>", b"".join(moved) + b"</sheetData>") if moved else None
