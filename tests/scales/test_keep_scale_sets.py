"""Comparing, resizing, naming and deleting a project's sets."""

import pytest

from scales.built_in import DEFAULT_ID
from scales.content import clean_content
from scales.forms import ScaleSetForm
from scales.models import ScaleSet
from scales.resizing import resized_levels, resized_top_severity
from scales.risk import FACTORS
from tests.support.exports import export
from tests.support.imports import import_file
from tests.support.worksheets import new_worksheet


@pytest.fixture
def own(editor, project):
    return editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, name="Ours")


def page_of(project, scale_set, more=""):
    return f"/projects/{project.pk}/scales/{scale_set['id']}/{more}"


def test_two_versions_are_compared(editor, viewer, project, own):
    own["severity"][3]["label"] = "Line stop"
    newer = editor.api.create(f"scale-sets/{own['id']}/versions/", severity=own["severity"], top_severity=10)

    answer = viewer.api.get(f"scale-sets/{newer['id']}/compare/?with={own['id']}").json()
    page = viewer.browser.get(page_of(project, newer, "compare/")).text

    assert answer["properties"] == [{"title": "Top severity from", "before": "9", "after": "10"}]
    assert [(each["factor"], each["low"], each["after"]["label"]) for each in answer["levels"]] == [
        ("severity", 4, "Line stop")
    ]
    assert ("Severity 4" in page, "Line stop" in page, "Severity 5" in page) == (True, True, False)
    assert "no earlier version" in viewer.browser.get(page_of(project, own, "compare/")).text


def test_ten_points_cut_to_five_keep_the_worst_level_and_are_shown_before_saving(editor, project):
    source = ScaleSet.objects.get(name="Safety of people")
    url = f"/projects/{project.pk}/scales/{source.pk}/copy/"
    typed = ScaleSetForm(source, None, name="Five").initial | {"initial-top_severity": 8}

    shown = editor.browser.post(url, typed | {"points": 5, "severity_10_label": "Fatal"})
    assert not project.scale_sets.exists()
    editor.browser.post(url, shown.context["form"].initial)

    made = project.scale_sets.get()
    assert (made.name, made.points, made.top_severity, made.severity[-1]["label"]) == ("Five", 5, 4, "Fatal")
    assert source.severity[0]["criteria"] in made.severity[0]["criteria"]
    assert made.occurrence[-1]["one_in"] == source.occurrence[-1]["one_in"]


def test_a_script_that_changes_only_the_points_gets_fitted_levels(editor, project):
    made = editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, points=5)

    assert [level["one_in"] for level in made["occurrence"]] == [150_000, 2000, 80, 8, 2]
    assert (made["severity"][-1]["label"], made["top_severity"]) == ("Unsafe, no warning", 5)


@pytest.mark.parametrize("points", range(3, 11))
def test_every_built_in_set_fits_any_length_and_loses_no_criteria_or_flag(db, points):
    for source in ScaleSet.objects.all():
        levels = {factor: resized_levels(getattr(source, factor), points) for factor in FACTORS}
        top = resized_top_severity(source.top_severity, source.severity, points)
        fitted = clean_content({"name": "Fitted", "points": points, "top_severity": top, **levels})
        for old in source.severity:
            new = next(level for level in fitted["severity"] if old["criteria"] in level["criteria"])
            assert new["high"] >= top or old["high"] < source.top_severity


def test_a_different_set_never_takes_a_name_that_is_in_use(editor, project, own):
    def copy(**fields):
        return editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, **fields)

    assert [copy(name="ours", top_severity=top)["name"] for top in (7, 8)] == ["ours (2)", "ours (3)"]
    assert editor.api.create(f"scale-sets/{own['id']}/versions/", top_severity=5)["name"] == "Ours"
    other = copy(name="Other")
    assert editor.api.create(f"scale-sets/{other['id']}/versions/", name="Ours")["name"] == "Ours (4)"


def test_an_imported_set_gets_a_free_name_once(editor, outsider, project, other_project, own):
    outsider.api.create(
        f"scale-sets/{DEFAULT_ID}/copy/", project=other_project.pk, name="Ours", top_severity=10
    )
    workbook = export(editor, new_worksheet(editor, project, scale_set=own["id"]))

    first, second = (import_file(outsider, other_project, workbook).scale_set for _ in range(2))

    assert (first.name, first.top_severity, second) == ("Ours (2)", 9, first)


def test_an_unused_set_is_deleted_with_its_versions_and_frees_its_name(editor, project, own):
    newer = editor.api.create(f"scale-sets/{own['id']}/versions/", top_severity=5)

    for _ in range(2):
        assert "“Ours” is deleted" in editor.browser.post(page_of(project, own, "delete/"), follow=True).text

    assert editor.api.get(f"scale-sets/{newer['id']}/").status_code == 404
    assert newer["id"] not in editor.browser.get(f"/projects/{project.pk}/scales/").text
    assert "Editor deleted this set" in editor.browser.get(page_of(project, newer)).text
    stale = editor.api.post("worksheets/", {"project": project.pk, "title": "New", "scale_set": newer["id"]})
    assert "has been deleted" in stale.json()["detail"]
    typed = ScaleSetForm(ScaleSet.objects.get(pk=newer["id"]), None, name="Ours").initial
    assert "deleted meanwhile" in editor.browser.post(page_of(project, newer, "edit/"), typed).text
    again = editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, name="Ours", points=4)
    assert again["name"] == "Ours"


def test_a_set_in_use_or_built_in_is_not_deleted(manager, project, own):
    worksheet = new_worksheet(manager, project, scale_set=own["id"])
    newer = manager.api.create(f"scale-sets/{own['id']}/versions/", top_severity=5)
    manager.api.delete(f"worksheets/{worksheet.pk}/")

    refused = manager.api.delete(f"scale-sets/{newer['id']}/")

    assert (refused.status_code, refused.json()["detail"]) == (
        409,
        "“Ours” is used by the worksheet “Air system”.",
    )
    assert manager.api.delete(f"scale-sets/{DEFAULT_ID}/").status_code == 403


def test_a_deleted_set_returns_with_a_worksheet_that_goes_back_to_it(manager, project, worksheet, own):
    used = new_worksheet(manager, project, scale_set=own["id"])
    seq = manager.api.patch(f"worksheets/{used.pk}/", {"scale_set": DEFAULT_ID}).json()["seq"]
    assert manager.api.delete(f"scale-sets/{own['id']}/").status_code == 204
    assert "Ours" in manager.browser.get(f"/worksheets/{used.pk}/history/").text
    assert manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": own["id"]}).status_code == 400

    assert manager.api.post(f"worksheets/{used.pk}/undo/", {"seq": seq}).status_code == 200

    assert manager.api.get(f"scale-sets/{own['id']}/").status_code == 200
