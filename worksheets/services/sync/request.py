"""One sync, from its options to its answer."""

from contextlib import suppress
from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid, Locked
from fmea_site.values import SHORT_TEXT, clean_boolean, clean_integer, clean_text
from worksheets.selectors import get_worksheet
from worksheets.services.edit import Edit, editing
from worksheets.services.sync.document import Document
from worksheets.services.sync.others import OthersWork
from worksheets.services.sync.outcome import Outcome
from worksheets.services.sync.pruning import Pruning
from worksheets.services.sync.upsert import Upsert

KEYS = ("items", "source", "base_seq", "dry_run", "delete_absent")


class _Rehearsed(Exception):
    """Leaves the edit before anything is saved or announced."""


def sync(worksheet_id: UUID | str, body: dict[str, Any], *, actor: Actor) -> dict[str, Any]:
    last_seq = get_worksheet(actor, worksheet_id, Role.EDITOR).seq
    if unknown := body.keys() - KEYS:
        raise Invalid(f"A sync takes only: {', '.join(KEYS)}.", field=min(unknown)[:100])
    # The user's, not the token's, so that it survives a new token.
    source = clean_text(body.get("source", actor.user.email), field="source", limit=SHORT_TEXT, required=True)
    dry_run = clean_boolean(body.get("dry_run", False), field="dry_run")
    delete_absent = clean_boolean(body.get("delete_absent", False), field="delete_absent")
    if (base_seq := body.get("base_seq")) is not None:
        base_seq = clean_integer(base_seq, field="base_seq", low=0, high=last_seq)
    document, outcome = Document(body.get("items")), Outcome()

    with suppress(_Rehearsed), editing(worksheet_id, actor=actor, via="sync") as edit:
        edit.about["source"] = source
        others = OthersWork(edit.worksheet, source=source, base_seq=base_seq)
        _apply(edit, document, others, outcome, delete_absent=delete_absent)
        if dry_run:
            _forget_new_ids(outcome)
            raise _Rehearsed
    seq = edit.worksheet.seq
    # Moving the base past an open conflict would let the next sync overwrite it.
    next_base_seq = base_seq if outcome.conflicts or dry_run else seq
    return {
        "seq": seq,
        "next_base_seq": next_base_seq,
        "source": source,
        "dry_run": dry_run,
    } | outcome.as_json()


def _apply(
    edit: Edit, document: Document, others: OthersWork, outcome: Outcome, *, delete_absent: bool
) -> None:
    edit.tree.load_all()
    upsert = Upsert(edit, document, others, outcome)
    upsert.run()
    document.refuse_if_faulty()
    if delete_absent:
        Pruning(edit, document, others, named=upsert.narrowed_to).run(outcome)
    if outcome.changes and edit.worksheet.archived:
        raise Locked("This worksheet is archived. A manager must unarchive it first.")


def _forget_new_ids(outcome: Outcome) -> None:
    for change in outcome.changes:
        if change["op"] == "create":
            change["id"] = None
