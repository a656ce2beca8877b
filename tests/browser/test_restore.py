"""Restoring through the pages, while a colleague has the worksheet open."""

from playwright.sync_api import expect

from tests.support.accessibility import serious_violations


def test_a_deleted_item_is_found_and_restored_and_an_open_editor_follows(
    visit, editor, colleague, compressor
):
    worksheet = compressor.worksheet
    colleague.api.delete(f"items/{compressor.item}/")
    watching = visit(colleague, f"/worksheets/{worksheet.pk}/")
    expect(watching.get_by_role("grid")).to_contain_text("Air system")
    page = visit(editor, f"/worksheets/{worksheet.pk}/history/")
    assert serious_violations(page) == []

    page.get_by_role("link", name="Deleted", exact=True).click()
    page.get_by_label("Choose item “Compressor”").check()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Restore ticked…").click()
    expect(page.get_by_role("region", name="What will change")).to_contain_text("External rupture")
    assert serious_violations(page) == []
    page.get_by_role("button", name="Restore", exact=True).dblclick()

    expect(page.get_by_text("Restored, as change 4")).to_be_visible()
    expect(watching.get_by_role("grid")).to_contain_text("External rupture")
    expect(watching.get_by_role("grid")).to_contain_text("168")
