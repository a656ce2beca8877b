"""Keys and pasted values land in the objects that the user chose, whatever happens to the lines."""

import pytest
from playwright.sync_api import expect

from tests.support.clipboard import (
    CELL_COPIES,
    CELL_TEXT,
    COLUMN_COPIES,
    FORMATTED_ROW_COPIES,
    FORMATTED_ROW_TEXTS,
    MERGED_COLUMN_COPIES,
)
from tests.support.grid import open_grid, summary, wait_until_level
from tests.support.panels import Panels, send
from tests.support.worksheets import rows_of
from worksheets.models import Cause, Change, Item
from worksheets.services.edit import editing


@pytest.fixture
def five_causes(editor, worksheet):
    """Each is rated 1 × 1 × 1. The first takes two lines, for its two prevention controls."""
    with editing(worksheet.pk, actor=editor.actor) as edit:
        item = edit.create("item", {"name": "Pump"})["id"]
        function = edit.create("function", {"item": item, "text": "Move water"})["id"]
        mode = edit.create("failure_mode", {"function": function, "text": "No flow"})["id"]
        edit.create("effect", {"failure_mode": mode, "text": "Line stops", "severity": 1})
        rated = {"failure_mode": mode, "occurrence": 1, "detection": 1}
        causes = [edit.create("cause", rated | {"text": f"Cause {n}"})["id"] for n in range(5)]
        for text in ("Hard alloy", "Strainer"):
            edit.create("control", {"cause": causes[0], "kind": "prevention", "text": text})
    return causes


def test_a_second_row_typed_from_the_effect_on_leaves_the_first_alone(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)

    grid.type("Pump\tMove water\tNo flow\tLine stops\t7\t\tImpeller worn\tHard alloy\t4\tFlow test\t3\n")
    grid.blank_cell("effect").click()
    grid.type("Motor overheats\t9\t\tInlet blocked\tStrainer\t2\tPressure gauge\t5\n")

    grid.expect("rpn", [108, 90])
    grid.expect("prevention", ["Hard alloy", "Strainer"])
    assert [row[4:] for row in summary(editor, worksheet)] == [("Impeller worn", 108), ("Inlet blocked", 90)]


def test_a_column_from_each_spreadsheet_gives_one_value_to_each_cause(visit, editor, worksheet, five_causes):
    grid = open_grid(visit, editor, worksheet)

    for text, html in [*COLUMN_COPIES.values(), *MERGED_COLUMN_COPIES.values()]:
        grid.select("occurrence", five_causes[0])
        grid.paste(text, html)
        grid.expect("rpn", [9, 9, 7, 8, 1])
        grid.page.get_by_role("button", name="Undo", exact=True).last.click()
        grid.expect("rpn", [1] * 5)


def test_our_own_copy_of_one_rating_column_pastes_into_another(visit, editor, worksheet, five_causes):
    grid = open_grid(visit, editor, worksheet)

    grid.enter("occurrence", five_causes[0], "2\n3\n4\n5\n6")
    grid.select("occurrence", five_causes[0])
    grid.select("occurrence", five_causes[4], modifiers=["Shift"])
    grid.press("Control+c")
    grid.select("detection", five_causes[0])
    grid.press("Control+v")

    grid.expect("rpn", [4, 9, 16, 25, 36])
    grid.expect_message("replaced 5")


def test_one_cell_keeps_its_lines_and_quotation_marks_in_an_open_editor_too(
    visit, editor, worksheet, five_causes
):
    grid = open_grid(visit, editor, worksheet)

    for program, (text, html) in CELL_COPIES.items():
        grid.enter("cause", five_causes[0], "Other")
        grid.enter("cause", five_causes[1], "Old: ")
        grid.select("cause", five_causes[0])
        grid.paste(text, html)
        grid.select("cause", five_causes[1])
        grid.press("F2")
        grid.paste(text, html)
        grid.press("Enter")
        grid.wait_until_saved()
        texts = [row.cause["text"] for row in rows_of(editor, worksheet)]
        assert texts == [CELL_TEXT, f"Old:{CELL_TEXT}", "Cause 2", "Cause 3", "Cause 4"], program


