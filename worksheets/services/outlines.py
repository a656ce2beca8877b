"""Making items from a pasted list. Items merge by path, so a list that has grown can be pasted again."""

from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from fmea_site.transactions import consistent_read
from fmea_site.values import LONG_TEXT, SHORT_TEXT, clean_id, clean_text, new_id
from worksheets.selectors import get_worksheet
from worksheets.services.edit import Edit, editing
from worksheets.services.rules import MAX_DEPTH
from worksheets.stored_tree import StoredTree
from worksheets.structure.outline import MAX_CHARACTERS, Entry, read_outline
from worksheets.tree import Record

_FIELDS = ("id", "parent", "name", "part_number", "description", "level")
_LIMITS = {"name": LONG_TEXT, "part_number": SHORT_TEXT, "description": LONG_TEXT}


def preview(worksheet_id: UUID | str, *, actor: Actor, text: Any, parent: Any = None) -> list[Record]:
    with consistent_read():
        return _plan(StoredTree(get_worksheet(actor, worksheet_id, Role.EDITOR)), text, parent)


def add(worksheet_id: UUID | str, *, actor: Actor, text: Any, parent: Any = None) -> list[Record]:
    with editing(worksheet_id, actor=actor) as edit:
        return add_within(edit, text=text, parent=parent)


def add_within(edit: Edit, *, text: Any, parent: Any) -> list[Record]:
    planned = _plan(edit.tree, text, parent)
    for item in planned:
        if not item["exists"]:
            edit.create("item", {name: item[name] for name in _FIELDS})
    return planned


def _plan(tree: StoredTree, text: Any, parent: Any) -> list[Record]:
    entries = read_outline(clean_text(text, field="text", limit=MAX_CHARACTERS))
    tree.load_all(["item"])
    holder = None if parent is None else tree.get("item", clean_id(parent, field="parent"))
    if parent is not None and holder is None:
        raise Invalid("There is no such item in this worksheet.", field="parent")
    room = MAX_DEPTH - (1 + len(list(tree.ancestors("item", holder))) if holder else 0)

    path: list[str | None] = [holder["id"] if holder else None]
    unmatched: dict[tuple[str | None, str], list[Record]] = {}
    for item in tree.records["item"].values():
        unmatched.setdefault((item["parent"], item["name"].casefold()), []).append(item)
    planned = []
    for entry in entries:
        _check(entry, room)
        del path[entry.depth + 1 :]
        known = _take_match(unmatched.get((path[-1], entry.name.casefold()), []), entry)
        item = known or vars(entry) | {"id": new_id(), "parent": path[-1]}
        planned.append({name: item[name] for name in _FIELDS} | {"depth": entry.depth, "exists": bool(known)})
        path.append(item["id"])
    return planned


def _take_match(namesakes: list[Record], entry: Entry) -> Record | None:
    for index, item in enumerate(namesakes):
        if len({item["part_number"], entry.part_number} - {""}) < 2:
            return namesakes.pop(index)
    return None


def _check(entry: Entry, room: int) -> None:
    if entry.depth >= room:
        raise Invalid(f"Line {entry.line}: items may be nested {MAX_DEPTH} deep at most.", field="text")
    for name, limit in _LIMITS.items():
        if len(getattr(entry, name)) > limit:
            message = f"Line {entry.line}: the {name.replace('_', ' ')} is longer than {limit:,} characters."
            raise Invalid(message, field="text")
