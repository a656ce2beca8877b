"""The block diagram of a worksheet, or of one item in it, down to some depth.

Items below that depth are folded into their block, which takes over their connections and their risk.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from worksheets.diagrams.shapes import BOUNDARY, Block, BlockState, Diagram, Frame, Line, one_line
from worksheets.models.parts import ItemLevel
from worksheets.models.worksheet import Breakdown
from worksheets.rows import Row
from worksheets.structure.breakdown import branches, breakdown_of, connections_of, name_of, path_of
from worksheets.structure.worst_risk import WorstRisk, worst_by_item, worst_of
from worksheets.tree import Record, Tree

COMFORTABLE_BLOCKS = 30  # unless a depth is asked for, the diagram goes as deep as this allows
KINDS_NAMED = 2  # on a line that stands for several connections


class BlockDiagrams:
    """Draws any number of diagrams from one reading of the tree. `within` is an item, or None for all."""

    def __init__(self, tree: Tree, rows: Sequence[Row]) -> None:
        self.tree = tree
        self.is_flow = breakdown_of(tree.header) == Breakdown.PROCESS
        self.risks = worst_by_item(tree, rows)
        self.own_risks = {
            id_: worst_of(tree, own) for id_, own in groupby(rows, lambda row: row.items[-1]["id"])
        }
        self.branches = {branch.item["id"]: branch for branch in branches(tree)}
        self.connections = connections_of(tree)

    @property
    def title(self) -> str:
        return "Process flow" if self.is_flow else "Block diagram"

    def inside(self, item: Record | None, within: Record | None) -> list[Record]:
        """A step's work elements are not part of the flow, so they are drawn only when it is opened."""
        return [
            inner
            for inner in self.tree.children("item", item["id"] if item else None)
            if not inner["outside_boundary"] and (item is within or inner["level"] != ItemLevel.WORK_ELEMENT)
        ]

    def block_counts(self, within: Record | None) -> list[int]:
        """How many blocks there are at a depth of 1, 2 and so on."""
        counts, leaves, level = [], 0, self.inside(within, within)
        while level:
            counts.append(leaves + len(level))
            below = [self.inside(item, within) for item in level]
            leaves += below.count([])
            level = [item for items in below for item in items]
        return counts

    def usual_depth(self, within: Record | None) -> int:
        counts = self.block_counts(within)
        fitting = sum(count <= COMFORTABLE_BLOCKS for count in counts)
        return max(1, min(len(counts), max(fitting, counts.count(1) + 1)))

    def diagram(self, within: Record | None = None, depth: int | None = None) -> Diagram:
        return _Drawing(self, within, depth or self.usual_depth(within)).diagram()


