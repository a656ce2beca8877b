"""Reading worksheets. Each call both finds and authorises."""

from typing import Any
from uuid import UUID

from django.db.models import QuerySet

from fmea_site.accounts.access import Actor, memberships_of, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import NotFound
from fmea_site.transactions import consistent_read
from worksheets.models import Worksheet
from worksheets.storage import TABLES
from worksheets.stored_tree import StoredTree

NO_SUCH_OBJECT = "There is no such object, or you are not a member of its project."


def worksheets_of(actor: Actor) -> QuerySet[Worksheet]:
    return Worksheet.objects.filter(published=True, project__in=memberships_of(actor).values("project"))


def parts_of(actor: Actor, type_: str) -> QuerySet[Any]:
    return TABLES[type_].objects.filter(worksheet__in=worksheets_of(actor))


def get_worksheet(actor: Actor, worksheet_id: UUID | str, needed: Role = Role.VIEWER) -> Worksheet:
    worksheet = (
        Worksheet.objects.select_related("project", "scale_set")
        .filter(pk=worksheet_id, published=True)
        .first()
    )
    if worksheet is None:
        raise NotFound(NO_SUCH_OBJECT)
    require_role(actor, worksheet.project_id, needed)
    return worksheet


def worksheet_id_of(actor: Actor, type_: str, object_id: UUID | str, *, field: str = "") -> UUID:
    """The worksheet that an object is in, if the actor may see it."""
    if type_ == "worksheet":
        found = worksheets_of(actor).filter(pk=object_id).values_list("pk", flat=True).first()
    else:
        found = parts_of(actor, type_).filter(pk=object_id).values_list("worksheet", flat=True).first()
    if found is None:
        raise NotFound(NO_SUCH_OBJECT, field=field)
    return found


def load_tree(actor: Actor, worksheet_id: UUID | str) -> StoredTree:
    """The whole worksheet as it stood at one moment, which is `tree.worksheet.seq`."""
    with consistent_read():
        while True:
            tree = StoredTree(get_worksheet(actor, worksheet_id))
            tree.load_all()
            # Inside a caller's own transaction PostgreSQL gives no snapshot, so a write may come between.
            if Worksheet.objects.filter(pk=worksheet_id, seq=tree.worksheet.seq).exists():
                return tree
