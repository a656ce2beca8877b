"""Releasing a revision."""

from typing import Any
from uuid import UUID

from django.utils import timezone

from fmea_site.accounts.access import Actor
from fmea_site.accounts.identity import confirm_identity
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Stale
from fmea_site.values import clean_integer, clean_text, new_id
from worksheets.models.signatures import Revision, Signature
from worksheets.selectors import get_worksheet
from worksheets.services import signing
from worksheets.services.edit import editing
from worksheets.services.log import content_hash
from worksheets.snapshots import freeze, names_of, people_in

MEANING = "Revision approved and released"


def release(
    worksheet_id: UUID | str, *, actor: Actor, name: Any, summary: Any, password: Any, seq: Any
) -> Revision:
    """`seq` is the version that the manager reviewed. If the worksheet has moved on, nothing is signed."""
    get_worksheet(actor, worksheet_id, Role.MANAGER)
    name = clean_text(name, field="name", limit=100, required=True).strip()
    summary = clean_text(summary, field="summary", required=True)
    seq = clean_integer(seq, field="seq", low=0, high=2**53)
    confirm_identity(actor.user, password)

    with editing(worksheet_id, actor=actor, role=Role.MANAGER) as edit:
        if edit.worksheet.seq != seq:
            raise Stale(
                "The worksheet has changed since you reviewed it. Look again, then release.", field="seq"
            )
        if edit.worksheet.revisions.filter(name=name).exists():
            raise Conflict("This worksheet already has a revision of that name.", field="name")
        edit.update("worksheet", worksheet_id, {"revision": name, "revision_date": timezone.localdate()})
        edit.tree.load_all()
        content = freeze(edit.tree, edit.worksheet.scale_set.as_record())
        revision_id, facts = new_id(), {"name": name, "summary": summary, "hash": content_hash(content)}
        seen = facts | {"people": names_of(people_in(edit.tree))}
        signature = signing.sign(
            edit, subject_type=Signature.Subject.REVISION, subject_id=revision_id, seen=seen, meaning=MEANING
        )
        edit.note("revision", revision_id, name, facts)
        return Revision.objects.create(
            id=revision_id,
            worksheet=edit.worksheet,
            seq=edit.seq,
            signature=signature,
            content=content,
            **facts,
        )
