import pytest

from scales.built_in import DEFAULT_ID
from scales.models import ScaleSet
from tests.support.actions import complete, sign
from tests.support.forms import open_form
from tests.support.review import Round, checks_of, waive
from tests.support.worksheets import rows_of

PLANT, PEOPLE, FIVE_POINT = (f"5ca1e000-0000-4000-8000-00000000000{number}" for number in (2, 3, 6))


@pytest.fixture
def own(editor, project):
    """The default set, changed as stated."""
    return lambda **fields: editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, **fields)[
        "id"
    ]


def preview(person, worksheet, scale_set):
    response = person.api.get(f"worksheets/{worksheet.pk}/scale-preview/?scale_set={scale_set}")
    assert response.status_code == 200, response.content
    return response.json()


def places(found):
    return [each["place"] for each in found["first"]]


def open_preview(person, worksheet, scale_set):
    """Returns a function that presses its button."""
    url = f"/worksheets/{worksheet.pk}/adopt-scales/?scale_set={scale_set}"
    return open_form(person, url, "Adopt these scales").send


def scale_set_of(worksheet):
    worksheet.refresh_from_db()
    return str(worksheet.scale_set_id)


def test_the_preview_names_the_levels_that_change_and_the_rows_that_use_them(
    editor, viewer, worksheet, compressor, own
):
    levels = ScaleSet.objects.get(pk=DEFAULT_ID).occurrence
    levels[5]["label"], levels[1]["one_in"] = "Weekly", 100_000
    editor.api.patch(f"actions/{compressor.action}/", {"target_occurrence": 2})

    shown = preview(viewer, worksheet, own(occurrence=levels))

    assert [(each["factor"], each["low"], places(each["rows"])) for each in shown["levels"]] == [
        ("occurrence", 2, ["Compressor › Degraded performance"]),
        ("occurrence", 6, ["Compressor › Starts too early", "Compressor › Degraded performance"]),
    ]
    assert shown["levels"][1]["after"]["label"] == "Weekly"
    assert scale_set_of(worksheet) == DEFAULT_ID


def test_flags_that_go_are_shown_also_for_an_effect_that_no_cause_leads_to(
    editor, worksheet, compressor, own
):
    editor.api.patch(f"effects/{rows_of(editor, worksheet)[1].effects[0]['id']}/", {"severity": 9})
    editor.api.patch(f"causes/{compressor.cause}/", {"effects": [compressor.effect]})
    editor.api.create("effects/", failure_mode=compressor.failure_mode, text="Fire", severity=9)

    milder, stricter = (preview(editor, worksheet, own(top_severity=top)) for top in (10, 4))

    assert places(milder["flags_lost"]) == [
        "Compressor › External rupture",
        "Compressor › Degraded performance",
    ]
    assert (milder["flags_gained"]["count"], stricter["flags_gained"]["count"]) == (0, 4)


@pytest.mark.parametrize("top", [1, 4, 10])
def test_the_findings_of_the_preview_are_those_that_then_come_and_go(
    manager, worksheet, compressor, own, top
):
    manager.api.patch(f"effects/{rows_of(manager, worksheet)[1].effects[0]['id']}/", {"severity": 9})

    def keys():
        return {finding["key"] for finding in checks_of(manager, worksheet)["findings"]}

    chosen, before = own(top_severity=top), keys()
    shown = preview(manager, worksheet, chosen)
    open_preview(manager, worksheet, chosen)()

    assert keys() != before
    assert {each["id"] for each in shown["findings_gained"]["first"]} == keys() - before
    assert {each["id"] for each in shown["findings_lost"]["first"]} == before - keys()


def test_the_preview_warns_of_a_lapsing_waiver_and_of_a_round_on_a_scale_that_changes(
    manager, editor, worksheet, compressor, own
):
    waive(editor, worksheet, "top_severity_unaddressed")
    Round(editor, worksheet, [compressor.cause], title="Workshop")
    Round(editor, worksheet, [compressor.cause], title="Only O", factors=["occurrence"])
    chosen = own(severity=ScaleSet.objects.get(pk=PEOPLE).severity)

    page = manager.browser.get(f"/worksheets/{worksheet.pk}/adopt-scales/?scale_set={chosen}").text

    assert "Workshop</a> is not finished. After adopting, its votes on severity can no" in page
    assert "Only O" not in page
    assert "Top severity with no action (its waiver lapses)" in page


