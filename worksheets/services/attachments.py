"""An item's drawings, specifications and failure history."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from worksheets.selectors import get_worksheet, worksheet_id_of
from worksheets.services import documents
from worksheets.services.edit import editing
from worksheets.tree import Record

MAX_ATTACHMENTS = 100


def attach(
    item_id: UUID | str,
    *,
    actor: Actor,
    files: Sequence["UploadedFile[Any]"] = (),
    url: Any = "",
    name: Any = "",
) -> list[Record]:
    worksheet = get_worksheet(actor, worksheet_id_of(actor, "item", item_id), Role.EDITOR)
    with (
        documents.prepared(f"attachments/{worksheet.pk}", files=files, url=url, name=name) as pieces,
        editing(worksheet.pk, actor=actor) as edit,
    ):
        if len(edit.tree.children("attachment", str(item_id))) + len(pieces) > MAX_ATTACHMENTS:
            raise Invalid(f"An item may have {MAX_ATTACHMENTS} files and links at most.", field="file")
        return documents.add(edit, "attachment", item_id, pieces)
