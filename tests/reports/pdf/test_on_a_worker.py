import pytest

from tests.support.panels import send
from tests.support.reports import fetch, section_text
from tests.support.services import Redis, Server, Worker, wait_for


@pytest.mark.postgres
def test_a_celery_worker_builds_the_pdf_while_the_worksheet_is_edited(shared_env, editor, compressor):
    def job_now():
        return editor.api.get(f"jobs/{job['id']}/").json()

    with Redis() as redis:
        env = shared_env | {"REDIS_URL": redis.url}
        with Server(env) as server:
            job = send(
                server, editor, "POST", f"worksheets/{compressor.worksheet.pk}/reports/", {"format": "pdf"}
            )
            assert job_now()["status"] == "queued"
        with Worker(env):
            wait_for(lambda: job_now()["progress"] >= 5, what="the worksheet to be read")
            editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 1})
            wait_for(lambda: job_now()["status"] != "running", what="the report")

    pdf = fetch(editor, job_now())
    assert "Total RPN 492" in section_text(pdf, "Summary")
    assert "168 34.1%" in section_text(pdf, "Pareto")
    assert "7 168" in section_text(pdf, "Worksheet")
