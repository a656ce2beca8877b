import pytest

from fmea_site.accounts.models import Role
from scales.built_in import DEFAULT_ID
from scales.models import ScaleSet
from tests.support.cast import Person
from tests.support.imports import (
    PEN,
    PEN_RPNS,
    as_csv,
    as_xlsx,
    finished_job,
    import_file,
    post_file,
    preview_file,
)
from tests.support.worksheets import rows_of
from worksheets.models import Worksheet
from worksheets.models.imports import Upload

WITH_A_BAD_CELL = [*PEN, ["Clip", "Hold the pen", "Bends", "Pen is lost", 4, "Soft plastic", "often", 4]]
ODD_TITLES = [[*PEN[0][:5], "Zzz", *PEN[0][6:]], *PEN[1:]]
SMALL_RATINGS = [PEN[0], ["Clip", "Hold the pen", "Snaps", "Pen is lost", 4, "Brittle plastic", 3, 2]]


def rpns(person, worksheet):
    return [row.risk.rpn for row in rows_of(person, worksheet)]


def test_a_file_becomes_a_worksheet_and_its_warnings_stay_readable(editor, viewer, project):
    result = finished_job(editor, project, as_csv(WITH_A_BAD_CELL), name="Pen <b>.csv")["result"]
    worksheet = Worksheet.objects.get()
    assert (result["worksheet"], result["worksheets"], result["rows"]) == (
        str(worksheet.pk),
        [str(worksheet.pk)],
        4,
    )
    assert rpns(editor, worksheet) == [*PEN_RPNS, None]
    assert str(worksheet.scale_set_id) == DEFAULT_ID
    assert {change.via for change in worksheet.changes.all()} == {"import"}
    assert [warning["cell"] for warning in result["warnings"]] == ["G5"]
    assert not Upload.objects.exists()

    report = viewer.api.get(f"worksheets/{worksheet.pk}/import-report/").json()
    assert (report["file_name"], report["warnings"][0]["cell"]) == ("Pen <b>.csv", "G5")
    page = viewer.browser.get(f"/worksheets/{worksheet.pk}/import-report/").text
    assert "often" in page
    assert "Pen &lt;b&gt;.csv" in page


def test_a_preview_imports_nothing_and_its_upload_serves_only_its_sender(editor, colleague, project):
    result = preview_file(editor, project, as_xlsx(Notes=[["Read me first"]], Pen=PEN))
    assert [(sheet["name"], sheet["filled"]) for sheet in result["sheets"]] == [
        ("Notes", False),
        ("Pen", True),
    ]
    assert [row["rpn"] for row in result["previews"][0]["rows"]] == PEN_RPNS
    assert not Worksheet.objects.exists()
    assert (
        post_file(colleague, project, None, upload=result["upload"]).json()["errors"][0]["field"] == "upload"
    )
    worksheet = import_file(editor, project, None, upload=result["upload"], title="Ball pen", kind="process")
    assert (worksheet.title, worksheet.kind, rpns(editor, worksheet)) == ("Ball pen", "process", PEN_RPNS)


def test_several_sheets_import_together_each_with_its_own_corrections(editor, project):
    sheets = [{"sheet": "Small", "points": 5}, {"sheet": "Pen"}]
    result = finished_job(editor, project, as_xlsx(Pen=PEN, Small=SMALL_RATINGS), sheets=sheets)["result"]
    small, pen = (Worksheet.objects.get(pk=id_) for id_ in result["worksheets"])
    assert (small.scale_set.name, rpns(editor, small)) == ("Simple five-point", [24])
    assert rpns(editor, pen) == PEN_RPNS


def test_a_corrected_mapping_is_remembered_in_its_project_only(editor, project, outsider, other_project):
    def first_cause(person, worksheet):
        return rows_of(person, worksheet)[0].cause["text"]

    file = as_csv(ODD_TITLES)
    assert first_cause(editor, import_file(editor, project, file, columns={"f": "cause"})) == "Dried ink"
    assert first_cause(editor, import_file(editor, project, as_csv(ODD_TITLES[:2]))) == "Dried ink"
    assert first_cause(outsider, import_file(outsider, other_project, file)) == ""


