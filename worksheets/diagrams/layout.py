"""Where a diagram's shapes go. Graphviz decides; it is told their sizes, and never anyone's text."""

import math
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import orjson

from fmea_site.errors import Conflict
from worksheets.diagrams import graphviz_process
from worksheets.diagrams.shapes import Diagram

MAX_BLOCKS = 400
MAX_LINES = 800
MAX_SECONDS = 20
PAGE_SHAPE = 1.8  # the width of a window or a landscape page, to its height
TURN_FROM = 1.15  # top to bottom must fit this much better, or the diagram stays left to right
STEPS_IN_A_ROW = 5
POINTS_PER_INCH = 72

Point = tuple[float, float]
Size = tuple[float, float]


class TooTangled(Conflict):
    code = "too_large_to_draw"


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Route(NamedTuple):
    points: list[Point]  # a start, then three for each cubic Bézier segment
    label_at: Point | None


class Sizes(NamedTuple):
    blocks: Mapping[str, Size]
    frame_labels: Mapping[str, Size]
    line_labels: Sequence[Size | None]


class Layout(NamedTuple):
    width: float
    height: float
    blocks: dict[str, Box]
    frames: dict[str, Box]
    routes: list[Route]  # one for each line


def lay_out(diagram: Diagram, sizes: Sizes) -> Layout:
    blocks, lines = len(diagram["blocks"]), len(diagram["lines"])
    if blocks > MAX_BLOCKS or lines > MAX_LINES:
        raise TooTangled(
            f"This diagram has {blocks:,} blocks and {lines:,} lines, and the limits are {MAX_BLOCKS} and "
            f"{MAX_LINES}. Show fewer levels, or group the items and open one group at a time."
        )
    graphs = [_Graph(diagram, sizes, direction) for direction in ("LR", "TB")]
    if graphs[1].has_rows_of_steps:
        del graphs[0]
    elif any(block["type"] != "item" for block in diagram["blocks"]):
        del graphs[1]  # causes lead to effects from left to right
    placed = _graphviz(tuple(graph.source for graph in graphs))
    across, *down = (graph.layout(each) for graph, each in zip(graphs, placed, strict=True))
    return down[0] if down and _bulk(down[0]) * TURN_FROM < _bulk(across) else across


def _bulk(layout: Layout) -> float:
    return max(layout.width, layout.height * PAGE_SHAPE)


@lru_cache(maxsize=64)
def _graphviz(sources: tuple[str, ...]) -> list[dict[str, Any]]:
    command = [sys.executable, "-P", graphviz_process.__file__]
    try:
        done = subprocess.run(
            command, input=orjson.dumps(sources), stdout=subprocess.PIPE, timeout=MAX_SECONDS, check=True
        )
    except subprocess.SubprocessError as error:
        raise TooTangled(
            "This diagram could not be laid out. Show fewer levels, or one item of it."
        ) from error
    return list(orjson.loads(done.stdout))


