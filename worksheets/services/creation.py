"""New worksheets: empty, or filled from a tree that was built elsewhere."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from itertools import islice
from typing import Any
from uuid import UUID

from django.db import connection, transaction
from django.db.models import QuerySet
from django.utils import timezone

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict
from fmea_site.values import clean_id, new_id
from scales.built_in import DEFAULT_ID
from scales.services import take_into_use
from worksheets.models import Worksheet
from worksheets.services import bases, notifications, webhooks
from worksheets.services.edit import Edit, editing
from worksheets.services.fields import editable_fields
from worksheets.storage import TABLES
from worksheets.tree import PARENTS, REFERENCES, Record, Tree

OBJECTS_PER_CHANGE = 4000
ABANDONED_AFTER = timedelta(hours=2)
SQLITE_RETRY_SECONDS = 0.1  # its lock has no queue: a writer that waits tries again this often
SQLITE_GAP_SECONDS = 0.03  # left for other writers by an import, which someone is waiting for
_SET_BY_THE_EDIT = ("id", "position", "version", "created_seq")


def create_worksheet(
    *, actor: Actor, fields: dict[str, Any], via: str = "", hidden: bool = False
) -> Worksheet:
    header = dict(fields)
    project_id = clean_id(header.pop("project", None), field="project")
    require_role(actor, project_id, Role.EDITOR, field="project")
    scale_set_id = clean_id(header.pop("scale_set", None) or DEFAULT_ID, field="scale_set")
    worksheet_id = clean_id(header.pop("id", None) or new_id(), field="id")

    with transaction.atomic():
        take_into_use(project_id, scale_set_id)
        _, created = Worksheet.objects.get_or_create(
            pk=worksheet_id,
            defaults={"project_id": project_id, "scale_set_id": scale_set_id, "published": not hidden},
        )
        if not created:
            raise Conflict(f"The id {worksheet_id} is already in use.", field="id")
        with editing(worksheet_id, actor=actor, via=via, hidden=hidden) as edit:
            edit.start_log()
            edit.update("worksheet", worksheet_id, {"title": ""} | header)
        return Worksheet.objects.get(pk=worksheet_id)


def fill(
    worksheet: Worksheet,
    source: Tree,
    *,
    actor: Actor,
    via: str,
    progress: Callable[[float], None] = lambda _: None,
) -> dict[str, str]:
    """Copy a tree into a hidden worksheet, in short transactions. Returns the new ids by the source's.

    The source's records may leave fields out, and their ids need only be unique within it.
    """
    total, objects = sum(len(records) for records in source.records.values()), in_copying_order(source)
    new_ids: dict[str, str] = {}
    while batch := list(islice(objects, OBJECTS_PER_CHANGE)):
        with editing(worksheet.pk, actor=actor, via=via, hidden=True) as edit:
            for type_, record in batch:
                copy_record(edit, source, type_, record, new_ids)
        progress(len(new_ids) / total)
        if connection.vendor == "sqlite" and len(new_ids) < total:
            time.sleep(SQLITE_GAP_SECONDS)
    if any(action.get("basis") for action in source.records["action"].values()):
        with editing(worksheet.pk, actor=actor, via=via, hidden=True) as edit:
            bases.mark_outdated(edit.tree, bases.risks_with_decisions(edit.tree))
    return new_ids


def in_copying_order(source: Tree) -> Iterator[tuple[str, Record]]:
    """Parents first, and what points across the tree last, when both of its ends are there."""
    yield from ((type_, record) for type_, record in source.walk() if type_ not in REFERENCES)
    for type_, (_, target_type) in REFERENCES.items():
        for target_id in source.records[target_type] if source.records[type_] else ():
            yield from ((type_, record) for record in source.referrers(type_, target_id))


def copy_record(edit: Edit, source: Tree, type_: str, record: Record, new_ids: dict[str, str]) -> Record:
    """`new_ids` maps the ids that the record refers to, and gains the record's own."""
    editable, parent_field = editable_fields(type_) - {"status"}, PARENTS[type_][0]
    fields = {name: value for name, value in record.items() if name in editable}
    protected = {
        name: value for name, value in record.items() if name not in editable and name not in _SET_BY_THE_EDIT
    }
    fields[parent_field] = new_ids.get(record[parent_field])
    if type_ in REFERENCES:
        target_field = REFERENCES[type_][0]
        fields[target_field] = new_ids[record[target_field]]
    if fields.get("effects"):
        own = (id_ for id_ in fields["effects"] if id_ not in source.records["failure_link"])
        fields["effects"] = [new_ids[id_] for id_ in own]
    if (basis := protected.get("basis")) and "effects" in basis:
        seen = {new_ids[id_]: severity for id_, severity in basis["effects"].items() if id_ in new_ids}
        protected["basis"] = basis | {"effects": seen}
    created = edit.create(type_, fields, protected=protected)
    new_ids[record["id"]] = created["id"]
    if type_ == "failure_link":
        _narrow_to_inherited_effect(edit, source, record, new_ids)
    return created


