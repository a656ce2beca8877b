"""Breaking a table with merged cells into pages.

WeasyPrint lets a row span run off the foot of a page. So each page gets a table of its own, with
heights known beforehand: every cell arrives already broken into lines.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace


@dataclass
class Box:
    """A cell, or as much of one as is on one page."""

    lines: list[str]
    mark: str = ""
    indent: int = 0
    parent: bool = False  # said again at the top of a page that its rows run on to
    restated: bool = False
    merged: bool = False  # it runs on beside the next row
    top: float = 0


@dataclass
class PlacedRow:
    index: int | None  # None for the rest of a row that began on an earlier page
    boxes: list[Box | None]  # None is under a box from a row above
    height: float


@dataclass
class Paginator:
    """Heights are in lines of text."""

    page_height: float
    heading_height: float  # taken from the first page
    padding: float
    _rows: list[PlacedRow] = field(default_factory=list)
    _open: list[Box] = field(default_factory=list)  # the last box in each column
    _whole: list[Box] = field(default_factory=list)  # the cells that those come from
    _y: float = 0

    def pages(
        self, rows: Sequence[Sequence[Box | None]], restated: Collection[int] = ()
    ) -> Iterator[list[PlacedRow]]:
        """In a row, None stands for the cell above. `restated` names first cells that began earlier."""
        self._y = self.heading_height
        for index, cells in enumerate(rows):
            self._whole = [cell or self._whole[column] for column, cell in enumerate(cells)]
            boxes = [
                self._restate(column) if index == 0 and column in restated else cell
                for column, cell in enumerate(cells)
            ]
            if self._rows and not self._fits(boxes):
                yield self._close_page()
                boxes = [box or self._restate(column) for column, box in enumerate(boxes)]
            placed: int | None = index
            while not self._fits(boxes):
                boxes = self._place_beginning(placed, boxes)
                placed = None
                yield self._close_page()
            self._place(placed, boxes)
        yield self._close_page()

    def _fits(self, boxes: Sequence[Box | None]) -> bool:
        lines = max([1, *(len(box.lines) for box in boxes if box)])
        return self._bottom_under(boxes) + lines + self.padding <= self.page_height

    def _bottom_under(self, boxes: Sequence[Box | None]) -> float:
        """Where the next row can start: below every box that it does not carry on."""
        ending = (above for above, box in zip(self._open, boxes, strict=False) if box)
        return max([self._y, *(box.top + len(box.lines) + self.padding for box in ending)])

    def _stretch_to(self, bottom: float) -> None:
        if self._rows:
            self._rows[-1].height += bottom - self._y
        self._y = bottom

    def _place(self, index: int | None, boxes: list[Box | None]) -> None:
        self._stretch_to(self._bottom_under(boxes))
        for column, box in enumerate(boxes):
            if box:
                box.top = self._y
            else:
                self._open[column].merged = True
        self._open = [box or self._open[column] for column, box in enumerate(boxes)]
        self._rows.append(PlacedRow(index, boxes, 1 + self.padding))
        self._y += 1 + self.padding

    def _place_beginning(self, index: int | None, boxes: list[Box | None]) -> list[Box | None]:
        """Fill an empty page with the top of a row that is taller. Returns the rest of the row."""
        room = max(1, int(self.page_height - self._y - self.padding))
        cells = [box for box in boxes if box]
        self._place(index, [replace(box, lines=box.lines[:room]) for box in cells])
        return [
            self._restate(column)
            if box.parent and len(box.lines) <= room
            else replace(box, lines=box.lines[room:])
            for column, box in enumerate(cells)
        ]

    def _restate(self, column: int) -> Box:
        """A parent that has been printed in full is shortened, if it would crowd out its own rows."""
        cell, most = self._whole[column], int(self.page_height / 3)
        lines = cell.lines if len(cell.lines) <= most else [*cell.lines[: most - 1], "…"]
        return replace(cell, lines=lines, restated=True, merged=False)

    def _close_page(self) -> list[PlacedRow]:
        self._stretch_to(self._bottom_under(self._open))
        page, self._rows, self._open, self._y = self._rows, [], [], 0
        return page
