import pytest

from tests.support.actions import sign
from tests.support.cast import Person
from tests.support.worksheets import rows_of
from worksheets.models import Action, Worksheet


def add(person, project, key):
    made = person.api.create(f"projects/{project.pk}/examples/", example=key)
    return Worksheet.objects.get(pk=made["worksheet"])


@pytest.mark.parametrize(
    ("key", "kind", "rpns"),
    [
        ("compressed-air", "machinery", [64, 10, 28, 112, 30, 80, 168]),
        ("ball-pen", "design", [432, 64, 48, 72]),
        ("seat-belt", "process", [60, 144, 24]),
    ],
)
def test_each_example_has_its_textbook_figures(editor, project, key, kind, rpns):
    worksheet = add(editor, project, key)
    assert worksheet.kind == kind
    assert [row.risk.rpn for row in rows_of(editor, worksheet) if row.cause] == rpns
    assert key in [entry["key"] for entry in editor.api.get("examples/").json()["results"]]


def test_a_newcomer_working_alone_may_sign_the_finished_action(db):
    newcomer = Person("Newcomer")
    for key in ("ball-pen", "compressed-air"):
        newcomer.browser.post("/welcome/examples/", {"example": key})
    worksheet = Worksheet.objects.get(kind="machinery")

    def revised():
        [risk] = [row.risk for row in rows_of(newcomer, worksheet) if row.risk.revised_rpn]
        return risk.rpn, risk.revised_rpn, risk.revised_confirmed

    assert (worksheet.project.name, worksheet.project.worksheets.count()) == ("Examples", 2)
    assert not worksheet.project.allow_self_sign_off
    assert "Awaiting my signature" in newcomer.browser.get("/").text
    assert revised() == (168, 36, False)
    sign(newcomer, Action.objects.get(status="done").pk)
    assert revised() == (168, 36, True)


def test_adding_one_takes_an_editor_and_a_known_key(editor, viewer, outsider, project):
    url = f"projects/{project.pk}/examples/"
    assert viewer.api.post(url, {"example": "ball-pen"}).status_code == 403
    assert outsider.api.post(url, {"example": "ball-pen"}).status_code == 404
    assert editor.api.post(url, {"example": "../__init__"}).json()["errors"][0]["field"] == "example"
    assert not Worksheet.objects.exists()


def test_each_example_shows_the_scales_and_the_plan_of_its_kind(editor, project):
    plant, pen, belt = (add(editor, project, key) for key in ("compressed-air", "ball-pen", "seat-belt"))

    assert plant.scale_set.name == "Plant maintenance"
    assert "500 hours" in editor.browser.get(f"/worksheets/{plant.pk}/maintenance/").text
    assert "Ink chemist" in editor.browser.get(f"/worksheets/{pen.pk}/verification-plan/").text
    assert "Feeler gauge" in editor.browser.get(f"/worksheets/{belt.pk}/control-plan/").text
