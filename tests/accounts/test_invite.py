from smtplib import SMTPException

import pytest
from django.core import serializers
from django.utils import timezone

from fmea_site.accounts import invitations
from fmea_site.accounts.models import Invitation, Membership, User
from fmea_site.jobs.models import Job
from tests.support.accounts import NEWCOMER, invite, join, link_in, roles_in, signed_in_as


def test_an_existing_user_is_added_at_once(manager, project, outsider):
    added = invite(manager, project, outsider.email.upper(), "viewer")

    assert (added["email"], added["role"]) == (outsider.email, "viewer")
    assert outsider.api.get(f"projects/{project.pk}/").json()["role"] == "viewer"
    assert not Invitation.objects.exists()


def test_with_no_mail_the_link_lets_one_person_in_under_the_invited_address(manager, project):
    link = invite(manager, project)["link"]
    browser, answer = join(link, email="chief@example.com")

    assert answer.url == f"/projects/{project.pk}/"
    assert signed_in_as(browser) == NEWCOMER
    assert roles_in(project)[NEWCOMER] == "editor"
    assert not User.objects.get(email=NEWCOMER).is_admin
    assert join(link)[1].status_code == 404


def test_the_link_is_shown_once_and_never_stored(manager, project):
    def post():
        body = {"email": NEWCOMER, "role": "editor"}
        return manager.api.post(
            f"projects/{project.pk}/members/", body, headers={"Idempotency-Key": "1"}
        ).json()

    secret = post()["link"].split("/")[-2]
    assert post()["link"] is None
    assert secret not in serializers.serialize("json", Invitation.objects.all())
    listed = manager.api.get(f"projects/{project.pk}/invitations/")
    assert [entry["email"] for entry in listed.json()["results"]] == [NEWCOMER]
    assert secret not in listed.text


@pytest.mark.parametrize("end", ["expired", "revoked", "replaced", "inviter demoted", "inviter deactivated"])
def test_a_link_that_has_ended_lets_nobody_in(manager, project, end):
    invitation = invite(manager, project)
    {
        "expired": lambda: Invitation.objects.update(expires_at=timezone.now()),
        "revoked": lambda: manager.api.delete(f"invitations/{invitation['id']}/"),
        "replaced": lambda: invite(manager, project, role="viewer"),
        "inviter demoted": lambda: Membership.objects.update(role="editor"),
        "inviter deactivated": lambda: User.objects.update(is_active=False),
    }[end]()

    assert "no longer works" in join(invitation["link"])[1].text
    assert not User.objects.filter(email=NEWCOMER).exists()


def test_only_managers_and_administrators_see_and_revoke(manager, editor, outsider, administrator, project):
    url = f"invitations/{invite(manager, project)['id']}/"

    for person, status in [(editor, 403), (outsider, 404)]:
        assert person.api.get(f"projects/{project.pk}/invitations/").status_code == status
        assert person.api.get(url).status_code == person.api.delete(url).status_code == status
    assert NEWCOMER not in editor.browser.get(f"/projects/{project.pk}/members/").text
    assert (
        "no longer works" in administrator.browser.post(f"/{url}revoke/", {"from": "users"}, follow=True).text
    )
    assert manager.api.get(url).status_code == 404


def test_a_manager_who_opens_their_own_link_gains_nothing_meant_for_that_address(
    manager, project, outsider, other_project
):
    earlier = invite(manager, project)["link"]
    impostor, _ = join(invite(outsider, other_project)["link"])
    assert NEWCOMER not in roles_in(project)

    # The real owner is told that the address is taken, and the link does not open that account.
    owner, answer = join(earlier)
    assert "already has an account" in answer.text
    assert signed_in_as(owner) is None

    assert invite(manager, project)["link"]
    assert impostor.get(f"/projects/{project.pk}/").status_code == 404


def test_an_unconfirmed_user_joins_with_the_link_and_their_own_account(
    manager, project, outsider, other_project
):
    newcomer, _ = join(invite(outsider, other_project)["link"])
    link = invite(manager, project, role="viewer")["link"]

    assert outsider.browser.post(link).status_code == 403
    assert "Join as Newcomer" in newcomer.get(link).text
    newcomer.post(link)
    assert roles_in(project) == {manager.email: "manager", NEWCOMER: "viewer"}


def test_the_first_inviter_adds_at_once_and_so_does_anyone_once_the_address_is_confirmed(
    manager, project, outsider, other_project, administrator
):
    join(invite(outsider, other_project)["link"])
    second = outsider.api.create("projects/", name="Second")["id"]
    assert "user" in outsider.api.create(f"projects/{second}/members/", email=NEWCOMER, role="editor")

    administrator.api.patch(f"users/{User.objects.get(email=NEWCOMER).pk}/", {"email_confirmed": True})
    assert "user" in invite(manager, project)


def test_someone_signed_in_as_another_can_sign_out_and_go_on(manager, project):
    link = invite(manager, project)["link"]
    assert "you are signed in as manager@example.com" in manager.browser.get(link).text
    assert "Create account" in manager.browser.post(link, {"sign_out": ""}, follow=True).text


def test_with_mail_the_link_goes_only_to_the_address_and_confirms_it(outbox, manager, project):
    assert invite(manager, project)["link"] is None

    [mail] = outbox
    assert (mail.to, mail.subject) == ([NEWCOMER], "Manager invites you to Plant utilities")
    assert Job.objects.values_list("kind", "status", "arguments").get() == ("mail", "done", {})
    join(link_in(mail.body))
    assert User.objects.get(email=NEWCOMER).email_confirmed


def test_mail_waits_in_its_job_while_the_mail_server_is_down(outbox, manager, project, monkeypatch):
    def refuse(*arguments):
        raise SMTPException("Try later")

    monkeypatch.setattr("django.core.mail.backends.locmem.EmailBackend.send_messages", refuse)
    page = manager.browser.post(f"/projects/{project.pk}/members/", {"email": NEWCOMER, "role": "editor"})

    assert "An invitation is on its way" in page.text
    assert Job.objects.values_list("status", "attempts").get() == ("queued", 1)


def test_an_administrator_invites_to_an_account_but_never_to_an_existing_one(administrator, editor):
    join(administrator.api.create("invitations/", email=NEWCOMER)["link"])

    assert User.objects.get(email=NEWCOMER).email_confirmed
    assert administrator.api.post("invitations/", {"email": editor.email}).status_code == 409
    assert editor.api.post("invitations/", {"email": "another@example.com"}).status_code == 403


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"role": "editor"}, "email"),
        ({"email": "not an address", "role": "editor"}, "email"),
        ({"email": "a@example.com\nBcc: b@example.com", "role": "editor"}, "email"),
        ({"email": "manager@example.com", "role": "viewer"}, "email"),
        ({"email": NEWCOMER, "role": "owner"}, "role"),
        ({"email": NEWCOMER, "role": "editor", "is_admin": True}, "is_admin"),
    ],
)
def test_a_bad_invitation_names_its_field(manager, project, body, field):
    answer = manager.api.post(f"projects/{project.pk}/members/", body)
    assert answer.json()["errors"][0]["field"] == field
    assert not Invitation.objects.exists()


def test_invitations_are_limited_by_the_day(manager, project, monkeypatch):
    monkeypatch.setattr(invitations, "MAX_PER_DAY", 1)
    invite(manager, project)
    answer = manager.api.post(f"projects/{project.pk}/members/", {"email": NEWCOMER, "role": "editor"})
    assert answer.status_code == 429
