"""What Prometheus is told. docs/operations.md lists the metrics."""

import os
from collections.abc import Iterator
from pathlib import Path

from django.conf import settings
from django.db import Error
from django.db.models import Count, Min
from django.utils import timezone
from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, generate_latest, multiprocess
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from fmea_site.jobs.models import Job
from fmea_site.monitoring.services import redis_fault

_own = CollectorRegistry()
REQUESTS = Counter("fmea_http_requests", "Requests answered.", ["view", "method", "status"], registry=_own)
SECONDS = Histogram("fmea_http_request_seconds", "Time to answer a request.", ["view"], registry=_own)
SOCKETS = Gauge("fmea_open_sockets", "Open editors.", registry=_own, multiprocess_mode="livesum")


def exposition() -> bytes:
    """Whichever process of a server is asked, it answers for all of them."""
    registry = CollectorRegistry()
    if folder := os.environ.get("PROMETHEUS_MULTIPROC_DIR"):
        _forget_dead_processes(Path(folder))
        multiprocess.MultiProcessCollector(registry, folder)
    else:
        registry.register(_own)
    registry.register(_Installation())
    return generate_latest(registry)


class _Installation(Collector):
    """The same from every server."""

    def collect(self) -> Iterator[GaugeMetricFamily]:
        if settings.REDIS_URL:
            yield GaugeMetricFamily("fmea_redis_up", "Whether Redis answers.", int(not redis_fault()))
        try:
            from_database = list(_jobs())
        except Error:
            from_database = []
        yield GaugeMetricFamily("fmea_database_up", "Whether the database answers.", int(bool(from_database)))
        yield from from_database


def _jobs() -> Iterator[GaugeMetricFamily]:
    counts = dict(Job.objects.values_list("status").annotate(Count("pk")))
    jobs = GaugeMetricFamily("fmea_jobs", "Jobs of the last 30 days.", labels=["status"])
    for status in Job.Status.values:
        jobs.add_metric([status], counts.get(status, 0))
    yield jobs

    now = timezone.now()
    since = Job.objects.filter(status=Job.Status.QUEUED, run_at__lte=now).aggregate(at=Min("run_at"))["at"]
    waited = (now - since).total_seconds() if since else 0
    yield GaugeMetricFamily("fmea_job_wait_seconds", "How long the oldest queued job has waited.", waited)


def _forget_dead_processes(folder: Path) -> None:
    for path in folder.glob("gauge_live*.db"):
        pid = int(path.stem.rpartition("_")[2])
        try:
            os.kill(pid, 0)
        except ProcessLookupError:
            path.unlink(missing_ok=True)