def test_a_scale_that_no_set_has_gets_one_new_set(editor, project):
    first, second = (import_file(editor, project, as_csv(SMALL_RATINGS), points=7) for _ in range(2))
    assert first.scale_set == second.scale_set
    assert (first.scale_set.project, first.scale_set.points) == (project, 7)


def test_a_chosen_scale_set_is_used(editor, project):
    chosen = ScaleSet.objects.get(name="Plant maintenance")
    assert import_file(editor, project, as_csv(PEN), scale_set=chosen.pk).scale_set == chosen


def test_owners_become_members_only_where_there_is_no_doubt(editor, colleague, viewer, outsider, project):
    namesake = Person("Namesake", project, Role.EDITOR).user
    namesake.name = viewer.user.name
    namesake.save()
    owners = [
        editor.email.upper(),
        "second  EDITOR",
        f"Someone <{colleague.email}>",
        "Viewer",
        outsider.email,
        "Second",
    ]
    rows = [[*PEN[1][:5], f"Cause {n}", 2, 2, "Act", owner] for n, owner in enumerate(owners)]
    worksheet = import_file(editor, project, as_csv([[*PEN[0], "Recommended action", "Owner"], *rows]))
    assert [
        (row.actions[0]["owner"], row.actions[0]["owner_text"]) for row in rows_of(editor, worksheet)
    ] == [
        (editor.email, ""),
        (colleague.email, ""),
        (colleague.email, ""),
        (None, "Viewer"),
        (None, outsider.email),
        (None, "Second"),
    ]


@pytest.mark.parametrize(
    ("content", "fields", "field"),
    [
        (None, {}, "file"),
        (b"", {}, "file"),
        (b"a", {"columns": "{"}, "columns"),
        (b"a", {"columns": {"1": "cause"}}, "columns"),
        (b"a", {"columns": {"A": "colour"}}, "columns.A"),
        (b"a", {"points": 11}, "points"),
        (b"a", {"header_row": 0}, "header_row"),
        (b"a", {"sheets": []}, "sheets"),
        (b"a", {"scale_set": "5ca1e000-0000-4000-8000-00000000ffff"}, "scale_set"),
        (b"a", {"scale_set": DEFAULT_ID, "points": 5}, "points"),
    ],
)
def test_a_bad_request_is_refused_at_once_by_its_field(editor, project, content, fields, field):
    response = post_file(editor, project, content, **fields)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)
    assert not Upload.objects.exists()


def test_a_file_past_the_limit_is_refused_at_once(editor, project, monkeypatch):
    monkeypatch.setattr("worksheets.services.imports.uploads.MAX_FILE_BYTES", 100)
    assert post_file(editor, project, as_csv(PEN)).status_code == 413


@pytest.mark.parametrize(
    ("content", "fields", "cause"),
    [
        (as_csv([["Name", "Price"], ["Pen", 2]]), {}, "FMEA"),
        (as_xlsx(Pen=PEN), {"sheets": [{"sheet": "Pen"}, {"sheet": "Pencil"}]}, "Pencil"),
        (as_xlsx(Pen=PEN), {"sheets": [{"sheet": "Pen"}, {}]}, "twice"),
    ],
    ids=["not an FMEA", "no such sheet", "one sheet twice"],
)
def test_a_file_that_cannot_be_imported_fails_with_the_cause(editor, project, content, fields, cause):
    job = finished_job(editor, project, content, **fields)
    assert job["status"] == "failed"
    assert cause in job["error"]
    assert not Worksheet.objects.exists()
    assert not Upload.objects.exists()


@pytest.mark.parametrize("route", ["imports/", "imports/preview/"])
def test_it_takes_an_editor(viewer, outsider, project, route):
    assert post_file(viewer, project, None, route=route).status_code == 403
    assert post_file(outsider, project, None, route=route).status_code == 404
    assert viewer.browser.get(f"/projects/{project.pk}/import/").status_code == 403
