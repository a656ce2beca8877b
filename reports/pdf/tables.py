"""Long tables, cut into parts at places that depend on the rows there and not on their numbers."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple
from zlib import crc32

from reports.pdf.paper import PAPERS
from reports.pdf.parts import Bookmark, Part

# The shortest part; the average is twice this. Shorter parts rebuild sooner, but each ends a page early.
REACH = 40


class Column(NamedTuple):
    title: str
    width: float  # a share of the room that the narrow columns leave; for a narrow column, in ems
    narrow: bool = False  # centred, for a rating or a sign
    band: str = ""  # a title over neighbouring columns


class Cell(NamedTuple):
    text: str = ""
    mark: str = ""  # a class in report.css
    owner: Any = None  # cells one above another with the same owner are merged
    indent: int = 0


class TableRow(NamedTuple):
    id: str
    cells: Sequence[Cell]
    bookmarks: Sequence[tuple[str, int]] = ()  # title and depth


def table_parts(
    heading: str,
    columns: Sequence[Column],
    rows: Sequence[TableRow],
    *,
    paper: str,
    note: str = "",
    dense: bool = False,
) -> list[Part]:
    shared = {
        "columns": [column._asdict() for column in columns],
        "size": PAPERS[paper].worksheet_text_size if dense else PAPERS[paper].text_size * 0.92,
        "shares_pages": not dense,  # the form is often handed round by itself
    }
    merged = [_merged_columns(above, row) for above, row in pairwise([None, *rows])]
    parts = []
    for start, stop in pairwise([0, *cuts([row.id for row in rows], list(map(len, merged))), len(rows)]):
        bookmarks = [
            Bookmark(f"row-{index}", *bookmark)
            for index, row in enumerate(rows[start:stop])
            for bookmark in row.bookmarks
        ]
        context = shared | {
            "heading": "" if start else heading,
            "note": "" if start else note,
            "restated": sorted(merged[start]) if rows else [],
            "anchors": [bookmark.anchor for bookmark in bookmarks],
            "rows": [
                _cells_json(rows[index], merged[index] if index > start else set())
                for index in range(start, stop)
            ],
        }
        parts.append(Part("table.html", paper, context, bookmarks))
    return parts


def cuts(ids: Sequence[str], merged_counts: Sequence[int]) -> list[int]:
    """The rows that start a part: those that are the best place to break within REACH rows either way.

    The best place splits the fewest merged cells, so parts tend to start with an item. Among equals,
    the hash of the row's id decides. An insert can therefore move no cut but one close by.
    """
    costs = [(count, crc32(id_.encode())) for id_, count in zip(ids, merged_counts, strict=True)]
    return [
        index
        for index in range(REACH, len(costs) - REACH)
        if all(
            costs[index] < costs[index - step] and costs[index] <= costs[index + step]
            for step in range(1, REACH + 1)
        )
    ]


def _merged_columns(above: TableRow | None, row: TableRow | None) -> set[int]:
    if above is None or row is None:
        return set()
    return {
        index
        for index, (upper, cell) in enumerate(zip(above.cells, row.cells, strict=True))
        if cell.owner is not None and cell == upper
    }


def _cells_json(row: TableRow, merged: set[int]) -> list[Any]:
    """None stands for the cell above."""
    return [
        None if index in merged else (cell.text, cell.mark, cell.indent, cell.owner is not None)
        for index, cell in enumerate(row.cells)
    ]
