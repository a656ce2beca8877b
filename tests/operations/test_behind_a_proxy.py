"""One real server, addressed as a proxy would."""

import json

import pytest
from django.templatetags.static import static

from tests.support.remote import get
from tests.support.services import Server

HOST = "fmea.example.com"


@pytest.mark.once
def test_https_is_enforced_and_a_wrong_proxy_is_explained(shared_env, editor):
    env = {"FMEA_BASE_URL": f"https://{HOST}", "FMEA_TRUSTED_PROXIES": "10.0.0.1", "FMEA_LOG_LEVEL": "info"}
    with Server(shared_env | env) as server:
        sign_in = get(server.url, Host=HOST).headers["Location"]
        page = get(server.url + sign_in, Host=HOST, **{"X-Forwarded-Proto": "https"})
        plain = get(server.url + sign_in, Host=HOST, **{"X-Forwarded-Proto": "http"})
        silent = get(server.url + sign_in, Host=HOST)
        misnamed = get(server.url + sign_in, Host="other.example.com")
        probe = get(f"{server.url}/healthz", Host="10.1.2.3:8000")
        script = get(server.url + static("js/api.js"), Host=HOST)
        for _ in range(2):
            get(server.url + sign_in, **{"X-Forwarded-For": "192.0.2.7"})

    assert "Secure" in page.headers["Set-Cookie"]
    assert page.headers["Strict-Transport-Security"].startswith("max-age=31536000")
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert "unsafe" not in page.headers["Content-Security-Policy"]
    assert (plain.status_code, plain.headers["Location"]) == (301, f"https://{HOST}{sign_in}")
    assert silent.status_code == probe.status_code == script.status_code == 200
    assert (misnamed.status_code, "FMEA_BASE_URL" in misnamed.text) == (400, True)
    lines = [json.loads(line) for line in server.output.splitlines() if line.startswith("{")]
    warnings = [line["message"] for line in lines if line["level"] != "info"]
    assert len(warnings) == 3
    assert "pass Host on" in warnings[1]
    assert "FMEA_TRUSTED_PROXIES" in warnings[2]
    assert page.headers["X-Request-Id"] in [line.get("request_id") for line in lines]
