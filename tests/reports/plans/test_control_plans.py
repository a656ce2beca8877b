import pytest

from tests.support.cast import Api
from tests.support.plans import read

PAGES = ["maintenance", "control-plan", "verification-plan", "criticality"]


def test_the_plans_follow_the_worksheets_own_controls(editor, compressor):
    def lines(route, field):
        return [
            (entry["control"], entry[field]) for entry in read(editor, compressor.worksheet, route)["entries"]
        ]

    editor.api.create("controls/", cause=compressor.cause, kind="prevention", text="Filtered intake")
    editor.api.create("plans/", control=compressor.control, frequency="Each shift", outcome="passed")
    editor.api.patch(f"controls/{compressor.control}/", {"text": "Flow test"})

    assert lines("control-plan/", "frequency") == [("Flow test", "Each shift"), ("Filtered intake", "")]
    assert lines("verification-plan/", "outcome") == [("Flow test", "passed")]
    assert editor.api.post("plans/", {"control": compressor.control}).status_code == 409

    editor.api.delete(f"controls/{compressor.control}/")
    assert lines("verification-plan/", "outcome") == []
    assert editor.api.get("plans/").json()["results"] == []


def test_two_people_who_start_one_plan_share_it_and_overwrite_nothing(editor, colleague, compressor):
    def start(person, **fields):
        operation = {"op": "create", "type": "plan", "fields": fields | {"control": compressor.control}}
        batch = {"operations": [operation | {"base": dict.fromkeys(fields, "")}]}
        return person.api.post(f"worksheets/{compressor.worksheet.pk}/batch/", batch)

    assert start(editor, machine="Press 2").status_code == 200
    assert start(colleague, sample_size="5").status_code == 200
    assert start(colleague, machine="Press 3").json()["conflicts"][0]["theirs"] == "Press 2"

    (plan,) = editor.api.get("plans/").json()["results"]
    assert (plan["machine"], plan["sample_size"]) == ("Press 2", "5")


def test_members_read_the_plans_and_editors_write_them(viewer, outsider, compressor):
    for name in PAGES:
        route = f"worksheets/{compressor.worksheet.pk}/{name}/"
        assert [api.get(route).status_code for api in (Api(), outsider.api, viewer.api)] == [401, 404, 200]
    new = {"control": compressor.control}
    assert [person.api.post("plans/", new).status_code for person in (outsider, viewer)] == [404, 403]

    url = f"/worksheets/{compressor.worksheet.pk}/verification-plan/"
    assert outsider.browser.get(url).status_code == 404
    page = viewer.browser.get(url).text
    assert "Operator&#x27;s round" in page
    assert "<textarea" not in page


@pytest.mark.parametrize(
    ("header", "shown"),
    [
        ({"kind": "machinery"}, ["maintenance"]),
        ({"kind": "process"}, ["control-plan"]),
        ({"kind": "design", "has_criticality": True}, ["verification-plan", "criticality"]),
        ({"kind": "system", "has_criticality": True}, ["criticality"]),
        ({"kind": "software"}, []),
    ],
)
def test_a_worksheet_has_only_the_pages_that_suit_it(editor, worksheet, header, shown):
    editor.api.patch(f"worksheets/{worksheet.pk}/", header)
    url = f"/worksheets/{worksheet.pk}/"

    assert [name for name in PAGES if editor.browser.get(f"{url}{name}/").status_code == 200] == shown
    tabs = editor.browser.get(f"{url}header/").text
    assert [name for name in PAGES if f"{url}{name}/" in tabs] == shown[:1]
