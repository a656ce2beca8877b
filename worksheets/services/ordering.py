"""Sibling order. A position is a fractional index, so an insert rewrites no other object."""

from bisect import bisect_left, bisect_right
from functools import lru_cache
from operator import itemgetter
from typing import Any

from fractional_indexing import generate_key_between

from fmea_site.errors import Invalid
from fmea_site.values import clean_id
from worksheets.tree import PARENTS, Record, Tree

PLACEMENT_FIELDS = ("after", "before")

_between = lru_cache(maxsize=4096)(generate_key_between)
_position = itemgetter("position")


def position_for(tree: Tree, type_: str, record: Record, placement: dict[str, Any]) -> str:
    """Right after or before a sibling. With `after` null it is first; with no placement, last."""
    parent_id = record[PARENTS[type_][0]]
    siblings = tree.children(type_, parent_id)
    if len(placement) > 1:
        raise Invalid("Give either after or before, not both.", field="before")
    field, anchor_id = next(iter(placement.items()), ("before", None))
    if anchor_id is None:
        index = 0 if field == "after" else len(siblings)
    else:
        anchor = tree.get(type_, clean_id(anchor_id, field=field))
        if anchor is None or anchor[PARENTS[type_][0]] != parent_id:
            raise Invalid("Must be the id of a sibling.", field=field)
        # An undo can bring back a position that has been reused, so step over all of equal ones.
        index = (bisect_right if field == "after" else bisect_left)(
            siblings, anchor["position"], key=_position
        )
    low = siblings[index - 1] if index else None
    high = siblings[index] if index < len(siblings) else None
    for neighbour in (low, high):
        if neighbour and neighbour["id"] == record["id"]:
            return str(neighbour["position"])
    return str(_between(low["position"] if low else None, high["position"] if high else None))
