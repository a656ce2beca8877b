"""What kinds of job and of periodic work there are. Each app declares its own in its `tasks` module."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from fmea_site.celery import app

if TYPE_CHECKING:
    from fmea_site.jobs.running import Run

Handler = Callable[["Run"], dict[str, Any] | None]


@dataclass(frozen=True)
class JobKind:
    name: str
    handler: Handler
    attempts: int


KINDS: dict[str, JobKind] = {}


def job(name: str, *, attempts: int = 3) -> Callable[[Handler], Handler]:
    """Declare a kind of job. Its handler may run again after a crash, so it must be idempotent."""

    def register(handler: Handler) -> Handler:
        KINDS[name] = JobKind(name, handler, attempts)
        return handler

    return register


def periodic(*, seconds: int) -> Callable[[Callable[[], None]], Callable[[], None]]:
    """Declare a short, idempotent Celery task that the scheduler runs at this interval."""

    def register(function: Callable[[], None]) -> Callable[[], None]:
        task = app.task(function)
        app.conf.beat_schedule[task.name] = {
            "task": task.name,
            "schedule": seconds,
            "options": {"expires": seconds},
        }
        return function

    return register
