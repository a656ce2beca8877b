"""Safari sends the Enter that confirms a word after the composition has ended, with key code 229."""

from playwright.sync_api import expect

from tests.support.panels import Panels
from tests.support.plans import FELT_PEN, add_failures

# Whether the page acted on the key: every handler of Enter prevents its default.
IS_TAKEN = """(keyCode) => !document.activeElement.dispatchEvent(
  new KeyboardEvent("keydown", {key: "Enter", keyCode, bubbles: true, cancelable: true}))"""


def expect_only_a_plain_enter_submits(page):
    page.keyboard.insert_text("泵")
    assert [page.evaluate(IS_TAKEN, code) for code in (229, 13)] == [False, True]


def test_the_enter_that_confirms_a_word_submits_nothing_in_the_panels(visit, editor, compressor):
    panels = Panels.on_row(visit, editor, compressor, "comments")
    page = panels.page

    panels.field("New comment").focus()
    expect_only_a_plain_enter_submits(page)
    expect(panels.details.get_by_role("article")).to_contain_text("泵")

    panels.details.get_by_role("tab", name="Fields").click()
    panels.field("Remarks").focus()
    expect_only_a_plain_enter_submits(page)

    page.keyboard.press("Alt+1")
    page.keyboard.press("F2")
    expect_only_a_plain_enter_submits(page)
    expect(panels.item("泵")).to_be_visible()


def test_the_enter_that_confirms_a_word_submits_nothing_in_a_plan(visit, editor, worksheet):
    add_failures(editor, worksheet, FELT_PEN, kind="machinery")
    page = visit(editor, f"/worksheets/{worksheet.pk}/maintenance/")

    page.get_by_label("Reason").first.click()

    expect_only_a_plain_enter_submits(page)
