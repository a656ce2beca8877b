import pytest

from fmea_site.accounts.tokens import create_token
from tests.support.cast import Api


def test_a_user_changes_their_name_and_turns_mail_off(viewer):
    before = viewer.api.get("me/")
    viewer.browser.post("/account/", {"name": " Shift  supervisor "})

    me = viewer.api.get("me/").json()
    assert (me["name"], me["wants_mail"]) == ("Shift supervisor", False)
    assert viewer.api.patch("me/", {"name": "Old"}, headers={"If-Match": before["ETag"]}).status_code == 412


@pytest.mark.parametrize(
    "fields", [{"is_admin": True}, {"email": "chief@example.com"}, {"name": " "}, {"wants_mail": "no"}]
)
def test_nobody_promotes_themselves_or_takes_another_address(viewer, fields):
    answer = viewer.api.patch("me/", fields)
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, *fields)


def test_a_token_for_one_project_reaches_nothing_beyond_it(manager, project):
    manager.user.is_admin = True
    manager.user.save()
    manager.api.create("projects/", name="Second")
    secret = create_token(user=manager.user, name="Narrow", project=project)[1]
    api = Api(headers={"Authorization": f"Bearer {secret}"})

    assert [entry["name"] for entry in api.get("projects/").json()["results"]] == [project.name]
    for answer in (
        api.post("projects/", {"name": "Third"}),
        api.patch("me/", {"name": "X"}),
        api.get("users/"),
    ):
        assert answer.status_code == 403
