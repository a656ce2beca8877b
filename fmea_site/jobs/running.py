"""Running one job: claim it, keep it visibly alive, and record how it ended."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any

from django.db import Error, InterfaceError, OperationalError, connection
from django.db.models import F
from django.utils import timezone

from fmea_site.accounts.access import Actor
from fmea_site.accounts.tokens import valid_tokens
from fmea_site.errors import Forbidden, Refusal
from fmea_site.jobs.models import Job
from fmea_site.jobs.registry import KINDS

logger = logging.getLogger(__name__)

HEARTBEAT_SECONDS = 5
PROGRESS_SECONDS = 0.25


class RetryLater(Exception):  # raised by a handler
    def __init__(self, reason: str, *, seconds: float) -> None:
        super().__init__(reason)
        self.seconds = seconds


class Run:
    """What a handler gets: one attempt at one job."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.arguments: dict[str, Any] = job.arguments
        self._reported_at = 0.0

    @property
    def actor(self) -> Actor:
        """Who asked. Handlers pass it to services, which check the role again."""
        assert self.job.user, "only for jobs that a user asked for"
        if self.job.token_id and not valid_tokens().filter(pk=self.job.token_id).exists():
            raise Forbidden("The token that asked for this has expired or been revoked.")
        return Actor(self.job.user, self.job.token)

    def report(self, percent: float, step: str) -> None:
        if time.monotonic() - self._reported_at >= PROGRESS_SECONDS:
            self._reported_at = time.monotonic()
            self.update(progress=min(int(percent), 99), step=step[:200])

    def update(self, **fields: Any) -> None:
        # Matching the attempt keeps a worker that was given up for dead from overwriting its successor.
        this_attempt = Job.objects.filter(
            pk=self.job.pk, attempts=self.job.attempts, status=Job.Status.RUNNING
        )
        this_attempt.update(**{"seen_at": timezone.now(), **fields})


def run(job_id: str) -> None:
    now = timezone.now()
    waiting = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED, run_at__lte=now)
    if not waiting.update(status=Job.Status.RUNNING, attempts=F("attempts") + 1, seen_at=now):
        return
    attempt = Run(Job.objects.select_related("user", "token").get(pk=job_id))
    try:
        with _heartbeat(attempt):
            result = KINDS[attempt.job.kind].handler(attempt)
    except Refusal as refusal:
        attempt.update(status=Job.Status.FAILED, error=str(refusal))
    except RetryLater as retry:
        _retry_or_fail(attempt, str(retry), retry.seconds)
    except (OperationalError, InterfaceError) as error:
        logger.warning("Job %s lost the database: %s", job_id, error)
        connection.close_if_unusable_or_obsolete()
        with suppress(Error):  # while it is still away, the sweep does this later
            _retry_or_fail(attempt, "The database was not available.", HEARTBEAT_SECONDS)
    except Exception:
        logger.exception("Job %s (%s) failed", job_id, attempt.job.kind)
        attempt.update(
            status=Job.Status.FAILED, error=f"An unexpected fault. The server's log names job {job_id}."
        )
    else:
        attempt.update(status=Job.Status.DONE, progress=100, step="", result=result, error="")


def _retry_or_fail(attempt: Run, reason: str, seconds: float) -> None:
    if attempt.job.attempts < KINDS[attempt.job.kind].attempts:
        run_at = timezone.now() + timedelta(seconds=seconds)
        attempt.update(status=Job.Status.QUEUED, run_at=run_at, seen_at=None, error=reason)
    else:
        attempt.update(status=Job.Status.FAILED, error=reason)


@contextmanager
def _heartbeat(attempt: Run) -> Iterator[None]:
    finished = threading.Event()

    def beat() -> None:
        while not finished.wait(HEARTBEAT_SECONDS):
            with suppress(Error):
                attempt.update()
            connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        finished.set()
