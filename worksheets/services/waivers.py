"""Accepting a review finding with a reason. The waiver is a field of the object, and so in the log."""

from typing import Any
from uuid import UUID

from django.utils import timezone

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, NotFound
from fmea_site.values import clean_integer, clean_object, clean_text
from worksheets.checks.findings import Extent, Finding
from worksheets.checks.outcome import run_checks
from worksheets.selectors import get_worksheet
from worksheets.services.edit import editing
from worksheets.snapshots import load_snapshot
from worksheets.storage import timestamp
from worksheets.tree import Record, Tree

MAX_REASON = 2000
MAX_KEY = 100


def waive(worksheet_id: UUID | str, *, actor: Actor, key: Any, reason: Any, extent: Any = None) -> Record:
    """`extent` is the finding's as the actor saw it. Returns the finding."""
    get_worksheet(actor, worksheet_id, Role.EDITOR)
    key = clean_text(key, field="key", limit=MAX_KEY, required=True)
    reason = clean_text("" if reason is None else reason, field="reason", limit=MAX_REASON, required=True)
    seen = None if extent is None else _clean_extent(extent)
    finding, tree = _find(actor, worksheet_id, key)
    if seen is not None and finding.is_worse_than(seen):
        raise Conflict("This has got worse since you read it. Look at it again.", field="extent")
    waiver = {
        "reason": reason.strip(),
        "name": actor.user.name,
        "email": actor.user.email,
        "at": timestamp(timezone.now()),
        "message": finding.message,
        "extent": finding.extent,
        "scale_set": tree.header["scale_set"],
        "scales": dict(tree.scale.level_hashes),
    }
    _store(worksheet_id, actor, finding, waiver)
    return finding.as_json() | {"waiver": waiver}


def withdraw(worksheet_id: UUID | str, *, actor: Actor, key: str) -> None:
    get_worksheet(actor, worksheet_id, Role.EDITOR)
    finding, _ = _find(actor, worksheet_id, key)
    if not finding.waiver:
        raise NotFound("This finding has no waiver.", field="key")
    _store(worksheet_id, actor, finding, None)


def _find(actor: Actor, worksheet_id: UUID | str, key: str) -> tuple[Finding, Tree]:
    """The checks run outside the lock. Should the risk grow meanwhile, the waiver does not cover it."""
    snapshot = load_snapshot(actor, worksheet_id)
    outcome = run_checks(snapshot.tree, snapshot.rows, timezone.localdate())
    for finding in (*outcome.open, *outcome.waived):
        if finding.key == key:
            return finding, snapshot.tree
    raise NotFound("There is no such finding. It may have been mended.", field="key")


def _store(worksheet_id: UUID | str, actor: Actor, finding: Finding, waiver: Record | None) -> None:
    type_, holder = finding.holder
    with editing(worksheet_id, actor=actor) as edit:
        waivers = (edit.require(type_, holder["id"], field="key")["waivers"] or {}) | {finding.key: waiver}
        kept = {key: each for key, each in waivers.items() if each}
        edit.update(type_, holder["id"], {}, protected={"waivers": kept or None})


def _clean_extent(extent: Any) -> Extent:
    return {
        name: clean_integer(measure, field="extent", low=0, high=2**53)
        for name, measure in clean_object(extent, field="extent").items()
    }
