from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.grid import GridPage, open_grid
from tests.support.worksheets import add_large, rows_of
from worksheets.models import Action, FailureMode

MARKUP = "<script>throw 1</script><img src=x onerror='throw 2'>"


def title(grid, column):
    return grid.page.locator(f'#grid th[data-column="{column}"]')


def test_columns_are_added_for_all_and_arranged_for_oneself(visit, editor, colleague, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    page = grid.page
    expect(title(grid, "action_priority")).to_be_in_viewport(ratio=1)

    page.get_by_text("Columns", exact=True).click()
    page.get_by_label("AIAG-VDA").check()
    page.get_by_role("checkbox", name="Next lower level").uncheck()
    page.get_by_role("button", name="Add a column").click()
    page.get_by_label("One value for each").select_option("failure_mode")
    page.get_by_label("Title").fill("Hazard ID")
    grid.press("Enter")
    grid.type("HZ-7\n")
    grid.select("detection_action", 1)
    grid.type("Test each buckle\n")
    # The effect comes first in this layout, so on the blank line it begins a new failure mode.
    grid.blank_cell("effect").click()
    grid.type("Occupant bruised\t3\tDeflates late\n")
    grid.expect("failure_mode", ["No deployment", "Too forceful", "Deflates late"])
    grid.press("Home")
    edge = title(grid, "item").locator(".resizer")
    edge.hover()
    box = edge.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 + 100, box["y"])
    with page.expect_response(lambda answer: "/view/" in answer.url and "196" in answer.request.post_data):
        page.mouse.up()
    grid.wait_until_saved()

    assert list(FailureMode.objects.get(pk=air_bag.silent).custom.values()) == ["HZ-7"]
    assert Action.objects.get(cause=air_bag.belt).aim == "detect"
    elsewhere, theirs = (open_grid(visit, person, air_bag.worksheet) for person in (editor, colleague))
    expect(title(elsewhere, "item")).to_have_text("Focus element")
    expect(title(elsewhere, "item")).to_have_css("width", "196px")
    expect(title(elsewhere, "lower_level")).to_have_count(0)
    expect(title(theirs, "item")).to_have_text("Item")
    expect(theirs.page.get_by_role("gridcell", name="HZ-7")).to_have_attribute("rowspan", "2")


def test_a_long_worksheet_is_editable_at_once_and_draws_only_what_is_in_view(visit, editor, worksheet):
    rows = rows_of(editor, add_large(editor, worksheet, 450))
    page = visit(editor, "/healthz")
    page.route("**/state/", lambda route: None)
    page.goto(worksheet.get_absolute_url())
    grid = GridPage(page)

    # The first screen takes edits before the rest has come, and keeps them when it does.
    grid.enter("cause", rows[0].id, "Saved early")
    grid.type("Typed acr")
    page.unroute("**/state/")
    expect(page.locator("#row-count")).to_have_text("450 rows")
    grid.type("oss the load\n")
    grid.wait_until_saved()
    assert [row.cause["text"] for row in rows_of(editor, worksheet)[:2]] == [
        "Saved early",
        "Typed across the load",
    ]

    grid.press("Control+ArrowDown")
    grid.expect_cursor("cause", rows[-1].cause["text"])
    expect(grid.cursor).to_be_in_viewport(ratio=1)
    grid.scroller.evaluate("(scroller) => scroller.scrollBy(0, 500)")

    expect(grid.cell("cause", rows[-15].id)).not_to_be_in_viewport()
    for label in (title(grid, "item"), grid.cell("function", rows[-1].function["id"]).locator(".value")):
        expect(label).to_be_in_viewport(ratio=1)
    assert grid.page.locator("#grid tr").count() < 45


def test_markup_in_any_cell_stays_text_and_axe_finds_nothing_serious(visit, editor, worksheet):
    custom = [{"key": "own", "title": MARKUP, "on": "cause"}]
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"custom_columns": custom})
    grid = open_grid(visit, editor, worksheet, color_scheme="dark")
    assert serious_violations(grid.page) == []

    for column in grid.page.locator("#grid th:is(.text, .rating, .owner, .due)").all():
        grid.page.keyboard.insert_text("9" if "rating" in column.get_attribute("class") else MARKUP)
        grid.press("Tab")
    grid.wait_until_saved()
    grid.page.reload()

    expect(grid.page.get_by_role("gridcell", name=MARKUP)).to_have_count(13)
    expect(title(grid, "custom.own")).to_have_text(MARKUP)
    assert grid.page.locator("main img, main script:not(#setup, #view)").count() == 0
    grid.select("occurrence", 0)
    grid.press("Enter")
    assert serious_violations(grid.page) == []
    grid.page.emulate_media(color_scheme="light")
    grid.press("Escape", "Shift+ArrowLeft", "Shift+F10")
    assert serious_violations(grid.page) == []
    grid.press("Escape", "?")
    assert serious_violations(grid.page) == []
