"""What differs between two versions of a worksheet, in worksheet order."""

from collections.abc import Iterator
from typing import TypedDict

from worksheets.audit import wording
from worksheets.rows import Risk
from worksheets.services.log import Entry, entry_for
from worksheets.snapshots import Snapshot
from worksheets.tree import Record, label_of

_RISK_TITLES = {
    "severity": "Severity",
    "rpn": "RPN",
    "action_priority": "Action Priority",
    "revised_rpn": "Revised RPN",
}


class Difference(TypedDict):
    op: str
    type: str
    id: str
    label: str
    place: str
    fields: list[wording.FieldChange]


def compare(old: Snapshot, new: Snapshot) -> list[Difference]:
    """A row whose risk moved is listed even where only an effect or an action of it changed."""
    names = {
        side.scale_set["id"]: f"{side.scale_set['name']}, version {side.scale_set['version']}"
        for side in (old, new)
    }
    old_risks, new_risks = ({row.id: row.risk for row in side.rows if row.cause} for side in (old, new))
    differences: list[Difference] = []
    for type_, before, after in _pairs(old, new):
        record = after or before or {}
        risks = old_risks.get(record["id"], Risk()), new_risks.get(record["id"], Risk())
        entry = entry_for(type_, before, after)
        if entry is None and risks[0] == risks[1]:
            continue
        entry = entry or _unchanged(type_, record)
        # Each side's values are worded by its own version, where what they refer to still exists.
        fields = wording.field_changes(entry, new.tree, names)
        for field, earlier in zip(fields, wording.field_changes(entry, old.tree, names), strict=True):
            field["before"] = earlier["before"]
            field["title"] = field["title"] if field["after"] else earlier["title"]
        fields += _risk_changes(*risks, rpn_title=new.tree.scale.risk_title)
        if fields or entry["op"] != "update":
            tree = (new if after else old).tree
            differences.append(
                {
                    "op": entry["op"],
                    "type": type_,
                    "id": entry["id"],
                    "label": wording.label_for(tree, entry),
                    "place": wording.place_of(tree, entry),
                    "fields": fields,
                }
            )
    return differences


def _unchanged(type_: str, record: Record) -> Entry:
    return {
        "op": "update",
        "type": type_,
        "id": record["id"],
        "label": label_of(record),
        "before": {},
        "after": {},
    }


def _pairs(old: Snapshot, new: Snapshot) -> Iterator[tuple[str, Record | None, Record | None]]:
    """The new version's objects in order, each removed one right after what came before it."""
    removed_after: dict[str | None, list[tuple[str, Record, None]]] = {}
    kept = None
    for type_, record in old.tree.walk():
        if new.tree.get(type_, record["id"]):
            kept = record["id"]
        else:
            removed_after.setdefault(kept, []).append((type_, record, None))
    yield "worksheet", old.tree.header, new.tree.header
    yield from removed_after.get(None, ())
    for type_, record in new.tree.walk():
        yield type_, old.tree.get(type_, record["id"]), record
        yield from removed_after.get(record["id"], ())


def _risk_changes(old: Risk, new: Risk, *, rpn_title: str) -> list[wording.FieldChange]:
    return [
        {
            "field": name,
            "title": title.replace("RPN", rpn_title),
            "before": str(before or ""),
            "after": str(after or ""),
        }
        for name, title in _RISK_TITLES.items()
        if (before := getattr(old, name)) != (after := getattr(new, name))
    ]
