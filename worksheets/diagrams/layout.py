"""Where a diagram's shapes go. Graphviz decides; it is told their sizes, and never anyone's text."""

import math
import subprocess
import sys
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

import orjson

from fmea_site.errors import Conflict
from worksheets.diagrams import graphviz_process
from worksheets.diagrams.geometry import FRAME_MARGIN, Box, Layout, Point, Route, Size, Sizes
from worksheets.diagrams.packing import Packer
from worksheets.diagrams.shapes import Diagram

MAX_BLOCKS = 400
MAX_LINES = 800
MAX_SECONDS = 20
TURN_FROM = 1.15  # top to bottom must fit this much better, or the diagram stays left to right
STEPS_IN_A_ROW = 5
POINTS_PER_INCH = 72


class TooTangled(Conflict):
    code = "too_large_to_draw"


def lay_out(diagram: Diagram, sizes: Sizes) -> Layout:
    blocks, lines = len(diagram["blocks"]), len(diagram["lines"])
    if blocks > MAX_BLOCKS or lines > MAX_LINES:
        raise TooTangled(
            f"This diagram has {blocks:,} blocks and {lines:,} lines, and the limits are {MAX_BLOCKS} and "
            f"{MAX_LINES}. Show fewer levels, or group the items and open one group at a time."
        )
    packer = Packer(diagram, sizes)
    return _contents_of(None, packer) if lines else packer.loose_in(None)


