"""Two people's edits to one thing. Neither may be lost silently."""

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from fmea_site.errors import Conflict, Invalid
from fmea_site.values import clean_decimal
from worksheets.models import Change
from worksheets.services.fields import EXACT_NUMBERS, MAX_QUANTITY
from worksheets.tree import Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit


def flatten(fields: Record) -> Record:
    """Each custom column counts as a field of its own, named `custom.KEY`."""
    flat = {name: value for name, value in fields.items() if name != "custom"}
    custom = fields.get("custom")
    return flat | (
        {f"custom.{key}": text or "" for key, text in custom.items()} if isinstance(custom, dict) else {}
    )


def value_of(record: Record, name: str) -> Any:
    if name.startswith("custom."):
        return record.get("custom", {}).get(name.removeprefix("custom."), "")
    return record.get(name)


def refuse_stale_fields(type_: str, *, base: Record, current: Record, wanted: Record, sent: Record) -> None:
    """Arriving at the same value as the other person is no conflict."""
    conflicts = []
    sent_names = flatten(sent)
    for name, seen in flatten(base).items():
        theirs, yours = value_of(current, name), value_of(wanted, name)
        if name == "effects" and isinstance(seen, list):
            seen = sorted(seen, key=str)
        elif name in EXACT_NUMBERS:  # 6.82e-6, as its author typed it, is 0.00000682
            with suppress(Invalid):
                seen = clean_decimal(seen, field=name, high=MAX_QUANTITY)
        if name in sent_names and theirs not in (seen, yours):
            conflicts.append(
                {
                    "type": type_,
                    "id": current["id"],
                    "field": name,
                    "base": seen,
                    "theirs": theirs,
                    "yours": yours,
                }
            )
    if conflicts:
        raise Conflict(
            "Someone else changed this in the meantime.", field=conflicts[0]["field"], conflicts=conflicts
        )


def refuse_unseen_work(edit: "Edit", type_: str, record: Record, *, base_seq: int) -> None:
    """A deletion must not take along what others have written there since the sender last looked."""
    versions = {
        inner["version"] for _, inner in edit.tree.subtree(type_, record) if inner["version"] > base_seq
    }
    if not versions:
        return
    later = Change.objects.filter(worksheet=edit.worksheet, seq__gt=base_seq).exclude(user=edit.actor.user)
    for seq, name in later.values_list("seq", "user__name"):
        if seq in versions:
            raise Conflict(f"{name} has worked on this since you last saw it.", field="base_seq")
