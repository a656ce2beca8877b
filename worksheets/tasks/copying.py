from typing import Any

from fmea_site.jobs.registry import job
from fmea_site.jobs.running import Run
from worksheets.services.copying.worksheet import COPY_JOB, WorksheetCopy


@job(COPY_JOB, attempts=1)  # a second attempt could make a second copy
def copy_worksheet(run: Run) -> dict[str, Any]:
    copy = WorksheetCopy(run.arguments["source"], run.arguments["options"], actor=run.actor)
    return {"worksheet": str(copy.carry_out(lambda done: run.report(100 * done, "Copying rows")).pk)}
