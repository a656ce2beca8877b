import pytest

from scales.built_in import DEFAULT_ID
from scales.forms import ScaleSetForm
from scales.models import ScaleSet
from scales.services import content_of
from tests.support.worksheets import add_compressor, new_worksheet, rows_of

LEVELS = [{"low": 1, "label": "Low"}, {"low": 2, "high": 3, "label": "High"}]
THREE_POINTS = {"name": "Quick", "points": 3, "severity": LEVELS, "occurrence": LEVELS}


@pytest.fixture
def own(editor, project):
    return editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk)


def as_on_the_page(scale_set_id, **typed):
    scale_set = ScaleSet.objects.get(pk=scale_set_id)
    return ScaleSetForm(scale_set, None, name=scale_set.name).initial | typed


def test_a_set_of_three_points_with_no_detection_gives_s_times_o(editor, project):
    made = editor.api.create("scale-sets/", project=project.pk, **THREE_POINTS)
    worksheet = new_worksheet(editor, project, scale_set=made["id"])

    assert (made["top_severity"], made["detection"]) == (3, None)
    assert made["severity"][0] == {"low": 1, "high": 1, "label": "Low", "criteria": "", "one_in": None}
    assert (worksheet.scale_set.scale.risk_title, worksheet.scale_set.scale.highest_rpn) == ("S × O", 9)


def test_an_edit_reaches_a_worksheet_only_when_a_manager_adopts_it(editor, manager, project, own):
    worksheet = new_worksheet(editor, project, scale_set=own["id"])
    add_compressor(editor, worksheet)
    newer = editor.api.create(f"scale-sets/{own['id']}/versions/", top_severity=4)

    def flagged():
        return sum(row.risk.top_severity for row in rows_of(editor, worksheet))

    assert (newer["family"], newer["version"], flagged()) == (own["family"], 2, 1)
    assert "Newer version" in editor.browser.get(f"/projects/{project.pk}/").text
    assert editor.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": newer["id"]}).status_code == 403
    manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": newer["id"]})
    assert flagged() == 5


def test_only_the_newest_version_of_a_projects_own_set_can_be_edited(editor, project, own):
    url = f"scale-sets/{own['id']}/"
    read = {"If-Match": editor.api.get(url)["ETag"]}
    assert "Nothing was changed" in editor.api.post(f"{url}versions/", {"name": own["name"]}).json()["detail"]
    assert editor.api.post(f"{url}versions/", {"name": "Second"}, headers=read).status_code == 201

    assert editor.api.post(f"{url}versions/", {"name": "Third"}, headers=read).status_code == 412
    assert editor.api.post(f"{url}versions/", {"name": "Third"}).status_code == 409
    assert editor.api.post(f"scale-sets/{DEFAULT_ID}/versions/", {"name": "Mine"}).status_code == 403
    latest = editor.api.get(f"scale-sets/?project={project.pk}&superseded=false").json()["results"]
    assert [entry["name"] for entry in latest if entry["project"]] == ["Second"]
    assert len(latest) == 7


def test_a_set_stays_within_its_project(viewer, outsider, project, other_project, own):
    url = f"scale-sets/{own['id']}/"
    assert viewer.api.post(f"{url}versions/", {"name": "Mine"}).status_code == 403
    assert viewer.api.post(f"{url}copy/", {"project": project.pk}).status_code == 403
    assert viewer.browser.get(f"/projects/{project.pk}/scales/{own['id']}/edit/").status_code == 403

    assert outsider.api.get(url).status_code == 404
    assert outsider.api.post(f"{url}copy/", {"project": other_project.pk}).status_code == 404
    assert outsider.api.post("scale-sets/", THREE_POINTS | {"project": project.pk}).status_code == 404
    assert outsider.browser.get(f"/projects/{other_project.pk}/scales/{own['id']}/").status_code == 404
    assert own["id"] not in outsider.api.get("scale-sets/").text


@pytest.mark.parametrize(
    ("wrong", "field"),
    [
        ({"points": 2}, "points"),
        ({"points": 11}, "points"),
        ({"points": 4}, "severity"),
        ({"top_severity": 4}, "top_severity"),
        ({"detection": []}, "detection"),
        ({"occurrence": None}, "occurrence"),
        ({"severity": [LEVELS[0], {"low": 3, "label": "Gap"}]}, "severity[1].low"),
        ({"severity": [LEVELS[0] | {"high": 2}, LEVELS[1]]}, "severity[1].low"),
        ({"severity": [LEVELS[0] | {"label": " "}, LEVELS[1]]}, "severity[0].label"),
        ({"severity": [LEVELS[0] | {"criteria": "\x00"}, LEVELS[1]]}, "severity[0].criteria"),
        ({"severity": [LEVELS[0] | {"one_in": 5}, LEVELS[1]]}, "severity[0].one_in"),
        ({"severity": ["Low", "High"]}, "severity[0]"),
        ({"occurrence": [LEVELS[0] | {"one_in": 10}, LEVELS[1] | {"one_in": 100}]}, "occurrence[1].one_in"),
        ({"version": 5}, "version"),
    ],
)
def test_a_bad_set_names_its_field_and_stores_nothing(editor, project, wrong, field):
    answer = editor.api.post("scale-sets/", THREE_POINTS | {"project": project.pk} | wrong)
    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, field)
    assert not project.scale_sets.exists()


def test_every_built_in_set_goes_through_the_form_unchanged(editor, project):
    for built_in in ScaleSet.objects.filter(project=None):
        url = f"/projects/{project.pk}/scales/{built_in.pk}/copy/"
        editor.browser.post(url, as_on_the_page(built_in.pk))
        assert content_of(project.scale_sets.get(name=built_in.name)) == content_of(built_in)


def test_the_form_reads_rates_with_care_and_marks_the_line(editor, project, own):
    def errors(**typed):
        answer = editor.browser.post(
            f"/projects/{project.pk}/scales/{own['id']}/edit/", as_on_the_page(own["id"], **typed)
        )
        return list(answer.context["form"].errors) if answer.status_code == 200 else []

    spanned = {f"occurrence_2_{part}": "" for part in ("label", "criteria", "one_in")}
    assert errors(occurrence_4_one_in="2.000") == ["occurrence_4_one_in"]
    assert errors(occurrence_5_one_in="3,000", **spanned) == ["occurrence_5_one_in"]
    assert errors(occurrence_4_one_in="2 500", points=9, lines=9, occurrence_10_one_in="hidden") == []
    assert project.scale_sets.get(version=2).occurrence[3]["one_in"] == 2500


def test_a_form_that_was_overtaken_keeps_what_was_typed(editor, project, own):
    newer = editor.api.create(f"scale-sets/{own['id']}/versions/", name="Theirs")
    url = f"/projects/{project.pk}/scales/{own['id']}/edit/"
    page = editor.browser.post(url, as_on_the_page(own["id"], severity_1_label="My wording")).text

    for shown in ("version 2 meanwhile. It differs in: Name.", "My wording", f"{newer['id']}/edit/"):
        assert shown in page
