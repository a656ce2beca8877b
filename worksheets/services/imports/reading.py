"""Reading an upload as its project would have it, and the preview of what an import would make."""

from typing import Any

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from worksheets.models.imports import RememberedLayout, Upload
from worksheets.services.imports import scale_sets
from worksheets.services.imports.owners import match_owners
from worksheets.services.imports.uploads import Choices, local_copy
from worksheets.spreadsheets.reading import read_file
from worksheets.spreadsheets.results import Corrections, FileReading, SheetReading

PREVIEW_ROWS = 50
PREVIEW_WARNINGS = 200


def read_upload(upload: Upload, sheets: list[Choices], *, actor: Actor, strict: bool = True) -> FileReading:
    require_role(actor, upload.project_id, Role.EDITOR)
    layouts = RememberedLayout.objects.filter(project=upload.project_id)
    with local_copy(upload) as path:
        file = read_file(
            path,
            name=upload.name,
            sheets=[_corrections(upload, choices) for choices in sheets],
            remembered=dict(layouts.values_list("fingerprint", "columns")),
            strict=strict,
        )
    for reading, choices in zip(file.readings, sheets, strict=True):
        reading.tree.header |= {name: choices[name] for name in ("title", "kind") if choices.get(name)}
        match_owners(reading.tree, upload.project_id)
    return file


def preview(upload: Upload, sheets: list[Choices], *, actor: Actor) -> dict[str, Any]:
    file = read_upload(upload, sheets, actor=actor, strict=False)
    return {
        "upload": str(upload.pk),
        "sheets": [sheet._asdict() for sheet in file.sheets],
        "previews": [_preview(upload, *pair) for pair in zip(file.readings, sheets, strict=True)],
    }


def _preview(upload: Upload, reading: SheetReading, choices: Choices) -> dict[str, Any]:
    rows, scale, project_id = reading.rows(), reading.tree.scale, upload.project_id
    scale_set = scale_sets.chosen_scale_set(project_id, choices) or scale_sets.matching(project_id, reading)
    offered = dict.fromkeys(filter(None, [*scale_sets.fitting(project_id, scale), scale_set]))
    return {
        "sheet": reading.name,
        "problem": reading.problem or None,
        "title": reading.tree.header.get("title", ""),
        "kind": reading.tree.header.get("kind", "design"),
        "header_rows": reading.header_rows,
        "columns": [column._asdict() for column in reading.columns],
        "remembered": reading.remembered,
        "own_export": reading.scale_set is not None,
        "points": scale.points,
        "has_detection": scale.has_detection,
        "scale_stated": reading.scale_stated,
        "scale_set": scale_set and str(scale_set.pk),
        "scale_set_name": str(scale_set or scale_sets.new_fields(reading)["name"]),
        "scale_sets": [{"id": str(other.pk), "name": str(other)} for other in offered],
        "row_count": len(rows),
        "rows": rows[:PREVIEW_ROWS],
        "warning_count": reading.warning_count,
        "warnings": [warning._asdict() for warning in reading.warnings[:PREVIEW_WARNINGS]],
    }


def _corrections(upload: Upload, choices: Choices) -> Corrections:
    scale_set = scale_sets.chosen_scale_set(upload.project_id, choices)
    return Corrections(
        sheet=choices.get("sheet") or None,
        header_row=choices.get("header_row"),
        columns=choices.get("columns") or {},
        points=scale_set.points if scale_set else choices.get("points"),
        has_detection=scale_set.scale.has_detection if scale_set else choices.get("has_detection"),
    )
