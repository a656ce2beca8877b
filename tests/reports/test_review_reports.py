import pytest

from fmea_site.accounts.models import Membership
from tests.support.cast import PASSWORD
from tests.support.exports import sheets_of
from tests.support.reports import report, text_of
from tests.support.review import Round, waive
from worksheets.spreadsheets.reading import read_file


@pytest.fixture
def reviewed(committed, manager, editor, viewer, worksheet, compressor):
    """One round is revealed and agreed; another, in which only the manager has voted, is still open."""
    Membership.objects.filter(user=viewer.user).update(discipline="maintenance")
    waive(editor, worksheet, "top_severity_unaddressed", "=Certified vessel")
    round_ = Round(editor, worksheet, [compressor.cause], title="Spring workshop")
    round_.vote(editor, compressor.cause, 4, 6, 7)
    round_.vote(viewer, compressor.cause, 4, 9, 7)
    round_.take("reveal")
    round_.take("agree", ratings=[{"row": compressor.cause}], reason="Field returns")
    Round(editor, worksheet, [compressor.cause], title="Still secret").vote(
        manager, compressor.cause, 9, 9, 9
    )
    return round_


@pytest.mark.once
def test_the_pdf_shows_findings_waivers_and_who_took_part(reviewed, viewer, worksheet):
    text = text_of(report(viewer, worksheet))
    for words in (
        "Action with no owner",
        "=Certified vessel",
        "Who took part: Editor; Viewer (maintenance).",
        "Spring workshop",
        "Viewer: S 4, O 9, D 7 = 252",
        "O 6–9, median 7.5",
        "S 4, O 8, D 7 Field returns",
    ):
        assert words in text
    assert "Still secret" not in text
    assert "729" not in text


def test_the_workbook_lists_them_and_still_imports_as_one_worksheet(reviewed, viewer, worksheet, tmp_path):
    content = report(viewer, worksheet, format="xlsx")
    sheets = sheets_of(content)
    assert len(sheets["Review findings"][3:]) == 14
    assert sheets["Review findings"][-1][3:6] == ("Waived", "=Certified vessel", "Editor")
    assert [row[3:] for row in sheets["Blind rating"][3:]] == [
        ("Editor", None, 4, 6, 7, 168, None),
        ("Viewer", "Maintenance", 4, 9, 7, 252, None),
        ("(Spread)", None, 0, 3, 0, None, None),
        ("(Median)", None, 4, 7.5, 7, None, None),
        ("(Agreed)", None, 4, 8, 7, None, "Field returns"),
    ]
    path = tmp_path / "export.xlsx"
    path.write_bytes(content)
    reading = read_file(path)
    (form,) = reading.readings
    assert [sheet.name for sheet in reading.sheets if sheet.filled] == [form.name]
    assert (form.row_count, form.warnings) == (7, [])


def test_a_revisions_report_has_the_rounds_as_they_stood_then(reviewed, manager, worksheet, compressor):
    worksheet.refresh_from_db()
    release = {"name": "A", "summary": "First", "password": PASSWORD, "seq": worksheet.seq}
    revision = manager.api.create(f"worksheets/{worksheet.pk}/revisions/", **release)
    reviewed.take("agree", ratings=[{"row": compressor.cause, "occurrence": 2}])
    later = Round(manager, worksheet, [compressor.cause], title="Later")
    later.vote(manager, compressor.cause, 1)
    later.take("reveal")
    votes = sheets_of(report(manager, worksheet, format="xlsx", revision=revision["id"]))["Blind rating"]
    assert (votes[-1][0], votes[-1][3], votes[-1][6]) == ("Spring workshop", "(Agreed)", 8)
