"""A user's undo and redo, read from the log, so that they outlast a reload."""

from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.db.models.functions import Length
from django.utils import timezone

from fmea_site.accounts.models import User
from worksheets.models import Change, Worksheet
from worksheets.services.undo import can_be_undone

# An older step is restored from History, with a preview, rather than by a slip of the hand.
KEPT = timedelta(hours=24)
MAX_STEPS = 200
MAX_CHARACTERS = 20_000_000
MAX_OBJECTS = 5_000
LATEST_CHANGES = 20_000  # of anyone's; the user's are looked for among these
# Other scales take a preview, and archiving locks everyone out. Neither is for a key in the grid.
_DELIBERATE = {"scale_set", "archived"}


def _recent(worksheet: Worksheet, user: User) -> QuerySet[Change]:
    return Change.objects.filter(
        worksheet=worksheet,
        # The first change made the worksheet.
        seq__gt=max(1, worksheet.seq - LATEST_CHANGES),
        user=user,
        via__in=["browser", "undo", "restore"],
        at__gt=timezone.now() - KEPT,
    ).order_by("-seq")


def may_have_steps(worksheet: Worksheet, user: User) -> dict[str, bool]:
    """Quick enough for the first screen, as it reads no change's content."""
    latest = _recent(worksheet, user).values_list("via", flat=True).first()
    return {"undo": latest is not None, "redo": latest == "undo"}


def steps(worksheet: Worksheet, user: User) -> dict[str, list[dict[str, Any]]]:
    done: dict[int, list[str]] = {}
    undone: dict[int, list[str]] = {}
    for change in _read(_recent(worksheet, user)):
        seq, reversed_seq = change["seq"], change.get("undoes")
        if reversed_seq in done:
            undone[seq] = done.pop(reversed_seq)
        elif reversed_seq in undone:
            done[seq] = undone.pop(reversed_seq)
        elif not reversed_seq and _is_step(change):
            done[seq] = _objects_in(change)
            undone.clear()
    return {
        name: [{"seq": seq, "objects": objects} for seq, objects in stack.items()]
        for name, stack in (("undo", done), ("redo", undone))
    }


def _is_step(change: dict[str, Any]) -> bool:
    headers = (entry["after"] or {} for entry in change["entries"] if entry["type"] == "worksheet")
    return not change["token"] and can_be_undone(change) and all(map(_DELIBERATE.isdisjoint, headers))


def _read(newest_first: QuerySet[Change]) -> list[dict[str, Any]]:
    """As many as the limits allow, oldest first."""
    seqs: list[int] = []
    room = MAX_CHARACTERS
    for seq, size in newest_first.values_list("seq", Length("content"))[:MAX_STEPS]:
        room -= size
        if room < 0 and seqs:
            break
        seqs.append(seq)
    return [change.as_json() for change in newest_first.filter(seq__in=seqs).reverse()]


def _objects_in(change: dict[str, Any]) -> list[str]:
    """An effect that comes or goes changes the rows of its failure mode."""
    ids = []
    for entry in change["entries"][:MAX_OBJECTS]:
        record = entry["after"] or entry["before"] or {}
        ids.append(entry["id"])
        if entry["type"] == "effect" and "failure_mode" in record:
            ids.append(record["failure_mode"])
    return ids
