import io
import json
import logging

import pytest
from django.test import Client
from django.urls import reverse

from fmea_site.monitoring.logs import Formatter

KEY = "a-one-time-key"


@pytest.fixture
def logged(caplog):
    caplog.set_level(logging.INFO, "fmea_site")
    stream = io.StringIO()
    handler = logging.StreamHandler(stream)
    handler.setFormatter(Formatter(as_json=True, secrets=["the-secret-key", "fmea"]))
    logging.root.addHandler(handler)
    yield lambda: [json.loads(line) for line in stream.getvalue().splitlines()]
    logging.root.removeHandler(handler)


def test_a_request_is_logged_by_its_route_and_user(logged, editor, worksheet):
    response = editor.api.get(f"worksheets/{worksheet.pk}/rows/?limit=5")

    expected = {
        "method": "GET",
        "status": 200,
        "user": str(editor.user.pk),
        "request_id": response["X-Request-Id"],
    }
    assert logged()[0].items() >= expected.items()
    assert logged()[0]["route"].startswith("/api/v1/worksheets/<")


def test_no_line_holds_a_one_time_link_even_when_its_page_fails(logged, db, monkeypatch):
    def fail(*arguments, **options):
        raise KeyError("Broken")

    link = reverse("account_reset_password_from_key", args=["1", KEY])
    client = Client(enforce_csrf_checks=True, raise_request_exception=False)
    statuses = [client.post(link).status_code, client.get(f"/mistyped/{KEY}/?code={KEY}").status_code]
    monkeypatch.setattr("allauth.account.views.PasswordResetFromKeyView.dispatch", fail)
    statuses.append(client.get(link).status_code)

    assert statuses == [403, 404, 500]
    assert [line["level"] for line in logged()] == ["warning", "info", "info", "error", "info"]
    assert "KeyError: 'Broken'" in logged()[3]["exception"]
    assert logged()[3]["request_id"] == logged()[4]["request_id"]
    assert KEY not in str(logged())


def test_secrets_are_taken_out_of_messages_and_tracebacks(logged):
    text = f"the-secret-key redis://:hunter2@cache:6379/0 https://example.com/j/{KEY} Bearer abc\n{{forged}}"
    logging.getLogger("library").error("%s", text, exc_info=ValueError(text))

    [line] = logged()
    assert line["message"] == "[hidden] redis://cache:6379 https://example.com Bearer [hidden]\n{forged}"
    assert line["exception"] == f"ValueError: {line['message']}"


def test_metrics_are_for_the_holder_of_their_token_alone(client, settings, manager):
    def ask(token):
        return client.get("/metrics", headers={"Authorization": f"Bearer {token}"})

    assert ask("").status_code == 404
    settings.METRICS_TOKEN = "for-the-scraper"
    assert [client.get("/metrics").status_code, ask("wrong").status_code, ask(manager.token).status_code] == [
        401
    ] * 3

    manager.api.generic("INVENTED", "nowhere/")
    text = ask("for-the-scraper").text
    assert 'fmea_http_requests_total{method="other",status="404",view=""}' in text
    assert "fmea_database_up 1" in text
