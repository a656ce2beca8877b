"""How a form is answered. test_every_form.py tries each of them."""

import re
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from datetime import timedelta
from threading import Barrier

from django.db import connection
from django.test import Client
from django.utils import timezone

from fmea_site.accounts.models import ApiToken, Invitation, Membership
from fmea_site.rest import idempotency
from fmea_site.rest.models import IdempotencyKey
from fmea_site.submissions import once
from tests.support.actions import complete
from tests.support.cast import PASSWORD
from tests.support.forms import address_of, form_on, notices_on, open_form, words_of
from worksheets.models.signatures import Signature


def link_on(page):
    return re.search(r"/join/[\w-]+/", page.text)[0]


def invite(manager, project):
    return open_form(manager, f"/projects/{project.pk}/members/", "Add or invite").send(
        email="new@example.com"
    )


def test_a_reload_leaves_the_invitation_link_working_and_does_not_show_it_again(manager, project):
    page = invite(manager, project)

    reloaded = manager.browser.get(address_of(page), follow=True)

    assert page.wsgi_request.method == "GET"
    assert "no-store" in page["Cache-Control"]
    assert address_of(reloaded) == f"/projects/{project.pk}/members/"
    assert link_on(page) not in reloaded.text
    assert Client().get(link_on(page)).status_code == 200


def test_a_waiting_page_is_not_stored_in_clear_nor_given_to_anyone_else(manager, editor, project):
    form = open_form(manager, f"/projects/{project.pk}/members/", "Add or invite")
    waiting = manager.browser.post(form.action, form.data(email="new@example.com"))["Location"]
    stored = str(list(IdempotencyKey.objects.values()))

    assert [client.get(waiting).status_code for client in (editor.browser, Client())] == [303, 303]
    secret = link_on(manager.browser.get(waiting)).split("/")[2]
    assert secret not in stored
    assert "new@example.com" not in stored


def test_answers_are_forgotten_after_ten_minutes(manager, project):
    form = open_form(manager, f"/projects/{project.pk}/members/", "Add or invite")
    waiting = manager.browser.post(form.action, form.data(email="new@example.com"))["Location"]

    IdempotencyKey.objects.update(created_at=timezone.now() - timedelta(minutes=11))

    assert manager.browser.get(waiting).status_code == 303
    assert idempotency.expired().count() == IdempotencyKey.objects.count() == 2


def test_a_post_without_the_key_is_answered_directly_and_acts_each_time(editor):
    for _ in range(2):
        assert editor.browser.post("/tokens/", {"name": "PLM"}).status_code == 200

    assert ApiToken.objects.filter(name="PLM").count() == 2
    assert not IdempotencyKey.objects.exists()


def test_a_refused_form_keeps_its_status_and_can_be_mended_where_it_is_shown(manager, editor, project):
    members = f"/projects/{project.pk}/members/"
    refused = open_form(manager, members, "Add or invite").send(email="nobody")
    assert (refused.wsgi_request.method, "valid email address" in words_of(refused)) == ("GET", True)

    page = form_on(refused, "Add or invite").send(email="new@example.com")

    assert address_of(page).count("form_answer") == 1
    assert Client().get(link_on(page)).status_code == 200
    assert address_of(manager.browser.get(address_of(page), follow=True)) == members


def test_a_form_runs_again_once_the_cause_of_its_refusal_is_gone(manager, project):
    form = open_form(manager, f"/projects/{project.pk}/members/", "Add or invite")
    Membership.objects.update(role="viewer")
    assert form.send(email="new@example.com").status_code == 403

    Membership.objects.update(role="manager")

    assert form.send(email="new@example.com").status_code == 200
    assert Invitation.objects.count() == 1


