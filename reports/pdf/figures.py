"""Diagrams on paper. One that would be too small to read on a page is spread over several."""

import base64
import math
from collections.abc import Iterator
from typing import Any

from reports.pdf.paper import PAPERS, Paper
from worksheets.diagrams.drawing import FAILURE_WIDTH, Picture
from worksheets.diagrams.geometry import Box
from worksheets.diagrams.layout import TooTangled
from worksheets.diagrams.shapes import Diagram

# Points to a unit of the picture, on A4. Its names are 13 units high.
LARGEST_SCALE = 0.7
SMALLEST_SCALE = 0.45
CAPTION_HEIGHT = 6.5  # of the paper's text size
OVERLAP = FAILURE_WIDTH + 10  # so that every block is whole on some page


def draw_figures(context: dict[str, Any], paper: Paper) -> dict[str, Any]:
    return {"figures": [figure for diagram in context["diagrams"] for figure in _figures(diagram, paper)]}


def _figures(diagram: Diagram, paper: Paper) -> Iterator[dict[str, Any]]:
    facts = {"title": diagram["title"], "truncated": diagram["truncated"]}
    try:
        picture = Picture(diagram)
    except TooTangled:
        yield facts
        return
    whole, enlarged = picture.whole, paper.text_size / PAPERS["a4"].text_size
    width, height = paper.body_width, paper.body_height - CAPTION_HEIGHT * paper.text_size
    scale = min(width / whole.width, height / whole.height, LARGEST_SCALE * enlarged)
    scale = max(scale, SMALLEST_SCALE)
    tiles = [
        (row, column, Box(x, y, across, down))
        for row, (y, down) in enumerate(_spans(whole.y, whole.height, height / scale), 1)
        for column, (x, across) in enumerate(_spans(whole.x, whole.width, width / scale), 1)
    ]
    for row, column, window in tiles:
        if picture.shows_blocks(window):
            svg = base64.b64encode(picture.standalone(window).encode()).decode()
            yield facts | {
                "sheet": f"row {row}, column {column}" if len(tiles) > 1 else "",
                "picture": f"data:image/svg+xml;base64,{svg}",
                "width": f"{window.width * scale:.1f}",
                "height": f"{window.height * scale:.1f}",
            }


def _spans(start: float, length: float, room: float) -> list[tuple[float, float]]:
    count = max(1, math.ceil((length - OVERLAP - 1) / (room - OVERLAP)))
    step = (length - OVERLAP) / count
    return [(start + index * step, step + OVERLAP) for index in range(count)]
