"""Struck-out text. Teams retire a row or a rating that way, and the cell's value does not show it."""

import re
from zipfile import ZipFile

_STRIKE = re.compile(rb'<strike(?: val="(?:1|true)")? ?/?>')
_STYLE = re.compile(rb'\bs="(\d+)"')
_FONT = re.compile(rb'\bfontId="(\d+)"')
_VALUE = re.compile(rb"<v>(\d+)</v>")
_LINE_THROUGH = re.compile(rb'style:text-line-through-(?:style|type)="(?!none)')
_NAME = re.compile(rb'\bstyle:name="([^"]*)"')
_STYLE_NAME = re.compile(rb'\b(?:table|text):style-name="([^"]*)"')


class XlsxStrikes:
    """A whole cell is struck out by its style's font, and part of one by a run in its text."""

    def __init__(self, package: ZipFile) -> None:
        styles, strings = (
            package.read(part) if part in package.NameToInfo else b""
            for part in ("xl/styles.xml", "xl/sharedStrings.xml")
        )
        fonts = _struck(_within(styles, b"fonts"), b"font")
        self._styles = {
            b"%d" % number
            for number, style in enumerate(_elements(_within(styles, b"cellXfs"), b"xf"))
            if (font := _FONT.search(style)) and font[1] in fonts
        }
        self._strings = _struck(strings, b"si")

    def may_be_in(self, sheet: bytes) -> bool:
        return bool(self._styles or self._strings or _STRIKE.search(sheet))

    def strike(self, attributes: bytes, content: bytes) -> bool:
        if (style := _STYLE.search(attributes)) and style[1] in self._styles:
            return True
        if b't="s"' in attributes and (value := _VALUE.search(content)):
            return value[1] in self._strings
        return bool(_STRIKE.search(content))


class OdsStrikes:
    def __init__(self, content: bytes) -> None:
        self._styles = {
            name[1]
            for style in _elements(_within(content, b"office:automatic-styles"), b"style:style")
            if _LINE_THROUGH.search(style) and (name := _NAME.search(style))
        }

    def __bool__(self) -> bool:
        return bool(self._styles)

    def strike(self, cell: bytes, column_style: bytes) -> bool:
        """A cell that names no style has that of its column."""
        inherited = [] if b"table:style-name" in cell.partition(b">")[0] else [column_style]
        return not self._styles.isdisjoint([*_STYLE_NAME.findall(cell), *inherited])


def _within(xml: bytes, name: bytes) -> bytes:
    return xml[max(xml.find(b"<" + name), 0) : max(xml.find(b"</" + name + b">"), 0)]


def _elements(xml: bytes, name: bytes) -> list[bytes]:
    return re.split(b"<" + name + rb"\b", xml)[1:]


def _struck(xml: bytes, name: bytes) -> set[bytes]:
    """The numbers of the elements that strike their text out."""
    if not _STRIKE.search(xml):
        return set()
    return {b"%d" % number for number, element in enumerate(_elements(xml, name)) if _STRIKE.search(element)}
