"""The items as an indented list, and what they are a breakdown by."""

from collections.abc import Iterator
from typing import NamedTuple

from worksheets.models.parts import ItemLevel, Screening
from worksheets.models.worksheet import Breakdown, WorksheetKind
from worksheets.tree import Record, Tree

NOUNS = {Breakdown.HARDWARE: "Item", Breakdown.FUNCTION: "Function", Breakdown.PROCESS: "Process step"}
LEVELS = {
    Breakdown.HARDWARE: [
        ItemLevel.SYSTEM,
        ItemLevel.SUBSYSTEM,
        ItemLevel.ASSEMBLY,
        ItemLevel.SUBASSEMBLY,
        ItemLevel.COMPONENT,
        ItemLevel.PART,
    ],
    Breakdown.FUNCTION: [ItemLevel.FUNCTION, ItemLevel.SUB_FUNCTION],
    Breakdown.PROCESS: [ItemLevel.PROCESS, ItemLevel.STEP, ItemLevel.WORK_ELEMENT],
}
_USUAL = {WorksheetKind.PROCESS: Breakdown.PROCESS, WorksheetKind.SOFTWARE: Breakdown.FUNCTION}


class Branch(NamedTuple):
    item: Record
    depth: int
    outside: bool  # it, or an item above it, lies outside the boundary
    screened_out_by: Record | None  # the highest item, itself included, whose failure is tolerable


def breakdown_of(header: Record) -> Breakdown:
    return Breakdown(header["breakdown"] or _USUAL.get(header["kind"], Breakdown.HARDWARE))


def branches(tree: Tree, above: Branch | None = None) -> Iterator[Branch]:
    """Every item, in worksheet order."""
    depth, outside, ended_by = (
        (above.depth + 1, above.outside, above.screened_out_by) if above else (0, False, None)
    )
    for item in tree.children("item", above.item["id"] if above else None):
        ends_here = item if item["screening"] == Screening.TOLERABLE else None
        branch = Branch(item, depth, outside or item["outside_boundary"], ended_by or ends_here)
        yield branch
        yield from branches(tree, branch)


def name_of(item: Record) -> str:
    return " ".join(item["name"].split()) or "Unnamed item"


def path_of(tree: Tree, item: Record) -> list[Record]:
    """From the top level down to the item itself."""
    return [*reversed([above for _, above in tree.ancestors("item", item)]), item]


def item_of(tree: Tree, type_: str, record: Record) -> Record:
    return next(above for above_type, above in tree.ancestors(type_, record) if above_type == "item")


def connections_of(tree: Tree) -> list[tuple[Record, Record, Record]]:
    """Each connection with its two items, in worksheet order."""
    return [
        (connection, branch.item, tree.records["item"][connection["to_item"]])
        for branch in branches(tree)
        for connection in tree.children("connection", branch.item["id"])
    ]
