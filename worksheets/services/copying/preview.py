"""What both kinds of copy share: their options, and the preview of a selection."""

from collections.abc import Collection
from typing import Any
from uuid import UUID

from fmea_site.accounts.models import Membership
from fmea_site.errors import Invalid
from fmea_site.values import clean_boolean
from scales.models import ScaleSet
from scales.risk import FACTORS
from worksheets.rows import build_rows
from worksheets.services.copying.notes import notes_on
from worksheets.services.copying.selection import Destination, Selection, Wanted, matching_factors
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record

VIA = "copy"
ROWS_SHOWN = 10
COUNTED = ("item", "function", "failure_mode", "effect", "cause", "control", "action")


def clean_wanted(options: dict[str, Any], *, others: Collection[str]) -> Wanted:
    if unknown := options.keys() - {*Wanted._fields, *others}:
        raise Invalid("A copy has no such option.", field=min(unknown)[:100])
    return Wanted(*(clean_boolean(options.get(name, True), field=name) for name in Wanted._fields))


def select(
    source: StoredTree,
    roots: list[Record],
    wanted: Wanted,
    *,
    project_id: UUID,
    scale_set: ScaleSet,
    column_keys: dict[str, str],
) -> Selection:
    members = Membership.objects.filter(project=project_id, user__is_active=True)
    to = Destination(scale_set, set(members.values_list("user__email", flat=True)), column_keys)
    factors = matching_factors(source.worksheet.scale_set, scale_set) if wanted.ratings else []
    selection = Selection(source, roots, factors=factors, wanted=wanted, to=to)
    if not wanted.ratings:
        selection.tally["ratings_left"] = sum(selection.tally.pop(f"{factor}_left", 0) for factor in FACTORS)
    return selection


def origin_of(source: StoredTree, item: Record | None = None) -> Record:
    """The stored form of `copied_from`. It holds names, as its readers may not see the source."""
    worksheet = source.worksheet
    origin = {"worksheet": str(worksheet.pk), "title": worksheet.title, "seq": worksheet.seq}
    return origin | ({"item": item["id"], "name": item["name"]} if item else {})


def preview_of(selection: Selection, scale_set: ScaleSet) -> dict[str, Any]:
    rows = build_rows(selection.tree)
    return {
        "scale_set_name": str(scale_set),
        "risk_title": scale_set.scale.risk_title,
        "counts": {f"{type_}s": len(selection.tree.records[type_]) for type_ in COUNTED},
        "row_count": len(rows),
        "rated_count": sum(row.risk.rpn is not None for row in rows),
        "rows": [row.as_json() for row in rows[:ROWS_SHOWN]],
        "notes": notes_on(selection.tally),
    }
