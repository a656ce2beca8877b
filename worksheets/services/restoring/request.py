"""One restore, from what is asked for to its preview or its change."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from uuid import UUID

import orjson
from django.db import transaction

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Forbidden, Invalid, Locked, NotFound, Stale
from fmea_site.transactions import consistent_read
from fmea_site.values import clean_id, clean_integer, clean_list
from worksheets.differences import ObjectDifference, compare_trees
from worksheets.models import Worksheet
from worksheets.models.signatures import Revision
from worksheets.selectors import get_worksheet
from worksheets.services.edit import Edit, Missing, editing
from worksheets.services.log import content_hash
from worksheets.services.restoring import choosing
from worksheets.services.restoring.draft import Draft
from worksheets.services.restoring.fitting import fit
from worksheets.services.restoring.past import Past
from worksheets.snapshots import revisions_of

VIA = "restore"
MAX_OBJECTS = 10_000
MOMENTS = ("seq", "revision", "change")


@dataclass(frozen=True)
class Wish:
    """What to restore. With no moment, `objects` are deleted ones. With no `objects`, it is all of them."""

    seq: int | None = None  # as it stood just after this change
    revision: Revision | None = None
    change: int | None = None  # take back this change alone
    objects: tuple[str, ...] | None = None
    exactly: bool = False  # an object that was already deleted then is not brought back

    @classmethod
    def read(cls, worksheet: Worksheet, stated: Mapping[str, Any]) -> "Wish":
        moments = [name for name in MOMENTS if stated.get(name) is not None]
        if len(moments) > 1:
            raise Invalid(f"Give only one of {', '.join(MOMENTS)}.", field=moments[1])
        objects = None
        if stated.get("objects") is not None:
            ids = clean_list(stated["objects"], field="objects", limit=MAX_OBJECTS)
            objects = tuple(dict.fromkeys(clean_id(id_, field="objects") for id_ in ids))
            if not objects:  # an empty choice must never be read as the whole worksheet
                raise Invalid("Choose at least one object.", field="objects")
        match moments:
            case ["seq"]:
                return cls(
                    clean_integer(stated["seq"], field="seq", low=1, high=worksheet.seq), objects=objects
                )
            case ["change"]:
                change = clean_integer(stated["change"], field="change", low=1, high=worksheet.seq)
                if change == 1:
                    raise Invalid("The first change made the worksheet. Archive it instead.", field="change")
                return cls(change=change, objects=objects)
            case ["revision"]:
                revision_id = clean_id(stated["revision"], field="revision")
                if revision := revisions_of(worksheet).filter(pk=revision_id).first():
                    return cls(revision.seq, revision, objects=objects, exactly=True)
                raise NotFound("This worksheet has no such revision.", field="revision")
        if objects is None:
            raise Invalid("Give a seq, a revision, a change, or the ids of deleted objects.", field="seq")
        return cls(objects=objects)

    @property
    def is_whole(self) -> bool:
        return self.objects is None and self.change is None

    @property
    def role(self) -> Role:
        return Role.MANAGER if self.is_whole else Role.EDITOR

    def as_json(self) -> dict[str, Any]:
        revision = self.revision and self.revision.name
        return {"seq": self.seq, "revision": revision, "change": self.change, "chosen": bool(self.objects)}


@dataclass
class Restoration:
    """What a restore does, or would do."""

    edit: Edit
    draft: Draft
    changes: list[ObjectDifference]

    @property
    def counts(self) -> dict[str, int]:
        ops = Counter(change.op for change in self.changes)
        return {"created": ops["create"], "updated": ops["update"], "deleted": ops["delete"]}

    @property
    def changes_scales(self) -> bool:
        return bool(self.draft.tree.header["scale_set"] != self.draft.today.header["scale_set"])

    @cached_property
    def fingerprint(self) -> str:
        """It changes with what would be overwritten or brought back, but not with edits elsewhere."""
        facts = [
            [change.id, change.op, [tuple(field) for field in change.fields] or change.theirs or change.base]
            for change in self.changes
        ]
        return content_hash(orjson.dumps(facts, option=orjson.OPT_SORT_KEYS).decode())


def preview(worksheet_id: UUID | str, wish: Wish, *, actor: Actor) -> Restoration:
    """It takes no lock. The edit is checked like any other, but never saved."""
    with consistent_read():
        worksheet = get_worksheet(actor, worksheet_id)
        role = require_role(actor, worksheet.project_id, wish.role)
        restoration = _work_out(Edit(worksheet, actor=actor, role=role, via=VIA), wish)
    if restoration.changes_scales:
        with transaction.atomic():  # taking a scale set into use locks it, and may bring it back
            _apply(restoration)
            transaction.set_rollback(True)
    else:
        _apply(restoration)
    return restoration


def restore(worksheet_id: UUID | str, wish: Wish, *, actor: Actor, fingerprint: str = "") -> Restoration:
    """With the `fingerprint` of a preview, it does what that showed or nothing."""
    with editing(worksheet_id, actor=actor, role=wish.role, via=VIA) as edit:
        restoration = _work_out(edit, wish)
        if fingerprint and restoration.changes and fingerprint != restoration.fingerprint:
            message = (
                "The worksheet has changed since the preview, so nothing was restored. Look at it again."
            )
            raise Stale(message, field="fingerprint")
        _apply(restoration)
        edit.about["restores"] = wish.as_json()
    return restoration


def _work_out(edit: Edit, wish: Wish) -> Restoration:
    if edit.worksheet.archived:
        raise Locked("This worksheet is archived. A manager must unarchive it first.")
    edit.tree.load_all()
    today = edit.tree.copy()
    draft, past = Draft(today), Past(edit.worksheet, today)
    if wish.change:
        choosing.before_change(draft, past, wish.change, wish.objects and frozenset(wish.objects))
    elif wish.seq is None:
        choosing.deleted_objects(draft, past, wish.objects or ())
    elif wish.objects:
        choosing.objects_at(draft, past, wish.objects, wish.seq, exactly=wish.exactly)
    else:
        choosing.whole_worksheet(draft, past, wish.seq)
    if draft.tree.header["scale_set"] != today.header["scale_set"] and edit.role != Role.MANAGER:
        raise Forbidden("That change chose other scales, so only a manager can take it back.", field="change")
    fit(draft, past, edit)
    return Restoration(edit, draft, compare_trees(today, draft.tree))


def _apply(restoration: Restoration) -> None:
    try:
        restoration.edit.replace_together(
            [(each.type, each.base, each.theirs) for each in restoration.changes]
        )
    except (Missing, Invalid) as refusal:
        raise Conflict(f"This no longer fits the worksheet. {refusal.message}") from None
