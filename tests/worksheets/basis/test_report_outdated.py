"""Every summary and export tells achieved from expected, and counts an effect that no cause leads to."""

import csv
import io

import pytest

from tests.support.actions import adopt, complete, confirm, drop, sign
from tests.support.exports import Form, export
from tests.support.forms import words_of
from tests.support.imports import import_file
from tests.support.reports import release, report, section_text
from tests.support.review import checks_of
from tests.support.worksheets import rows_of
from worksheets.action_lists import outdated_for
from worksheets.audit.verification import verify_all

OTHER_ROWS = 324  # the sum of the compressor's other RPNs


def pareto(story, stage):
    entries = story.read(f"pareto/?by=cause&stage={stage}")["entries"]
    return next(entry["rpn"] for entry in entries if entry["id"] == story.cause)


def test_the_pareto_is_drawn_before_actions_as_achieved_or_as_expected(story, editor, manager):
    def bars():
        return [pareto(story, stage) for stage in ("original", "achieved", "expected")]

    complete(editor, story.action)
    assert bars() == [168, 168, 36]
    sign(manager, story.action)
    assert bars() == [168, 36, 36]
    story.add_effect(10)
    assert bars() == [420, 420, 90]

    page = editor.browser.get(f"/worksheets/{story.worksheet.pk}/analysis/?stage=expected")
    assert f"as expected is {OTHER_ROWS + 90}" in page.text
    assert editor.api.get(f"worksheets/{story.worksheet.pk}/pareto/?stage=later").status_code == 400


def test_an_outdated_result_has_achieved_nothing(signed, editor, project):
    signed.add_effect(10)

    totals = signed.read("analysis/")["totals"]
    (overview,) = editor.api.get(f"projects/{project.pk}/overview/").json()["results"]
    (point,) = signed.read("risk-history/")["sign_offs"]

    assert [totals[stage]["total"] - OTHER_ROWS for stage in ("achieved", "expected")] == [420, 90]
    assert (overview["high_priorities_after_actions"], overview["outdated"]) == (1, 1)
    assert (point["outdated"], point["removed_so_far"]) == (True, 0)


def test_each_revision_is_judged_by_its_own_content(signed, manager):
    sound = release(manager, signed.worksheet, "A")
    signed.add_effect(10)
    outdated = release(manager, signed.worksheet, "B")

    rows = [signed.read(f"rows/?revision={each['id']}")["results"][-1] for each in (sound, outdated)]

    assert [(row["revised_rpn"], row["revised_confirmed"]) for row in rows] == [(36, True), (90, False)]


def test_the_pdf_workbook_and_csv_say_what_has_changed(committed, signed, editor):
    signed.add_effect(10)
    said = "Result outdated. Severity rose from 4 to 10. The effects changed."

    pdf = report(editor, signed.worksheet, stage="expected")
    *_, line = csv.DictReader(io.StringIO(report(editor, signed.worksheet, format="csv").decode()))
    workbook = report(editor, signed.worksheet, format="xlsx", stage="expected")

    actions = section_text(pdf, "Actions and signatures")
    assert said in actions
    assert "Expected 10 × 3 × 3 = 90" in actions
    assert "= 36" not in actions
    assert (
        "Degraded performance › Pressure and flow fall short › Worn rings"
        in actions.partition("As signed")[2]
    )
    assert "168 → 36 (S 4, O 6, D 7 → S 4, O 3, D 3)" in actions.partition("As signed")[2]
    assert "Pareto by failure mode, as expected" in section_text(pdf, "Pareto")
    assert (line["New RPN"], line["Needs another look"]) == ("90", said)
    assert line["Standing of new ratings"] == "Outdated"
    form = Form(workbook, data_only=True)
    assert (form.column("New RPN")[-1], form.cell("New RPN", 6).font.italic) == (90, True)
    assert Form(workbook, "Actions").column("Needs another look") == [said]
    assert ("Degraded performance", 90) in [row[1:3] for row in form.workbook["Pareto"].values]


