"""Undo is a new change that reverses one of the actor's own. Redo is the undo of an undo."""

from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict, Forbidden, Invalid, NotFound, Refusal
from worksheets.differences import Verdict, with_values
from worksheets.models import AppliedOperation, Change
from worksheets.models.parts import ActionStatus
from worksheets.services.batch import LOAD_ALL_FROM
from worksheets.services.edit import Edit, Missing, editing
from worksheets.services.fields import editable_fields
from worksheets.services.log import Entry, reversal
from worksheets.tree import PARENTS, Record


def undo(worksheet_id: UUID | str, seq: int, *, actor: Actor, op_id: str = "") -> tuple[Edit, int | None]:
    """The edit, and the seq of the change that undid it. With an `op_id`, asking twice undoes once."""
    with editing(worksheet_id, actor=actor, via="undo") as edit:
        if op_id and (
            earlier := AppliedOperation.objects.filter(worksheet=edit.worksheet, op_id=op_id).first()
        ):
            return edit, earlier.seq
        entries = _reversible_entries(edit, seq)
        _refuse_voided_signatures(edit, entries, seq)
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
    content = change.as_json()
    if not can_be_undone(content):
        message = "Imports, copies, syncs, signatures and the steps of an action cannot be undone."
        raise Conflict(f"{message} History can restore what was there before.", field="seq")
    entries: list[Entry] = content["entries"]
    return entries


def can_be_undone(change: dict[str, Any]) -> bool:
    """Whether a change, as JSON, is of a kind that undo takes. Later work may still stand in the way."""
    entries = change["entries"]
    if change["via"] in ("restore", "undo"):
        return all(entry["op"] != "note" for entry in entries)
    return change["via"] in ("browser", "api") and all(map(_is_plain_edit, entries))


def _is_plain_edit(entry: Entry) -> bool:
    if entry["op"] == "update":
        return (entry["after"] or {}).keys() <= editable_fields(entry["type"]) | {"position"}
    return entry["op"] != "note" and entry["type"] != "worksheet"


def _refuse_voided_signatures(edit: Edit, entries: list[Entry], seq: int) -> None:
    """A confirmed decision may have been restored and reopened since, and then deleted again."""
    signed = {entry["id"] for entry in entries if (entry["before"] or {}).get("signed_ratings")}
    voided = edit.worksheet.signatures.filter(voiding__seq__gt=seq).values_list("subject_id", flat=True)
    if signed and not signed.isdisjoint(map(str, voided)):
        raise _overtaken()


def _reverse(edit: Edit, entries: list[Entry]) -> None:
    if len(entries) >= LOAD_ALL_FROM:
        edit.tree.load_all()
    for type_ in PARENTS:
        edit.tree.load(type_, [entry["id"] for entry in entries if entry["type"] == type_])
    earlier: list[tuple[str, Record | None, Record | None]] = []
    for entry in entries:
        current = edit.get(entry["type"], entry["id"])
        way_back = reversal(entry, current)
        if way_back.verdict is Verdict.CONFLICT or (current and entry["op"] == "delete"):
            raise _overtaken()
        if current and entry["op"] == "update":
            values = {field.name: field.theirs for field in way_back.fields}
            earlier.append((entry["type"], current, with_values(current, values)))
        elif current or way_back.theirs:
            earlier.append((entry["type"], current, way_back.theirs))
            if current and current.get("status") == ActionStatus.DONE:
                edit.unlocked.add(current["id"])  # it came back awaiting sign-off, and goes as it came
    edit.replace_together(earlier)


def _overtaken(cause: Refusal | None = None) -> Conflict:
    reason = f" {cause.message}" if cause else ""
    return Conflict(f"This cannot be undone, because it has been changed since.{reason}", field="seq")
