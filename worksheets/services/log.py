"""The change log: one hash-chained entry for each transaction on a worksheet.

A change's content is JSON text, stored once and hashed as stored. It names the hash before it.
docs/architecture.md describes the format.
"""

import hashlib
from collections.abc import Iterable
from typing import Any, Literal, TypedDict

import orjson
from django.utils import timezone

from fmea_site.accounts.access import Actor
from fmea_site.statements import Statement, write_together
from worksheets.differences import ObjectDifference
from worksheets.models import Change, Touch, Worksheet
from worksheets.services.fields import blank_record
from worksheets.storage import assignment, insertions, timestamp
from worksheets.tree import Record, Tree, label_of

FORMAT = 1
LABEL_LENGTH = 120


class Entry(TypedDict):
    """An update holds the fields that changed; a creation or deletion, the whole record.

    A note ties something outside the tree, such as a signature, into the chain.
    """

    op: Literal["create", "update", "delete", "note"]
    type: str
    id: str
    label: str
    before: Record | None
    after: Record | None


def content_hash(content: str) -> str:
    return hashlib.sha256(content.encode()).hexdigest()


def entry_for(type_: str, old: Record | None, new: Record | None) -> Entry | None:
    """None where nothing changed. Versions are left out: they follow from the change's seq."""
    record = new or old
    if record is None:
        return None
    names = [name for name in record if name != "version" and not (old and new and old[name] == new[name])]
    if not names:
        return None
    return {
        "op": "update" if old and new else "create" if new else "delete",
        "type": type_,
        "id": record["id"],
        "label": label_of(record)[:LABEL_LENGTH],
        "before": {name: old[name] for name in names} if old else None,
        "after": {name: new[name] for name in names} if new else None,
    }


def append(
    worksheet: Worksheet,
    *,
    actor: Actor,
    via: str,
    entries: list[Entry],
    also: Iterable[Statement],
    **about: Any,
) -> Change:
    """The caller holds the worksheet's lock, so numbers have no gaps and commit in order.

    `also` is written in the same round trip.
    """
    seq, now = worksheet.seq + 1, timezone.now()
    content = orjson.dumps(
        {
            "format": FORMAT,
            "worksheet": str(worksheet.pk),
            "seq": seq,
            "previous_hash": worksheet.head_hash,
            "at": timestamp(now),
            "user": {"id": str(actor.user.pk), "name": actor.user.name, "email": actor.user.email},
            "token": actor.token.name if actor.token else None,
            "via": via,
            **about,
            "entries": entries,
        }
    ).decode()
    worksheet.seq, worksheet.head_hash, worksheet.changed_at = seq, content_hash(content), now
    change = {"seq": seq, "at": now, "via": via, "content": content, "hash": worksheet.head_hash}
    touched = [entry["id"] for entry in entries if (entry["after"] or {}).get("created_seq") != seq]
    write_together(
        [
            *insertions(Change, [change | {"worksheet": worksheet.pk, "user": actor.user.pk}]),
            *insertions(
                Touch, [{"worksheet": worksheet.pk, "object_id": id_, "seq": seq} for id_ in touched]
            ),
            assignment(worksheet, ["seq", "head_hash", "changed_at"]),
            *also,
        ]
    )
    return Change(worksheet=worksheet, user=actor.user, **change)


def sides_of(entry: Entry) -> tuple[Record | None, Record | None]:
    """Before and after. In a whole record, a field that the product gained later reads as its default."""
    before, after = entry["before"], entry["after"]
    if entry["op"] in ("update", "note"):
        return before, after
    blank = blank_record(entry["type"])
    return before and blank | before, after and blank | after


def reversal(entry: Entry, current: Record | None) -> ObjectDifference:
    """Taking the entry back, compared with the object as it is now."""
    before, after = sides_of(entry)
    return ObjectDifference(entry["type"], entry["id"], base=after, theirs=before, ours=current)


def replay(tree: Tree, changes: Iterable[dict[str, Any]]) -> None:
    """Bring an earlier state forward. The result equals the fresh state."""
    for change in changes:
        for entry in change["entries"]:
            _apply(tree, entry, sides_of(entry)[1], {"version": change["seq"]})


def rewind(tree: Tree, change: dict[str, Any]) -> None:
    """Turn the state just after a change into the state just before it, apart from the versions."""
    for entry in change["entries"]:
        _apply(tree, entry, sides_of(entry)[0], {})


def _apply(tree: Tree, entry: Entry, values: Record | None, stamp: Record) -> None:
    type_ = entry["type"]
    if entry["op"] == "note":
        return
    if type_ == "worksheet":
        tree.header = tree.header | (values or {})
    elif values is None:
        tree.remove(type_, entry["id"])
    else:
        tree.put(type_, (tree.get(type_, entry["id"]) or {}) | values | stamp)
