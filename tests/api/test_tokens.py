import re
from datetime import timedelta

import pytest
from django.utils import timezone

from fmea_site.accounts.models import ApiToken, Membership
from tests.support.cast import Api
from tests.support.worksheets import new_worksheet


def client(secret):
    return Api(headers={"Authorization": f"Bearer {secret}"})


def in_days(days):
    return (timezone.now() + timedelta(days=days)).isoformat()


def test_a_token_is_made_shown_once_named_in_the_history_and_revoked(editor, worksheet):
    page = editor.browser.post("/tokens/", {"name": "PLM <b>", "days": 30})
    secret = re.search(r'value="(fmea_[\w-]+)"', page.text)[1]
    token = ApiToken.objects.get(name="PLM <b>")

    assert "no-store" in page["Cache-Control"]
    assert secret not in editor.browser.get("/tokens/").text + str(vars(token))
    assert "PLM &lt;b&gt;" in page.text
    client(secret).create("items/", worksheet=str(worksheet.pk))
    assert worksheet.changes.get(seq=2).as_json()["token"] == "PLM <b>"
    editor.browser.post(f"/tokens/{token.pk}/revoke/")
    assert client(secret).get("worksheets/").status_code == 401


def test_an_expired_token_is_refused(editor):
    made = editor.api.create("tokens/", name="Brief", expires_at=in_days(1))
    assert client(made["secret"]).get("worksheets/").status_code == 200

    ApiToken.objects.filter(pk=made["id"]).update(expires_at=timezone.now())

    assert client(made["secret"]).get("worksheets/").status_code == 401


def test_a_read_only_token_changes_nothing(editor, worksheet):
    api = client(editor.api.create("tokens/", name="Mirror", read_only=True)["secret"])

    assert api.get(f"worksheets/{worksheet.pk}/rows/").status_code == 200
    assert api.post("items/", {"worksheet": str(worksheet.pk)}).status_code == 403
    assert api.post("tokens/", {"name": "Broader"}).status_code == 403


def test_a_token_for_one_project_reaches_no_other_and_no_broader_token(
    editor, project, other_project, worksheet
):
    Membership.objects.create(project=other_project, user=editor.user, role="editor")
    new_worksheet(editor, other_project)
    made = editor.api.create("tokens/", name="PLM", project=str(project.pk))
    api, broad = client(made["secret"]), ApiToken.objects.get(name="Test token")

    assert [found["id"] for found in api.get("worksheets/").json()["results"]] == [str(worksheet.pk)]
    assert [found["id"] for found in api.get("tokens/").json()["results"]] == [made["id"]]
    assert api.delete(f"tokens/{broad.pk}/").status_code == 404


@pytest.mark.parametrize(
    ("change", "status"),
    [({}, 201), ({"project": None}, 403), ({"expires_at": None}, 403), ({"expires_at": in_days(20)}, 403)],
)
def test_a_token_cannot_make_a_broader_one(editor, project, change, status):
    limits = {"name": "PLM", "project": str(project.pk), "expires_at": in_days(10)}
    api = client(editor.api.create("tokens/", **limits)["secret"])

    assert api.post("tokens/", limits | change).status_code == status


def test_bad_limits_are_refused(editor, other_project):
    bodies = [{"expires_at": in_days(-1)}, {"project": str(other_project.pk)}, {"readonly": True}]

    assert [editor.api.post("tokens/", {"name": "x"} | body).status_code for body in bodies] == [
        400,
        404,
        400,
    ]


def test_nobody_revokes_anothers_token(editor, manager):
    token = ApiToken.objects.get(user=editor.user)

    assert manager.api.delete(f"tokens/{token.pk}/").status_code == 404
    assert manager.browser.post(f"/tokens/{token.pk}/revoke/").status_code == 404
