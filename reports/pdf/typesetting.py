"""Turning a part of a long table into HTML, a table to a page."""

from html import escape
from itertools import groupby
from typing import Any

from django.utils.safestring import mark_safe
from weasyprint.text.fonts import FontConfiguration

from reports.pdf.pagination import Box, Paginator, PlacedRow
from reports.pdf.paper import Paper
from reports.pdf.tables import Column
from reports.pdf.wrapping import LineBreaker

# In ems. table.html is given these, so that what is measured here is what is drawn.
LINE_HEIGHT = 1.3
PADDING = 0.32
INDENT = 1.4
LEAST_AVERAGE_EMS = 7  # with more columns than leaves them this wide, the type gets smaller
RULE = 0.4  # points
HEADING_HEIGHT = 4.8  # of the paper's text size: a heading and one line of note
SPARE_LINES = 1.5  # a line of a fallback font can be slightly taller
BOLD_MARKS = {"strong", "top", "priority-h", "priority-m"}


def typeset(table: dict[str, Any], paper: Paper, fonts: FontConfiguration) -> dict[str, Any]:
    columns = [Column(**column) for column in table["columns"]]
    least_ems = sum(column.width if column.narrow else LEAST_AVERAGE_EMS for column in columns)
    size = min(table["size"], round(paper.body_width / least_ems, 2))
    widths = _widths(columns, size, paper.body_width)
    line = size * LINE_HEIGHT
    padding = (2 * PADDING * size + RULE) / line
    regular, bold = LineBreaker(fonts, size), LineBreaker(fonts, size, bold=True)

    def box(width: float, text: str, mark: str = "", indent: int = 0, parent: bool = False) -> Box:
        room = width - RULE - size * (2 * PADDING + indent * INDENT)
        return Box((bold if mark in BOLD_MARKS else regular).lines(text, room), mark, indent, parent)

    bands = []
    for title, run in groupby(zip(columns, widths, strict=True), lambda pair: pair[0].band):
        spanned = [width for _, width in run]
        bands.append((len(spanned), box(sum(spanned), title, "strong").lines))
    titles = [box(width, column.title, "strong").lines for column, width in zip(columns, widths, strict=True)]
    band_lines = max(len(lines) for _, lines in bands)
    head_height = max(map(len, titles)) + padding + (band_lines + padding if band_lines else 0)
    heading_height = HEADING_HEIGHT * paper.text_size

    paginator = Paginator(
        page_height=paper.body_height / line - head_height - SPARE_LINES,
        heading_height=heading_height / line if table["heading"] else 0,
        padding=padding,
    )
    rows = [
        [cell and box(width, *cell) for cell, width in zip(row, widths, strict=True)] for row in table["rows"]
    ]
    anchors = set(table["anchors"])
    return {
        "columns": [
            {"width": f"{width - RULE:.2f}", "narrow": column.narrow, "text": "\n".join(lines)}
            for column, width, lines in zip(columns, widths, titles, strict=True)
        ],
        "bands": [{"span": span, "text": "\n".join(lines)} for span, lines in bands if band_lines],
        "pages": [
            mark_safe("".join(_row_html(row, columns, anchors, line) for row in page))
            for page in paginator.pages(rows, table["restated"])
        ],
        "size": size,
        "heading_height": heading_height,
        "line_height": LINE_HEIGHT,
        "padding": PADDING,
        "rule": RULE,
    }


def _widths(columns: list[Column], size: float, whole: float) -> list[float]:
    narrow = sum(column.width * size for column in columns if column.narrow)
    share = (whole - RULE - narrow) / sum(column.width for column in columns if not column.narrow)
    return [column.width * (size if column.narrow else share) for column in columns]


def _row_html(row: PlacedRow, columns: list[Column], anchors: set[str], line: float) -> str:
    """Written out here because a template takes ten times as long over thousands of cells."""
    anchor = f"row-{row.index}"
    identity = f' id="{anchor}"' if anchor in anchors else ""
    html = [f'<tr{identity} style="height: {row.height * line - RULE:.2f}pt">']
    for box, column in zip(row.boxes, columns, strict=True):
        if box is None:
            continue
        attributes = f' rowspan="{box.rows}"' if box.rows > 1 else ""
        if box.lines:
            classes = filter(None, [box.mark, column.narrow and "narrow", box.restated and "restated"])
            attributes += f' class="{escape(" ".join(map(str, classes)))}"'
        if box.indent:
            attributes += f' style="padding-left: {PADDING + box.indent * INDENT:.2f}em"'
        text = "\n".join(box.lines)
        html.append(f"<td{attributes}>{escape(text)}</td>")
    return "".join(html) + "</tr>"
