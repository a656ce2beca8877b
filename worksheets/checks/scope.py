"""What the team set out to analyse. The rest need not be complete, but a risk written there still counts."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from worksheets.failure_net import effects_of
from worksheets.rows import Risk, Row
from worksheets.structure.breakdown import branches, path_of
from worksheets.tree import Record, Tree


class Mode(NamedTuple):
    """A failure mode as a whole."""

    row: Row  # with no cause, all its effects, and the worst of each rating
    rows: Sequence[Row]


def items_in_scope(tree: Tree) -> list[tuple[Record, ...]]:
    """The path to each."""
    kept = (branch for branch in branches(tree) if not branch.outside and not branch.screened_out_by)
    return [tuple(path_of(tree, branch.item)) for branch in kept]


def modes_of(tree: Tree, rows: Sequence[Row]) -> Iterator[Mode]:
    for mode_id, group in groupby(rows, key=lambda row: row.failure_mode and row.failure_mode["id"]):
        if mode_id:
            own = list(group)
            ratings = zip(*(row.risk[:3] for row in own), strict=True)
            severity, occurrence, detection = (max(filter(None, each), default=None) for each in ratings)
            severity = max(filter(None, [severity, own[0].risk.severity_without_cause]), default=None)
            first, worst = own[0], Risk(severity, occurrence, detection)
            whole = Row(
                first.items, first.function, first.failure_mode, effects_of(tree, mode_id), risk=worst
            )
            yield Mode(whole, own)
