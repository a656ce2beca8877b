import signal

import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed

from fmea_site.accounts.models import Membership
from tests.support.actions import complete, etag
from tests.support.cast import PASSWORD, Person
from tests.support.panels import Panels
from tests.support.remote import Remote, hear, open_socket, session_of
from tests.support.services import Redis, Scheduler, Server, Worker, running


@pytest.fixture
def redis():
    with Redis() as started:
        yield started


@pytest.fixture
def servers(shared_env, redis):
    env = shared_env | {"REDIS_URL": redis.url, "DJANGO_ALLOW_ASYNC_UNSAFE": ""}
    with running(Server(env), Server(env), Worker(env, concurrency=1), Scheduler(env)) as started:
        yield started[:2]


@pytest.mark.postgres
def test_work_goes_on_without_redis_and_jobs_run_when_it_returns(
    new_page, redis, servers, project, manager, editor, colleague, compressor
):
    first, second = servers
    worksheet, leaver = compressor.worksheet, Person("Leaver", project, "editor")
    complete(editor, compressor.action)

    def on(server, person):
        def visit(person, path):
            page = new_page(server.url)
            page.context.add_cookies([{"name": "sessionid", "value": session_of(person), "url": server.url}])
            page.goto(path)
            return page

        return Panels.on_row(visit, person, compressor)

    def expect_sockets(*, is_open):
        for panels in (mine, theirs):
            panels.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")  # pings now
            expect(panels.page.get_by_role("button", name="Go to")).to_have_count(1 if is_open else 0)

    mine, theirs = on(first, editor), on(second, colleague)
    expect_sockets(is_open=True)

    with (
        open_socket(second.url, session_of(leaver), worksheet.pk) as unaware,
        Remote(first.url, manager.token) as remote,
    ):
        hear(unaware, "seq")
        redis.stop()
        Membership.objects.filter(user=leaver.user).delete()

        mine.enter("Remarks", "Typed in the outage")
        mine.expect_saved()
        expect_sockets(is_open=False)
        expect(theirs.field("Remarks")).to_have_value("Typed in the outage")
        seen = {"If-Match": etag(manager, compressor.action)}
        signed = remote.json(
            "POST", f"actions/{compressor.action}/sign-off/", {"password": PASSWORD}, headers=seen
        )
        assert signed["status"] == "closed"
        assert remote.json("GET", f"worksheets/{worksheet.pk}/rows/")["count"] == 7
        job = remote.json("POST", f"worksheets/{worksheet.pk}/reports/", {"format": "csv"})
        assert remote.json("GET", f"jobs/{job['id']}/")["status"] == "queued"

        redis.start()
        assert "Typed in the outage" in remote.get(remote.finished(job)["result"]["url"]).text
        expect_sockets(is_open=True)
        theirs.enter("Remarks", "Typed afterwards")
        expect(mine.field("Remarks")).to_have_value("Typed afterwards")

        # Nothing told this socket of the removal, and still no change reaches it.
        with pytest.raises(ConnectionClosed, match="4403"):
            hear(unaware, "update")

        # A Redis that hangs is worse than one that is gone: nothing refuses, so everything must time out.
        redis.child.send_signal(signal.SIGSTOP)
        assert remote.add_item(worksheet.pk, "While it hangs").status_code == 200
        assert remote.json("GET", f"worksheets/{worksheet.pk}/rows/")["count"] == 8
