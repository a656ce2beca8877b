"""Top-down screening: ask of each item whether its failure would bring an intolerable loss.

"No" ends that branch. It only ends the questions: rows under it stay in every ranking.
"""

from collections.abc import Sequence
from typing import NamedTuple

from django.db import models

from worksheets.rows import Row
from worksheets.structure.breakdown import Branch, branches
from worksheets.structure.worst_risk import WorstRisk, worst_by_item
from worksheets.tree import Record, Tree


class State(models.TextChoices):
    OPEN = "open", "Not asked yet"
    INTOLERABLE = "intolerable", "Intolerable"
    TOLERABLE = "tolerable", "Screened out"
    BELOW_TOLERABLE = "below_tolerable", "Screened out above"
    OUTSIDE = "outside", "Outside the boundary"


class Stop(NamedTuple):
    item: Record
    depth: int
    state: State
    risk: WorstRisk

    @property
    def is_greyed(self) -> bool:
        return self.state not in (State.OPEN, State.INTOLERABLE)


def walk(tree: Tree, rows: Sequence[Row]) -> list[Stop]:
    risks = worst_by_item(tree, rows)
    return [
        Stop(branch.item, branch.depth, _state(branch), risks[branch.item["id"]]) for branch in branches(tree)
    ]


def next_question(stops: Sequence[Stop], *, after: str | None = None) -> Stop | None:
    """The first item not yet asked about, looking on from `after` and then from the top."""
    start = next((index + 1 for index, stop in enumerate(stops) if stop.item["id"] == after), 0)
    return next((stop for stop in [*stops[start:], *stops[:start]] if stop.state == State.OPEN), None)


def _state(branch: Branch) -> State:
    if branch.screened_out_by:
        return State.TOLERABLE if branch.screened_out_by is branch.item else State.BELOW_TOLERABLE
    return State.OUTSIDE if branch.outside else State(branch.item["screening"] or State.OPEN)
