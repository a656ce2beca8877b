from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.panels import Panels


def test_a_manager_previews_and_adopts_and_an_open_editor_is_told(
    visit, manager, editor, worksheet, compressor
):
    colleague = Panels.open(visit, editor, worksheet)
    colleague.wait_for_socket()
    page = visit(manager, f"/worksheets/{worksheet.pk}/header/")
    page.get_by_label("Another set").select_option(label="Plant maintenance")
    page.get_by_role("button", name="Preview adopting").click()
    expect(page.get_by_role("row", name="Severity 4 ")).to_contain_text("4 rows")
    assert serious_violations(page) == []

    page.get_by_role("button", name="Adopt these scales").click()

    expect(page.get_by_label("Another set")).to_have_value("")
    notice = colleague.page.get_by_text("This worksheet now uses the scales “Plant maintenance”")
    with colleague.page.context.expect_page() as opened:
        notice.get_by_role("link", name="See what changed").click()
    expect(opened.value.get_by_role("row", name="Severity 4 ")).to_contain_text("Moderate disruption")
    assert serious_violations(opened.value) == []
    notice.get_by_role("button", name="Dismiss").click()
    expect(notice).to_be_hidden()
