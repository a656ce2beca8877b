"""Previewing another scale set, and adopting it once that preview is confirmed."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from fmea_site.values import clean_id
from scales.models import ScaleSet
from scales.selectors import offered_scale_sets
from worksheets.models import Worksheet
from worksheets.selectors import load_tree
from worksheets.services.edit import editing
from worksheets.services.rescaling.preview import preview_of
from worksheets.tree import Record


def preview(worksheet_id: UUID | str, *, actor: Actor, scale_set: Any) -> tuple[ScaleSet, Record]:
    tree = load_tree(actor, worksheet_id)
    chosen = _offered(tree.worksheet, scale_set)
    return chosen, preview_of(tree, chosen)


def adopt(
    worksheet_id: UUID | str, *, actor: Actor, scale_set: Any, check: Callable[[ScaleSet, Record], None]
) -> ScaleSet:
    """Under the lock, `check` gets the present set and the preview, and may refuse. Twice is as once."""
    with editing(worksheet_id, actor=actor, role=Role.MANAGER) as edit:
        chosen = _offered(edit.worksheet, scale_set)
        if chosen != edit.worksheet.scale_set:
            edit.tree.load_all()
            now = preview_of(edit.tree, chosen)
            if not now["misfits"]["count"]:  # the write path refuses those, by name
                check(edit.worksheet.scale_set, now)
            edit.update("worksheet", worksheet_id, {"scale_set": str(chosen.pk)})
        return chosen


def _offered(worksheet: Worksheet, scale_set: Any) -> ScaleSet:
    chosen = (
        offered_scale_sets(worksheet.project_id).filter(pk=clean_id(scale_set, field="scale_set")).first()
    )
    if chosen is None:
        raise Invalid(
            "There is no such scale set in this project. It may have been deleted.", field="scale_set"
        )
    return chosen