def test_a_provisional_figure_is_marked_on_every_line_that_shows_it(committed, story, editor, manager):
    def lines():
        return list(csv.DictReader(io.StringIO(report(editor, story.worksheet, format="csv").decode())))

    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)
    adopt(editor, story.action)
    titles = list(lines()[0])
    complete(editor, story.add_action(), result_detection=2)

    *others, first, second = lines()
    assert list(first) == [*titles, "Standing of new ratings"]
    assert (first["Status"], {line["Standing of new ratings"] for line in others}) == ("Closed", {""})
    for line in (first, second):
        assert (line["New RPN"], line["Standing of new ratings"]) == ("24", "Provisional")
    form = Form(export(editor, story.worksheet), data_only=True)
    assert (form.cell("New RPN", 6).value, form.cell("New RPN", 6).font.italic) == (24, True)
    assert form.cell("New RPN", 7).value is None, "both lines share the one cell"


def test_our_own_csv_gains_no_custom_column_on_import(committed, signed, editor, project):
    signed.add_effect(10)

    copy = import_file(editor, project, report(editor, signed.worksheet, format="csv"))

    columns = editor.api.get(f"worksheets/{copy.pk}/import-report/").json()["columns"]
    assert [column["meaning"] for column in columns[-2:]] == ["ignore", "ignore"]
    assert {"Needs another look", "Standing of new ratings"}.isdisjoint(
        each["title"] for each in copy.custom_columns
    )


def test_a_confirmation_is_marked_among_the_sign_offs(signed, editor, manager):
    signed.patch("cause", occurrence=9)
    confirm(manager, signed.action)

    page = editor.browser.get(f"/worksheets/{signed.worksheet.pk}/analysis/")

    assert [point["confirmation"] for point in signed.read("risk-history/")["sign_offs"]] == [False, True]
    assert page.text.count(">Confirmation<") == 1


@pytest.mark.parametrize("layout", ["classic", "aiag-vda"])
def test_exporting_and_importing_revives_nothing(committed, signed, editor, manager, project, layout):
    drop(editor, signed.add_action())
    signed.add_effect(10)

    copy = import_file(editor, project, export(editor, signed.worksheet, layout))

    risk = rows_of(editor, copy)[-1].risk
    assert (risk.revised_rpn, risk.result_outdated, risk.decision_outdated) == (90, True, True)
    assert editor.api.get(f"worksheets/{copy.pk}/import-report/").json()["warnings"] == []
    assert (copy.custom_columns, outdated_for(manager.actor).filter(worksheet=copy).count()) == ([], 2)
    assert len(list(verify_all())) == 2


def test_a_rating_typed_into_a_workbook_renews_only_its_own_factor(committed, signed, editor, project):
    signed.add_effect(10)
    signed.patch("cause", occurrence=9)
    form = Form(export(editor, signed.worksheet))
    form.cell("New O", 6).value = 2

    copy = import_file(editor, project, form.saved())

    row = rows_of(editor, copy)[-1]
    assert row.risk.revised_rpn == 10 * 2 * 3
    editor.api.patch(f"causes/{row.id}/", {"occurrence": 10})
    assert rows_of(editor, copy)[-1].risk.revised_rpn == 10 * 10 * 3


def test_an_imported_result_rests_on_the_row_that_it_came_with(committed, editor, project):
    table = b"Failure mode,Effect,S,Cause,O,D,Action,Revised S,Revised O,Revised D\n"
    table += b"Leak,Wet,4,Seal,6,7,Fix,4,3,3\n"
    worksheet = import_file(editor, project, table)
    (row,) = rows_of(editor, worksheet)
    assert (row.risk.revised_rpn, row.risk.result_outdated) == (36, False)

    editor.api.patch(f"causes/{row.id}/", {"occurrence": 9})

    assert rows_of(editor, worksheet)[0].risk.revised_rpn == 108


