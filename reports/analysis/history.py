"""Risk over time, from a worksheet's revisions and sign-offs."""

import time
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any, TypedDict

import orjson

from fmea_site.jobs.queue import dispatch
from reports.analysis.figures import Totals, totals_of
from reports.models import VersionTotals
from scales.risk import FACTORS, Ratings, Scale, rpn
from worksheets.basis import Basis, basis_of, compare
from worksheets.decisions import COMPLETED
from worksheets.models import Worksheet
from worksheets.models.signatures import Revision, Signature
from worksheets.rows import decisions_of
from worksheets.snapshots import Snapshot, revisions_of, thaw
from worksheets.tree import Record

TOTAL_TASK = "fmea.total_revisions"
PATIENCE_SECONDS = 0.5  # a request spends this long on revisions not totalled yet; a worker does the rest
WORKER_SECONDS = 5


class SignOff(TypedDict):
    signature: str
    at: datetime
    signer_name: str
    cause_id: str
    label: str
    rpn_before: int | None
    rpn_after: int | None
    removed_so_far: int
    outdated: bool
    changed: bool
    confirmation: bool


def store_totals(snapshot: Snapshot) -> Totals:
    totals = totals_of(snapshot.rows, snapshot.tree.scale)
    stored = VersionTotals(worksheet=snapshot.worksheet, seq=snapshot.seq, totals=totals)
    VersionTotals.objects.bulk_create([stored], ignore_conflicts=True)
    return totals


def revision_points(snapshot: Snapshot) -> list[dict[str, Any]]:
    """Each revision up to this version. Its `totals` are None until a worker has read it."""
    worksheet = snapshot.worksheet
    if not _total_some(worksheet, PATIENCE_SECONDS):
        dispatch(TOTAL_TASK, str(worksheet.pk))
    stored = dict(VersionTotals.objects.filter(worksheet=worksheet).values_list("seq", "totals"))
    return [
        {
            "id": str(revision.pk),
            "name": revision.name,
            "at": revision.signature.signed_at,
            "totals": stored.get(revision.seq),
        }
        for revision in snapshot.revisions()
    ]


def total_remaining(worksheet_id: str) -> None:
    if not _total_some(Worksheet.objects.get(pk=worksheet_id), WORKER_SECONDS):
        dispatch(TOTAL_TASK, worksheet_id)


def _total_some(worksheet: Worksheet, seconds: float) -> bool:
    """Newest first. True when none is left. A revision never changes, so each is read only once."""
    deadline = time.monotonic() + seconds
    totalled = VersionTotals.objects.filter(worksheet=worksheet).values("seq")
    waiting = revisions_of(worksheet).exclude(seq__in=totalled).values_list("pk", flat=True)
    while revision_id := waiting.last():
        if time.monotonic() > deadline:
            return False
        store_totals(thaw(worksheet, Revision.objects.get(pk=revision_id)))
    return True


def sign_offs(snapshot: Snapshot) -> list[SignOff]:
    """The sign-offs that stand in this version, in order, with the risk that they have removed.

    A cause with several signed actions counts once: as in its revised ratings, each factor takes the
    most recently completed result. A result that is outdated in this version has removed nothing.
    """
    drifts = {
        action["id"]: decisions_of(row, snapshot.tree.scale).drift_of(action)
        for row in snapshot.rows
        if row.risk.notices
        for action in row.actions
    }
    signed_actions: dict[str, dict[str, Record]] = {}  # by cause and action, what was signed
    removed_from: dict[str, int] = {}
    points: list[SignOff] = []
    removed = 0
    for signature, seen in _standing(snapshot):
        cause_id, before = seen["cause_id"], seen["before"]
        scale = Scale(has_detection=seen["scale_set"]["has_detection"])
        action_id = seen["action"]["id"]
        drift, signed = drifts.get(action_id), signed_actions.setdefault(cause_id, {})
        outdated = bool(drift and drift.outdated)
        if outdated:
            after = seen["after"] and seen["after"]["rpn"]
        else:
            signed[action_id] = seen
            after = rpn(_with_results(before, signed.values()), scale)
            today = filter(None, (snapshot.tree.get("action", id_) for id_ in signed))
            first = rpn(_before_adopting(before, today, signature.seq), scale)
            reduction = first - after if first and after else 0
            removed += reduction - removed_from.get(cause_id, 0)
            removed_from[cause_id] = reduction
        points.append(
            {
                "signature": str(signature.pk),
                "at": signature.signed_at,
                "signer_name": signature.signer_name,
                "cause_id": cause_id,
                "label": seen["cause"] or seen["failure_mode"],
                "rpn_before": before["rpn"],
                "rpn_after": after,
                "removed_so_far": removed,
                "outdated": outdated,
                "changed": bool(drift),
                "confirmation": seen["action"]["status"] == "closed",
            }
        )
    return points


def _with_results(before: Record, signed: Iterable[Record]) -> Ratings:
    """Only with the results that held on these ratings. One that was confirmed later did not count yet."""
    ratings = {factor: before[factor] for factor in FACTORS}
    then = _basis_at(before)
    actions = [seen["action"] for seen in signed if not compare(_basis_at(seen["before"]), then).outdated]
    for action in sorted(actions, key=lambda action: action["completed_at"] or ""):
        ratings |= {factor: result for factor in FACTORS if (result := action[f"result_{factor}"])}
    return Ratings(**ratings)


def _basis_at(before: Record) -> Basis:
    return basis_of(Ratings(*(before[factor] for factor in FACTORS)), Scale())


def _before_adopting(before: Record, actions: Iterable[Record], seq: int) -> Ratings:
    """The ratings that a signature saw, without the results adopted before it that they still stood on."""
    ratings = {factor: before[factor] for factor in FACTORS}
    adopted = [action for action in actions if action["adoption"] and action["adoption"]["seq"] < seq]
    for action in sorted(adopted, key=lambda action: action["adoption"]["seq"], reverse=True):
        for factor in FACTORS:
            first, taken = (action["adoption"][side][factor] for side in ("before", "after"))
            was_adopted = first and first != taken == action[f"result_{factor}"]
            if was_adopted and ratings[factor] and ratings[factor] <= taken:
                ratings[factor] = first
    return Ratings(**ratings)


def _standing(snapshot: Snapshot) -> Iterator[tuple[Signature, dict[str, Any]]]:
    of_actions = snapshot.signatures().filter(subject_type=Signature.Subject.ACTION)
    for signature in of_actions.exclude(voiding__seq__lte=snapshot.seq).defer(None):
        seen = orjson.loads(signature.content)["seen"]
        if seen["action"]["status"] in COMPLETED:  # a confirmed decision has no result
            yield signature, seen
