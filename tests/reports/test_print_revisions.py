"""What every format says of a revision's standing and of its people."""

from unittest.mock import patch

import pytest

from tests.support.exports import open_workbook
from tests.support.imports import import_file
from tests.support.reports import order, release, report, text_of

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("committed")]


def printed(person, worksheet, format, **options):
    content = report(person, worksheet, format=format, **options)
    if format == "xlsx":
        cells = (cell for sheet in open_workbook(content) for row in sheet.values for cell in row)
        return " | ".join(map(str, filter(None, cells)))
    return text_of(content) if format == "pdf" else content.decode()


def test_a_revision_that_was_never_released_prints_as_a_draft(manager, project, compressor):
    worksheet = compressor.worksheet
    release(manager, worksheet, "A")
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"revision": "B"})

    pdf = printed(manager, worksheet, "pdf")

    assert ("B (draft, not released)" in pdf, "Draft B, not released, after revision A" in pdf) == (
        True,
        True,
    )
    assert "Revision | B (draft, not released)" in printed(manager, worksheet, "xlsx")
    workbook = report(manager, worksheet, format="xlsx")
    assert import_file(manager, project, workbook, name="Air.xlsx").revision == "B"


@pytest.mark.parametrize("format", ["pdf", "xlsx", "csv"])
def test_a_revision_prints_names_as_they_were_on_release(manager, viewer, compressor, format):
    worksheet = compressor.worksheet
    manager.api.patch(f"actions/{compressor.action}/", {"owner": viewer.email})
    revision = release(manager, worksheet, "A")["id"]
    viewer.api.patch("me/", {"name": "Auditor"})

    unchanged_since = printed(manager, worksheet, format)
    manager.api.patch(f"causes/{compressor.cause}/", {"remarks": "Later work"})
    released = printed(manager, worksheet, format, revision=revision)

    assert [("Viewer" in text, "Auditor" in text) for text in (released, unchanged_since)] == [
        (True, False)
    ] * 2
    assert "Auditor" in printed(manager, worksheet, format)
    assert "not released)" not in released


def test_a_workbook_says_released_whichever_version_is_built_first(manager, compressor):
    worksheet = compressor.worksheet
    revision = release(manager, worksheet, "D")["id"]

    def standing(**version):
        note = open_workbook(report(manager, worksheet, format="xlsx", **version)).worksheets[0]["A2"]
        return note.value.split(" · ")[1]

    assert [standing(), standing(revision=revision)] == ["Revision D, released"] * 2
    manager.api.patch(f"causes/{compressor.cause}/", {"remarks": "Later work"})
    assert [standing(), standing(revision=revision)] == ["Draft, not released", "Revision D, released"]


@pytest.mark.parametrize("format", ["pdf", "xlsx", "csv"])
def test_a_draft_is_reused_until_someone_in_it_changes_their_name(manager, viewer, compressor, format):
    worksheet = compressor.worksheet
    manager.api.patch(f"actions/{compressor.action}/", {"owner": viewer.email})
    first = order(manager, worksheet, format=format)["result"]

    with patch("reports.services.load_snapshot", side_effect=AssertionError("built again")):
        assert order(manager, worksheet, format=format)["result"] == first
    viewer.api.patch("me/", {"name": "Auditor"})

    text = printed(manager, worksheet, format)
    assert ("Viewer" in text, "Auditor" in text) == (False, True)
