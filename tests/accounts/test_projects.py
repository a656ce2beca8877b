import pytest

from fmea_site.accounts.models import Project


def test_any_user_starts_a_project_and_manages_it(viewer, outsider):
    created = viewer.api.create("projects/", name="Paint shop")

    assert (created["role"], created["allow_self_sign_off"]) == ("manager", False)
    listed = viewer.api.get("projects/").json()["results"]
    assert [(entry["name"], entry["role"]) for entry in listed] == [
        ("Plant utilities", "viewer"),
        ("Paint shop", "manager"),
    ]
    assert outsider.api.get(f"projects/{created['id']}/").status_code == 404


@pytest.mark.parametrize("name", [None, "", " ", 7, "a\x00b", "x" * 201])
def test_a_bad_name_stores_nothing(viewer, name):
    assert viewer.api.post("projects/", {"name": name}).json()["errors"][0]["field"] == "name"
    assert Project.objects.count() == 1


def test_only_a_manager_changes_the_settings(manager, editor, project):
    url, page = f"projects/{project.pk}/", f"/projects/{project.pk}/settings/"
    read = {"If-Match": manager.api.get(url)["ETag"]}
    form = {"name": "Utilities", "allow_self_sign_off": "on"}

    assert (
        editor.api.patch(url, {"name": "Mine"}).status_code
        == editor.browser.post(page, form).status_code
        == 403
    )
    manager.browser.post(page, form)
    assert manager.api.patch(url, {"name": "Old"}, headers=read).status_code == 412
    project.refresh_from_db()
    assert (project.name, project.allow_self_sign_off) == ("Utilities", True)
