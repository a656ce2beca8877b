"""One consistent version of a worksheet, today's or a released one, for reports and comparisons."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any
from uuid import UUID

import orjson
from django.db.models import Max, QuerySet

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import User
from fmea_site.errors import NotFound
from scales.models import ScaleSet
from scales.risk import scale_of
from worksheets.basis_recovery import fill_in_bases
from worksheets.header import revision_text
from worksheets.models import Action, Worksheet
from worksheets.models.signatures import Revision, Signature
from worksheets.rows import Row, build_rows
from worksheets.selectors import get_worksheet, load_tree
from worksheets.services.fields import blank_record
from worksheets.services.restoring.past import Past
from worksheets.tree import Record, Tree

FORMAT = 1
PEOPLE = ("owner", "completed_by")  # the fields of an action that reports print as names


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

    @cached_property
    def release(self) -> Revision | None:
        """The revision that this version is, also if it was asked for as today's. None makes it a draft."""
        return self.revision or revisions_of(self.worksheet).filter(seq=self.seq).first()

    @cached_property
    def names(self) -> dict[str, str]:
        """By email, of the people whom its actions name. A released version has them as they were then."""
        if self.release is None:
            return names_of(people_in(self.tree))
        stored: dict[str, str] | None = self.release.signature.as_json()["seen"].get("people")
        return _names_in_log(self.worksheet, people_in(self.tree), self.seq) if stored is None else stored

    @cached_property
    def claims_revision(self) -> bool:
        """Whether the header names a revision that had not been released by this version."""
        name = self.tree.header["revision"]
        return bool(name.strip()) and not self.revisions().filter(name=name).exists()

    @property
    def printed_header(self) -> Record:
        header = self.tree.header
        return header | {"revision": revision_text(header["revision"], released=not self.claims_revision)}

    def signatures(self) -> QuerySet[Signature]:
        """Those made up to this version. One is void in it if `voiding.seq <= self.seq`."""
        made = self.worksheet.signatures.filter(seq__lte=self.seq)
        return made.select_related("voiding").defer("content").order_by("seq", "id")

    def revisions(self) -> QuerySet[Revision]:
        return revisions_of(self.worksheet).filter(seq__lte=self.seq)


def people_in(tree: Tree) -> set[str]:
    actions = tree.records["action"].values()
    return {email for action in actions for name in PEOPLE if (email := action[name])}


def names_of(emails: set[str]) -> dict[str, str]:
    return dict(User.objects.filter(email__in=emails).order_by("email").values_list("email", "name"))


def names_today(worksheet: Worksheet) -> dict[str, str]:
    """The `names` of today's draft, without reading all of it."""
    people = Action.objects.filter(worksheet=worksheet).values_list(*PEOPLE)
    return names_of({email for emails in people.distinct() for email in emails if email})


def _names_in_log(worksheet: Worksheet, emails: set[str], seq: int) -> dict[str, str]:
    """For a revision that stores no names: each as in that person's last change before it, if any."""
    own = (
        worksheet.changes.filter(seq__lte=seq, user__email__in=emails)
        .values("user")
        .annotate(last=Max("seq"))
    )
    authors = (change.as_json()["user"] for change in worksheet.changes.filter(seq__in=own.values("last")))
    return names_of(emails) | {author["email"]: author["name"] for author in authors}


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


def snapshot_at(today: Snapshot, seq: int) -> Snapshot:
    """The worksheet as it stood just after that change."""
    past = Past(today.worksheet, today.tree)
    past.go_back_to(seq)
    scale_set = ScaleSet.objects.get(pk=past.tree.header["scale_set"])
    past.tree.scale = scale_set.scale
    return Snapshot(today.worksheet, seq, past.tree, scale_set.as_record())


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
