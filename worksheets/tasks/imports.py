from typing import Any

from fmea_site.errors import Refusal
from fmea_site.jobs.registry import job, periodic
from fmea_site.jobs.running import Run
from worksheets.models.imports import Upload
from worksheets.services import creation
from worksheets.services.imports import importing, reading, uploads


@job(uploads.IMPORT_JOB)
def import_file(run: Run) -> dict[str, Any] | None:
    try:
        if not importing.result_of(run.job.pk):  # an earlier attempt may have died after publishing
            sheets = run.arguments["sheets"]
            importing.import_upload(
                _upload(run), sheets, actor=run.actor, job_id=run.job.pk, progress=run.report
            )
    except Refusal:
        _done_with_upload(run)
        raise
    _done_with_upload(run)
    return importing.result_of(run.job.pk)


@job(uploads.PREVIEW_JOB)
def preview_file(run: Run) -> dict[str, Any]:
    run.report(1, "Reading the file")
    try:
        return reading.preview(_upload(run), run.arguments["sheets"], actor=run.actor)
    except Refusal:
        _done_with_upload(run)
        raise


@periodic(seconds=900)
def discard_abandoned_imports() -> None:
    creation.discard_abandoned()
    uploads.sweep()


def _upload(run: Run) -> Upload:
    assert run.job.project_id
    return uploads.get_upload(run.actor, run.job.project_id, run.arguments["upload"])


def _done_with_upload(run: Run) -> None:
    """One that a preview has named stays, so that other corrections or sheets can follow."""
    if not run.arguments["keep_upload"]:
        uploads.discard(run.arguments["upload"])
