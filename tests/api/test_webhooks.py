import json
import ssl
import subprocess
import threading
from contextlib import suppress
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import ip_address, ip_network

import httpx
import pytest
import standardwebhooks
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from fmea_site.errors import Invalid
from tests.support.services import Redis, Server, Worker, wait_for
from tests.support.worksheets import new_worksheet
from worksheets.models.webhooks import Delivery, Webhook
from worksheets.services.edit import editing
from worksheets.services.webhooks import sending, targets, transport


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        self.server.received.append((self.path, dict(self.headers), body))
        with suppress(OSError):
            self.server.behave(self)

    def answer(self, status, body=b""):
        self.send_response(status)
        self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def listener():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.received, server.behave = [], lambda handler: handler.answer(204)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def receiver(listener, network, settings):
    """Known as tracker.test, on a network that the operator allows."""
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("127.0.0.1")]
    network.names["tracker.test"] = ["127.0.0.1"]
    network.reachable.add(listener.server_address)
    listener.url = f"http://tracker.test:{listener.server_port}/hook?team=1"
    yield listener
    assert network.refused == []


@pytest.fixture
def hook(manager, project, receiver):
    return manager.api.create(f"projects/{project.pk}/webhooks/", url=receiver.url)


@pytest.fixture
def ping(manager, hook):
    """Sends a ping, and gives its entry in the log."""

    def send():
        delivery = manager.api.post(f"webhooks/{hook['id']}/ping/").json()
        sending.send_due()
        return manager.api.get(f"deliveries/{delivery['id']}/").json()

    return send


def events():
    return list(Delivery.objects.order_by("id").values_list("event", flat=True))


def test_a_change_is_sent_after_its_commit_with_a_signature_that_verifies(
    editor, worksheet, hook, receiver, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        editor.api.create("items/", worksheet=str(worksheet.pk), name="Pumpe für Öl")
        assert receiver.received == []

    ((path, headers, body),) = receiver.received
    message = standardwebhooks.Webhook(hook["secret"]).verify(body, headers)
    assert (path, headers["Host"]) == ("/hook?team=1", f"tracker.test:{receiver.server_port}")
    assert (message["type"], message["data"]["seq"]) == ("worksheet.changed", 2)
    feed = editor.api.get("/api" + message["data"]["changes_url"].partition("/api")[2]).json()
    assert [change["entries"][0]["label"] for change in feed["results"]] == ["Pumpe für Öl"]


def test_a_refused_change_and_another_projects_change_send_nothing(
    editor, compressor, outsider, other_project, hook
):
    operations = [{"op": "delete", "type": "action", "id": compressor.action}, {"op": "explode"}]
    assert (
        editor.api.post(
            f"worksheets/{compressor.worksheet.pk}/batch/", {"operations": operations}
        ).status_code
        == 400
    )
    new_worksheet(outsider, other_project)

    assert events() == []


def test_each_step_of_an_action_is_an_event(editor, manager, compressor, hook):
    wanted = [event for event in hook["events"] if event.startswith("action.")]
    manager.api.patch(f"webhooks/{hook['id']}/", {"events": wanted})
    action = editor.api.create("actions/", cause=compressor.cause, text="Guard")
    editor.api.patch(f"actions/{action['id']}/", {"owner": editor.email})
    for status in ("done", "closed", "open"):
        with editing(compressor.worksheet.pk, actor=manager.actor) as edit:
            edit.unlocked.add(action["id"])
            edit.update("action", action["id"], {}, protected={"status": status})
    editor.api.delete(f"actions/{action['id']}/")

    assert events() == wanted
    assigned, deleted = (json.loads(Delivery.objects.get(event=event).body)["data"] for event in wanted[1::4])
    assert (assigned["before"], assigned["action"]["owner"]) == ({"owner": None}, editor.email)
    assert deleted["action"]["text"] == "Guard"


def test_a_project_without_webhooks_pays_one_query_an_edit(editor, compressor):
    with CaptureQueriesContext(connection) as queries:
        editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})

    assert sum("webhook" in query["sql"] for query in queries) == 1


