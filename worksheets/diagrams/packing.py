"""Blocks and frames that no line touches, set in rows in worksheet order. Graphviz would string them out."""

from collections.abc import Sequence
from itertools import accumulate

from worksheets.diagrams.geometry import FRAME_MARGIN, Box, Layout, Sizes
from worksheets.diagrams.shapes import Diagram

GAP = 18


class Packer:
    def __init__(self, diagram: Diagram, sizes: Sizes) -> None:
        self.diagram, self.sizes = diagram, sizes
        self.joined_blocks = {id_ for line in diagram["lines"] for id_ in (line["start"], line["end"])}
        self.joined_frames = {
            block["frame"] for block in diagram["blocks"] if block["id"] in self.joined_blocks
        }
        for frame in reversed(diagram["frames"]):
            if frame["id"] in self.joined_frames:
                self.joined_frames.add(frame["frame"])

    def loose_in(self, frame_id: str | None) -> Layout:
        pieces = [
            Layout(*self.sizes.blocks[id_], {id_: Box(0, 0, *self.sizes.blocks[id_])}, {})
            for block in self.diagram["blocks"]
            if block["frame"] == frame_id and (id_ := block["id"]) not in self.joined_blocks
        ]
        pieces += [
            self.framed(self.loose_in(frame["id"]), frame["id"])
            for frame in self.diagram["frames"]
            if frame["frame"] == frame_id and frame["id"] not in self.joined_frames
        ]
        widths = list(accumulate(piece.width + GAP for piece in pieces)) or [0]
        return min((_in_rows(pieces, width) for width in widths), key=lambda layout: layout.bulk)

    def framed(self, inside: Layout, frame_id: str) -> Layout:
        label_width, label_height = self.sizes.frame_labels[frame_id]
        corner = FRAME_MARGIN, FRAME_MARGIN + label_height
        size = max(inside.width, label_width) + 2 * FRAME_MARGIN, corner[1] + inside.height + FRAME_MARGIN
        framed = Layout(
            *size, {}, {frame_id: Box(0, 0, *size)}, [route.moved(*corner) for route in inside.routes]
        )
        framed.include(inside, *corner)
        return framed


def _in_rows(pieces: Sequence[Layout], room: float) -> Layout:
    placed = Layout(0, 0, {}, {})
    x = y = width = height = 0.0
    for piece in pieces:
        if x and x + piece.width > room:
            x, y = 0, height + GAP
        placed.include(piece, x, y)
        width, height = max(width, x + piece.width), max(height, y + piece.height)
        x += piece.width + GAP
    return placed._replace(width=width, height=height)
