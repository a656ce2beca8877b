from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.accounts import link_in
from tests.support.cast import PASSWORD
from tests.support.grid import GridPage
from tests.support.imports import PEN, as_xlsx
from tests.support.reports import section_text
from tests.support.services import Server


def create_account(page, name):
    page.get_by_label("Your name").fill(name)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Repeat it").fill(PASSWORD)
    page.get_by_role("button", name="Create account").click()


def follow(page, *links):
    for name in links:
        page.get_by_role("link", name=name, exact=True).click()


def test_a_newcomer_gets_from_the_printed_link_to_a_team_a_ranking_and_a_pdf(new_page, tmp_path):
    with Server({"FMEA_DATA_DIR": tmp_path / "empty", "DJANGO_ALLOW_ASYNC_UNSAFE": ""}) as server:
        page = new_page(server.url)
        page.goto(link_in(server.output))
        assert serious_violations(page) == []
        page.get_by_label("Email").fill("lead@example.com")
        create_account(page, "Lead engineer")

        page.get_by_label("Project name").fill("Pens")
        assert serious_violations(page) == []
        page.get_by_role("button", name="Create and import a spreadsheet").click()
        page.wait_for_url("**/import/")
        workbook = {"name": "Pen.xlsx", "mimeType": "application/octet-stream", "buffer": as_xlsx(Pen=PEN)}
        page.locator("#file").set_input_files(workbook)
        page.get_by_role("button", name="Import", exact=True).click(timeout=90_000)
        page.wait_for_url("**/worksheets/*/")
        GridPage(page).expect("rpn", ["432", "64", "48"])

        follow(page, "Pens", "Members")
        page.get_by_label("Email").fill("designer@example.com")
        page.get_by_role("button", name="Add or invite").click()
        link = page.get_by_role("textbox", name="Invitation link").input_value()
        assert serious_violations(page) == []

        colleague = new_page(server.url)
        colleague.goto(link)
        create_account(colleague, "Designer")
        follow(colleague, "Pen")
        grid = GridPage(colleague)
        grid.enter("occurrence", 2, "9")
        grid.expect("rpn", ["432", "64", "144"])

        follow(page, "Worksheets", "Pen", "Analysis")
        expect(page.locator("#pareto")).to_contain_text("77.5%")
        follow(page, "Reports")
        with page.expect_download(timeout=120_000) as download:
            page.get_by_role("button", name="Build and download").click()
        pareto = section_text(download.value.path().read_bytes(), "Pareto")
        assert "496 77.5%" in pareto
        assert "144 100.0%" in pareto
        assert "Traceback" not in server.output