class _Drawing:
    def __init__(self, source: BlockDiagrams, within: Record | None, depth: int) -> None:
        self.source, self.tree, self.within = source, source.tree, within
        self.blocks: dict[str, Block] = {}
        self.frames: dict[str, Frame] = {}
        if within:
            self._place(within, None, depth + 1)
            return
        for item in source.inside(None, None):
            self._place(item, None, depth)
        for branch in source.branches.values():
            if branch.item["outside_boundary"]:
                self._add_block(branch.item, None, "outside")

    def diagram(self) -> Diagram:
        lines = self._connection_lines()
        if self.source.is_flow:
            lines = [*self._flow_lines(self.within, lines), *lines]
        frames, states = list(self.frames.values()), {block["state"] for block in self.blocks.values()}
        if self.within is None and "outside" in states and len(states) > 1:
            inner = (block for block in self.blocks.values() if block["state"] != "outside")
            for shape in (*frames, *inner):
                shape["frame"] = shape["frame"] or BOUNDARY
            frames.insert(0, {"id": BOUNDARY, "label": "Boundary", "frame": None})
        return {
            "title": self.source.title + (f": {one_line(name_of(self.within))}" if self.within else ""),
            "risk_title": self.tree.scale.risk_title,
            "blocks": list(self.blocks.values()),
            "frames": frames,
            "lines": lines,
            "truncated": False,
        }

    def _place(self, item: Record, frame: str | None, depth: int) -> None:
        inside = self.source.inside(item, self.within) if depth > 1 else []
        if not inside:
            self._add_block(item, frame)
            return
        self.frames[item["id"]] = {"id": item["id"], "label": one_line(name_of(item)), "frame": frame}
        for inner in inside:
            self._place(inner, item["id"], depth - 1)
        # Or the risk of the item's own failure modes would be nowhere in the picture.
        if self._own_risk(item)["rows"]:
            self._add_block(item, item["id"])

    def _own_risk(self, item: Record) -> WorstRisk:
        return self.source.own_risks.get(item["id"]) or worst_of(self.tree, [])

    def _add_block(self, item: Record, frame: str | None, state: BlockState = "") -> None:
        id_ = item["id"]
        captions = {"outside": "Outside the boundary", "screened_out": "Screened out"}
        state = state or ("screened_out" if self.source.branches[id_].screened_out_by else "")
        if state == "elsewhere" and (parent := self.tree.parent("item", item)):
            captions[state] = f"In {name_of(parent)}"
        whole = frame == id_
        self.blocks[id_] = {
            "id": id_,
            "type": "item",
            "label": one_line(name_of(item)),
            "caption": one_line("As a whole" if whole else captions.get(state) or item["part_number"]),
            "frame": frame,
            "state": state,
            "folded": 0 if whole else len(self.source.inside(item, item)),
            "risk": self._own_risk(item) if whole else self.source.risks[id_],
        }

    def _shown_as(self, item: Record) -> Record:
        """The item itself, or the one that it is folded into."""
        upward = reversed(path_of(self.tree, item))
        return next((each for each in upward if self._is_inside(each) or each["outside_boundary"]), item)

    def _is_inside(self, item: Record) -> bool:
        block = self.blocks.get(item["id"])
        return item["id"] in self.frames or bool(block and block["state"] not in ("outside", "elsewhere"))

    def _connection_lines(self) -> list[Line]:
        bundles: dict[object, tuple[Record, Record, list[Record]]] = {}
        for connection, *items in self.source.connections:
            start, end = ends = [self._shown_as(item) for item in items]
            if start is end or (self.within and not any(map(self._is_inside, ends))):
                continue
            pair = (start["id"], end["id"])
            key = connection["id"] if ends == items else pair if connection["flows"] else frozenset(pair)
            bundles.setdefault(key, (start, end, []))[2].append(connection)
        for start, end, _ in bundles.values():
            for item in (start, end):
                if item["id"] in self.frames:
                    self._add_block(item, item["id"])
                elif item["id"] not in self.blocks:
                    self._add_block(item, None, "outside" if item["outside_boundary"] else "elsewhere")
        return [_line(*bundle) for bundle in bundles.values()]

    def _flow_lines(self, holder: Record | None, drawn: Sequence[Line]) -> Iterator[Line]:
        """Each step leads to the next, unless a flow is drawn onward from the one or to the other."""
        steps = self._steps(holder)
        order = {step["id"]: index for index, step in enumerate(steps)}
        onward = [
            line
            for line in drawn
            if line["directed"] and order.get(line["start"], len(steps)) < order.get(line["end"], 0)
        ]
        left, reached = ({line["start"] for line in onward}, {line["end"] for line in onward})
        for step, following in pairwise(steps):
            separate = ItemLevel.PROCESS in (step["level"], following["level"])
            if not separate and step["id"] not in left and following["id"] not in reached:
                yield _line(self._edge_step(step, -1), self._edge_step(following, 0), [])
        for step in steps:
            if step["id"] in self.frames:
                yield from self._flow_lines(step, drawn)

    def _steps(self, holder: Record | None) -> list[Record]:
        inside = self.source.inside(holder, self.within)
        return [item for item in inside if item["level"] != ItemLevel.WORK_ELEMENT]

    def _edge_step(self, step: Record, index: int) -> Record:
        """The block at which the flow enters (0) or leaves (-1) a step."""
        return self._edge_step(self._steps(step)[index], index) if step["id"] in self.frames else step


def _line(start: Record, end: Record, connections: Sequence[Record]) -> Line:
    kinds = list(dict.fromkeys(filter(None, (one_line(connection["kind"]) for connection in connections))))
    return {
        "start": start["id"],
        "end": end["id"],
        "label": ", ".join(kinds) if len(kinds) <= KINDS_NAMED else f"{len(connections)} connections",
        "directed": all(connection["flows"] for connection in connections),
        "connections": [connection["id"] for connection in connections],
    }