def test_formatted_cells_are_pasted_as_they_show(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)

    grid.paste(*FORMATTED_ROW_COPIES["LibreOffice"])

    grid.expect("severity", FORMATTED_ROW_TEXTS[4:])
    grid.wait_until_saved()
    item, function, mode, effect, _ = FORMATTED_ROW_TEXTS
    assert summary(editor, worksheet) == [(item, function, mode, [effect], None, None)]
    assert Item.objects.count() == 1


def test_typing_on_in_a_cause_that_a_colleague_deletes_is_kept_and_changes_no_other(
    server, visit, editor, colleague, air_bag
):
    grid = open_grid(visit, editor, air_bag.worksheet)
    panels = Panels(grid.page)
    grid.select("cause", air_bag.belt)
    grid.press("Tab")

    send(server, colleague, "DELETE", f"causes/{air_bag.belt}/")
    expect(grid.page.locator("#grid-warning")).to_contain_text("The cause “Belt not worn” is gone.")
    grid.type("Chime\t9\tSeat switch\t9\n")

    expect(panels.question).to_contain_text("Chime\t9\tSeat switch\t9")
    grid.expect("rpn", [120, 18])
    grid.enter("occurrence", air_bag.regulator, 3)
    grid.expect("rpn", [120, 27])


def test_two_ratings_typed_into_one_empty_cell_are_a_conflict(visit, editor, colleague, worksheet):
    mine = open_grid(visit, editor, worksheet)
    mine.type("Pump\tMove water\tNo flow\tLine stops\t7\n")
    mine.wait_until_saved()
    theirs = open_grid(visit, colleague, worksheet)

    mine.select("occurrence", 0)
    mine.type("4")
    theirs.enter("occurrence", 0, 6)
    mine.expect("occurrence", [6])
    mine.press("Enter")

    panels = Panels(mine.page)
    expect(panels.question.get_by_role("group", name="Mine")).to_contain_text("4")
    expect(panels.question.get_by_role("group", name="Theirs")).to_contain_text("6")
    panels.button("Keep mine").click()
    theirs.expect("occurrence", [4])
    assert [cause.occurrence for cause in Cause.objects.all()] == [4]


def test_a_row_typed_offline_under_a_deleted_mode_is_one_card_and_can_be_put_back(
    server, visit, editor, colleague, air_bag
):
    grid = open_grid(visit, editor, air_bag.worksheet)
    panels = Panels(grid.page)
    grid.page.route("**/batch/", lambda route: route.abort())

    grid.blank_cell("cause").click()
    grid.type("Wrong gas\tLabel check\t3\tWeighing\t2\n")
    send(server, colleague, "DELETE", f"failure-modes/{air_bag.forceful}/")
    grid.page.unroute("**/batch/")

    expect(panels.question).to_contain_text("Someone has deleted the failure mode “Too forceful”.")
    expect(panels.question).to_contain_text("In Air bag › Restrain › Too forceful")
    expect(panels.save_state).to_have_text("1 edit not saved")
    panels.button("Put it back with its parents").click()

    panels.expect_saved()
    wait_until_level(grid.page)
    assert [row[4:] for row in summary(editor, air_bag.worksheet)[1:]] == [
        ("Belt not worn", 320),
        ("Regulator fault", 18),
        ("Wrong gas", 48),
    ]


def test_a_copied_row_keeps_its_columns_wherever_it_is_pasted(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)

    grid.select("cause", air_bag.belt)
    grid.press("Shift+Space", "Control+c")
    grid.blank_cell("item").click()
    grid.press("Control+v")

    grid.expect("cause", ["Sensor fault", "Belt not worn", "Regulator fault", "Belt not worn"])
    grid.expect("rpn", [120, 320, 18, 320])


def test_typing_on_in_the_details_of_a_deleted_row_is_kept(server, visit, editor, colleague, compressor):
    panels = Panels.on_row(visit, editor, compressor)
    panels.field("Mechanism").fill("Wear at")

    send(server, colleague, "DELETE", f"failure-modes/{compressor.failure_mode}/")
    expect(panels.question).to_contain_text("Wear at")
    changes = Change.objects.count()
    panels.page.keyboard.type(" start-up\n")

    panels.button("Next").click()
    expect(panels.question).to_contain_text("start-up")
    assert Change.objects.count() == changes


def test_a_click_after_escape_keeps_tab_in_the_grid(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)

    grid.press("Escape")
    grid.select("cause", air_bag.sensor)
    grid.type("\tTwo sensors\n")

    expect(grid.values("prevention").first).to_have_text("Two sensors")
