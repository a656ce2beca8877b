"""Log entries in an engineer's words: field titles, readable values, and where an object sits."""

from collections.abc import Iterable, Mapping
from datetime import datetime
from functools import lru_cache
from typing import Any, TypedDict

from django.utils.text import capfirst

from scales.risk import FACTORS
from worksheets.audit.signatures import signed_action_id
from worksheets.checks.findings import CHECKS
from worksheets.differences import flatten
from worksheets.failure_net import upper_cause
from worksheets.rating.wording import HAPPENINGS, note_lines, ratings_text
from worksheets.services.log import Entry
from worksheets.storage import TABLES
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, REFERENCES, Record, Tree, label_of

_BOOKKEEPING = {"id", "created_seq", "project", "file", "subject_id", "signature"}
_TITLES = {
    "number": "FMEA number",
    "rpn_threshold": "RPN threshold",
    "effects": "Leads to",
    "owner_text": "Owner",
    "due_text": "Due",
    "taken": "Action taken",
    "user_name": "By",
    "position": "Order",
    "url": "Link",
    "sha256": "SHA-256",
    "to_item": "To",
    "flows": "Flows one way",
    "outside_boundary": "Outside the boundary",
    "size": "Size in bytes",
    "basis": "Decided on",
    "adoption": "Result adopted",
    "signed_ratings": "S, O, D when signed",
}
# Every item and header has these from the start, so they say nothing of one that is added or deleted.
_UNSAID = {"rate_unit": "per_hour", "condition_based_from": 20, "periodic_from": 5}
_VERBS = {"create": "added", "update": "changed", "delete": "deleted"}
_NOTES = {"signature": "Signed", "voiding": "Signature voided", "revision": "Revision released"} | HAPPENINGS
_WAYS = {"api": "REST API"}


class FieldChange(TypedDict):
    field: str
    title: str
    before: str
    after: str


@lru_cache(maxsize=64)
def noun(type_: str) -> str:
    return "Header" if type_ == "worksheet" else capfirst(type_.replace("_", " "))


def happening(op: str, type_: str) -> str:
    if op == "note":
        return _NOTES.get(type_) or noun(type_)
    return "Worksheet created" if (type_, op) == ("worksheet", "create") else f"{noun(type_)} {_VERBS[op]}"


def about(change: Record) -> str:
    """What kind of change it was. Blank for a plain edit."""
    if "undoes" in change:
        return f"Undid change {change['undoes']}"
    if change["via"] == "sync":
        return f"Sync from {change['source']}"
    if not (wish := change.get("restores")):
        return "" if change["via"] == "browser" else _WAYS.get(change["via"], capfirst(change["via"]))
    if wish["change"]:
        return f"Took back {'part of ' if wish['chosen'] else ''}change {wish['change']}"
    if not wish["seq"]:
        return "Restored what was deleted"
    moment = f"revision {wish['revision']}" if wish["revision"] else f"change {wish['seq']}"
    return f"Restored from {moment}" if wish["chosen"] else f"Restored the worksheet to {moment}"


def placed_as(entry: Entry) -> Entry:
    """A signature is no part of the tree, so it stands where its action does."""
    if action_id := signed_action_id(entry):
        return {"op": "note", "type": "action", "id": action_id, "label": "", "before": None, "after": None}
    return entry


def place_of(tree: Tree, entry: Entry) -> str:
    """The labels above the entry's object, as far as they are still in the tree."""
    entry = placed_as(entry)
    if entry["type"] not in PARENTS:
        return ""
    record = tree.get(entry["type"], entry["id"]) or entry["before"] or entry["after"] or {}
    if PARENTS[entry["type"]][0] not in record:
        return ""
    labels = [label_of(ancestor)[:80] for _, ancestor in tree.ancestors(entry["type"], record)]
    return " › ".join(filter(None, reversed(labels)))


def label_for(tree: Tree, entry: Entry) -> str:
    """A connection or a failure link has no text of its own, so it is named by its two ends."""
    type_ = entry["type"]
    if type_ not in REFERENCES:
        return entry["label"]
    record = (tree.get(type_, entry["id"]) or {}) | (entry["after"] or entry["before"] or {})
    ends = (PARENTS[type_], REFERENCES[type_])
    if not all(field in record for field, _ in ends):
        return "(since deleted)"
    start, end = (_label(tree, end_type, record[field])[:80] for field, end_type in ends)
    return (
        f"“{start}” is “{end}”"
        if type_ == "failure_link"
        else f"{start} {'→' if record.get('flows') else '–'} {end}"
    )


