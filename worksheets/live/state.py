"""What an editor starts from: the first screen at once, and the whole worksheet right after."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from worksheets.live.updates import risks_of
from worksheets.rows import Risk, build_rows, rows_of_mode
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record

FIRST_SCREEN_MODES = 25
FUNCTIONS_PER_QUERY = 25


def whole(tree: StoredTree) -> dict[str, Any]:
    tree.load_all()
    return _state(tree, tree.objects(), risks_of(build_rows(tree)), complete=True)


def first_screen(tree: StoredTree) -> dict[str, Any]:
    """The leading failure modes, with all above and below them, at the same cost for any size."""
    shown: list[tuple[str, Record]] = []
    modes: list[Record] = []
    leading = _leading_objects(tree, None)
    for type_, record in islice(leading, FIRST_SCREEN_MODES * 8):
        if type_ == "failure_mode":
            modes.append(record)
        else:
            shown.append((type_, record))
        if len(modes) == FIRST_SCREEN_MODES:
            break
    complete = next(leading, None) is None
    tree.load_below("failure_mode", [mode["id"] for mode in modes])
    item_ids = [record["id"] for type_, record in shown if type_ == "item"]
    for type_ in ("attachment", "connection") if complete else ():
        tree.load_children(type_, item_ids)
        shown += [(type_, record) for id_ in item_ids for record in tree.children(type_, id_)]
    shown += [pair for mode in modes for pair in tree.subtree("failure_mode", mode)]

    objects: dict[str, list[Record]] = {type_: [] for type_ in tree.records}
    for type_, record in shown:
        objects[type_].append(record)
    return _state(
        tree, objects, risks_of(row for mode in modes for row in rows_of_mode(tree, mode)), complete=complete
    )


def _leading_objects(tree: StoredTree, parent_id: str | None) -> Iterator[tuple[str, Record]]:
    items = tree.children("item", parent_id)
    for index, item in enumerate(items):
        if index % FUNCTIONS_PER_QUERY == 0:
            ahead = [item["id"] for item in items[index : index + FUNCTIONS_PER_QUERY]]
            tree.load_children("item", ahead)
            tree.load_children("function", ahead)
            functions = [function for id_ in ahead for function in tree.children("function", id_)]
            tree.load_children(
                "failure_mode", [function["id"] for function in functions[:FUNCTIONS_PER_QUERY]]
            )
        yield "item", item
        for function in tree.children("function", item["id"]):
            yield "function", function
            for mode in tree.children("failure_mode", function["id"]):
                yield "failure_mode", mode
        yield from _leading_objects(tree, item["id"])


def _state(
    tree: StoredTree, objects: dict[str, list[Record]], risks: dict[str, Any], *, complete: bool
) -> dict[str, Any]:
    scale = tree.scale
    return {
        "seq": tree.worksheet.seq,
        "complete": complete,
        "worksheet": tree.header,
        "scale_set": tree.worksheet.scale_set.as_record()
        | {"has_action_priority": scale.has_action_priority, "risk_title": scale.risk_title},
        "objects": objects,
        "risk_fields": Risk._fields,
        "risks": risks,
    }
