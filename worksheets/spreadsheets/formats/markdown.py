"""Markdown, laid out as a sheet on which each line is a row, so that an address names the line."""

import html
import re

from worksheets.spreadsheets.formats.extent import check_size
from worksheets.spreadsheets.grid import Sheet

_RULE = re.compile(r"(?=[^-]*-)(?=[^|]*\|)[-:|+ \t]+")
_HEADING = re.compile(r"(#{1,6})\s+(.*)")
_BORDER = re.compile(r"(?<!\\)\|")
_CODE = re.compile(r"`[^`]*`")
_LINE_BREAK = re.compile(r"<br\s*/?>", re.IGNORECASE)
_TAG = re.compile(r"</?(?:b|i|u|em|strong|span|font|sub|sup|p|div|center|small|code|mark|a)\b[^<>]*>", re.I)
_LINK = re.compile(r"!?\[([^\[\]]*)\]\([^()]*\)")
_EMPHASIS = re.compile(r"(?<![\w*\\])(\*{1,3}|_{1,3})(?=[^\s*_])(.{1,1000}?)(?<=\S)\1(?![A-Za-z0-9*_])")
_STRUCK_OUT = re.compile(r"~~[^~]+~~|<(?:s|del|strike)>", re.IGNORECASE)
_ESCAPE = re.compile(r"\\([\\`*_{}\[\]()#+\-.!|<>~])")


def has_table(text: str) -> bool:
    return "|" in text and any(map(_RULE.fullmatch, text.splitlines()))


def read_markdown(text: str, name: str) -> Sheet:
    lines = [line.strip().lstrip(">").strip() for line in re.split(r"\r\n?|\n", text)]
    check_size(name, rows=sum(map(bool, lines)), columns=1)
    sheet, tables = Sheet(name, []), list[range]()
    for index, line in enumerate(lines):
        following = lines[index + 1] if index + 1 < len(lines) else ""
        if _RULE.fullmatch(line):
            cells = []
        elif "|" in line and _RULE.fullmatch(following) and not (tables and tables[-1].stop == index):
            tables.append(range(index, index + 2))
            cells = _cells(line)
        elif tables and _carries_on(tables[-1], lines, index):
            tables[-1] = range(tables[-1].start, index + 1)
            cells = _cells(line, expected=len(sheet.cells[tables[-1].start]))
            if len(cells) > len(sheet.cells[tables[-1].start]):
                message = "This row has more cells than its header. Check that its values line up."
                sheet.doubts.append(((index, len(cells) - 1), message))
        elif heading := _HEADING.match(line):
            sheet.headings[index] = len(heading[1])
            cells = [_plain(heading[2].rstrip("# "))]
        else:
            cells = [_plain(line.removeprefix("- "))] if line.strip("-=*_`") else []
        sheet.cells.append(cells)
        sheet.struck_out.update((index, at) for at, cell in enumerate(cells) if _STRUCK_OUT.search(cell))
    sheet.tables = tables
    return sheet


def _carries_on(table: range, lines: list[str], index: int) -> bool:
    """A row that follows an empty line was still meant as part of the table."""
    if table.stop == index:
        return "|" in lines[index]
    return lines[index].startswith("|") and not any(lines[table.stop : index])


def _cells(line: str, expected: int = 0) -> list[str]:
    inner = line.removeprefix("|")
    inner = inner if inner.endswith("\\|") else inner.removesuffix("|")
    cells = _BORDER.split(inner)
    if 0 < expected < len(cells):
        cells = _BORDER.split(_CODE.sub(lambda code: _BORDER.sub(r"\\|", code[0]), inner))
    return [_plain(cell) for cell in cells]


def _plain(text: str) -> str:
    """The text as it would be shown. What stands in backticks is kept as written."""
    codes: list[str] = []

    def set_aside(code: re.Match[str]) -> str:
        codes.append(code[0][1:-1].replace("\\|", "|"))
        return "\x00"

    text = _CODE.sub(set_aside, text.strip().replace("\x00", ""))
    text = _LINK.sub(r"\1", _TAG.sub("", _LINE_BREAK.sub("\n", text)))
    text = html.unescape(_ESCAPE.sub(r"\1", _EMPHASIS.sub(r"\2", text)))
    return "".join(piece + code for piece, code in zip(text.split("\x00"), [*codes, ""], strict=False))