def load_places(tree: StoredTree, entries: Iterable[Entry]) -> None:
    """Fetch what `place_of` and `label_for` will ask for, a level at a time."""
    wanted: dict[str, set[str]] = {type_: set() for type_ in PARENTS}
    for entry in entries:
        if entry["type"] in PARENTS:
            field, parent_type = PARENTS[entry["type"]]
            wanted[entry["type"]].add(entry["id"])
            wanted[parent_type].update(
                side[field] for side in (entry["before"], entry["after"]) if side and side.get(field)
            )
        if entry["type"] in REFERENCES:
            field, target_type = REFERENCES[entry["type"]]
            wanted[target_type].update(
                side[field] for side in (entry["before"], entry["after"]) if side and field in side
            )
    for type_, (field, target_type) in REFERENCES.items():
        tree.load(type_, wanted[type_])
        wanted[target_type].update(record[field] for record in tree.records[type_].values())
    tree.load_with_ancestors(wanted)


def field_changes(entry: Entry, tree: Tree, names: Mapping[str, str]) -> list[FieldChange]:
    """`names` says what ids outside the tree stand for, such as scale sets."""
    type_, is_update = entry["type"], entry["op"] == "update"
    if type_ in HAPPENINGS:
        lines = note_lines(type_, entry["after"] or {})
        return [{"field": name, "title": title, "before": "", "after": text} for name, title, text in lines]
    before, after = flatten(entry["before"] or {}), flatten(entry["after"] or {})
    parent_field = PARENTS.get(type_, ("",))[0]
    hidden = set(_BOOKKEEPING)
    if not is_update:
        hidden |= {"position", parent_field}
    elif parent_field in after:
        hidden.add("position")

    changes: list[FieldChange] = []
    for name, value in (before | after).items():
        stated = is_update or name == "effects" or (value and value != _UNSAID.get(name))
        if stated and name not in hidden and before.get(name) != after.get(name):
            shown = [_shown(type_, name, side, tree, names) if side else "" for side in (before, after)]
            if name == "position":
                shown = ["", "Moved among its siblings"]
            elif name == "basis" and shown[0] == shown[1]:
                continue  # only its hashes differ, which say nothing to a reader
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
    return "Under" if name == parent_field else _field_title(name)


@lru_cache(maxsize=1024)
def _field_title(name: str) -> str:
    return _TITLES.get(name) or capfirst(name.replace("_", " "))


def _shown(type_: str, name: str, side: Record, tree: Tree, names: Mapping[str, str]) -> str:
    value: Any = side.get(name)
    if name == "effects":
        return (
            "All effects"
            if value is None
            else "; ".join(_effect_label(tree, id_) for id_ in value) or "No effect"
        )
    if type_ in PARENTS and name == PARENTS[type_][0]:
        return _label(tree, PARENTS[type_][1], value) if value else "Top level"
    if type_ in REFERENCES and name == REFERENCES[type_][0]:
        return _label(tree, REFERENCES[type_][1], value)
    if name == "basis" and value:
        return ratings_text(value["ratings"]) or "Not rated"
    if name == "adoption" and value:
        return f"{ratings_text(value['before'])} became {ratings_text(value['after'])}"
    if name == "waivers":
        return "\n".join(map(_waiver_text, (value or {}).items()))
    if name == "custom_columns":
        return "; ".join(column["title"] for column in value)
    if name == "copied_from" and value:
        return " › ".join(filter(None, [value["title"], value.get("name")]))
    if name == "scale_set":
        return names.get(value, str(value))
    if name in ("completed_at", "at") and value:
        return f"{datetime.fromisoformat(value):%Y-%m-%d %H:%M:%S} UTC"
    choices = _choices(type_, name)
    return choices.get(value, str(value)) if choices else _plain(value)


@lru_cache(maxsize=1024)
def _choices(type_: str, name: str) -> dict[Any, str]:
    field = TABLES[type_].fields.get(name) if type_ in TABLES else None
    return {value: str(label) for value, label in field.flatchoices} if field else {}


def _waiver_text(keyed: tuple[str, Record]) -> str:
    key, waiver = keyed
    title = CHECKS.get(key.partition(".")[0], "")
    return f"{title} ({waiver['message']}) Waived by {waiver['name']}: {waiver['reason']}"


def _plain(value: Any) -> str:
    match value:
        case bool():
            return "Yes" if value else "No"
        case dict() if value and value.keys() <= set(FACTORS):
            return ratings_text(value)
        case dict():
            return "; ".join(
                f"{_field_title(name)}: {text}" for name in value if (text := _plain(value[name]))
            )
        case list():
            return ", ".join(_plain(part) or "–" for part in value)
    return "" if value is None else str(value)


def _effect_label(tree: Tree, id_: str) -> str:
    """An inherited effect goes by the id of its failure link."""
    if tree.get("effect", id_) is None and (link := tree.get("failure_link", id_)):
        return _label(tree, "failure_mode", upper_cause(tree, link)["failure_mode"])
    return _label(tree, "effect", id_)


def _label(tree: Tree, type_: str, id_: str) -> str:
    record = tree.get(type_, id_)
    return (label_of(record) or "(blank)") if record else "(since deleted)"
