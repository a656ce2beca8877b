"""Each user's own arrangement of a worksheet's columns. Viewers have one too."""

from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.errors import Invalid
from fmea_site.values import clean_boolean, clean_choice, clean_integer, clean_object, clean_text
from worksheets.models import Worksheet
from worksheets.models.saved_view import GridLayout, SavedView
from worksheets.selectors import get_worksheet

MAX_COLUMNS = 1000
MAX_KEY_LENGTH = 100
MIN_WIDTH, MAX_WIDTH = 32, 1200


def view_of(worksheet: Worksheet, *, actor: Actor) -> dict[str, Any]:
    view = SavedView.objects.filter(user=actor.user, worksheet=worksheet).first() or SavedView()
    return {"layout": view.layout, "shown": view.shown, "widths": view.widths}


def save_view(worksheet_id: UUID, fields: Any, *, actor: Actor) -> dict[str, Any]:
    """Replaces the whole view: what is left out goes back to its default."""
    worksheet = get_worksheet(actor, worksheet_id)
    fields = clean_object(fields, field="body")
    view = {
        "layout": clean_choice(
            fields.get("layout", GridLayout.CLASSIC), field="layout", choices=GridLayout.values
        ),
        "shown": {
            key: clean_boolean(shown, field=f"shown.{key}") for key, shown in _by_column(fields, "shown")
        },
        "widths": {
            key: clean_integer(width, field=f"widths.{key}", low=MIN_WIDTH, high=MAX_WIDTH)
            for key, width in _by_column(fields, "widths")
        },
    }
    SavedView.objects.update_or_create(user=actor.user, worksheet=worksheet, defaults=view)
    return view


def _by_column(fields: dict[str, Any], name: str) -> list[tuple[str, Any]]:
    values = clean_object(fields.get(name, {}), field=name)
    if len(values) > MAX_COLUMNS:
        raise Invalid(f"Names {len(values):,} columns; the limit is {MAX_COLUMNS:,}.", field=name)
    return [(clean_text(key, field=name, limit=MAX_KEY_LENGTH), value) for key, value in values.items()]
