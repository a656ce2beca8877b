from datetime import timedelta

from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.contrib.sessions.models import Session
from django.test import Client

from fmea_site.accounts.models import User
from fmea_site.accounts.passwords import reset_link
from fmea_site.accounts.tokens import create_token, valid_tokens
from tests.support.accounts import (
    NEW_PASSWORD,
    NEWCOMER,
    choose_password,
    invite,
    join,
    link_in,
    sign_in,
    signed_in_as,
    typed_twice,
)
from tests.support.cast import PASSWORD


def ask_for_reset(email):
    return Client().post("/accounts/password/reset/", {"email": email}, headers={"Host": "localhost"})


def test_a_mailed_link_sets_a_new_password_once_and_signs_out_other_browsers(outbox, editor, settings):
    earlier = editor.browser
    ask_for_reset(editor.email)
    link = link_in(outbox[0].body)
    assert link.startswith(f"{settings.BASE_URL}/")

    browser, _ = choose_password(link)
    assert Session.objects.count() == 1
    assert (signed_in_as(browser), signed_in_as(earlier)) == (editor.email, None)
    assert signed_in_as(sign_in(editor.email, NEW_PASSWORD)[0]) == editor.email
    assert "no longer works" in choose_password(link, "yet another password")[1].text


def test_the_answer_does_not_tell_who_has_an_account(outbox, editor, viewer):
    User.objects.filter(email=viewer.email).update(is_active=False)
    assert len({ask_for_reset(email).url for email in (editor.email, viewer.email, NEWCOMER)}) == 1
    assert [mail.to for mail in outbox] == [[editor.email]]


def test_asking_again_and_again_is_refused(outbox, editor):
    assert [ask_for_reset(editor.email).status_code for _ in range(4)] == [302, 302, 302, 429]


def test_with_no_mail_the_page_names_the_command(client, db):
    assert "fmea resetlink" in client.get("/accounts/password/reset/").text


def test_a_reset_link_lasts_a_day(editor, monkeypatch):
    link, later = reset_link(editor.user), PasswordResetTokenGenerator()._now() + timedelta(hours=25)
    monkeypatch.setattr(PasswordResetTokenGenerator, "_now", lambda self: later)
    assert "no longer works" in choose_password(link)[1].text


def test_a_reset_takes_an_address_back_from_whoever_claimed_it(outsider, other_project):
    impostor, _ = join(invite(outsider, other_project)["link"])
    claimed = User.objects.get(email=NEWCOMER)
    create_token(user=claimed, name="Left behind")

    owner, _ = choose_password(reset_link(claimed))
    assert (signed_in_as(owner), signed_in_as(impostor)) == (NEWCOMER, None)
    assert not valid_tokens().filter(user=claimed).exists()
    assert User.objects.get(email=NEWCOMER).email_confirmed


def test_changing_a_password_takes_the_current_one_and_keeps_only_this_browser(editor):
    other, _ = sign_in(editor.email)
    refused = editor.browser.post("/account/", {"password": "a guess"} | typed_twice(NEW_PASSWORD))
    assert "That is not your password." in refused.text

    editor.browser.post("/account/", {"password": PASSWORD} | typed_twice(NEW_PASSWORD))
    assert (signed_in_as(editor.browser), signed_in_as(other)) == (editor.email, None)
    assert signed_in_as(sign_in(editor.email, NEW_PASSWORD)[0]) == editor.email


def test_a_script_changes_the_password_under_the_same_rules(editor):
    weak = editor.api.post("me/password/", {"password": PASSWORD, "new_password": "1234567890"})
    assert weak.json()["errors"][0]["field"] == "new_password"
    assert (
        editor.api.post("me/password/", {"password": PASSWORD, "new_password": NEW_PASSWORD}).status_code
        == 204
    )
    assert signed_in_as(sign_in(editor.email, NEW_PASSWORD)[0]) == editor.email
