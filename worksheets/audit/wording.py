"""Log entries in an engineer's words: field titles, readable values, and where an object sits."""

from collections.abc import Iterable, Mapping
from typing import Any, TypedDict

from django.utils.text import capfirst

from worksheets.services.conflicts import flatten
from worksheets.services.log import Entry
from worksheets.storage import TABLES
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Record, Tree, label_of

_BOOKKEEPING = {"id", "created_seq", "project", "file", "subject_id", "signature"}
_TITLES = {
    "number": "FMEA number",
    "rpn_threshold": "RPN threshold",
    "effects": "Leads to",
    "owner_text": "Owner",
    "due_text": "Due",
    "taken": "Action taken",
    "position": "Order",
    "url": "Link",
    "sha256": "SHA-256",
    "signed_ratings": "S, O, D when signed",
}


class FieldChange(TypedDict):
    field: str
    title: str
    before: str
    after: str


def noun(type_: str) -> str:
    return "Header" if type_ == "worksheet" else capfirst(type_.replace("_", " "))


def place_of(tree: Tree, entry: Entry) -> str:
    """The labels above the entry's object, as far as they are still in the tree."""
    if entry["type"] not in PARENTS:
        return ""
    record = tree.get(entry["type"], entry["id"]) or entry["before"] or entry["after"] or {}
    if PARENTS[entry["type"]][0] not in record:
        return ""
    labels = [label_of(ancestor)[:80] for _, ancestor in tree.ancestors(entry["type"], record)]
    return " › ".join(filter(None, reversed(labels)))


def load_places(tree: StoredTree, entries: Iterable[Entry]) -> None:
    """Fetch what `place_of` will ask for, a level at a time."""
    wanted: dict[str, set[str]] = {type_: set() for type_ in PARENTS}
    for entry in entries:
        if entry["type"] in PARENTS:
            field, parent_type = PARENTS[entry["type"]]
            wanted[entry["type"]].add(entry["id"])
            wanted[parent_type].update(
                side[field] for side in (entry["before"], entry["after"]) if side and side.get(field)
            )
    tree.load_with_ancestors(wanted)


def field_changes(entry: Entry, tree: Tree, names: Mapping[str, str]) -> list[FieldChange]:
    """`names` says what ids outside the tree stand for, such as scale sets."""
    type_, is_update = entry["type"], entry["op"] == "update"
    before, after = flatten(entry["before"] or {}), flatten(entry["after"] or {})
    parent_field = PARENTS.get(type_, ("",))[0]
    hidden = set(_BOOKKEEPING)
    if not is_update:
        hidden |= {"position", parent_field}
    elif parent_field in after:
        hidden.add("position")

    changes: list[FieldChange] = []
    for name in before | after:
        old, new = before.get(name), after.get(name)
        stated = is_update or name == "effects" or old or new
        if name not in hidden and old != new and stated:
            shown = [_shown(type_, name, side, tree, names) if side else "" for side in (before, after)]
            if name == "position":
                shown = ["", "Moved among its siblings"]
            changes.append(
                {
                    "field": name,
                    "title": _title(name, parent_field, tree),
                    "before": shown[0],
                    "after": shown[1],
                }
            )
    return changes


def _title(name: str, parent_field: str, tree: Tree) -> str:
    if name.startswith("custom."):
        titles = {f"custom.{column['key']}": column["title"] for column in tree.header["custom_columns"]}
        return str(titles.get(name, f"Removed column {name.removeprefix('custom.')}"))
    return "Under" if name == parent_field else _TITLES.get(name) or capfirst(name.replace("_", " "))


def _shown(type_: str, name: str, side: Record, tree: Tree, names: Mapping[str, str]) -> str:
    value: Any = side.get(name)
    if name == "effects":
        return (
            "All effects"
            if value is None
            else "; ".join(_label(tree, "effect", id_) for id_ in value) or "No effect"
        )
    if type_ in PARENTS and name == PARENTS[type_][0]:
        return _label(tree, PARENTS[type_][1], value) if value else "Top level"
    if name == "custom_columns":
        return "; ".join(column["title"] for column in value)
    if name == "copied_from" and value:
        return " › ".join(filter(None, [value["title"], value.get("name")]))
    if name == "scale_set":
        return names.get(value, str(value))
    field = TABLES[type_].fields.get(name) if type_ in TABLES else None
    return str(dict(field.flatchoices).get(value, value)) if field and field.choices else _plain(value)


def _plain(value: Any) -> str:
    match value:
        case bool():
            return "Yes" if value else "No"
        case list():
            return ", ".join(_plain(part) or "–" for part in value)
    return "" if value is None else str(value)


def _label(tree: Tree, type_: str, id_: str) -> str:
    record = tree.get(type_, id_)
    return (label_of(record) or "(blank)") if record else "(since deleted)"
