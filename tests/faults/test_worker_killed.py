import psycopg
import pytest
from django.db.models import F

from fmea_site.jobs.models import Job
from fmea_site.jobs.queue import SILENCE
from tests.support.imports import PEN, as_csv
from tests.support.remote import Remote
from tests.support.reports import text_of
from tests.support.services import Redis, Scheduler, Server, Worker, running, wait_for
from worksheets.audit.verification import verify_all
from worksheets.models import Cause, Worksheet

ROWS = 1500  # more than one transaction's worth


def long_file():
    """Only the last row has an action, so a lock on actions stops the import part of the way."""
    rows = [["Pen", "Write", f"Mode {number}", "No line", 8, "Dried ink", 6, 9, ""] for number in range(ROWS)]
    rows[-1][-1] = "Add a cap"
    return as_csv([[*PEN[0], "Recommended action"], *rows])


@pytest.mark.postgres
def test_a_report_and_an_import_finish_elsewhere_and_no_half_worksheet_shows(shared_env, editor, compressor):
    worksheet = compressor.worksheet
    with Redis() as redis:
        env = shared_env | {"REDIS_URL": redis.url}
        with (
            running(Server(env), Worker(env), Scheduler(env)) as (server, doomed, _),
            Remote(server.url, editor.token) as remote,
        ):
            with psycopg.connect(env["DATABASE_URL"]) as blocker:

                def blocked():
                    return blocker.execute("SELECT count(*) FROM pg_locks WHERE NOT granted").fetchone()[0]

                blocker.execute("LOCK TABLE worksheets_action, reports_report IN EXCLUSIVE MODE")
                report = remote.json("POST", f"worksheets/{worksheet.pk}/reports/", {"format": "pdf"})
                files = {"file": ("pen.csv", long_file())}
                imported = remote.json("POST", f"projects/{worksheet.project_id}/imports/", files=files)
                wait_for(lambda: blocked() == 2, seconds=120, what="both jobs to be under way")
                doomed.stop()

            assert 0 < Cause.objects.filter(worksheet__published=False).count() < ROWS
            assert len(remote.json("GET", "worksheets/")["results"]) == 1
            Job.objects.update(seen_at=F("seen_at") - SILENCE)  # rather than wait that long

            with Worker(env):
                report, imported = remote.finished(report), remote.finished(imported)

            assert (report["status"], imported["status"]) == ("done", "done")
            assert "Degraded performance" in text_of(remote.get(report["result"]["url"]).content)

    assert set(Job.objects.values_list("attempts", flat=True)) == {2}
    assert Worksheet.objects.filter(published=True).count() == len(list(verify_all())) == 2
    assert Cause.objects.filter(worksheet=imported["result"]["worksheet"]).count() == ROWS
