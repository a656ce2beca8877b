"""The write path gives every decision a basis, and marks those that a change outdates."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any
from uuid import UUID

from django.db.models import QuerySet

from fmea_site.precompiled import Precompiled
from worksheets.basis import Basis, basis_of
from worksheets.basis_recovery import lacks_basis, logged_bases
from worksheets.decisions import DECIDED, Notice, is_outdated
from worksheets.models import Action
from worksheets.rows import Risk, effects_of_cause, ratings_of_cause, risks_of_mode
from worksheets.storage import chunked
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit


def supply_missing(edit: "Edit", action_ids: Iterable[str]) -> None:
    """An imported decision rests on the row that it came with. One brought back keeps its old basis."""
    tree = edit.tree
    present = filter(None, map(tree.records["action"].get, action_ids))
    lacking = [action for action in present if lacks_basis(action) or _came_in_a_workbook(action)]
    if not lacking:
        return
    tree.load("cause", [action["cause"] for action in lacking])
    tree.load_for_risks([tree.records["cause"][action["cause"]]["failure_mode"] for action in lacking])
    brought_back = any(action["created_seq"] != edit.seq for action in lacking)
    logged = logged_bases(tree.header["id"], edit.seq - 1) if brought_back else {}
    for action in lacking:
        # Words matter only to a signature, and signing takes a new basis.
        cause = tree.records["cause"][action["cause"]]
        today = basis_of(ratings_of_cause(tree, cause), tree.scale, effects=effects_of_cause(tree, cause))
        basis: Basis = today | {"seq": edit.seq}
        if carried := action["basis"]:
            ratings = {
                factor: min(now, carried["ratings"][factor]) for factor, now in basis["ratings"].items()
            }
            basis |= {"ratings": ratings, "scales": carried["scales"]}
            if (seen := carried.get("effects")) is not None:
                basis["effects"] = {
                    id_: min(now, seen[id_]) for id_, now in today["effects"].items() if id_ in seen
                }
        tree.put("action", action | {"basis": logged.get(action["id"], basis)})


def _came_in_a_workbook(action: Record) -> bool:
    """Such a basis belongs to no change of this worksheet yet."""
    return bool(action["basis"]) and "seq" not in action["basis"]


def risks_with_decisions(tree: StoredTree) -> dict[str, Risk]:
    """The risks of every failure mode that holds a decision."""
    decided = tree.stored("action").filter(status__in=DECIDED)
    mode_ids = [str(id_) for id_ in decided.values_list("cause__failure_mode", flat=True).distinct()]
    return {
        id_: risk for mode in load_modes(tree, mode_ids) for id_, risk in risks_of_mode(tree, mode).items()
    }


def load_modes(tree: StoredTree, mode_ids: list[str]) -> list[Record]:
    """With all that their risks need, in a few queries however many they are."""
    tree.load_for_risks(mode_ids)
    causes = [cause for id_ in mode_ids for cause in tree.children("cause", id_)]
    actions = [action for cause in causes for action in tree.children("action", cause["id"])]
    tree.load_for_words([action for action in actions if action["signed_ratings"]])
    return [mode for id_ in mode_ids if (mode := tree.get("failure_mode", id_))]


@Precompiled
def _marked_outdated(worksheet_id: UUID) -> QuerySet[Any]:
    return Action.objects.filter(worksheet=worksheet_id, outdated=True).values_list("pk")


def mark_outdated(tree: StoredTree, risks: Mapping[str, Risk]) -> dict[str, Notice]:
    """Bring `Action.outdated` up to date on these rows. Returns the notices of those newly outdated."""
    causes = [id_ for id_ in risks if id_ in tree.records["cause"]]
    decided = {
        action["id"]
        for id_ in causes
        for action in tree.children("action", id_)
        if action["status"] in DECIDED
    }
    if not decided:
        return {}
    outdated = {
        id_: notice
        for risk in risks.values()
        for id_, notice in (risk.notices or {}).items()
        if is_outdated(notice)
    }
    marked = {str(id_) for id_ in _marked_outdated.column(tree.worksheet.pk)}
    for value, ids in [(True, outdated.keys() - marked), (False, (decided & marked) - outdated.keys())]:
        for chunk in chunked(sorted(ids)):
            Action.objects.filter(pk__in=chunk).update(outdated=value)
    return {id_: notice for id_, notice in outdated.items() if id_ not in marked}