def _contents_of(frame_id: str | None, packer: Packer) -> Layout:
    diagram = packer.diagram
    frames = [frame["id"] for frame in diagram["frames"] if frame["frame"] == frame_id]
    # Graphviz squeezes a cluster until its lines bunch up, so a frame around everything is added afterwards.
    if len(frames) == 1 and all(block["frame"] != frame_id for block in diagram["blocks"]):
        return packer.framed(_contents_of(frames[0], packer), frames[0])
    graphs = [_Graph(packer, frame_id, direction) for direction in ("LR", "TB")]
    if graphs[1].winding_steps:
        del graphs[0]
    elif any(block["type"] != "item" for block in diagram["blocks"]):
        del graphs[1]  # causes lead to effects from left to right
    placed = _graphviz(tuple(graph.source for graph in graphs))
    first, *turned = (graph.layout(each) for graph, each in zip(graphs, placed, strict=True))
    return turned[0] if turned and turned[0].bulk * TURN_FROM < first.bulk else first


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
    """A diagram in Graphviz's terms, for one direction. All that is loose in a frame is one node."""

    def __init__(self, packer: Packer, frame_id: str | None, direction: str) -> None:
        self.diagram, self.sizes, self.packer, self.direction = (
            packer.diagram,
            packer.sizes,
            packer,
            direction,
        )
        self.is_mirrored = direction == "LR"  # or the first items would be at the bottom
        self.next_step = {
            line["start"]: line["end"] for line in self.diagram["lines"] if not line["connections"]
        }
        self.nodes: dict[str, str] = {}  # Graphviz's names, by the ids of blocks
        self.clusters: dict[str, str] = {}  # and of frames
        self.packs: dict[str, Layout] = {}  # by Graphviz's names
        self.winding_steps: set[str] = set()
        self.backward: set[tuple[str, str]] = set()  # lines that run from right to left in their row
        spacing = "nodesep=0.42 ranksep=0.5" if direction == "TB" else "nodesep=0.25 ranksep=0.55"
        self.source = "\n".join(
            [
                f"digraph {{ rankdir={direction} {spacing} newrank=true",
                'node [shape=box fixedsize=true label=""] edge [dir=none]',
                *self._contents(frame_id),
                *self._edges(),
                "}",
            ]
        )

    def _contents(self, frame_id: str | None) -> Iterator[str]:
        if (pack := self.packer.loose_in(frame_id)).blocks:
            self.packs[name := f"pack{len(self.packs)}"] = pack
            yield _node(name, (pack.width, pack.height))
        blocks = [
            block
            for block in self.diagram["blocks"]
            if block["frame"] == frame_id and block["id"] in self.packer.joined_blocks
        ]
        for block in blocks:
            self.nodes[block["id"]] = name = f"block{len(self.nodes)}"
            yield _node(name, self.sizes.blocks[block["id"]])
        yield from self._rows_of_steps([block["id"] for block in blocks if block["type"] == "item"])
        for frame in self.diagram["frames"]:
            if frame["frame"] == frame_id and (id_ := frame["id"]) in self.packer.joined_frames:
                self.clusters[id_] = name = f"cluster{len(self.clusters)}"
                label = (
                    f"label={_room(self.sizes.frame_labels[id_])} labelloc={'b' if self.is_mirrored else 't'}"
                )
                yield f"subgraph {name} {{ margin={FRAME_MARGIN} labeljust=l {label}"
                yield from self._contents(id_)
                yield "}"

    def _rows_of_steps(self, ids: Sequence[str]) -> Iterator[str]:
        """A long run of process steps winds down the page, there and back."""
        flowing = {*self.next_step, *self.next_step.values()}
        steps = [id_ for id_ in ids if id_ in flowing]
        in_sequence = all(self.next_step.get(step) == following for step, following in pairwise(steps))
        if self.direction != "TB" or len(steps) <= STEPS_IN_A_ROW or not in_sequence:
            return
        self.winding_steps.update(steps)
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
            if self.winding_steps.issuperset(ends):
                options += " constraint=false" if line["connections"] else " weight=8"
            yield f"{tail} -> {head} [id=line{index} {options}]"

    def layout(self, placed: dict[str, Any]) -> Layout:
        """Graphviz measures upward from the bottom."""
        left, bottom, right, top = _numbers(placed["bb"])
        objects = {each["name"]: each for each in placed["objects"]}
        edges = {edge["id"]: edge for edge in placed["edges"]}

        def point(x: float, y: float) -> Point:
            return x - left, y - bottom if self.is_mirrored else top - y

        def node_box(name: str, width: float, height: float) -> Box:
            x, y = point(*_numbers(objects[name]["pos"]))
            return Box(x - width / 2, y - height / 2, width, height)

        def frame_box(name: str) -> Box:
            x1, y1, x2, y2 = _numbers(objects[name]["bb"])
            return Box(*min(point(x1, y1), point(x1, y2)), x2 - x1, y2 - y1)

        blocks = {id_: node_box(name, *self.sizes.blocks[id_]) for id_, name in self.nodes.items()}
        routes = []
        for index, line in enumerate(self.diagram["lines"]):
            edge, ends = edges[f"line{index}"], (line["start"], line["end"])
            # Graphviz gives up on the odd edge between clusters, which is then drawn straight.
            points = [blocks[id_].centre for id_ in ends for _ in range(2)]
            if "pos" in edge:
                points = [point(*_numbers(pair)) for pair in edge["pos"].split()]
                points = points[::-1] if ends in self.backward else points
            routes.append(Route(points, point(*_numbers(edge["lp"])) if "lp" in edge else None))
        frames = {id_: frame_box(name) for id_, name in self.clusters.items()}
        layout = Layout(right - left, top - bottom, blocks, frames, routes)
        for name, pack in self.packs.items():
            layout.include(pack, *node_box(name, pack.width, pack.height)[:2])
        return layout


def _node(name: str, size: Size) -> str:
    width, height = (side / POINTS_PER_INCH for side in size)
    return f"{name} [width={width:.4f} height={height:.4f}]"


def _room(size: Size) -> str:
    """An empty label of this size."""
    cell = f'<td fixedsize="true" width="{math.ceil(size[0])}" height="{math.ceil(size[1])}"></td>'
    return f'<<table border="0" cellspacing="0" cellpadding="0"><tr>{cell}</tr></table>>'


def _numbers(text: str) -> list[float]:
    return [float(number) for number in text.split(",")]
