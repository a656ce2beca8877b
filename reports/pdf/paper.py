"""Paper sizes, landscape, in points."""

from typing import NamedTuple

SIDE_MARGIN = 28
TOP_MARGIN = 62
BOTTOM_MARGIN = 40


class Paper(NamedTuple):
    title: str
    width: float
    height: float
    text_size: float
    worksheet_text_size: float

    @property
    def body_width(self) -> float:
        return self.width - 2 * SIDE_MARGIN

    @property
    def body_height(self) -> float:
        return self.height - TOP_MARGIN - BOTTOM_MARGIN


PAPERS = {
    "a4": Paper("A4", 841.89, 595.28, 8, 6),
    "a3": Paper("A3", 1190.55, 841.89, 11, 7.5),
    "letter": Paper("Letter", 792, 612, 8, 5.75),
}