def _narrow_to_inherited_effect(edit: Edit, source: Tree, link: Record, new_ids: dict[str, str]) -> None:
    """A cause is copied before the links that it lists among its effects, so each is added as it comes."""
    for cause in source.children("cause", link["failure_mode"]):
        if link["id"] in (cause.get("effects") or ()):
            copy = edit.require("cause", new_ids[cause["id"]])
            edit.update("cause", copy["id"], {"effects": [*copy["effects"], new_ids[link["id"]]]})


@contextmanager
def published_together(
    along_with: Callable[[list[Worksheet]], None] = lambda _: None,
) -> Iterator[list[Worksheet]]:
    """Hidden worksheets added to the list appear all at once when the block ends, or are discarded.

    `along_with` runs in the transaction that publishes them.
    """
    worksheets: list[Worksheet] = []
    try:
        yield worksheets
        with transaction.atomic():
            if _still_hidden(worksheets).update(published=True) < len(worksheets):
                raise Conflict("The import stood still for so long that it was given up. Start it again.")
            for worksheet in worksheets:
                worksheet.refresh_from_db()
            along_with(worksheets)
            for worksheet in worksheets:
                notifications.follow_publication(worksheet)
                webhooks.follow_publication(worksheet)
    except BaseException:
        _discard(_still_hidden(worksheets))
        raise


def create_from_tree(source: Tree, *, actor: Actor, project_id: UUID | str, via: str) -> Worksheet:
    with published_together() as worksheets:
        worksheet = create_worksheet(
            actor=actor, fields=source.header | {"project": project_id}, via=via, hidden=True
        )
        worksheets.append(worksheet)
        fill(worksheet, source, actor=actor, via=via)
    return worksheet


def discard_abandoned() -> None:
    """What an import left behind when its worker died."""
    _discard(Worksheet.objects.filter(changed_at__lt=timezone.now() - ABANDONED_AFTER))


def _still_hidden(worksheets: list[Worksheet]) -> QuerySet[Worksheet]:
    """Leaves out the abandoned, which the sweep may already be taking apart."""
    recent = Worksheet.objects.filter(published=False, changed_at__gte=timezone.now() - ABANDONED_AFTER / 2)
    return recent.filter(pk__in=[worksheet.pk for worksheet in worksheets])


def _discard(worksheets: QuerySet[Worksheet]) -> None:
    """From the leaves up and a little at a time, so that other people's edits get their turn."""
    for worksheet in worksheets.filter(published=False):
        for type_ in reversed(PARENTS):
            parts = TABLES[type_].objects.filter(worksheet=worksheet)
            # Ids rise with time, so an item goes before its parent. Django's cascade would load every object.
            some = parts.order_by("-pk") if type_ == "item" else parts
            batch = TABLES[type_].objects.filter(pk__in=some.values("pk")[:OBJECTS_PER_CHANGE])
            while batch._raw_delete(connection.alias) == OBJECTS_PER_CHANGE:
                time.sleep(SQLITE_RETRY_SECONDS if connection.vendor == "sqlite" else 0)
        worksheet.delete()
