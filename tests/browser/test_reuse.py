import re

import pytest
from django.templatetags.static import static
from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.grid import GridPage, add_air_bag, open_grid
from tests.support.panels import Panels
from tests.support.worksheets import add_compressor, new_worksheet
from worksheets.services.edit import editing


@pytest.fixture
def air_bag(editor, project):
    return add_air_bag(editor, new_worksheet(editor, project, title="Restraints"))


@pytest.fixture
def side_bag(visit, editor, worksheet, air_bag):
    """The grid of a worksheet with one unfinished row, whose item is like the air bag."""
    with editing(worksheet.pk, actor=editor.actor) as edit:
        edit.create(
            "function", {"item": edit.create("item", {"name": "Side air bag"})["id"], "text": "Cushion"}
        )
    grid = open_grid(visit, editor, worksheet)
    grid.page.evaluate("(url) => import(url).then(() => {})", static("js/editor/grid/suggestions.js"))
    return grid


def test_a_suggestion_is_taken_only_when_it_is_chosen(side_bag):
    grid, options = side_bag, side_bag.chooser.get_by_role("option")

    grid.select("failure_mode", 0)
    grid.press("Enter")
    expect(options).to_have_count(9)
    expect(options.last).to_contain_text("Unintended function")
    assert serious_violations(grid.page) == []
    grid.type("no de")
    expect(options).to_have_text(["No deployment Air bag · Restraints"], use_inner_text=True)
    grid.press("Alt+ArrowDown")
    expect(grid.input).to_have_attribute("aria-activedescendant", "grid-option-0")
    grid.press("ArrowUp")
    expect(grid.input).to_have_value("no de")
    grid.press("Alt+ArrowDown", "Tab")

    grid.type("Occ")
    expect(options.first).to_contain_text("Occupant killed")
    grid.press("Tab")

    grid.select("cause", 0)
    grid.type("Sens")
    expect(options.first).to_contain_text("Sensor fault")
    grid.press("Alt+ArrowDown", "Escape")
    expect(options).to_have_count(0)
    grid.type("o")
    expect(options.first).to_contain_text("Sensor fault")
    grid.press("Enter")

    grid.select("detection_control", 0)
    grid.type("lamp")
    options.filter(has_text="Warning lamp").click()

    typed = {
        "failure_mode": "No deployment",
        "effect": "Occ",
        "cause": "Senso",
        "detection_control": "Warning lamp",
    }
    for column, text in typed.items():
        grid.expect(column, [text])


def test_down_leaves_the_cell_with_what_was_typed_whatever_is_suggested(side_bag):
    side_bag.select("cause", 0)
    side_bag.type("Sens")
    expect(side_bag.chooser.get_by_role("option").first).to_contain_text("Sensor fault")

    side_bag.press("ArrowDown")

    side_bag.expect("cause", ["Sens"])


def test_suggestions_leave_input_methods_and_a_slow_server_alone(side_bag, editor, air_bag):
    grid, options = side_bag, side_bag.chooser.get_by_role("option")
    editor.api.patch(f"failure-modes/{air_bag.silent}/", {"text": "气囊未展开"})
    keyboard = grid.page.context.new_cdp_session(grid.page)

    def compose(text):
        keyboard.send(
            "Input.imeSetComposition", {"text": text, "selectionStart": len(text), "selectionEnd": len(text)}
        )

    grid.select("failure_mode", 0)
    compose("qinang")
    keyboard.send("Input.insertText", {"text": "气囊"})
    expect(options).to_contain_text(["气囊未展开"])
    compose("lou")
    expect(options).to_have_count(0)
    keyboard.send("Input.insertText", {"text": "漏气"})
    grid.press("Tab")
    grid.expect("failure_mode", ["气囊漏气"])

    grid.page.route("**/suggestions/*", lambda route: None)
    with grid.page.expect_request("**/suggestions/*"):
        grid.type("Occ")
    grid.press("ArrowDown")
    grid.expect("effect", ["Occ"])


def test_a_search_from_the_top_bar_leads_to_the_row(visit, viewer, compressor, air_bag):
    page = visit(viewer, compressor.worksheet.get_absolute_url())

    page.get_by_role("searchbox", name="Search all projects").fill("self test")
    page.keyboard.press("Enter")

    hit = page.get_by_role("region", name="Controls").get_by_role("listitem")
    expect(hit).to_have_text("Self-test Plant utilities / Restraints › Air bag › No deployment")
    assert serious_violations(page) == []
    hit.click()
    GridPage(page).expect_cursor("detection_control", "Self-test")


def test_a_worksheet_is_copied_after_a_preview_and_names_its_source(visit, editor, air_bag):
    page = visit(editor, f"{air_bag.worksheet.get_absolute_url()}header/")
    page.get_by_role("link", name="Make a copy").click()
    preview = page.get_by_role("region", name="Preview")
    expect(preview).to_contain_text("3 rows (3 rated on “Design and process”) with 1 item")

    page.get_by_label("Title").fill("Next model")
    page.get_by_label("Scale set").select_option(label="Simple five-point")
    expect(preview).to_contain_text("3 severity ratings: left blank")
    page.get_by_label("Scale set").select_option(index=0)
    expect(preview).to_contain_text("(3 rated")
    page.get_by_label("With actions").uncheck()
    expect(preview).to_contain_text("1 action: left behind")
    assert serious_violations(page) == []
    page.get_by_role("button", name="Copy worksheet").click()

    expect(page.get_by_role("heading", level=1)).to_have_text("Next model")
    GridPage(page).expect("rpn", [120, 320, 18])
    page.get_by_role("link", name="Header").click()
    expect(page.get_by_text("This is a copy of Restraints")).to_be_visible()


def test_an_item_is_copied_from_its_menu_into_another_worksheet(visit, editor, project, air_bag):
    add_compressor(editor, new_worksheet(editor, project))
    panels = Panels.open(visit, editor, air_bag.worksheet)
    page = panels.page

    panels.item("Air bag").click(button="right")
    page.get_by_role("menuitem", name="Copy to a worksheet").click()
    expect(page.get_by_label("Into the worksheet").locator(":checked")).to_have_text(
        "Plant utilities / Air system"
    )
    with page.expect_response(re.compile("parent=[0-9a-f]")):
        page.get_by_label("Inside").select_option(label="Air system")
    expect(page.locator(".htmx-request")).to_have_count(0)
    page.get_by_role("button", name="Copy item").click()

    grid = GridPage(page)
    grid.expect("rpn", [64, 10, 28, 112, 30, 80, 168, 120, 320, 18])
    expect(panels.item("Air bag")).to_have_attribute("aria-level", "2")
    panels.button("Details").click()
    expect(panels.details.get_by_role("link", name="Restraints › Air bag")).to_be_visible()
