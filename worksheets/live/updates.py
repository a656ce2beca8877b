"""What an open editor is told: changes from the log, with the risks of every row they touch.

Risks are not in the log and the browser does no arithmetic, so they travel alongside.
"""

from collections.abc import Iterable, Sequence
from typing import Any
from uuid import UUID

import orjson
from django.db.models import QuerySet, Sum, TextField
from django.db.models.functions import Cast, Length

from fmea_site import broadcast
from fmea_site.accounts.models import Membership
from fmea_site.precompiled import Precompiled
from fmea_site.statements import read_together
from worksheets.failure_net import links_below
from worksheets.models import Action, Change, Worksheet
from worksheets.models.structure import FailureLink
from worksheets.rows import Row, risks_of_mode
from worksheets.services.bases import load_modes
from worksheets.services.log import Entry
from worksheets.storage import chunked
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Record

MAX_SOCKET_CHARACTERS = 200_000  # past this, sockets are only told to fetch
MAX_CATCH_UP_CHARACTERS = 20_000_000  # past this, loading afresh is quicker
_BEARS_ON_RISK = ("failure_mode", "effect", "cause", "action", "failure_link")
_BEARS_ON_SEVERITY = {"severity", "effects", "failure_mode", "cause"}  # fields of those
_WORDING = {"text", "remarks", "custom"}
_SIGNED_WORDS = {"text", "name", "item", "function", "cause"}  # an object that moves is among other words
_INHERITED = "inherited"  # a linked failure mode is an effect of the one below it
# By type, the ways from an action to the objects whose words are in its basis.
_PATHS_TO_WORDS = {
    "item": ["cause__failure_mode__function__item"],
    "function": ["cause__failure_mode__function"],
    "failure_mode": ["cause__failure_mode", _INHERITED],
    "effect": ["cause__failure_mode__effects"],
    "cause": ["cause"],
    "action": ["pk"],
}


def risks_of(rows: Iterable[Row]) -> dict[str, tuple[Any, ...]]:
    """By the id of the row's cause or failure mode. The values are in the order of `Risk._fields`."""
    return {row.id: tuple(row.risk) for row in rows if row.failure_mode}


def announce(tree: StoredTree, change: Change, entries: Sequence[Entry]) -> dict[str, Any]:
    """Tell the worksheet's sockets of a change once it commits, and return what they are told."""
    update = _update(tree, [change], entries)
    small = len(change.content) <= MAX_SOCKET_CHARACTERS
    tell_members(
        tree.worksheet, {"kind": "update", **update} if small else {"kind": "seq", "seq": change.seq}
    )
    return update


@Precompiled
def _members(project_id: UUID) -> QuerySet[Any]:
    members = Membership.objects.filter(project=project_id, user__is_active=True)
    return members.values_list(Cast("user", TextField()))


def member_ids(project_id: UUID) -> str:
    """As one text of hexadecimal ids, which is quick to send and to search."""
    return " ".join(_members.column(UUID(str(project_id)))).replace("-", "")


def tell_members(worksheet: Worksheet, news: dict[str, Any]) -> None:
    """The message names who may have it, so that it cannot reach a removed member's socket."""

    def message() -> dict[str, Any]:
        return {
            "type": "news",
            "members": member_ids(worksheet.project_id),
            "text": orjson.dumps(news).decode(),
        }

    broadcast.send_on_commit(broadcast.worksheet_group(worksheet.pk), message)


def since(tree: StoredTree, seq: int) -> dict[str, Any]:
    """Call this within `consistent_read`."""
    missed = Change.objects.filter(worksheet=tree.worksheet, seq__gt=seq).order_by("seq")
    size = missed.aggregate(size=Sum(Length("content")))["size"] or 0
    if seq > tree.worksheet.seq or size > MAX_CATCH_UP_CHARACTERS:
        return {"seq": tree.worksheet.seq, "reload": True}
    changes = list(missed)
    return _update(tree, changes, [entry for change in changes for entry in change.as_json()["entries"]])


