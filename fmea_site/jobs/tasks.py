from fmea_site.celery import app
from fmea_site.jobs import queue, running
from fmea_site.jobs.registry import periodic


@app.task(name=queue.RUN_TASK)
def run_job(job_id: str) -> None:
    running.run(job_id)


@periodic(seconds=5)
def sweep_jobs() -> None:
    queue.sweep()


@periodic(seconds=3600)
def forget_finished_jobs() -> None:
    queue.forget_finished()
