"""One failure mode, followed up to its end effects and down to its root causes."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from scales.risk import is_top_severity
from worksheets.diagrams.shapes import Block, Diagram, Line, one_line
from worksheets.failure_net import effects_of, links_below, narrowed, upper_cause
from worksheets.rows import Row, rows_of_mode
from worksheets.structure.breakdown import item_of, name_of
from worksheets.structure.worst_risk import WorstRisk, worst_of
from worksheets.tree import Record, Tree

MAX_BLOCKS_EACH_WAY = 120
UNNAMED = {"failure_mode": "Unnamed failure mode", "cause": "Unnamed cause", "effect": "Unnamed effect"}


class Link(NamedTuple):
    record: Record
    upper: Row  # of the linked cause
    lower_item: Record
    lower_mode: Record


def links_of(tree: Tree, rows: Sequence[Row]) -> list[Link]:
    """In the worksheet order of their causes."""
    return [
        Link(link, row, item_of(tree, "failure_mode", mode), mode)
        for row in rows
        for link in tree.children("failure_link", row.id)
        if (mode := tree.get("failure_mode", link["failure_mode"]))
    ]


def heads_a_net(tree: Tree, mode: Record) -> bool:
    return not tree.referrers("failure_link", mode["id"]) and any(links_below(tree, mode["id"]))


def text_of(type_: str, record: Record) -> str:
    return one_line(record["text"]) or UNNAMED[type_]


def follow(tree: Tree, mode: Record) -> Diagram:
    net = _Net(tree)
    net.add_mode(mode)["state"] = "followed"
    truncated = [net.climb(mode), net.descend(mode)]
    return {
        "title": f"Failure net: {text_of('failure_mode', mode)}",
        "risk_title": tree.scale.risk_title,
        "blocks": list(net.blocks.values()),
        "frames": [],
        "lines": list(net.lines.values()),
        "truncated": any(truncated),
    }


class _Net:
    """Both ways it follows only what a cause leads to, as severity does. Each says if it was cut short."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.blocks: dict[str, Block] = {}
        self.lines: dict[tuple[str, str], Line] = {}

    def climb(self, mode: Record) -> bool:
        waiting, seen = deque(effects_of(self.tree, mode["id"])), set()
        while waiting and len(self.blocks) < MAX_BLOCKS_EACH_WAY:
            effect = waiting.popleft()
            if effect["id"] in seen:
                continue
            seen.add(effect["id"])
            if link := self.tree.get("failure_link", effect["id"]):
                cause = upper_cause(self.tree, link)
                block = self.add_mode(self.tree.records["failure_mode"][cause["failure_mode"]])
                waiting += narrowed(effects_of(self.tree, cause["failure_mode"]), cause)
            else:
                block = self._add_effect(effect)
            self._join(effect["failure_mode"], block["id"])
        return any(effect["id"] not in seen for effect in waiting)

    def descend(self, mode: Record) -> bool:
        waiting, seen = deque(rows_of_mode(self.tree, mode)), set()
        limit = len(self.blocks) + MAX_BLOCKS_EACH_WAY
        while waiting and len(self.blocks) < limit:
            row = waiting.popleft()
            if not row.cause or row.id in seen:
                continue
            seen.add(row.id)
            if links := self.tree.children("failure_link", row.id):
                lower = self.tree.records["failure_mode"][links[0]["failure_mode"]]
                block = self.add_mode(lower)
                waiting += [
                    below
                    for below in rows_of_mode(self.tree, lower)
                    if any(effect["id"] == links[0]["id"] for effect in below.effects)
                ]
            else:
                own = worst_of(self.tree, [replace(row, effects_without_cause=())])
                block = self._add("cause", row.cause, "Root cause", own)
            self._join(block["id"], row.cause["failure_mode"])
        return any(row.cause and row.id not in seen for row in waiting)

    def add_mode(self, mode: Record) -> Block:
        rows = rows_of_mode(self.tree, mode)
        return self._add("failure_mode", mode, name_of(rows[0].items[-1]), worst_of(self.tree, rows))

    def _add_effect(self, effect: Record) -> Block:
        risk = worst_of(self.tree, [])
        risk["severity"] = effect["severity"]
        risk["top_severity"] = is_top_severity(effect["severity"], self.tree.scale)
        captions = {"local": "Local effect", "next_level": "Next-level effect"}
        return self._add("effect", effect, captions.get(effect["level"], "End effect"), risk)

    def _add(self, type_: str, record: Record, caption: str, risk: WorstRisk) -> Block:
        block: Block = {
            "id": record["id"],
            "type": type_,
            "label": text_of(type_, record),
            "caption": one_line(caption),
            "frame": None,
            "state": "",
            "folded": 0,
            "risk": risk,
        }
        return self.blocks.setdefault(record["id"], block)

    def _join(self, start: str, end: str) -> None:
        self.lines[start, end] = {
            "start": start,
            "end": end,
            "label": "",
            "directed": True,
            "connections": [],
        }
