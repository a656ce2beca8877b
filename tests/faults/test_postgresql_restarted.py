from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from django.contrib.sessions.models import Session
from websockets.exceptions import ConnectionClosed

from fmea_site.backup.writing import back_up_to
from tests.support.remote import Remote, get, hear, open_socket, session_of
from tests.support.services import Postgres, Redis, Server, Worker, run_fmea, running


@pytest.mark.once
def test_requests_get_503_meanwhile_and_then_all_recovers(shared_env, editor, worksheet, tmp_path):
    session = Session.objects.get(pk=session_of(editor))
    back_up_to(tmp_path / "data.zip")

    def export():
        job = remote.json("POST", f"worksheets/{worksheet.pk}/reports/", {"format": "csv"})
        return remote.get(remote.finished(job)["result"]["url"]).text

    def fill_the_pool(name):
        with ThreadPoolExecutor(8) as pool:
            answers = pool.map(lambda number: remote.add_item(worksheet.pk, f"{name} {number}"), range(16))
            return {answer.status_code for answer in answers}

    with Postgres() as postgres, Redis() as redis:
        env = shared_env | {
            "DATABASE_URL": postgres.url,
            "REDIS_URL": redis.url,
            "FMEA_METRICS_TOKEN": "scraper",
        }
        assert run_fmea("restore", tmp_path / "data.zip", env=env).returncode == 0
        with psycopg.connect(postgres.url) as database:
            row = [session.pk, session.session_data, session.expire_date]
            database.execute("INSERT INTO django_session VALUES (%s, %s, %s)", row)

        with (
            running(Server(env), Worker(env, concurrency=1)) as (server, _),
            Remote(server.url, editor.token) as remote,
        ):
            assert fill_the_pool("Before") == {200}
            assert "Before 15" in export()
            with open_socket(server.url, session.pk, worksheet.pk) as socket:
                hear(socket, "seq")
                postgres.stop("immediate")
                socket.send('{"kind": "ping"}')
                with pytest.raises(ConnectionClosed, match="1013"):
                    hear(socket, "seq")

            refused = remote.add_item(worksheet.pk, "During")
            page = get(server.url + worksheet.get_absolute_url(), Cookie=f"sessionid={session.pk}")
            assert (refused.status_code, refused.json()["code"]) == (503, "unavailable")
            assert (page.status_code, page.headers["Retry-After"]) == (503, "5")
            assert "What was saved is safe" in page.text
            assert [get(f"{server.url}/{probe}").status_code for probe in ("healthz", "livez")] == [503, 200]
            assert "fmea_database_up 0" in get(f"{server.url}/metrics", Authorization="Bearer scraper").text

            postgres.start()
            with open_socket(server.url, session.pk, worksheet.pk) as socket:
                hear(socket, "seq")
                assert remote.add_item(worksheet.pk, "During").status_code == 200
                assert hear(socket, "update")["changes"][0]["entries"][0]["label"] == "During"
            assert "During" in export()

            # A restart between two requests leaves a pool full of dead connections, and must go unnoticed.
            assert fill_the_pool("Between") == {200}
            postgres.stop()
            postgres.start()
            assert fill_the_pool("After") == {200}
