import os
from datetime import timedelta

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from fmea_site.accounts.models import Membership
from fmea_site.jobs import running
from fmea_site.jobs.models import Job
from tests.support.imports import PEN, PEN_RPNS, as_csv, as_xlsx, finished_job, preview_file
from tests.support.worksheets import rows_of
from worksheets.models import Cause, Item, Worksheet
from worksheets.models.imports import Upload
from worksheets.selectors import worksheets_of
from worksheets.services import creation
from worksheets.tasks.imports import discard_abandoned_imports


def run_again():
    job = Job.objects.get(kind="import")
    Job.objects.filter(pk=job.pk).update(status=Job.Status.QUEUED, result=None)
    running.run(str(job.pk))
    job.refresh_from_db()
    return job


@pytest.fixture
def after_first_sheet(monkeypatch):
    """Has something happen, once, when an import has filled its first worksheet."""
    fill, waiting = creation.fill, []

    def fill_and_interrupt(*arguments, **options):
        fill(*arguments, **options)
        if waiting:
            waiting.pop()()

    monkeypatch.setattr(creation, "fill", fill_and_interrupt)
    return waiting.append


def test_a_job_that_runs_again_after_publishing_imports_nothing_more(editor, project):
    first = finished_job(editor, project, as_csv(PEN))
    assert run_again().result == first["result"]
    assert Worksheet.objects.count() == 1


def test_of_two_workers_on_one_job_only_one_publishes(editor, project, after_first_sheet):
    after_first_sheet(run_again)
    job = finished_job(editor, project, as_csv(PEN))
    assert job["result"]["worksheets"] == [str(Worksheet.objects.get().pk)]
    assert Cause.objects.count() == len(PEN_RPNS)


def test_a_dead_workers_half_worksheet_is_never_seen_and_is_swept(
    editor, project, after_first_sheet, monkeypatch
):
    def die():
        raise SystemExit

    after_first_sheet(die)
    with monkeypatch.context() as killed, pytest.raises(SystemExit):  # noqa: PT012
        killed.setattr(creation, "_discard", lambda _: None)  # a killed process cleans nothing up
        finished_job(editor, project, as_csv(PEN))
    assert (Worksheet.objects.count(), worksheets_of(editor.actor).count()) == (1, 0)

    worksheet = Worksheet.objects.get(pk=run_again().result["worksheet"])
    Worksheet.objects.update(changed_at=timezone.now() - timedelta(days=1))
    discard_abandoned_imports()
    assert list(Worksheet.objects.all()) == [worksheet]
    assert [row.risk.rpn for row in rows_of(editor, worksheet)] == PEN_RPNS
    assert Cause.objects.count() == len(PEN_RPNS)


def test_when_the_second_sheet_fails_the_first_is_taken_back(
    editor, project, after_first_sheet, committed, monkeypatch
):
    monkeypatch.setattr(creation, "OBJECTS_PER_CHANGE", 2)
    monkeypatch.setattr(creation, "SQLITE_RETRY_SECONDS", 0)
    membership = Membership.objects.filter(user=editor.user)
    after_first_sheet(lambda: membership.update(role="viewer"))
    nested = [["System", "Subsystem", *PEN[0]], *(["Pen", "Tip", *row] for row in PEN[1:])]
    job = finished_job(editor, project, as_xlsx(A=nested, B=PEN), sheets=[{"sheet": "A"}, {"sheet": "B"}])
    assert "editor role" in job["error"]
    assert (Worksheet.objects.count(), Item.objects.count()) == (0, 0)


def test_uploads_are_swept_after_a_day(editor, project):
    old, fresh = (
        Upload.objects.get(pk=preview_file(editor, project, as_csv(PEN))["upload"]) for _ in range(2)
    )
    Upload.objects.filter(pk=old.pk).update(created_at=timezone.now() - timedelta(hours=25))
    orphan = default_storage.save(f"{Upload.FOLDER}/orphan", ContentFile(b"a"))
    os.utime(default_storage.path(orphan), (0, 0))
    discard_abandoned_imports()
    assert list(Upload.objects.all()) == [fresh]
    assert [default_storage.exists(name) for name in (old.stored_name, orphan, fresh.stored_name)] == [
        False,
        False,
        True,
    ]
