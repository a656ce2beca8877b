"""Two people's edits to one thing. Neither may be lost silently."""

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from fmea_site.errors import Conflict, Invalid
from fmea_site.values import clean_decimal
from worksheets.differences import compare_fields, flatten, value_of, with_values
from worksheets.models import Change
from worksheets.services.fields import EXACT_NUMBERS, MAX_QUANTITY
from worksheets.tree import Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

__all__ = ["flatten", "refuse_stale_fields", "refuse_unseen_work", "value_of"]


def refuse_stale_fields(type_: str, *, base: Record, current: Record, wanted: Record, sent: Record) -> None:
    """Arriving at the same value as the other person is no conflict."""
    sent_names = flatten(sent)
    seen = {name: _as_stored(name, value) for name, value in flatten(base).items() if name in sent_names}
    # To the sender, "theirs" is what is stored now.
    conflicts = [
        {"type": type_, "id": current["id"], "field": name, "base": old, "theirs": theirs, "yours": yours}
        for name, old, theirs, yours in compare_fields(
            with_values(current, seen), current, wanted, names=seen
        )
        if theirs != yours
    ]
    if conflicts:
        raise Conflict(
            "Someone else changed this in the meantime.", field=conflicts[0]["field"], conflicts=conflicts
        )


def _as_stored(name: str, seen: Any) -> Any:
    if name == "effects" and isinstance(seen, list):
        return sorted(seen, key=str)
    if name in EXACT_NUMBERS:  # 6.82e-6, as its author typed it, is 0.00000682
        with suppress(Invalid):
            return clean_decimal(seen, field=name, high=MAX_QUANTITY)
    return seen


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
