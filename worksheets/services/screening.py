"""Answering the screening question for one item."""

from uuid import UUID

from fmea_site.accounts.access import Actor
from worksheets.models.parts import Screening
from worksheets.services import outlines
from worksheets.services.edit import editing
from worksheets.tree import Record


def answer(
    worksheet_id: UUID | str,
    item_id: UUID | str,
    *,
    actor: Actor,
    screening: str,
    reason: str,
    parts: str,
    seen: Record,
) -> None:
    """An item whose failure is intolerable is divided into `parts`, an outline, in the same change."""
    with editing(worksheet_id, actor=actor) as edit:
        reverses = seen["screening"] not in ("", screening)
        if reverses and reason == seen["screening_reason"].strip():
            reason = ""  # it was the reason for the opposite answer
        fields = {"screening": screening, "screening_reason": reason}
        edit.update("item", item_id, fields, base=seen)
        if screening == Screening.INTOLERABLE and parts.strip():
            outlines.add_within(edit, text=parts, parent=item_id)
