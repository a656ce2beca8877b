from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.actions import complete, sign
from tests.support.reports import release, section_text


def test_bars_and_cells_lead_to_their_rows_and_a_report_downloads(visit, viewer, editor, manager, compressor):
    def follow(link, *modes):
        link.click()
        for mode in ("External leak", "External rupture", "Degraded performance"):
            expect(page.get_by_role("grid").get_by_text(mode, exact=True)).to_have_count(int(mode in modes))
        page.go_back()

    release(manager, compressor.worksheet, "A")
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    page = visit(viewer, f"/worksheets/{compressor.worksheet.pk}/analysis/")
    assert serious_violations(page) == []

    follow(page.locator("#pareto svg a").first, "Degraded performance")
    follow(page.get_by_role("table", name="Before actions").get_by_title("severity 10,"), "External rupture")
    after = page.get_by_role("table", name="After actions")
    follow(after.get_by_title("severity 4, occurrence 3"), "Degraded performance")

    page.get_by_label("Cut-off").fill("50")
    page.keyboard.press("Enter")
    expect(page.locator("#pareto")).to_contain_text("2 of 7 failure modes make up 56.9%")
    with page.expect_download(timeout=90_000) as chart:
        page.get_by_role("button", name="Download SVG").click()
    assert "50% cut-off" in chart.value.path().read_text()

    page.get_by_role("link", name="Reports", exact=True).click()
    page.get_by_label("Paper").select_option("A3")
    with page.expect_download(timeout=90_000) as pdf:
        page.get_by_role("button", name="Build and download").click()
        expect(page.get_by_role("progressbar")).to_be_visible()
        page.wait_for_function("() => document.body.innerText.includes('Laying out pages')")  # at each frame
    assert "168 34.1%" in section_text(pdf.value.path().read_bytes(), "Pareto")
    expect(page.get_by_role("row", name="Full report")).to_contain_text("Classic · A3")
    assert serious_violations(page) == []
