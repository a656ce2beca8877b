import hashlib
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from fmea_site.accounts.models import Role
from tests.support.actions import complete, etag, sign, try_to_sign
from tests.support.cast import PASSWORD, Person
from worksheets.models import Action, Cause
from worksheets.models.signatures import Signature


@pytest.fixture
def done(editor, compressor):
    return complete(editor, compressor.action)["id"]


def test_a_signature_records_who_when_why_and_what_was_seen(manager, viewer, done):
    review = manager.api.get(f"actions/{done}/review/")

    sign(manager, done, seen=review["ETag"], comment="Checked on site")

    (signature,) = viewer.api.get(f"signatures/?action={done}").json()["results"]
    assert (signature["signer_name"], signature["comment"]) == ("Manager", "Checked on site")
    assert signature["meaning"] == "Action and its result reviewed and approved"
    assert signature["seen"] == review.json()["seen"]
    assert (signature["seen"]["before"]["rpn"], signature["seen"]["after"]["rpn"]) == (168, 36)
    assert signature["hash"] == hashlib.sha256(signature["content"].encode()).hexdigest()
    assert not signature["self_signed"]


@pytest.mark.parametrize("header", [{}, {"If-Match": "*"}])
def test_signing_needs_the_etag_that_was_read(manager, done, header):
    response = manager.api.post(f"actions/{done}/sign-off/", {"password": PASSWORD}, headers=header)

    assert response.status_code == 428


@pytest.mark.parametrize(
    ("route", "change"),
    [
        ("actions/{action}/", {"text": "Something else"}),
        ("causes/{cause}/", {"occurrence": 9}),
        ("effects/{effect}/", {"severity": 9}),
        ("failure-modes/{failure_mode}/", {"text": "Another failure"}),
        ("items/{system}/", {"name": "Steam system"}),
        ("controls/{control}/", {"text": "None"}),
    ],
)
def test_signing_is_refused_if_what_was_shown_has_changed(manager, editor, compressor, done, route, change):
    seen = etag(manager, done)
    assert editor.api.patch(route.format(**vars(compressor)), change).status_code == 200

    assert try_to_sign(manager, done, seen=seen).status_code == 412
    assert not Signature.objects.exists()


def test_new_evidence_outdates_what_was_shown(manager, editor, done):
    seen = etag(manager, done)
    editor.api.create(f"actions/{done}/evidence/", url="https://plm.example.com/report/7")

    assert try_to_sign(manager, done, seen=seen).status_code == 412


def test_five_wrong_passwords_pause_signing(manager, done):
    tries = [try_to_sign(manager, done, password="a guess").status_code for _ in range(5)]
    paused = try_to_sign(manager, done)

    assert (tries, paused.status_code) == ([400] * 5, 429)
    assert int(paused["Retry-After"]) > 0
    assert not Signature.objects.exists()


def test_only_a_completed_action_is_signed_and_only_by_a_manager(manager, editor, colleague, compressor):
    assert try_to_sign(manager, compressor.action).status_code == 409
    complete(editor, compressor.action)
    assert try_to_sign(colleague, compressor.action).status_code == 403


def test_being_an_administrator_gives_no_right_to_sign(outsider, manager, done):
    outsider.user.is_admin = True
    outsider.user.save()

    assert try_to_sign(outsider, done, seen=etag(manager, done)).status_code == 404


@pytest.mark.parametrize("part", ["owns", "completed", "owned when it was completed"])
def test_own_work_is_signed_only_where_the_project_allows_and_the_signature_says_so(
    manager, editor, project, compressor, part
):
    route = f"actions/{compressor.action}/"
    if part != "completed":
        editor.api.patch(route, {"owner": manager.email})
    complete(manager if part == "completed" else editor, compressor.action)
    if part == "owned when it was completed":
        manager.api.patch(route, {"owner": editor.email})
    assert try_to_sign(manager, compressor.action).status_code == 403
    assert manager.browser.get("/sign-off/").context["reviews"] == []

    project.allow_self_sign_off = True
    project.save()
    sign(manager, compressor.action)

    assert Signature.objects.get().self_signed
    assert "Signed their own work" in manager.browser.get(f"/{route}").text


def test_several_are_signed_together_or_not_at_all(manager, editor, compressor, done):
    second = complete(editor, editor.api.create("actions/", cause=compressor.cause)["id"])["id"]

    def sign_both(second_etag):
        read = [{"id": done, "etag": etag(manager, done)}, {"id": second, "etag": second_etag}]
        return manager.api.post("actions/sign-off/", {"actions": read, "password": PASSWORD})

    assert sign_both("outdated").status_code == 412
    assert not Signature.objects.exists()
    assert [action["status"] for action in sign_both(etag(manager, second)).json()["actions"]] == [
        "closed"
    ] * 2


def test_reopening_voids_the_signature_which_outlives_the_action(manager, viewer, done):
    sign(manager, done)

    manager.api.post(f"actions/{done}/reopen/", {"reason": "The sensor drifts"})
    assert "The sensor drifts" in viewer.browser.get(f"/actions/{done}/").text
    assert manager.api.delete(f"actions/{done}/").status_code == 204

    (signature,) = viewer.api.get("signatures/").json()["results"]
    assert signature["voiding"]["reason"] == "The sensor drifts"
    assert "Sensor fitted" in viewer.browser.get(f"/signatures/{signature['id']}/").text


def at_once(*requests):
    start = Barrier(len(requests))

    def send(request):
        start.wait(30)
        try:
            return request().status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(len(requests)) as threads:
        return list(threads.map(send, requests))


def test_of_two_signatures_at_once_one_stands(committed, manager, project, done):
    deputy, seen = Person("Deputy", project, Role.MANAGER), etag(manager, done)

    answers = at_once(
        lambda: try_to_sign(manager, done, seen=seen), lambda: try_to_sign(deputy, done, seen=seen)
    )

    assert sorted(answers) == [200, 412]
    assert Signature.objects.count() == 1


def test_a_signature_racing_an_edit_never_covers_what_was_not_seen(committed, manager, editor, compressor):
    for _ in range(8):
        action = complete(editor, editor.api.create("actions/", cause=compressor.cause, text="Seen")["id"])[
            "id"
        ]
        seen = etag(manager, action)

        answers = at_once(
            lambda action=action, seen=seen: try_to_sign(manager, action, seen=seen),
            lambda action=action: editor.api.patch(f"actions/{action}/", {"text": "Unseen"}),
        )

        stored = Action.objects.values_list("status", "text").get(pk=action)
        assert (answers, stored) in [([200, 409], ("closed", "Seen")), ([412, 200], ("done", "Unseen"))]


def test_a_signature_racing_a_rating_is_refused_or_asks_for_another_look(
    committed, manager, editor, compressor, done
):
    seen = etag(manager, done)

    signed, _ = at_once(
        lambda: try_to_sign(manager, done, seen=seen),
        lambda: editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9}),
    )

    looks = manager.api.get(f"actions/{done}/review/").json()["needs_another_look"]
    assert (signed, looks) in [(200, True), (412, False)]
    assert Cause.objects.get(pk=compressor.cause).occurrence == 9
