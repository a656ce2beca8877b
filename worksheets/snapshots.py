"""One consistent version of a worksheet, today's or a released one, for reports and comparisons."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any
from uuid import UUID

import orjson
from django.db.models import QuerySet

from fmea_site.accounts.access import Actor
from fmea_site.errors import NotFound
from scales.risk import scale_of
from worksheets.basis_recovery import fill_in_bases
from worksheets.models import Worksheet
from worksheets.models.signatures import Revision, Signature
from worksheets.rows import Row, build_rows
from worksheets.selectors import get_worksheet, load_tree
from worksheets.services.fields import blank_record
from worksheets.tree import Record, Tree

FORMAT = 1


@dataclass
class Snapshot:
    worksheet: Worksheet  # as it is today; the version's own header is `tree.header`
    seq: int
    tree: Tree
    scale_set: Record
    revision: Revision | None = None

    @cached_property
    def rows(self) -> list[Row]:
        return build_rows(self.tree)

    def signatures(self) -> QuerySet[Signature]:
        """Those made up to this version. One is void in it if `voiding.seq <= self.seq`."""
        made = self.worksheet.signatures.filter(seq__lte=self.seq)
        return made.select_related("voiding").defer("content").order_by("seq", "id")

    def revisions(self) -> QuerySet[Revision]:
        return revisions_of(self.worksheet).filter(seq__lte=self.seq)


def revisions_of(worksheet: Worksheet) -> QuerySet[Revision]:
    return worksheet.revisions.select_related("signature").defer("content").order_by("seq")


def load_snapshot(actor: Actor, worksheet_id: UUID | str, revision_id: UUID | str | None = None) -> Snapshot:
    if revision_id is None:
        tree = load_tree(actor, worksheet_id)
        return Snapshot(tree.worksheet, tree.worksheet.seq, tree, tree.worksheet.scale_set.as_record())
    worksheet = get_worksheet(actor, worksheet_id)
    revision = worksheet.revisions.select_related("signature").filter(pk=revision_id).first()
    if revision is None:
        raise NotFound("This worksheet has no such revision.", field="revision")
    return thaw(worksheet, revision)


def freeze(tree: Tree, scale_set: Record) -> str:
    document = {"format": FORMAT, "worksheet": tree.header, "scale_set": scale_set, "objects": tree.objects()}
    return orjson.dumps(document).decode()


def thaw(worksheet: Worksheet, revision: Revision) -> Snapshot:
    """Fields that were added to the product after the release come back blank."""
    document: dict[str, Any] = orjson.loads(revision.content)
    scale_set = document["scale_set"]
    tree = Tree(blank_record("worksheet") | document["worksheet"], scale_of(scale_set))
    for type_, records in document["objects"].items():
        tree.add_all(type_, [blank_record(type_) | record for record in records])
    fill_in_bases(tree, revision.seq)
    return Snapshot(worksheet, revision.seq, tree, scale_set, revision)
