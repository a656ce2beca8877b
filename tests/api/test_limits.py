import asyncio
import json

import pytest

from fmea_site.rest import body_limit, codec, rate_limit
from fmea_site.rest.body_limit import BodyLimit
from worksheets.services.sync import document


@pytest.fixture
def clock(monkeypatch):
    class Clock:
        now = 1000.0

        @classmethod
        def monotonic(cls):
            return cls.now

    monkeypatch.setattr(rate_limit, "time", Clock)
    return Clock


def test_past_the_burst_a_script_waits_and_its_user_types_on(editor, colleague, settings, clock):
    settings.API_BURST, settings.API_REQUESTS_PER_SECOND = 3, 1

    *allowed, refused = (editor.api.get("worksheets/") for _ in range(4))

    assert [response.status_code for response in allowed] == [200] * 3
    assert (refused.status_code, refused["Retry-After"], refused.json()["code"]) == (429, "1", "too_often")
    assert editor.browser.get("/api/v1/worksheets/").status_code == 200
    assert colleague.api.get("worksheets/").status_code == 200
    clock.now += 1
    assert [editor.api.get("worksheets/").status_code for _ in range(2)] == [200, 429]


def test_the_defaults_allow_a_burst_of_5000_and_then_fifteen_edits_a_second_for_ever(editor, rf, clock):
    request = rf.get("/")
    request.user, request.auth = editor.user, None

    for count in range(15_000):
        clock.now += (count >= 5000) / 15
        assert rate_limit.RateLimit().allow_request(request, None)


def test_deep_nesting_is_refused(editor, compressor):
    deep = json.loads("[" * 300 + "]" * 300)
    operation = {"op": "update", "type": "cause", "id": compressor.cause, "fields": {"text": "x"}}

    body = {"operations": [operation | {"base": {"text": deep}}]}
    response = editor.api.post(f"worksheets/{compressor.worksheet.pk}/batch/", body)

    assert (response.status_code, response.json()["detail"]) == (400, "body: May be nested 100 deep at most.")


def test_a_sync_states_its_limits_on_objects_and_on_faults(editor, worksheet, monkeypatch):
    url, items = f"worksheets/{worksheet.pk}/sync/", [{}] * 1500

    assert len(editor.api.post(url, {"items": items}).json()["errors"]) == document.MAX_FAULTS
    monkeypatch.setattr(document, "MAX_OBJECTS", 1499)
    assert editor.api.post(url, {"items": items}).status_code == 413


def through_the_limit(headers, chunks):
    """The application's headers and body, if it was reached, and what was sent in its place."""
    reached, sent = [], []

    async def receive():
        return {"type": "http.request", "body": chunks.pop(0), "more_body": bool(chunks)}

    async def send(message):
        sent.append(message)

    async def application(scope, receive, send):
        messages = [await receive()]
        while messages[-1]["more_body"]:
            messages.append(await receive())
        reached.extend([dict(scope["headers"]), b"".join(message["body"] for message in messages)])

    asyncio.run(
        BodyLimit(application)({"path": "/api/v1/items/", "headers": list(headers.items())}, receive, send)
    )
    return reached, sent


def test_an_oversized_body_is_refused_unread_but_a_large_upload_passes():
    size, chunks = {b"content-length": b"%d" % (codec.MAX_BODY_BYTES + 1)}, [b"x"]

    reached, (start, body) = through_the_limit(size, chunks)

    assert (reached, chunks, start["status"]) == ([], [b"x"], 413)
    assert json.loads(body["body"])["detail"] == "body: The limit is 64 MB."
    assert through_the_limit(size | {b"content-type": b"multipart/form-data; boundary=a"}, chunks)[1] == []


def test_a_chunked_body_gets_its_length_and_is_cut_off_at_the_limit(monkeypatch):
    monkeypatch.setattr(body_limit, "MAX_BODY_BYTES", 5)
    chunked, endless = {b"transfer-encoding": b"chunked"}, [b"abc"] * 10

    (headers, body), _ = through_the_limit(chunked, [b"abc", b"de"])
    reached, sent = through_the_limit(chunked, endless)

    assert (headers[b"content-length"], body) == (b"5", b"abcde")
    assert (reached, sent[0]["status"], len(endless)) == ([], 413, 8)