def test_failures_are_retried_ever_later_with_one_id_and_can_be_sent_again(manager, receiver, ping):
    receiver.behave = lambda handler: handler.answer(503, b"x" * 100_000)
    logged, pauses = ping(), []
    while (delivery := Delivery.objects.get()).status == "pending":
        pauses.append((delivery.next_attempt_at - timezone.now()).total_seconds())
        sending.send_due()  # too early
        Delivery.objects.update(next_attempt_at=timezone.now())
        sending.send_due()

    assert (logged["status"], logged["attempts"][0]["status"]) == ("pending", 503)
    assert logged["attempts"][0]["answer"] == "x" * transport.ANSWER_BYTES
    assert (delivery.status, len(receiver.received)) == ("failed", 10)
    assert pauses[:-1] == sorted(pauses[:-1])
    assert sum(pauses) > timedelta(days=2).total_seconds()
    receiver.behave = lambda handler: handler.answer(200)
    assert manager.api.post(f"deliveries/{delivery.pk}/redeliver/").status_code == 202
    sending.send_due()
    assert Delivery.objects.get().status == "delivered"
    assert {headers["webhook-id"] for _, headers, _ in receiver.received} == {str(delivery.pk)}


def test_a_redirect_is_not_followed(receiver, ping):
    receiver.behave = lambda handler: handler.answer(307)

    assert "Redirects are not followed" in ping()["attempts"][0]["error"]
    assert len(receiver.received) == 1


def test_a_receiver_that_is_gone_turns_its_webhook_off(manager, hook, receiver, ping):
    receiver.behave = lambda handler: handler.answer(410)

    assert (ping()["status"], Webhook.objects.get().active) == ("failed", False)
    assert manager.api.post(f"webhooks/{hook['id']}/ping/").status_code == 409


def test_a_trickling_answer_is_cut_off(receiver, ping, monkeypatch):
    def trickle(handler):
        for _ in range(200):
            handler.wfile.write(b"H")
            threading.Event().wait(0.05)
        finished.append(True)

    finished, receiver.behave = [], trickle
    monkeypatch.setattr(transport, "TIMEOUT_SECONDS", 0.3)

    assert (ping()["attempts"][0]["error"], finished) == ("No answer within 0.3 s.", [])


def test_a_slow_receiver_holds_up_no_other_and_only_one_worker(manager, project, hook, receiver):
    def behave(handler):
        if handler.path == "/quick":
            quick.release()
            handler.answer(204)
        else:
            handler.answer(204 if all(quick.acquire(timeout=10) for _ in range(3)) else 500)

    quick, receiver.behave = threading.Semaphore(0), behave
    other = manager.api.create(
        f"projects/{project.pk}/webhooks/", url=receiver.url.replace("hook?team=1", "quick")
    )
    for webhook in (hook, other, other, other):
        manager.api.post(f"webhooks/{webhook['id']}/ping/")

    sending.cache.add(sending._TURN, True)  # another worker is sending
    sending.send_due()
    assert receiver.received == []
    sending.cache.delete(sending._TURN)
    sending.send_due()
    assert list(Delivery.objects.values_list("status", flat=True)) == ["delivered"] * 4


@pytest.mark.parametrize("addresses", [["127.0.0.1"], ["10.1.2.3"], ["::ffff:127.0.0.1"]])
def test_a_name_that_leads_to_a_private_address_is_not_contacted(
    receiver, network, settings, ping, addresses
):
    settings.WEBHOOK_ALLOWED_NETWORKS = []
    network.names["tracker.test"] = addresses

    assert "private or local address" in ping()["attempts"][0]["error"]
    assert receiver.received == []


def test_one_forbidden_address_among_allowed_ones_is_enough_to_refuse(receiver, network, ping):
    network.names["tracker.test"] = ["127.0.0.1", "10.1.2.3"]

    assert (ping()["status"], receiver.received) == ("pending", [])


def test_the_address_that_was_checked_is_the_one_connected_to(receiver, network, ping):
    network.names["tracker.test"] = iter([["127.0.0.1"], ["10.1.2.3"]]).__next__

    assert ping()["status"] == "delivered"


def test_an_unknown_name_is_explained(network, ping):
    del network.names["tracker.test"]

    assert ping()["attempts"][0]["error"] == "The host's name could not be found."


