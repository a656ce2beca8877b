from datetime import timedelta

import pytest
from django.utils import timezone

from fmea_site.errors import Invalid
from fmea_site.jobs import queue, registry, running
from fmea_site.jobs.models import Job


@pytest.fixture
def start(editor, project, monkeypatch, django_capture_on_commit_callbacks):
    def start_job(handler):
        monkeypatch.setitem(registry.KINDS, "test", registry.JobKind("test", handler, attempts=2))
        with django_capture_on_commit_callbacks(execute=True):
            return queue.enqueue("test", {"value": 21}, actor=editor.actor, project_id=project.pk).pk

    return start_job


def fail_with(error):
    def handler(run):
        raise error

    return handler


def double(run):
    return {"value": run.arguments["value"] * 2}


def pass_time():
    earlier = timezone.now() - timedelta(minutes=5)
    Job.objects.update(run_at=earlier, seen_at=earlier)


def test_a_job_runs_after_the_commit_and_once_only(start, editor):
    runs = []
    job_id = start(lambda run: runs.append(run) or double(run))
    running.run(job_id)

    answer = editor.api.get(f"jobs/{job_id}/").json()

    assert (
        answer.items() >= {"status": "done", "progress": 100, "result": {"value": 42}, "error": None}.items()
    )
    assert len(runs) == 1


def test_a_refusal_is_shown_but_a_fault_stays_in_the_log(start):
    refused, faulty = start(fail_with(Invalid("Not a spreadsheet."))), start(fail_with(KeyError("secret")))

    assert Job.objects.get(pk=refused).error == "Not a spreadsheet."
    assert Job.objects.get(pk=faulty).error == f"An unexpected fault. The server's log names job {faulty}."


def test_a_retry_waits_its_turn_and_gives_up_after_its_attempts(start):
    job = Job.objects.filter(pk=start(fail_with(running.RetryLater("Busy.", seconds=60))))
    queue.sweep()
    assert job.values_list("status", "attempts").get() == ("queued", 1)

    pass_time()
    queue.sweep()

    assert job.values_list("status", "attempts", "error").get() == ("failed", 2, "Busy.")


@pytest.mark.parametrize(("attempts", "status"), [(1, "done"), (2, "failed")])
def test_a_job_whose_worker_went_silent_runs_again_or_fails_clearly(start, attempts, status):
    job = Job.objects.filter(pk=start(double))
    job.update(status="running", attempts=attempts, result=None)
    queue.sweep()
    assert job.get().status == "running"

    pass_time()
    queue.sweep()

    assert job.get().status == status