def _update(tree: StoredTree, changes: Sequence[Change], entries: Sequence[Entry]) -> dict[str, Any]:
    if any(entry["type"] == "worksheet" and "scale_set" in (entry["before"] or {}) for entry in entries):
        return {"seq": tree.worksheet.seq, "reload": True}
    reach = with_modes_below if any(map(_may_move_a_severity, entries)) else load_modes
    modes = reach(tree, sorted({*_touched_mode_ids(tree, entries), *_reworded_mode_ids(tree, entries)}))
    return {
        "seq": tree.worksheet.seq,
        "changes": [orjson.Fragment(change.content) for change in changes],
        "risks": {id_: tuple(risk) for mode in modes for id_, risk in risks_of_mode(tree, mode).items()},
    }


def with_modes_below(tree: StoredTree, mode_ids: list[str]) -> list[Record]:
    """Severity flows down the failure net, so the modes linked under a touched one are touched too."""
    modes: dict[str, Record] = {}
    while mode_ids:
        found = {mode["id"]: mode for mode in load_modes(tree, mode_ids)}
        tree.load_children("failure_link", _cause_ids(tree, found))
        modes |= found
        mode_ids = sorted(
            {link["failure_mode"] for id_ in found for link in links_below(tree, id_)} - modes.keys()
        )
    return list(modes.values())


def _cause_ids(tree: StoredTree, mode_ids: Iterable[str]) -> list[str]:
    return [cause["id"] for id_ in mode_ids for cause in tree.children("cause", id_)]


def _may_move_a_severity(entry: Entry) -> bool:
    """Any other edit leaves the modes below it as they were, however large the net."""
    changed = entry["after"] or entry["before"] or {}
    return entry["type"] in _BEARS_ON_RISK and not _BEARS_ON_SEVERITY.isdisjoint(changed)


def _touched_mode_ids(tree: StoredTree, entries: Sequence[Entry]) -> list[str]:
    """Climbs from each entry to its failure mode, by its old parent as well as its present one."""
    ids: dict[str, set[str]] = {type_: set() for type_ in _BEARS_ON_RISK}
    for entry in entries:
        is_rewording = entry["op"] == "update" and _WORDING.issuperset(entry["after"] or {})
        if entry["type"] in ids and not is_rewording:
            ids[entry["type"]].add(entry["id"])
            field, parent_type = PARENTS[entry["type"]]
            if parent_type in ids and field in (before := entry["before"] or {}):
                ids[parent_type].add(before[field])
        if entry["type"] == "failure_link" and "failure_mode" in (before := entry["before"] or {}):
            ids["failure_mode"].add(before["failure_mode"])
    for type_ in reversed(_BEARS_ON_RISK[1:]):
        field, parent_type = PARENTS[type_]
        tree.load(type_, ids[type_])
        ids[parent_type].update(record[field] for id_ in ids[type_] if (record := tree.get(type_, id_)))
    return sorted(ids["failure_mode"])


@Precompiled
def _signed_modes(path: str, ids: tuple[UUID, ...]) -> QuerySet[Any]:
    below = FailureLink.objects.filter(cause__failure_mode__in=ids).values("failure_mode")
    reached = {"cause__failure_mode__in": below} if path == _INHERITED else {f"{path}__in": ids}
    signed = Action.objects.filter(signed_ratings__isnull=False, **reached)
    return signed.values_list("cause__failure_mode")


def _reworded_mode_ids(tree: StoredTree, entries: Sequence[Entry]) -> set[str]:
    """Words move no figure, so they touch only the modes with a signature that covers them."""
    ids: dict[str, set[str]] = {type_: set() for type_ in _PATHS_TO_WORDS}
    reworded = [
        entry for entry in entries if entry["before"] and not _SIGNED_WORDS.isdisjoint(entry["before"])
    ]
    tree.load("control", [entry["id"] for entry in entries if entry["type"] == "control"])
    for entry in entries:
        # A control that is added may be one that was seen, and has been brought back.
        if entry["type"] == "control":
            records = filter(None, [entry["before"], tree.get("control", entry["id"])])
            ids["cause"].update(record["cause"] for record in records if "cause" in record)
    for entry in reworded:
        if entry["op"] == "update" and entry["type"] in ids:
            ids[entry["type"]].add(entry["id"])
    asked = [
        _signed_modes.bind(path, tuple(map(UUID, chunk)))
        for type_, paths in _PATHS_TO_WORDS.items()
        for chunk in chunked(sorted(ids[type_]))
        for path in paths
    ]
    answers = read_together([each.statement for each in asked]) if asked else []
    return {str(id_) for each, rows in zip(asked, answers, strict=True) for (id_,) in each.converted(rows)}