def test_going_back_to_a_form_whose_effect_was_undone_acts_again(manager, worksheet):
    archive = open_form(manager, f"/worksheets/{worksheet.pk}/header/", "Archive worksheet")
    form_on(archive.send("Archive worksheet"), "Unarchive worksheet").send("Unarchive worksheet")

    archive.send("Archive worksheet")

    worksheet.refresh_from_db()
    assert worksheet.archived


def test_someone_elses_form_is_judged_by_the_senders_own_role(manager, viewer, project):
    form = open_form(manager, f"/projects/{project.pk}/members/", "Add or invite")
    form.send(email="new@example.com")

    assert viewer.browser.post(form.action, form.data(email="new@example.com")).status_code == 403


def test_a_second_click_on_sign_in_arrives_with_new_cookies_and_succeeds(editor):
    browser = Client(enforce_csrf_checks=True)
    form = form_on(browser.get("/accounts/login/"), "Sign in")

    pages = [form.send(login=editor.email, password=PASSWORD) for _ in range(2)]

    assert ["My actions" in words_of(page) for page in pages] == [True, True]
    assert PASSWORD not in str(list(IdempotencyKey.objects.values()))


def test_a_sign_in_is_not_replayed_to_another_browser(editor):
    form = form_on(Client(enforce_csrf_checks=True).get("/accounts/login/"), "Sign in")
    data = form.data(login=editor.email, password=PASSWORD)
    form.client.post(form.action, data)

    answer = Client(enforce_csrf_checks=True).post(form.action, data)

    assert (answer.status_code, "sessionid" in answer.cookies) == (403, False)


def test_the_way_back_never_leads_to_another_site(editor):
    for address in ("https://elsewhere.invalid/", "//elsewhere.invalid/", "/\\elsewhere.invalid", "/a\nb"):
        assert editor.browser.get("/tokens/", {"form_answer": f"old:{address}"})["Location"] == "/"


def at_the_same_moment(form, **typed):
    """The pages on which four tries end."""

    def send(_):
        browser = Client()
        browser.cookies = deepcopy(form.client.cookies)
        start.wait()
        try:
            return browser.post(form.action, form.data(**typed), follow=True)
        finally:
            connection.close()

    start = Barrier(4)
    with ThreadPoolExecutor(4) as threads:
        return list(threads.map(send, range(4)))


def test_tries_at_the_same_moment_sign_once_and_all_report_success(committed, manager, editor, compressor):
    complete(editor, compressor.action)

    pages = at_the_same_moment(
        open_form(manager, f"/actions/{compressor.action}/", "Sign off"), password=PASSWORD
    )

    assert [notices_on(page) for page in pages] == [["Signed off. The action is closed."]] * 4
    assert Signature.objects.count() == 1


def test_tries_at_the_same_moment_all_show_the_one_link(committed, manager, project):
    form = open_form(manager, f"/projects/{project.pk}/members/", "Add or invite")

    (link,) = {link_on(page) for page in at_the_same_moment(form, email="new@example.com")}

    assert Client().get(link).status_code == 200


def test_a_try_whose_server_died_is_not_repeated_blindly(editor, monkeypatch):
    form = open_form(editor, "/tokens/", "Make token")
    form.send(name="PLM")
    IdempotencyKey.objects.update(body="", status=0)
    monkeypatch.setattr(once, "PATIENCE_SECONDS", 0.2)

    again = form.send(name="PLM")

    assert (again.status_code, "whether it took effect" in again.text) == (503, True)
    assert ApiToken.objects.filter(name="PLM").count() == 1


def test_a_fault_does_not_use_up_the_form(editor, monkeypatch):
    form = open_form(editor, "/tokens/", "Make token")
    editor.browser.raise_request_exception = False
    with monkeypatch.context() as patch:
        patch.setattr("fmea_site.accounts.views.tokens.issue_token", lambda **_: 1 / 0)
        assert form.send(name="PLM").status_code == 500

    assert form.send(name="PLM").status_code == 200
    assert ApiToken.objects.filter(name="PLM").count() == 1
