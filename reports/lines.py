"""A worksheet as the lines of a printed form: one for each row, or for each action where it has several."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from worksheets.rows import Row, with_effects_without_cause
from worksheets.snapshots import Snapshot
from worksheets.tree import Record, Tree

Level = Literal["parent", "item", "function", "failure_mode", "effect", "cause", "action"]
_NO_ACTION: Sequence[Record | None] = [None]


@dataclass(slots=True)
class Line:
    row: Row
    action: Record | None
    tree: Tree
    names: Mapping[str, str]  # of the actions' owners, by email

    def merge_key(self, level: Level) -> Hashable:
        """Adjacent lines with the same key share one cell in the columns of that level."""
        row = self.row
        match level:
            case "parent":
                return row.items[-2 if len(row.items) > 1 else -1]["id"], len(row.items)
            case "item":
                return str(row.items[-1]["id"])
            case "function":
                return str((row.function or row.items[-1])["id"])
            case "failure_mode":
                return str((row.failure_mode or row.function or row.items[-1])["id"])
            case "effect":
                return self.merge_key("failure_mode"), *(effect["id"] for effect in row.effects)
            case "cause":
                return row.id
        return self.action["id"] if self.action else row.id


def lines_of(snapshot: Snapshot) -> list[Line]:
    tree = snapshot.tree
    return [
        Line(row, action, tree, snapshot.names)
        for row in with_effects_without_cause(snapshot.rows, tree.scale)
        for action in row.actions or _NO_ACTION
    ]


def spans(lines: Sequence[Line], level: Level) -> Iterator[range]:
    """The runs of lines that share a cell at this level."""
    start = 0
    for _, run in groupby(lines, key=lambda line: line.merge_key(level)):
        stop = start + sum(1 for _ in run)
        yield range(start, stop)
        start = stop
