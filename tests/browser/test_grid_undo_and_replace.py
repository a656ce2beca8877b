from playwright.sync_api import expect

from tests.support.grid import GridPage, open_grid
from tests.support.panels import Panels, send
from worksheets.models import Cause, Change, Effect


def test_undo_outlasts_a_reload_and_says_what_it_took_back(server, visit, editor, colleague, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    grid.enter("occurrence", air_bag.belt, 5)
    grid.wait_until_saved()
    send(server, colleague, "PATCH", f"causes/{air_bag.sensor}/", {"occurrence": 3})

    grid.page.reload()
    grid.expect("rpn", [180, 400, 18])
    grid.press("Control+z")

    grid.expect("rpn", [180, 320, 18])
    grid.expect_message("Undone: you changed")
    grid.expect_cursor("occurrence", 4)
    grid.page.reload()
    grid.expect("rpn", [180, 320, 18])
    grid.press("Control+y")
    grid.expect("rpn", [180, 400, 18])


def test_undo_after_a_refused_edit_withdraws_that_edit(server, visit, editor, colleague, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    panels = Panels(grid.page)
    grid.enter("occurrence", air_bag.sensor, 3)
    grid.type("7")
    send(server, colleague, "PATCH", f"causes/{air_bag.belt}/", {"occurrence": 5})
    grid.press("Enter")
    expect(panels.question).to_be_visible()

    grid.press("Control+z")

    grid.expect_message("Withdrawn, as it was not saved")
    panels.expect_saved()
    grid.expect("rpn", [180, 400, 18])


def test_find_and_replace_previews_each_cell_and_is_one_step(visit, editor, air_bag):
    grid, changes = open_grid(visit, editor, air_bag.worksheet), Change.objects.count()
    dialog = grid.page.get_by_role("dialog", name="Find and replace")

    grid.press("Control+h")
    grid.type("occupant\tpassenger")
    expect(dialog.get_by_role("status")).to_have_text("3 cells will change.")
    dialog.get_by_label("Replace in Occupant killed").uncheck()
    dialog.get_by_role("button", name="Replace").click()

    grid.wait_until_saved()
    effects = Effect.objects.order_by("-severity").values_list("text", flat=True)
    assert list(effects.all()) == ["Occupant killed", "Light passenger hurt", "passenger bruised"]
    assert Change.objects.count() == changes + 1
    grid.press("Control+z")
    grid.expect_message("Undone")
    assert list(effects.all()) == ["Occupant killed", "Light occupant hurt", "Occupant bruised"]


def test_clearing_under_a_filter_counts_the_hidden_rows_and_can_spare_them(visit, editor, air_bag):
    grid = GridPage(visit(editor, f"{air_bag.worksheet.get_absolute_url()}?q=belt"))
    dialog = grid.page.get_by_role("dialog")
    grid.expect("rpn", [320])

    grid.press("Control+a", "Control+Delete")
    expect(dialog).to_contain_text("This also reaches 2 rows that the filter hides")
    grid.press("Escape", "Control+a", "Delete")
    dialog.get_by_role("button", name="Clear in shown rows only").click()

    grid.wait_until_saved()
    assert Cause.objects.get(pk=air_bag.belt).occurrence is None
    Panels(grid.page).button("Show all rows").click()
    grid.expect("rpn", [120, "", 18])
    grid.expect("item", ["Air bag"])
    grid.expect("failure_mode", ["No deployment", "Too forceful"])


def test_the_ranked_view_sorts_by_the_figure_chosen(visit, viewer, air_bag):
    grid = GridPage(visit(viewer, f"{air_bag.worksheet.get_absolute_url()}?ranked=1"))
    grid.expect("rpn", [320, 120, 18])

    grid.page.get_by_label("Sort by").select_option(label="Severity")

    grid.expect("rpn", [120, 320, 18])
    grid.page.reload()
    grid.expect("rpn", [120, 320, 18])


def test_typing_on_past_a_question_cancels_it_and_keeps_the_text(visit, editor, air_bag):
    grid = GridPage(visit(editor, f"{air_bag.worksheet.get_absolute_url()}?q=belt"))
    changes = Change.objects.count()

    grid.select("failure_mode", air_bag.forceful)
    grid.press("Control+Delete")
    grid.type("Too weak\n")

    expect(Panels(grid.page).question).to_contain_text("Too weak")
    grid.expect("failure_mode", ["Too forceful"])
    grid.wait_until_saved()
    assert Change.objects.count() == changes


def test_the_first_edit_of_an_outage_can_be_undone(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    grid.wait_until_saved()
    grid.page.context.set_offline(True)
    grid.enter("occurrence", air_bag.belt, 9)
    expect(Panels(grid.page).save_state).to_have_text("Offline · 1 edit kept")

    grid.press("Control+z")

    grid.expect("occurrence", [2, 4, 2])
