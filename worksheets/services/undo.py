"""Undo is a new change that reverses one of the actor's own. Redo is the undo of an undo."""

from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict, Forbidden, Invalid, NotFound, Refusal
from worksheets.models import AppliedOperation, Change
from worksheets.services.batch import LOAD_ALL_FROM
from worksheets.services.conflicts import flatten, value_of
from worksheets.services.edit import Edit, Missing, editing
from worksheets.services.fields import editable_fields
from worksheets.services.log import Entry
from worksheets.tree import PARENTS, Record


def undo(worksheet_id: UUID | str, seq: int, *, actor: Actor, op_id: str = "") -> tuple[Edit, int | None]:
    """The edit, and the seq of the change that undid it. With an `op_id`, asking twice undoes once."""
    with editing(worksheet_id, actor=actor, via="undo") as edit:
        if op_id and (
            earlier := AppliedOperation.objects.filter(worksheet=edit.worksheet, op_id=op_id).first()
        ):
            return edit, earlier.seq
        entries = _reversible_entries(edit, seq)
        try:
            _reverse(edit, entries)
        except (Missing, Invalid) as refusal:
            raise _overtaken(refusal) from None
        edit.about |= {"undoes": seq, "op_ids": [op_id] if op_id else []}
        undone_in = edit.seq if edit.entries() else None
        if op_id:
            AppliedOperation.objects.create(worksheet=edit.worksheet, op_id=op_id, seq=undone_in)
    return edit, undone_in


def _reversible_entries(edit: Edit, seq: int) -> list[Entry]:
    change = Change.objects.filter(worksheet=edit.worksheet, seq=seq).first()
    if change is None:
        raise NotFound("There is no such change.", field="seq")
    if change.user_id != edit.actor.user.pk:
        raise Forbidden("You can undo only your own changes.", field="seq")
    entries: list[Entry] = change.as_json()["entries"]
    if change.via not in ("browser", "api", "undo") or not all(_is_plain_edit(entry) for entry in entries):
        raise Conflict("Imports, signatures and the steps of an action cannot be undone.", field="seq")
    return entries


def _is_plain_edit(entry: Entry) -> bool:
    if entry["op"] == "update":
        return (entry["after"] or {}).keys() <= editable_fields(entry["type"]) | {"position"}
    return entry["op"] != "note" and entry["type"] != "worksheet"


def _reverse(edit: Edit, entries: list[Entry]) -> None:
    if len(entries) >= LOAD_ALL_FROM:
        edit.tree.load_all()
    for type_ in PARENTS:
        edit.tree.load(type_, [entry["id"] for entry in entries if entry["type"] == type_])
    earlier: list[tuple[str, Record | None, Record | None]] = []
    for entry in entries:
        current = edit.get(entry["type"], entry["id"])
        if entry["op"] == "update":
            earlier.append((entry["type"], current, _reverted(entry, current)))
        elif entry["op"] == "delete":
            if current:
                raise _overtaken()
            earlier.append((entry["type"], None, entry["before"]))
        elif current:
            if any(current[name] != value for name, value in (entry["after"] or {}).items()):
                raise _overtaken()
            earlier.append((entry["type"], current, None))
    edit.replace_together(earlier)


def _reverted(entry: Entry, current: Record | None) -> Record:
    """The object with just the entry's fields as they were, provided nobody has changed those since."""
    before, after = entry["before"] or {}, entry["after"] or {}
    names = [
        name for name in flatten(before) | flatten(after) if value_of(before, name) != value_of(after, name)
    ]
    if not current or any(
        value_of(current, name) not in (value_of(after, name), value_of(before, name)) for name in names
    ):
        raise _overtaken()
    reverted = current | before
    if "custom" in before:
        texts = {
            name.removeprefix("custom."): value_of(before, name)
            for name in names
            if name.startswith("custom.")
        }
        reverted["custom"] = {key: text for key, text in (current["custom"] | texts).items() if text}
    return reverted


def _overtaken(cause: Refusal | None = None) -> Conflict:
    reason = f" {cause.message}" if cause else ""
    return Conflict(f"This cannot be undone, because it has been changed since.{reason}", field="seq")
