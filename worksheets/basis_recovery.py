"""The basis of decisions that were stored without one. The log knows how the row stood at each.

The log is never rewritten, so whatever reads an old action from it, or from an old revision, asks here.
`fmea verify` does too, and so checks these bases like any other field.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache
from typing import Any
from uuid import UUID

import orjson

from scales.models import ScaleSet
from scales.risk import Scale
from worksheets.basis import Basis
from worksheets.decisions import DECIDED
from worksheets.models import Change
from worksheets.rows import basis_of_action
from worksheets.services.fields import blank_record
from worksheets.services.log import replay
from worksheets.tree import Record, Tree


def lacks_basis(action: Record) -> bool:
    return action["status"] in DECIDED and not action.get("basis")


def fill_in_bases(tree: Tree, seq: int) -> None:
    """For a tree as it stood just after that change. It reads the log only if a basis is missing.

    A tree that was wound back through old changes still has the later bases, which those do not mention.
    """
    doubtful = [
        action
        for action in tree.records["action"].values()
        if lacks_basis(action) or (action.get("basis") and action["basis"]["seq"] > seq)
    ]
    logged = logged_bases(tree.header["id"], seq) if doubtful else {}
    for action in doubtful:
        tree.put(
            "action", action | {"basis": logged.get(action["id"]) if action["status"] in DECIDED else None}
        )


def logged_bases(worksheet_id: UUID | str, seq: int) -> Mapping[str, Basis]:
    worksheet_id = UUID(str(worksheet_id))
    last = Change.objects.filter(worksheet=worksheet_id, seq=seq).values_list("hash", flat=True).first()
    return _logged_bases(worksheet_id, seq, last)


@lru_cache(maxsize=8)
def _logged_bases(worksheet_id: UUID, seq: int, last_hash: str | None) -> Mapping[str, Basis]:
    """The hash is for the cache: it stands for the whole log up to that change."""
    changes = Change.objects.filter(worksheet=worksheet_id, seq__lte=seq).order_by("seq")
    contents = changes.values_list("content", flat=True).iterator(chunk_size=20)
    bases, _ = recover(map(orjson.loads, contents), lambda id_: ScaleSet.objects.get(pk=id_).scale)
    return bases


def recover(
    changes: Iterable[dict[str, Any]], scale_by_id: Callable[[str], Scale]
) -> tuple[dict[str, Basis], Tree]:
    """By action id the basis of its latest decision, even if deleted or reopened; and the final tree."""
    tree, scale_by_id = Tree(blank_record("worksheet"), Scale()), cache(scale_by_id)
    bases: dict[str, Basis] = {}
    for change in changes:
        replay(tree, [change])
        decided = [entry for entry in change["entries"] if _is_decision(entry)]
        # An undo or a restore brings back a decision that was made earlier. It makes no new one.
        made = [
            entry["id"]
            for entry in decided
            if change["via"] not in ("undo", "restore") or entry["id"] not in bases
        ]
        for action_id in made:
            tree.scale = scale_by_id(tree.header["scale_set"])
            bases[action_id] = basis_of_action(tree, tree.records["action"][action_id], seq=change["seq"])
        for entry in change["entries"]:
            if entry["type"] == "action" and (stated := (entry["after"] or {}).get("basis")):
                bases[entry["id"]] = stated
    if tree.header["scale_set"]:
        tree.scale = scale_by_id(tree.header["scale_set"])
    return bases, tree


def _is_decision(entry: Record) -> bool:
    after = entry["after"] or {}
    return entry["type"] == "action" and after.get("status") in DECIDED and not after.get("basis")
