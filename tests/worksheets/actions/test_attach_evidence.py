import hashlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.test.client import MULTIPART_CONTENT

from tests.support.actions import complete, sign
from worksheets.models import Evidence

PAGE = b"<script>alert(1)</script>"


def upload(person, action_id, content=PAGE):
    file = SimpleUploadedFile("report.html", content, "text/html")
    return person.api.post(f"actions/{action_id}/evidence/", {"file": file}, MULTIPART_CONTENT)


def test_a_file_downloads_only_for_members_and_never_runs_as_a_page(editor, viewer, outsider, compressor):
    piece = upload(editor, compressor.action).json()
    url = f"/api/v1/evidence/{piece['id']}/file/"

    download = viewer.browser.get(url)

    assert (download.getvalue(), piece["sha256"]) == (PAGE, hashlib.sha256(PAGE).hexdigest())
    assert download["Content-Type"] == "application/octet-stream"
    assert download["Content-Disposition"].startswith("attachment")
    assert "sandbox" in download["Content-Security-Policy"]
    assert (outsider.api.get(url).status_code, Client().get(url).status_code) == (404, 401)


def test_a_file_past_the_limit_is_refused(editor, compressor, monkeypatch):
    monkeypatch.setattr("worksheets.services.documents.MAX_FILE_MB", 1)

    response = upload(editor, compressor.action, b"x" * (2**20 + 1))

    assert (response.status_code, Evidence.objects.count()) == (413, 0)
    assert "1 MB" in response.json()["detail"]


@pytest.mark.parametrize("url", ["javascript:alert(1)", "https://", "//plm/7", "https://plm/\n7"])
def test_a_link_must_be_a_web_address(editor, compressor, url):
    response = editor.api.post(f"actions/{compressor.action}/evidence/", {"url": url})

    assert response.json()["errors"][0]["field"] == "url"


def test_a_signature_keeps_its_file_after_the_action_has_lost_it(editor, manager, compressor):
    piece = upload(editor, compressor.action).json()
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    manager.api.post(f"actions/{compressor.action}/reopen/", {"reason": "Wrong report"})
    assert editor.api.delete(f"evidence/{piece['id']}/").status_code == 204

    (signature,) = editor.api.get("signatures/").json()["results"]

    assert editor.api.get(f"signatures/{signature['id']}/evidence/{piece['id']}/").getvalue() == PAGE
