import hashlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import MULTIPART_CONTENT

from tests.support.structure import release_now

DRAWING = b"<svg onload='alert(1)'/>"


def upload(person, item_id, content=DRAWING):
    file = SimpleUploadedFile("motor.svg", content)
    return person.api.post(f"items/{item_id}/attachments/", {"file": file}, MULTIPART_CONTENT)


@pytest.fixture
def drawing(editor, toy):
    return upload(editor, toy.items["Motor"]).json()


def test_a_file_is_listed_and_comes_back_only_as_a_download(viewer, toy, drawing):
    listed = viewer.api.get(f"items/{toy.items['Motor']}/attachments/").json()["results"]
    response = viewer.api.get(f"attachments/{drawing['id']}/file/")

    assert listed == [drawing]
    assert drawing["sha256"] == hashlib.sha256(DRAWING).hexdigest()
    assert response.getvalue() == DRAWING
    assert response["Content-Disposition"] == 'attachment; filename="motor.svg"'


def test_a_link_must_be_a_web_link_and_a_file_must_not_be_empty(editor, toy):
    route = f"items/{toy.items['Motor']}/attachments/"

    assert editor.api.create(route, url="https://plm/motor", name="Data sheet")["name"] == "Data sheet"
    assert editor.api.post(route, {"url": "javascript:alert(1)"}).json()["errors"][0]["field"] == "url"
    assert editor.api.post(route, {}).json()["errors"][0]["message"] == "Choose a file or give a link."
    assert "is empty" in upload(editor, toy.items["Motor"], b"").json()["detail"]


def test_viewers_only_read_and_outsiders_see_nothing(viewer, outsider, toy, drawing):
    route = f"attachments/{drawing['id']}/"

    assert [upload(person, toy.items["Motor"]).status_code for person in (viewer, outsider)] == [403, 404]
    assert [person.api.delete(route).status_code for person in (viewer, outsider)] == [403, 404]
    assert outsider.api.get(f"{route}file/").status_code == 404


def test_a_revision_keeps_a_file_that_has_been_removed_since(manager, editor, outsider, toy, drawing):
    revision = release_now(manager, toy.worksheet)
    assert editor.api.delete(f"attachments/{drawing['id']}/").status_code == 204

    released = f"worksheets/{toy.worksheet.pk}/revisions/{revision.pk}/attachments/{drawing['id']}/file/"
    assert editor.api.get(f"attachments/{drawing['id']}/file/").status_code == 404
    assert editor.api.get(released).getvalue() == DRAWING
    assert outsider.api.get(released).status_code == 404
