from playwright.sync_api import expect

from tests.support.actions import complete, confirm, sign
from tests.support.grid import open_grid
from tests.support.panels import Panels


def test_the_grid_and_details_follow_a_result_as_it_is_reworded_outdated_and_confirmed(
    visit, editor, manager, compressor
):
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    grid = open_grid(visit, editor, compressor.worksheet)
    action, revised = grid.cell("action", compressor.action), grid.cell("revised_rpn", compressor.cause)
    expect(revised).to_have_text("36Confirmed")

    grid.enter("cause", compressor.cause, "Worn rings")
    expect(action).to_contain_text("Changed since signing")
    expect(revised).to_have_text("36Confirmed")

    grid.enter("severity", compressor.effect, 10)
    expect(revised).to_have_text("90Outdated")
    expect(action).to_contain_text("Result outdated")
    details = Panels.open(
        visit, editor, compressor.worksheet, f"outdated=1&row={compressor.cause}&panel=fields"
    ).page
    expect(details.get_by_text("Revised, outdated")).to_be_visible()
    expect(details.get_by_text("Severity rose from 4 to 10.")).to_be_attached()
    expect(details.get_by_role("grid").get_by_text("External leak")).to_have_count(0)

    confirm(manager, compressor.action)
    expect(revised).to_have_text("90Confirmed")
    expect(action).to_contain_text("Signed off")


def test_the_top_severity_filter_finds_an_effect_that_no_cause_leads_to(visit, editor, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"effects": [compressor.effect]})
    editor.api.create("effects/", failure_mode=compressor.failure_mode, text="Fire", severity=10)

    page = Panels.open(visit, editor, compressor.worksheet, "top=1").page

    expect(page.get_by_role("gridcell").filter(has_text="Fire")).to_contain_text("No cause leads to this")
    expect(page.get_by_role("grid").get_by_text("External leak")).to_have_count(0)
