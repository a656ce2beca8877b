"""The import itself: every chosen sheet becomes a worksheet, or none does."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.db import IntegrityError

from fmea_site.accounts.access import Actor
from fmea_site.errors import Invalid, NotFound
from worksheets.models import Worksheet
from worksheets.models.imports import ImportReport, RememberedLayout, Upload
from worksheets.selectors import get_worksheet
from worksheets.services import creation
from worksheets.services.imports.reading import read_upload
from worksheets.services.imports.scale_sets import scale_set_for
from worksheets.services.imports.uploads import Choices
from worksheets.spreadsheets.results import SheetReading

VIA = "import"
PERCENT_FOR_READING = 25
WARNINGS_IN_A_RESULT = 1000

Progress = Callable[[float, str], None]


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """By default the garbage collector would walk a large file's records again and again."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000, 20, 20)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@_collecting_seldom()
def import_upload(
    upload: Upload, sheets: list[Choices], *, actor: Actor, job_id: UUID, progress: Progress
) -> None:
    progress(1, "Reading the file")
    readings = read_upload(upload, sheets, actor=actor).readings
    if len({reading.name for reading in readings}) < len(readings):
        raise Invalid("Names the same sheet twice.", field="sheets")

    def record(worksheets: list[Worksheet]) -> None:
        for place, (worksheet, reading, choices) in enumerate(zip(worksheets, readings, sheets, strict=True)):
            ImportReport.objects.create(
                worksheet=worksheet,
                job_id=job_id,
                place=place,
                file_name=upload.name,
                user=actor.user,
                **facts[place],
            )
            if choices.get("columns") and reading.fingerprint:
                RememberedLayout.objects.update_or_create(
                    project_id=upload.project_id,
                    fingerprint=reading.fingerprint,
                    defaults={"columns": {column.letter: column.meaning for column in reading.columns}},
                )

    facts = [_facts(reading) for reading in readings]
    total, done = sum(fact["rows"] for fact in facts) or 1, 0
    try:
        with creation.published_together(record) as worksheets:
            for reading, choices, fact in zip(readings, sheets, facts, strict=True):
                scale_set = scale_set_for(reading, choices, actor=actor, project_id=upload.project_id)
                header = reading.tree.header | {"project": upload.project_id, "scale_set": scale_set.pk}
                worksheets.append(creation.create_worksheet(actor=actor, fields=header, via=VIA, hidden=True))
                report = _part_of(progress, f"Importing “{reading.name}”", done / total, fact["rows"] / total)
                creation.fill(worksheets[-1], reading.tree, actor=actor, via=VIA, progress=report)
                done += fact["rows"]
    except IntegrityError:
        if not result_of(job_id):  # or else a worker that was given up for dead has finished first
            raise


def result_of(job_id: UUID) -> dict[str, Any] | None:
    """None until the job's worksheets have been published."""
    reports = list(ImportReport.objects.filter(job_id=job_id).order_by("place"))
    if not reports:
        return None
    warnings = [warning | {"sheet": report.sheet} for report in reports for warning in report.warnings]
    return {
        "worksheet": str(reports[0].pk),
        "worksheets": [str(report.pk) for report in reports],
        "rows": sum(report.rows for report in reports),
        "warning_count": sum(report.warning_count for report in reports),
        "warnings": warnings[:WARNINGS_IN_A_RESULT],
    }


def get_report(actor: Actor, worksheet_id: UUID) -> ImportReport:
    report = ImportReport.objects.filter(worksheet=get_worksheet(actor, worksheet_id)).first()
    if report is None:
        raise NotFound("This worksheet was not imported from a file.")
    return report


def _part_of(progress: Progress, step: str, start: float, share: float) -> Callable[[float], None]:
    return lambda done: progress(
        PERCENT_FOR_READING + (100 - PERCENT_FOR_READING) * (start + share * done), step
    )


def _facts(reading: SheetReading) -> dict[str, Any]:
    return {
        "sheet": reading.name,
        "rows": reading.row_count,
        "columns": [{"letter": c.letter, "title": c.title, "meaning": c.meaning} for c in reading.columns],
        "warnings": [warning._asdict() for warning in reading.warnings],
        "warning_count": reading.warning_count,
    }
