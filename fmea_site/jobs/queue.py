"""Putting jobs in the queue, and finding the ones that got lost."""

import logging
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from kombu.exceptions import OperationalError

from fmea_site.accounts.access import Actor
from fmea_site.celery import app
from fmea_site.errors import TooOften
from fmea_site.jobs import embedded
from fmea_site.jobs.models import Job
from fmea_site.jobs.registry import KINDS
from fmea_site.jobs.running import HEARTBEAT_SECONDS

logger = logging.getLogger(__name__)

RUN_TASK = "fmea.run_job"
MAX_WAITING_PER_USER = 200
SILENCE = timedelta(seconds=HEARTBEAT_SECONDS * 9)
KEEP_FINISHED = timedelta(days=30)


def enqueue(
    kind: str, arguments: dict[str, Any], *, actor: Actor | None = None, project_id: UUID | None = None
) -> Job:
    """Write the job in the caller's transaction, and wake a worker once that commits."""
    if (
        actor
        and Job.objects.filter(user=actor.user, status=Job.Status.QUEUED).count() >= MAX_WAITING_PER_USER
    ):
        raise TooOften(f"You already have {MAX_WAITING_PER_USER} jobs waiting.", retry_after=30)
    job = Job.objects.create(
        kind=KINDS[kind].name,
        arguments=arguments,
        project_id=project_id,
        user=actor.user if actor else None,
        token=actor.token if actor else None,
        seen_at=timezone.now(),
    )
    transaction.on_commit(lambda: _send(job.pk))
    return job


def dispatch(task_name: str, *arguments: Any) -> bool:
    """Have a worker run a Celery task. Delivery may fail; only a job row is durable."""
    if settings.JOB_RUNNER == "embedded":
        embedded.submit(task_name, *arguments)
    elif settings.JOB_RUNNER == "inline":
        app.tasks[task_name].apply(arguments, throw=True)
    else:
        try:
            app.tasks[task_name].apply_async(arguments)
        except OperationalError as error:
            logger.warning("The broker is down, so %s waits for the next sweep: %r", task_name, error)
            return False
    return True


def _send(job_id: UUID) -> None:
    if not dispatch(RUN_TASK, str(job_id)):
        Job.objects.filter(pk=job_id, status=Job.Status.QUEUED).update(seen_at=None)


def sweep() -> None:
    """Requeue jobs whose worker died, and send again those that are due but have not started."""
    now = timezone.now()
    for job in Job.objects.filter(status=Job.Status.RUNNING, seen_at__lt=now - SILENCE):
        still_silent = Job.objects.filter(pk=job.pk, status=Job.Status.RUNNING, seen_at=job.seen_at)
        if job.attempts < KINDS[job.kind].attempts:
            still_silent.update(status=Job.Status.QUEUED, seen_at=None, progress=0, step="")
        else:
            error = f"The worker stopped during each of {job.attempts} attempts, perhaps for lack of memory."
            still_silent.update(status=Job.Status.FAILED, error=error)

    unsent = Q(seen_at=None) | Q(seen_at__lt=now - SILENCE)
    due = Job.objects.filter(unsent, status=Job.Status.QUEUED, run_at__lte=now).order_by("run_at")
    for job_id in list(due.values_list("pk", flat=True)[:500]):
        if due.filter(pk=job_id).update(seen_at=now):
            _send(job_id)


def forget_finished() -> None:
    finished = Job.objects.filter(status__in=[Job.Status.DONE, Job.Status.FAILED])
    finished.filter(run_at__lt=timezone.now() - KEEP_FINISHED).delete()