def test_https_checks_the_certificate_against_the_name(
    manager, hook, receiver, network, ping, tmp_path, monkeypatch
):
    pem = tmp_path / "receiver.pem"
    options = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=tracker.test"
    names = ["-addext", "subjectAltName=DNS:tracker.test", "-keyout", pem, "-out", pem]
    subprocess.run(["openssl", *options.split(), *names], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(pem)
    receiver.socket = context.wrap_socket(receiver.socket, server_side=True)
    monkeypatch.setattr(transport, "_tls", lambda: ssl.create_default_context(cafile=pem))
    network.names["other.test"] = ["127.0.0.1"]

    errors = []
    for name in ("tracker.test", "other.test"):
        manager.api.patch(f"webhooks/{hook['id']}/", {"url": f"https://{name}:{receiver.server_port}/"})
        errors.append(ping()["attempts"][0]["error"])

    assert (errors[0], len(receiver.received)) == ("", 1)
    assert "certificate is not trusted" in errors[1]


@pytest.mark.parametrize(
    "url",
    [
        *(
            f"http://{host}/"
            for host in ["127.0.0.1", "localhost", "a.localhost.", "2130706433", "0x7f.1", "0"]
        ),
        *(
            f"http://{host}/"
            for host in ["10.0.0.1", "192.168.1.1", "169.254.0.1", "100.64.0.1", "224.0.0.1"]
        ),
        *(f"http://[{host}]/" for host in ["::1", "::", "fd00::1", "fe80::1", "fec0::1", "::127.0.0.1"]),
        *(f"http://[{host}]/" for host in ["::ffff:10.0.0.1", "64:ff9b::10.0.0.1", "2002:7f00:1::"]),
        *["file:///etc/passwd", "https://", "https://a.test:99999/", "https://a..test/", "https://[x]/"],
        *["https://user:word@a.test/", "https://a.test/\r\nX: y", "https://ü.test/", 7],
    ],
)
def test_an_unfit_address_is_refused_as_it_is_entered(network, url):
    with pytest.raises(Invalid):
        targets.clean_url(url)


def test_public_addresses_pass_the_guard(network):
    passed = [
        targets.check_address(ip_address(text)) for text in ("11.0.0.1", "2a00::1", "64:ff9b::11.0.0.1")
    ]

    assert passed == [None] * 3


def test_the_secret_is_shown_once_and_only_managers_see_webhooks(manager, editor, outsider, project, hook):
    url = f"webhooks/{hook['id']}/"
    read = manager.api.get(url).json()

    assert read == {name: value for name, value in hook.items() if name != "secret"}
    assert manager.api.patch(url, read).json() == read
    assert manager.api.patch(url, {"active": False}, headers={"If-Match": '"7"'}).status_code == 412
    assert [person.api.get(url).status_code for person in (editor, outsider)] == [403, 404]
    assert editor.browser.get(f"/projects/{project.pk}/webhooks/").status_code == 403


def test_the_pages_show_that_a_delivery_is_being_retried(manager, project, hook, receiver, ping):
    page = f"/projects/{project.pk}/webhooks/"
    receiver.behave = lambda handler: handler.answer(500)
    manager.api.post(f"webhooks/{hook['id']}/ping/")
    assert "Retrying" not in manager.browser.get(page).text
    ping()
    assert all("Retrying" in manager.browser.get(path).text for path in (page, f"{page}{hook['id']}/"))


def test_a_manager_adds_tests_and_deletes_a_webhook_in_the_browser(manager, project, receiver):
    page = f"/projects/{project.pk}/webhooks/"
    refused = manager.browser.post(page, {"url": "http://10.0.0.1/", "events": ["action.created"]})
    added = manager.browser.post(page, {"url": receiver.url, "events": ["action.created"]})
    webhook = Webhook.objects.get()
    manager.browser.post(f"{page}{webhook.pk}/ping/")
    sending.send_due()

    assert "private or local address" in refused.text
    assert webhook.secret in added.text
    assert webhook.secret not in manager.browser.get(page).text
    assert "Answered 204" in manager.browser.get(f"{page}{webhook.pk}/").text
    manager.browser.post(f"{page}{webhook.pk}/delete/")
    assert (Webhook.objects.count(), Delivery.objects.count()) == (0, 0)


def test_old_deliveries_are_forgotten(ping):
    old, recent = ping(), ping()
    Delivery.objects.filter(pk=old["id"]).update(created_at=timezone.now() - timedelta(days=31))

    sending.forget_old()

    assert str(Delivery.objects.get().pk) == recent["id"]


@pytest.mark.postgres
def test_a_celery_worker_delivers(shared_env, manager, project, listener):
    with Redis() as redis:
        env = shared_env | {"REDIS_URL": redis.url, "FMEA_WEBHOOK_ALLOWED_NETWORKS": "127.0.0.1"}
        with Server(env) as server, Worker(env, concurrency=1):
            api = httpx.Client(
                base_url=f"{server.url}/api/v1/",
                headers={"Authorization": f"Bearer {manager.token}"},
                timeout=60,
            )
            api.post(
                f"projects/{project.pk}/webhooks/", json={"url": f"http://127.0.0.1:{listener.server_port}/"}
            )
            api.post("worksheets/", json={"project": str(project.pk), "title": "Air"})

            wait_for(Delivery.objects.filter(status="delivered").exists, what="the delivery")

    assert json.loads(listener.received[0][2])["type"] == "worksheet.changed"
