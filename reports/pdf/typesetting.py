"""Turning a part of a long table into HTML, a table to a page."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from itertools import accumulate, groupby
from typing import Any

from django.utils.safestring import mark_safe
from weasyprint.text.fonts import FontConfiguration

from reports.pdf.pagination import Box, Paginator, PlacedRow
from reports.pdf.paper import Paper
from reports.pdf.tables import Column
from reports.pdf.wrapping import LineBreaker

# In ems. table.html is given these, so that what is measured here is what is drawn.
LINE_HEIGHT = 1.3
PADDING = 0.35
INDENT = 1.4
LEAST_AVERAGE_WIDTH = 7  # with more columns than leaves them this wide, the type gets smaller
HEADING_HEIGHT = 4.8  # of the paper's text size: a heading and one line of note
ROW_PADDING = 2 * PADDING / LINE_HEIGHT  # in lines
SPARE_LINES = 0.5
BOLD_MARKS = {"strong", "top", "priority-h", "priority-m", "band", "title"}

# Other fonts make taller lines, so each such line goes in a block of the usual height.
_NEEDS_FALLBACK_FONT = re.compile("[^\x00-\u02ff\u0384-\u03ce\u0400-\u04ff\u2010-\u203a]")


def typeset(table: dict[str, Any], paper: Paper, fonts: FontConfiguration) -> dict[str, Any]:
    columns = [Column(**column) for column in table["columns"]]
    least_ems = sum(column.width if column.narrow else LEAST_AVERAGE_WIDTH for column in columns)
    size = min(table["size"], round(paper.body_width / least_ems, 2))
    setter = Typesetter(columns, size, paper.body_width, fonts)
    head, head_height = setter.head()
    heading_height = HEADING_HEIGHT * paper.text_size
    paginator = Paginator(
        page_height=paper.body_height / setter.line - head_height - SPARE_LINES,
        heading_height=heading_height / setter.line if table["heading"] else 0,
        padding=ROW_PADDING,
    )
    rows = [
        [cell and setter.box(width, *cell) for cell, width in zip(row, setter.widths, strict=True)]
        for row in table["rows"]
    ]
    # The picture of the rules has a point to spare all round, for the thickness of the outermost.
    pages = [
        {
            "body": mark_safe("".join(setter.row_html(row, table["anchors"]) for row in page)),
            "rules": setter.rules(page, head_height),
            "height": f"{(head_height + sum(row.height for row in page)) * setter.line + 2:.2f}",
        }
        for page in paginator.pages(rows, table["restated"])
    ]
    return {
        "pages": pages,
        "head": mark_safe(head),
        "widths": [f"{width:.3f}" for width in setter.widths],
        "width": f"{paper.body_width + 2:.2f}",
        "size": size,
        "heading_height": heading_height,
        "line_height": LINE_HEIGHT,
        "padding": PADDING,
    }


class Typesetter:
    """The HTML is written here because a template takes many times as long over thousands of cells."""

    def __init__(self, columns: list[Column], size: float, width: float, fonts: FontConfiguration) -> None:
        self.columns, self.size, self.line = columns, size, size * LINE_HEIGHT
        narrow = sum(column.width * size for column in columns if column.narrow)
        share = (width - narrow) / sum(column.width for column in columns if not column.narrow)
        self.widths = [column.width * (size if column.narrow else share) for column in columns]
        self.edges = [0, *accumulate(self.widths)]
        self.regular, self.bold = LineBreaker(fonts, size), LineBreaker(fonts, size, bold=True)
        self.band_height = 0.0

    def box(self, width: float, text: str, mark: str = "", indent: int = 0, parent: bool = False) -> Box:
        room = width - self.size * (2 * PADDING + indent * INDENT)
        breaker = self.bold if mark in BOLD_MARKS else self.regular
        return Box(breaker.lines(text, room), mark, indent, parent)

    def head(self) -> tuple[str, float]:
        """The rows of titles, and their height in lines."""
        pairs = list(zip(self.columns, self.widths, strict=True))
        bands, html = [], ""
        for title, run in groupby(pairs, lambda pair: pair[0].band):
            widths = [width for _, width in run]
            bands.append((self.box(sum(widths), title, "band"), len(widths)))
        if lines := max(len(box.lines) for box, _ in bands):
            self.band_height = lines + ROW_PADDING
            html = self._tr(self.band_height, (_cell("th", box, span=span) for box, span in bands))
        titles = [(self.box(width, column.title, "title"), column) for column, width in pairs]
        height = max(len(box.lines) for box, _ in titles) + ROW_PADDING
        html += self._tr(height, (_cell("th", box, narrow=column.narrow) for box, column in titles))
        return html, self.band_height + height

    def row_html(self, row: PlacedRow, anchors: Sequence[str]) -> str:
        anchor = f"row-{row.index}"
        return self._tr(row.height, self._cells(row), anchor if anchor in anchors else "")

    def rules(self, page: Sequence[PlacedRow], head_height: float) -> str:
        """The page's grid as one SVG path. WeasyPrint would draw each cell's borders apart, slowly."""
        y, strokes = head_height * self.line, []
        for row in page:
            for starts, run in groupby(enumerate(row.boxes), lambda pair: pair[1] is not None):
                indexes = [index for index, _ in run]
                if starts:
                    strokes.append(f"M{self.edges[indexes[0]]:.1f} {y:.1f}H{self.edges[indexes[-1] + 1]:.1f}")
            y += row.height * self.line
        strokes.append(f"M0 0H{self.edges[-1]:.1f}V{y:.1f}H0z")
        for left, right, x in zip(self.columns, self.columns[1:], self.edges[1:], strict=False):
            top = self.band_height * self.line if left.band == right.band else 0
            strokes.append(f"M{x:.1f} {top:.1f}V{y:.1f}")
        return "".join(strokes)

    def _cells(self, row: PlacedRow) -> Iterator[str]:
        """Empty neighbours become one cell: the rules are drawn apart, and every cell takes time."""

        pairs = zip(row.boxes, self.columns, strict=True)
        for filled, run in groupby(pairs, lambda pair: bool(pair[0] and pair[0].lines)):
            if filled:
                yield from (_cell("td", box, narrow=column.narrow) for box, column in run if box)
            else:
                yield _cell("td", Box([]), span=len(list(run)))

    def _tr(self, height: float, cells: Iterator[str], anchor: str = "") -> str:
        identity = f' id="{anchor}"' if anchor else ""
        return f'<tr{identity} style="height: {height * self.line:.3f}pt">{"".join(cells)}</tr>'


def _cell(tag: str, box: Box, *, span: int = 1, narrow: bool = False) -> str:
    attributes = {
        "colspan": span > 1 and span,
        "class": f"{box.mark}{' narrow' * narrow}{' restated' * box.restated}".strip(),
        "style": box.indent and f"padding-left: {PADDING + box.indent * INDENT:.2f}em",
    }
    written = "".join(f' {name}="{escape(str(value))}"' for name, value in attributes.items() if value)
    text = escape("\n".join(box.lines))
    # In a block of no height, lines that belong beside later rows cannot stretch this one.
    if _NEEDS_FALLBACK_FONT.search(text):
        text = f"<div>{''.join(f'<p>{escape(line)}</p>' for line in box.lines)}</div>"
    elif box.merged:
        text = f"<div>{text}</div>"
    return f"<{tag}{written}>{text}</{tag}>"
