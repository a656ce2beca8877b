"""Which scale set an imported worksheet gets."""

from typing import Any
from uuid import UUID

from django.db.models import F

from fmea_site.accounts.access import Actor
from fmea_site.errors import Invalid
from scales.content import CONTENT
from scales.models import ScaleSet
from scales.names import equals_of
from scales.risk import Scale
from scales.selectors import offered_scale_sets
from scales.services import create_scale_set
from worksheets.spreadsheets.results import SheetReading
from worksheets.tree import Record


def chosen_scale_set(project_id: UUID, choices: dict[str, Any]) -> ScaleSet | None:
    if not choices.get("scale_set"):
        return None
    scale_set = offered_scale_sets(project_id).filter(pk=choices["scale_set"]).first()
    if scale_set is None:
        raise Invalid("There is no such scale set in this project.", field="scale_set")
    for name in ("points", "has_detection"):
        if choices.get(name) not in (None, getattr(scale_set.scale, name)):
            raise Invalid(f"Does not agree with the scale set “{scale_set}”.", field=name)
    return scale_set


def fitting(project_id: UUID, scale: Scale) -> list[ScaleSet]:
    """The newest version of each set that the ratings lie on, built-in sets first."""
    same = offered_scale_sets(project_id).filter(
        points=scale.points, detection__isnull=not scale.has_detection
    )
    in_order = same.order_by(F("project").asc(nulls_first=True), "family", "version")
    return list({scale_set.family: scale_set for scale_set in in_order}.values())


def matching(project_id: UUID, reading: SheetReading) -> ScaleSet | None:
    """None where a new set is needed."""
    if carried := reading.scale_set:
        same = equals_of(project_id, carried)
        return next((s for s in same if str(s.pk) == carried.get("id")), same[0] if same else None)
    scale = reading.tree.scale
    return next((scale_set for scale_set in fitting(project_id, scale) if scale_set.scale == scale), None)


def new_fields(reading: SheetReading) -> Record:
    """The set that our own export carries, or else bare levels for the team to describe."""
    if reading.scale_set:
        return {name: reading.scale_set.get(name) for name in CONTENT}
    scale = reading.tree.scale
    ratings = range(1, scale.points + 1)
    levels = [{"low": n, "high": n, "label": f"Level {n}", "criteria": "", "one_in": None} for n in ratings]
    return {
        "name": f"Imported, {scale.points} points{'' if scale.has_detection else ', no detection'}",
        "points": scale.points,
        "top_severity": scale.top_severity,
        "severity": levels,
        "occurrence": levels,
        "detection": levels if scale.has_detection else None,
    }


def scale_set_for(
    reading: SheetReading, choices: dict[str, Any], *, actor: Actor, project_id: UUID
) -> ScaleSet:
    return (
        chosen_scale_set(project_id, choices)
        or matching(project_id, reading)
        or create_scale_set(actor=actor, project_id=project_id, fields=new_fields(reading))
    )
