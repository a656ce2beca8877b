import pytest
from django.test import Client

from fmea_site.accounts.models import User
from tests.support.accounts import sign_in, signed_in_as
from tests.support.cast import PASSWORD


def test_a_stranger_is_led_to_sign_in_and_then_back(client, editor, project):
    form = client.get(f"/projects/{project.pk}/").url
    answer = client.post(form, {"login": " Editor@Example.com", "password": PASSWORD})
    assert answer.url == f"/projects/{project.pk}/"

    client.post("/accounts/logout/")
    assert signed_in_as(client) is None


def test_sign_in_never_leads_to_another_site(client, editor):
    form = {"login": editor.email, "password": PASSWORD, "next": "https://elsewhere.example/"}
    assert client.post("/accounts/login/", form).url == "/"


def test_a_wrong_password_and_an_unknown_address_get_the_same_answer(editor):
    for email in (editor.email, "nobody@example.com"):
        browser, answer = sign_in(email, "not the password")
        assert "The email address or the password is wrong." in answer.text
        assert signed_in_as(browser) is None


def test_five_wrong_passwords_pause_that_account_under_every_host_name(editor, viewer):
    for _ in range(5):
        sign_in(editor.email, "a guess")

    browser, answer = sign_in(editor.email, headers={"Host": "localhost"})
    assert "Too many wrong tries" in answer.text
    assert signed_in_as(browser) is None
    assert signed_in_as(sign_in(viewer.email)[0]) == viewer.email


def test_nobody_can_sign_up(client, db):
    answer = client.post("/accounts/signup/", {"email": "new@example.com", "password1": PASSWORD})
    assert "by invitation" in answer.text
    assert not User.objects.exists()


@pytest.mark.parametrize("path", ["email/", "password/set/", "login/code/"])
def test_the_pages_for_taking_another_address_are_not_served(editor, path):
    assert editor.browser.get(f"/accounts/{path}").status_code == 404


def test_with_no_users_the_page_points_to_the_printed_link(client, db):
    assert "the link that the server printed" in client.get("/accounts/login/").text


def test_an_out_of_date_form_says_what_to_do(db):
    answer = Client(enforce_csrf_checks=True).post("/accounts/login/")
    assert answer.status_code == 403
    assert "reload the page" in answer.text
