from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.client import encode_multipart
from django.utils import timezone

from fmea_site.accounts.identity import MAX_FAILURES
from fmea_site.accounts.models import Membership
from fmea_site.jobs.models import Job
from fmea_site.rest import idempotency
from fmea_site.rest.models import IdempotencyKey
from tests.support.cast import PASSWORD, Api
from worksheets.models import Item

KEY = {"Idempotency-Key": "order-17"}


@pytest.fixture
def pump(worksheet):
    return {"worksheet": str(worksheet.pk), "name": "Pump"}


def stored_text():
    return str(list(IdempotencyKey.objects.values()))


def test_a_retry_replays_the_answer(editor, pump):
    first = editor.api.post("items/", pump, headers=KEY)
    again = editor.api.post("items/", dict(reversed(pump.items())), headers=KEY)

    assert (again.status_code, again.json(), again["ETag"]) == (201, first.json(), first["ETag"])
    assert (again["Idempotent-Replayed"], Item.objects.count()) == ("true", 1)


def test_the_same_key_with_another_body_or_path_is_refused(editor, pump):
    editor.api.post("items/", pump, headers=KEY)

    for path, body in [("items/", pump | {"name": "Fan"}), ("functions/", pump)]:
        response = editor.api.post(path, body, headers=KEY)
        assert (response.status_code, response.json()["code"]) == (422, "key_reused")
    assert Item.objects.count() == 1


def test_keys_are_each_users_own_and_expire(editor, colleague, pump):
    editor.api.post("items/", pump, headers=KEY)
    colleague.api.post("items/", pump, headers=KEY)
    IdempotencyKey.objects.update(created_at=timezone.now() - timedelta(hours=25))
    editor.api.post("items/", pump, headers=KEY)

    assert (Item.objects.count(), idempotency.expired().get().user) == (3, colleague.user)


def test_a_refusal_does_not_use_up_the_key(editor, pump):
    assert editor.api.post("items/", pump | {"level": "galaxy"}, headers=KEY).status_code == 400
    assert editor.api.post("items/", pump, headers=KEY).status_code == 201


def test_a_replay_takes_the_role_that_the_request_took(editor, pump):
    editor.api.post("items/", pump, headers=KEY)
    membership = Membership.objects.filter(user=editor.user)

    membership.update(role="viewer")
    assert editor.api.post("items/", pump, headers=KEY).status_code == 403
    membership.delete()
    assert editor.api.post("items/", pump, headers=KEY).status_code == 404


def test_a_crash_before_the_answer_is_stored_takes_the_write_with_it(committed, editor, pump, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(idempotency, "_store", lambda *arguments: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            editor.api.post("items/", pump, headers=KEY)

    assert editor.api.post("items/", pump, headers=KEY).status_code == 201
    assert Item.objects.count() == 1


def test_tries_at_the_same_moment_write_once_and_get_one_answer(committed, editor, pump):
    def send(_):
        start.wait()
        try:
            return (
                Api(headers={"Authorization": f"Bearer {editor.token}"})
                .post("items/", pump, headers=KEY)
                .json()
            )
        finally:
            connection.close()

    start = Barrier(4)
    with ThreadPoolExecutor(4) as threads:
        answers = list(threads.map(send, range(4)))

    assert [answer["id"] for answer in answers] == [str(Item.objects.get().pk)] * 4


def test_an_upload_is_known_by_its_content_whatever_its_boundary(editor, project):
    def upload(boundary, content):
        body = encode_multipart(boundary, {"file": SimpleUploadedFile("pen.csv", content)})
        kind = f"multipart/form-data; boundary={boundary}"
        return editor.api.generic("POST", f"projects/{project.pk}/imports/", body, kind, headers=KEY)

    sheet = b"Item,Failure mode,Effect,S,Cause,O,D\nPen,Leaks,Stains,4,Worn tip,3,2\n"
    first, again, other = upload("aaa", sheet), upload("bbb", sheet), upload("aaa", sheet.replace(b"4", b"5"))

    assert [response.status_code for response in (first, again, other)] == [202, 202, 422]
    assert again.json()["id"] == str(Job.objects.get().pk)


def test_secrets_in_answers_are_never_stored(manager, project):
    for path, body, name in [
        ("tokens/", {"name": "PLM"}, "secret"),
        (f"projects/{project.pk}/webhooks/", {"url": "https://receiver.invalid/"}, "secret"),
        (f"projects/{project.pk}/members/", {"email": "new@example.com", "role": "viewer"}, "link"),
    ]:
        first, again = (
            manager.api.post(path, body, headers={"Idempotency-Key": path}).json() for _ in range(2)
        )

        assert first[name] not in stored_text()
        assert again == first | {name: None}


def test_a_password_leaves_no_trace_and_wrong_ones_are_still_counted(committed, manager, worksheet):
    def release(password, name):
        body = {"name": name, "summary": "First", "seq": 1, "password": password}
        return manager.api.post(
            f"worksheets/{worksheet.pk}/revisions/", body, headers={"Idempotency-Key": name}
        )

    assert release(PASSWORD, "A").status_code == 201
    assert release("it is no part of the fingerprint", "A")["Idempotent-Replayed"] == "true"
    assert PASSWORD not in stored_text()
    guesses = [release("a guess", "B").status_code for _ in range(MAX_FAILURES + 1)]
    assert guesses == [400] * MAX_FAILURES + [429]
