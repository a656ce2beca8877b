import pytest
from django.contrib.sessions.models import Session

from tests.support.accounts import invite, join, roles_in, sign_in, signed_in_as


def change(administrator, person, **fields):
    return administrator.api.patch(f"users/{person.user.pk}/", fields)


def test_only_administrators_reach_the_users(manager, editor):
    for path in (
        "users/",
        f"users/{editor.user.pk}/",
        "users/role-changes/",
        "invitations/",
        "unmanaged-projects/",
    ):
        assert manager.api.get(path).status_code == 403
    assert change(manager, manager, is_admin=True).status_code == 403
    assert manager.browser.get("/users/").status_code == 403
    assert manager.browser.post(f"/users/{editor.user.pk}/", {"is_active": "false"}).status_code == 403


def test_deactivating_ends_sessions_tokens_and_links_for_good(administrator, manager, project):
    browser, link = manager.browser, invite(manager, project)["link"]
    change(administrator, manager, is_active=False)

    assert not Session.objects.exists()
    assert manager.api.get("me/").status_code == 401
    assert "deactivated" in sign_in(manager.email, follow=True)[1].text

    administrator.browser.post(f"/users/{manager.user.pk}/", {"is_active": "true"})
    assert signed_in_as(browser) is None
    assert manager.api.get("me/").status_code == 401
    assert join(link)[1].status_code == 404
    assert sign_in(manager.email)[0].get(f"/projects/{project.pk}/").status_code == 200


def test_a_deactivated_user_cannot_be_added(administrator, manager, outsider, project):
    change(administrator, outsider, is_active=False)
    answer = manager.api.post(f"projects/{project.pk}/members/", {"email": outsider.email, "role": "editor"})
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (409, "email")


@pytest.mark.parametrize("field", ["password", "email", "name"])
def test_an_administrator_cannot_take_over_an_account(administrator, editor, field):
    answer = change(administrator, editor, **{field: "mine.now@example.com"})
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, field)
    assert "password" not in administrator.api.get(f"users/{editor.user.pk}/").json()
    assert signed_in_as(sign_in(editor.email)[0]) == editor.email


def test_there_is_always_an_administrator_and_each_change_is_logged(administrator, editor):
    for fields in ({"is_admin": False}, {"is_active": False}):
        assert change(administrator, administrator, **fields).status_code == 409
    change(administrator, editor, is_admin=True)
    assert change(administrator, administrator, is_admin=False).status_code == 200

    log = editor.api.get("users/role-changes/").json()["results"]
    assert [(entry["name"], entry["after"]) for entry in log] == [
        ("Editor", "administrator"),
        ("Administrator", "user"),
    ]
    assert "From user to administrator" in editor.browser.get("/users/log/").text


def test_an_administrator_appoints_a_manager_only_where_there_is_none(
    administrator, manager, editor, project
):
    url, body = f"unmanaged-projects/{project.pk}/manager/", {"email": editor.email}
    assert administrator.api.get(f"projects/{project.pk}/").status_code == 404
    assert administrator.api.post(url, body).status_code == 404

    change(administrator, manager, is_active=False)
    assert "has no active manager" in administrator.browser.get("/users/").text
    assert editor.api.post(url, body).status_code == 403
    assert administrator.api.post(url, body).status_code == 200
    assert roles_in(project)[editor.email] == "manager"
    assert administrator.api.get("unmanaged-projects/").json()["results"] == []


def test_the_page_finds_a_user(administrator, editor, viewer):
    page = administrator.browser.get("/users/?q=EDIT").text
    assert editor.email in page
    assert viewer.email not in page
