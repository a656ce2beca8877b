from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import DatabaseError, connection, transaction

from fmea_site.accounts.models import RoleChange, User
from tests.support.accounts import invite, member_url, roles_in
from tests.support.cast import Person


def test_every_change_of_role_is_logged_for_good(manager, viewer, outsider, project):
    invite(manager, project, outsider.email, "viewer")
    url = member_url(outsider, project)
    manager.api.patch(url, {"role": "editor"})
    manager.api.patch(url, {"role": "editor", "discipline": "supplier"})
    manager.api.delete(url)

    log = viewer.api.get(f"projects/{project.pk}/role-changes/").json()["results"]
    assert [(entry["before"], entry["after"]) for entry in log] == [
        ("", "viewer"),
        ("viewer", "editor"),
        ("editor", ""),
    ]
    assert {(entry["email"], entry["by_email"]) for entry in log} == {(outsider.email, manager.email)}
    assert "From viewer to editor" in viewer.browser.get(f"/projects/{project.pk}/members/").text
    assert outsider.api.get(f"projects/{project.pk}/role-changes/").status_code == 404
    for tamper in (RoleChange.objects.all().delete, lambda: RoleChange.objects.update(after="manager")):
        with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
            tamper()


def test_a_member_sets_their_own_discipline_and_may_leave_but_no_more(manager, editor, viewer, project):
    own, other = member_url(viewer, project), member_url(editor, project)

    assert viewer.api.patch(own, {"discipline": "maintenance"}).json()["discipline"] == "maintenance"
    assert viewer.api.patch(own, {"discipline": "astrology"}).json()["errors"][0]["field"] == "discipline"
    assert viewer.api.patch(own, {"role": "manager"}).status_code == 403
    assert viewer.api.patch(other, {"discipline": "design"}).status_code == 403
    assert viewer.api.delete(other).status_code == 403
    assert viewer.browser.post(f"/{own}remove/").url == "/projects/"
    assert viewer.email not in roles_in(project)


def test_a_member_is_out_of_reach_through_another_project(editor, project, outsider, other_project):
    url = member_url(editor, project)
    for path in (url, url.replace(str(project.pk), str(other_project.pk))):
        assert outsider.api.get(path).status_code == outsider.api.delete(path).status_code == 404


def test_the_last_active_manager_cannot_step_down(manager, project):
    url = member_url(manager, project)
    deputy = Person("Deputy", project, "manager")
    User.objects.filter(email=deputy.email).update(is_active=False)

    assert (
        manager.api.patch(url, {"role": "editor"}).status_code == manager.api.delete(url).status_code == 409
    )
    assert "only manager" in manager.browser.post(f"/{url}remove/", follow=True).text
    User.objects.update(is_active=True)
    assert manager.api.patch(url, {"role": "editor"}).status_code == 200


def test_two_managers_who_leave_at_once_leave_one_behind(committed, manager, project):
    def leave(person):
        try:
            return person.api.delete(member_url(person, project)).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(leave, [manager, Person("Deputy", project, "manager")])) == [204, 409]


def test_an_old_page_or_etag_does_not_bring_back_an_old_role(manager, editor, project):
    url = member_url(editor, project)
    read = {"If-Match": manager.api.get(url)["ETag"]}
    manager.api.patch(url, {"role": "viewer"}, headers=read)

    assert manager.api.patch(url, {"role": "editor"}, headers=read).status_code == 412
    old_page = {"role": "editor", "role_shown": "editor", "discipline": "design", "discipline_shown": ""}
    manager.browser.post(f"/{url}", old_page)
    member = manager.api.get(url).json()
    assert (member["role"], member["discipline"]) == ("viewer", "design")


@pytest.mark.parametrize("path", ["/api/v1/projects/{}/members/", "/projects/{}/members/"])
def test_more_members_take_no_more_queries(manager, project, path, django_assert_max_num_queries):
    browser = manager.browser
    for number in range(20):
        invite(manager, project, Person(f"Engineer {number}").email)
        invite(manager, project, f"invited{number}@example.com")
    with django_assert_max_num_queries(14):
        assert "engineer.19@" in browser.get(path.format(project.pk)).text