def test_an_effect_that_no_cause_leads_to_still_counts(committed, editor, project, worksheet):
    item = editor.api.create("items/", worksheet=worksheet.pk, name="Fan")["id"]
    function = editor.api.create("functions/", item=item, text="Cool")["id"]
    mode = editor.api.create("failure-modes/", function=function, text="Stops")["id"]
    mild = editor.api.create("effects/", failure_mode=mode, text="Noise", severity=2)["id"]
    editor.api.create("causes/", failure_mode=mode, text="Dust", occurrence=2, detection=2, effects=[mild])

    def read(route):
        return editor.api.get(f"worksheets/{worksheet.pk}/{route}/").json()

    assert "run_to_failure" in str(read("maintenance"))
    fire = editor.api.create("effects/", failure_mode=mode, text="Fire", severity=10)["id"]

    assert "run_to_failure" not in str(read("maintenance"))
    analysis = read("analysis")
    assert [(row["effect"], row["severity"]) for row in analysis["top_severities"]] == [("Fire", 10)]
    assert {analysis["totals"][stage]["top_severities"] for stage in ("original", "achieved")} == {1}
    assert editor.api.get(f"projects/{project.pk}/overview/").json()["results"][0]["top_severities"] == 1
    (row,) = read("rows")["results"]
    assert (row["rpn"], row["effects_without_cause"], row["severity_without_cause"]) == (8, ["Fire"], 10)
    (finding,) = checks_of(editor, worksheet, "code=effect_without_cause")["findings"]
    assert finding["effect_id"] == fire
    assert "top-severity" in editor.browser.get(f"/worksheets/{worksheet.pk}/structure/").text
    assert "No cause leads to “Fire”" in section_text(
        report(editor, worksheet, contents="summary"), "Summary"
    )


def test_a_signature_read_over_rest_says_what_has_changed(signed, editor):
    def changed_since():
        (listed,) = editor.api.get(f"signatures/?action={signed.action}").json()["results"]
        assert editor.api.get(f"signatures/{listed['id']}/").json() == listed
        return listed["changed_since"]

    assert changed_since() is None
    signed.patch("cause", text="Worn piston rings")
    assert changed_since() == {"outdated": False, "text": "The cause was reworded."}
    signed.patch("cause", text="Worn rings", occurrence=9)
    assert changed_since() == {"outdated": True, "text": "Occurrence rose from 6 to 9."}


def test_a_script_can_list_the_outdated_actions(signed, editor):
    def listed(outdated):
        return {each["id"] for each in editor.api.get(f"actions/?outdated={outdated}").json()["results"]}

    dropped = signed.add_action()
    drop(editor, dropped)
    assert (listed("true"), listed("false")) == (set(), {signed.action, dropped})

    signed.add_effect(10)
    assert (listed("true"), listed("false")) == ({signed.action, dropped}, set())

    editor.api.post(f"actions/{dropped}/reopen/", {"reason": "It has got worse"})
    assert (listed("true"), listed("false")) == ({signed.action}, {dropped})


def test_a_rating_that_falls_leaves_a_signed_figure_until_it_is_confirmed(committed, story, editor, manager):
    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)

    story.patch("cause", detection=1)

    assert editor.api.get(f"actions/{story.action}/review/").json()["after"]["rpn"] == 84
    assert "168 →revised to 84" in words_of(editor.browser.get(f"/worksheets/{story.worksheet.pk}/actions/"))
    printed = section_text(report(editor, story.worksheet), "Actions and signatures")
    assert "Original 4 × 6 × 7 = 168 Current 4 × 6 × 1 = 24 Result 4 × 3 × 7 = 84" in printed
    assert (story.revised, story.row["achieved_rpn"]) == ([4, 3, 7, 84, True], 84)
    adopt(editor, story.action)
    assert "168 →revised to 84" in words_of(editor.browser.get(f"/worksheets/{story.worksheet.pk}/actions/"))

    page = words_of(manager.browser.get(f"/actions/{story.action}/"))
    assert "It then counts as S 4, O 3, D 1, RPN 12" in page
    confirm(manager, story.action)
    assert (story.revised, story.row["achieved_rpn"]) == ([4, 3, 1, 12, True], 12)


def test_confirming_a_result_does_not_count_it_in_a_sign_off_made_while_it_was_outdated(
    signed, editor, manager
):
    signed.patch("cause", occurrence=9)
    second = signed.add_action()
    complete(editor, second, result_occurrence=5)
    sign(manager, second)

    confirm(manager, signed.action)

    points = signed.read("risk-history/")["sign_offs"]
    assert [(each["rpn_before"], each["rpn_after"]) for each in points] == [(168, 36), (252, 140), (252, 60)]


def test_a_provisional_figure_is_the_one_that_signing_gives(story, editor, manager):
    complete(editor, story.action, result_occurrence=3)
    sign(manager, story.action)
    story.patch("cause", detection=2)
    second = story.add_action()

    complete(editor, second, result_occurrence=2)
    assert (story.revised, story.row["achieved_rpn"]) == ([4, 2, 2, 16, False], 84)
    sign(manager, second)
    assert (story.revised, story.row["achieved_rpn"]) == ([4, 2, 2, 16, True], 16)
