"""Sizes and places in a diagram, measured from its top left corner."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

Point = tuple[float, float]
Size = tuple[float, float]

PAGE_SHAPE = 1.8  # the width of a window or a landscape page, to its height
FRAME_MARGIN = 14


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    def moved(self, x: float, y: float) -> "Box":
        return Box(self.x + x, self.y + y, self.width, self.height)

    @property
    def centre(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    def overlaps(self, other: "Box") -> bool:
        across = self.x < other.x + other.width and other.x < self.x + self.width
        return across and self.y < other.y + other.height and other.y < self.y + self.height


class Route(NamedTuple):
    points: list[Point]  # a start, then three for each cubic Bézier segment
    label_at: Point | None

    def moved(self, x: float, y: float) -> "Route":
        label_at = (self.label_at[0] + x, self.label_at[1] + y) if self.label_at else None
        return Route([(left + x, top + y) for left, top in self.points], label_at)


class Sizes(NamedTuple):
    blocks: Mapping[str, Size]
    frame_labels: Mapping[str, Size]
    line_labels: Sequence[Size | None]


class Layout(NamedTuple):
    width: float
    height: float
    blocks: dict[str, Box]
    frames: dict[str, Box]
    routes: Sequence[Route] = ()  # one for each line

    @property
    def bulk(self) -> float:
        """The width of the smallest page that holds it."""
        return max(self.width, self.height * PAGE_SHAPE)

    def include(self, other: "Layout", x: float, y: float) -> None:
        self.blocks.update({id_: box.moved(x, y) for id_, box in other.blocks.items()})
        self.frames.update({id_: box.moved(x, y) for id_, box in other.frames.items()})
