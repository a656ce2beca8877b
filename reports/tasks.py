from typing import Any

from fmea_site.celery import app
from fmea_site.jobs.registry import job
from fmea_site.jobs.running import Run
from reports import services
from reports.analysis import history
from reports.pdf import cache


@job(services.JOB_KIND)
def make_report(run: Run) -> dict[str, Any]:
    asked = run.arguments
    report = services.make_report(
        asked["worksheet"],
        actor=run.actor,
        revision_id=asked["revision"],
        format=asked["format"],
        options=asked["options"],
        progress=run.report,
    )
    return {
        "url": asked["origin"] + report.get_absolute_url(),
        "report": str(report.pk),
        "filename": report.filename,
        "seq": report.seq,
    }


@app.task(name=cache.HELP_TASK)
def render_parts(keys: list[str]) -> None:
    cache.help_with(keys)


@app.task(name=history.TOTAL_TASK)
def total_revisions(worksheet_id: str) -> None:
    history.total_remaining(worksheet_id)
