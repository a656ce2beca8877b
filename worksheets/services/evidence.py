"""Files and links that show an action was taken."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from typing import Any
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from worksheets.selectors import get_worksheet, worksheet_id_of
from worksheets.services import documents
from worksheets.services.actions import working_on
from worksheets.tree import Record


def prepared(
    action_id: UUID | str,
    *,
    actor: Actor,
    files: Sequence["UploadedFile[Any]"] = (),
    url: Any = "",
    name: Any = "",
) -> AbstractContextManager[list[Record]]:
    worksheet = get_worksheet(actor, worksheet_id_of(actor, "action", action_id), Role.EDITOR)
    return documents.prepared(f"evidence/{worksheet.pk}", files=files, url=url, name=name)


def attach(
    action_id: UUID | str,
    *,
    actor: Actor,
    files: Sequence["UploadedFile[Any]"] = (),
    url: Any = "",
    name: Any = "",
) -> list[Record]:
    with (
        prepared(action_id, actor=actor, files=files, url=url, name=name) as pieces,
        working_on(action_id, actor=actor) as step,
    ):
        return documents.add(step.edit, "evidence", action_id, pieces)