def test_adopting_takes_a_confirmed_preview_and_happens_once(manager, editor, worksheet, compressor):
    for route in ("settings", "adopt-scales"):
        page = manager.browser.post(f"/worksheets/{worksheet.pk}/{route}/", {"scale_set": PLANT}, follow=True)
        assert ("Adopt these scales" in page.text, scale_set_of(worksheet)) == (True, DEFAULT_ID)
    assert editor.browser.post(f"/worksheets/{worksheet.pk}/adopt-scales/").status_code == 403
    tabs = [open_preview(manager, worksheet, PLANT) for _ in range(2)]
    editor.api.patch(f"causes/{compressor.cause}/", {"remarks": "Typed meanwhile"})
    changes = worksheet.changes.count()

    for page in [confirm() for confirm in tabs]:
        assert "now uses “Plant maintenance”" in page.text
        assert " selected" not in page.text.partition('id="scale-set"')[2].partition("</select>")[0]
    assert (scale_set_of(worksheet), worksheet.changes.count()) == (PLANT, changes + 1)


def test_a_preview_that_missed_a_flag_or_a_round_is_shown_again(manager, editor, worksheet, compressor, own):
    chosen = own(top_severity=10, occurrence=ScaleSet.objects.get(pk=PLANT).occurrence)
    for named, meanwhile in {
        "flags that go: was “none”": lambda: editor.api.patch(
            f"effects/{compressor.effect}/", {"severity": 9}
        ),
        "rounds: was empty, is now “Round 1”": lambda: Round(editor, worksheet, [compressor.cause]),
    }.items():
        confirm = open_preview(manager, worksheet, chosen)
        meanwhile()
        assert named in confirm().text
        assert scale_set_of(worksheet) == DEFAULT_ID


def test_a_refusal_names_the_ratings_that_do_not_fit(manager, worksheet, compressor):
    manager.api.patch(f"actions/{compressor.action}/", {"target_occurrence": 6})

    problem = manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": FIVE_POINT}).json()
    page = manager.browser.get(f"/worksheets/{worksheet.pk}/adopt-scales/?scale_set={FIVE_POINT}").text

    assert (
        "S 10 of “Compressor › External rupture › People killed or hurt, plant damaged”" in problem["detail"]
    )
    assert "and 2 more" in problem["detail"]
    assert [each["rating"] for each in problem["ratings"]] == [
        *("S 10", "O 6", "O 6", "D 7", "D 7", "D 7", "target O 6")
    ]
    assert "scheduled inspection</a>: target O 6" in page
    assert "Adopt these scales" not in page


def test_the_preview_shows_the_results_that_become_outdated_as_they_then_are(
    manager, editor, worksheet, compressor, own
):
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    chosen = own(occurrence=ScaleSet.objects.get(pk=PLANT).occurrence)

    assert preview(editor, worksheet, own(top_severity=8))["results_outdated"]["count"] == 0
    (result,) = preview(editor, worksheet, chosen)["results_outdated"]["first"]
    open_preview(manager, worksheet, chosen)()

    assert result["detail"] == "S 4, O 3, D 3 = 36 (confirmed) becomes S 4, O 6, D 3 = 72 (outdated)"
    assert rows_of(editor, worksheet)[-1].risk.revised_rpn == 72


def test_the_preview_does_not_count_a_result_that_is_outdated_already(
    manager, editor, worksheet, compressor, own
):
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    editor.api.patch(f"causes/{compressor.cause}/", {"detection": 9})
    chosen = own(occurrence=ScaleSet.objects.get(pk=PLANT).occurrence)

    assert preview(editor, worksheet, chosen)["results_outdated"]["count"] == 0