class _Graph:
    """A diagram in Graphviz's terms, for one direction."""

    def __init__(self, diagram: Diagram, sizes: Sizes, direction: str) -> None:
        self.diagram, self.sizes, self.direction = diagram, sizes, direction
        self.nodes = {block["id"]: f"n{index}" for index, block in enumerate(diagram["blocks"])}
        self.clusters = {frame["id"]: f"cluster{index}" for index, frame in enumerate(diagram["frames"])}
        self.joined = {line[end] for line in diagram["lines"] for end in ("start", "end")}
        self.next_step = {line["start"]: line["end"] for line in diagram["lines"] if not line["connections"]}
        self.is_mirrored = direction == "LR"  # or the first items would be at the bottom
        self.has_rows_of_steps = False
        self.backward: set[tuple[str, str]] = set()  # lines that run from right to left in their row
        spacing = "nodesep=0.42 ranksep=0.5" if direction == "TB" else "nodesep=0.25 ranksep=0.55"
        self.source = "\n".join(
            [
                f"digraph {{ rankdir={direction} {spacing} newrank=true nslimit=8 mclimit=2",
                'node [shape=box fixedsize=true label=""] edge [dir=none]',
                *self._contents(None),
                *self._edges(),
                "}",
            ]
        )

    def _contents(self, frame_id: str | None) -> Iterator[str]:
        blocks = [block for block in self.diagram["blocks"] if block["frame"] == frame_id]
        for block in blocks:
            width, height = (side / POINTS_PER_INCH for side in self.sizes.blocks[block["id"]])
            yield f"{self.nodes[block['id']]} [width={width:.4f} height={height:.4f}]"
        yield from self._grid([[block["id"]] for block in blocks if block["id"] not in self.joined], least=3)
        yield from self._rows_of_steps(
            [block["id"] for block in blocks if block["type"] == "item" and block["id"] in self.joined]
        )
        frames = [frame["id"] for frame in self.diagram["frames"] if frame["frame"] == frame_id]
        for id_ in frames:
            label = f"label={_room(self.sizes.frame_labels[id_])} labelloc={'b' if self.is_mirrored else 't'}"
            yield f"subgraph {self.clusters[id_]} {{ margin=14 labeljust=l {label}"
            yield from self._contents(id_)
            yield "}"
        groups = [self._blocks_in(id_) for id_ in frames]
        yield from self._grid([ids for ids in groups if self.joined.isdisjoint(ids)], least=2)

    def _blocks_in(self, frame_id: str) -> list[str]:
        inner = (frame["id"] for frame in self.diagram["frames"] if frame["frame"] == frame_id)
        own = [block["id"] for block in self.diagram["blocks"] if block["frame"] == frame_id]
        return own + [id_ for frame in inner for id_ in self._blocks_in(frame)]

    def _grid(self, groups: Sequence[Sequence[str]], *, least: int) -> Iterator[str]:
        """Blocks, or frames of blocks, that nothing joins would otherwise stand in one long line."""
        in_rank = max(least, math.ceil(math.sqrt(len(groups))))
        for one, behind in zip(groups, groups[in_rank:], strict=False):
            yield f"{self.nodes[one[-1]]} -> {self.nodes[behind[0]]} [style=invis]"

    def _rows_of_steps(self, ids: Sequence[str]) -> Iterator[str]:
        """A long run of process steps winds down the page, there and back."""
        flowing = {*self.next_step, *self.next_step.values()}
        steps = [id_ for id_ in ids if id_ in flowing]
        in_sequence = all(self.next_step.get(step) == following for step, following in pairwise(steps))
        if self.direction != "TB" or len(steps) <= STEPS_IN_A_ROW or not in_sequence:
            return
        self.has_rows_of_steps = True
        length = max(STEPS_IN_A_ROW, round(math.sqrt(len(steps))))
        for number, start in enumerate(range(0, len(steps), length)):
            row = steps[start : start + length]
            yield f"{{ rank=same {' '.join(self.nodes[step] for step in row)} }}"
            if number % 2:
                self.backward.update(pairwise(row))

    def _edges(self) -> Iterator[str]:
        for index, (line, size) in enumerate(zip(self.diagram["lines"], self.sizes.line_labels, strict=True)):
            ends = (line["start"], line["end"])
            tail, head = (self.nodes[id_] for id_ in (reversed(ends) if ends in self.backward else ends))
            options = f"label={_room(size)}" if size else ""
            if self.has_rows_of_steps:
                options += (
                    " constraint=false" if line["connections"] and self._joins_steps(ends) else " weight=8"
                )
            yield f"{tail} -> {head} [id={index} {options}]"

    def _joins_steps(self, ends: tuple[str, str]) -> bool:
        return all(end in self.next_step or end in self.next_step.values() for end in ends)

    def layout(self, placed: dict[str, Any]) -> Layout:
        """Graphviz measures upward from the bottom."""
        left, bottom, right, top = _numbers(placed["bb"])
        objects = {each["name"]: each for each in placed.get("objects", ())}

        def point(text: str) -> Point:
            x, y = _numbers(text)
            return x - left, y - bottom if self.is_mirrored else top - y

        def block_box(id_: str) -> Box:
            (x, y), (width, height) = point(objects[self.nodes[id_]]["pos"]), self.sizes.blocks[id_]
            return Box(x - width / 2, y - height / 2, width, height)

        def frame_box(id_: str) -> Box:
            x1, y1, x2, y2 = _numbers(objects[self.clusters[id_]]["bb"])
            return Box(x1 - left, y1 - bottom if self.is_mirrored else top - y2, x2 - x1, y2 - y1)

        blocks = {id_: block_box(id_) for id_ in self.nodes}
        edges = {int(edge["id"]): edge for edge in placed.get("edges", ()) if edge.get("id")}
        routes = []
        for index, line in enumerate(self.diagram["lines"]):
            edge, ends = edges[index], (line["start"], line["end"])
            if "pos" not in edge:  # Graphviz gives up on the odd edge between clusters
                start, end = (_centre(blocks[id_]) for id_ in ends)
                points = [start, start, end, end]
            else:
                points = [point(pair) for pair in edge["pos"].split()][:: -1 if ends in self.backward else 1]
            routes.append(Route(points, point(edge["lp"]) if "lp" in edge else None))
        frames = {id_: frame_box(id_) for id_ in self.clusters}
        return Layout(right - left, top - bottom, blocks, frames, routes)


def _room(size: Size) -> str:
    """An empty label of this size."""
    cell = f'<td fixedsize="true" width="{math.ceil(size[0])}" height="{math.ceil(size[1])}"></td>'
    return f'<<table border="0" cellspacing="0" cellpadding="0"><tr>{cell}</tr></table>>'


def _numbers(text: str) -> list[float]:
    return [float(number) for number in text.split(",")]


def _centre(box: Box) -> Point:
    return box.x + box.width / 2, box.y + box.height / 2
