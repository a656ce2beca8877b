import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from fmea_site.accounts.models import User
from tests.support.accessibility import serious_violations
from tests.support.cast import PASSWORD


def test_an_administrator_signs_in_changes_a_role_and_shuts_a_user_out_at_once(
    server, visit, manager, editor, project, worksheet
):
    User.objects.filter(email=manager.email).update(is_admin=True)
    page = visit(None, f"/projects/{project.pk}/members/")
    page.on("dialog", lambda question: question.accept())
    assert serious_violations(page) == []
    page.get_by_label("Email").fill(manager.email)
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")

    url = f"ws://127.0.0.1:{server.port}/ws/worksheets/{worksheet.pk}/"
    cookie = {"Cookie": f"sessionid={editor.browser.cookies['sessionid'].value}"}
    with connect(url, origin=server.url, additional_headers=cookie, proxy=None) as socket:
        assert '"role":"editor"' in socket.recv(20)
        page.get_by_label("Role of Editor").select_option("viewer")
        page.get_by_label("Discipline of Editor").select_option("maintenance")
        page.get_by_role("button", name="Save Editor").click()
        expect(page.get_by_role("region", name="Log of roles")).to_contain_text("From editor to viewer")
        expect(page.get_by_label("Discipline of Editor")).to_have_value("maintenance")
        assert any('"role":"viewer"' in message for message in iter(lambda: socket.recv(20), None))

        page.goto("/users/")
        assert serious_violations(page) == []
        page.get_by_role("row", name=editor.email).get_by_role("button", name="Deactivate").click()
        with pytest.raises(ConnectionClosed, match="4403"):
            list(iter(lambda: socket.recv(20), None))


def test_an_editor_makes_a_four_point_set_and_starts_a_worksheet_on_it(visit, editor, project):
    page = visit(editor, f"/projects/{project.pk}/scales/", color_scheme="dark")
    page.get_by_role("link", name="Copy Simple five-point").click()
    page.wait_for_load_state()
    page.get_by_label("Name").fill("Workshop")
    page.get_by_label("Points").select_option("4")
    page.get_by_label("Rate detection too").uncheck()
    page.get_by_role("button", name="Fit the levels").click()
    expect(page.get_by_text("The levels now cover 4 points")).to_be_visible()
    expect(page.get_by_label("Severity 5 label")).to_be_hidden()
    expect(page.get_by_label("Detection 1 label")).to_be_hidden()
    page.get_by_label("Severity 3 label").clear()
    page.get_by_role("button", name="Save set").click()

    expect(page.get_by_text("Must not be blank.")).to_be_visible()
    expect(page.get_by_label("Severity 3 label")).to_be_focused()
    assert serious_violations(page) == []
    page.get_by_label("Severity 3 criteria").clear()
    page.get_by_role("button", name="Save set").click()
    expect(page.get_by_role("rowheader", name="2–3")).to_be_visible()
    expect(page.get_by_role("main")).to_contain_text("S × O, at most 16")

    page.get_by_role("link", name="Worksheets").click()
    page.wait_for_load_state()
    page.get_by_role("button", name="New worksheet").click()
    page.get_by_label("Title").fill("Lathe")
    page.get_by_role("combobox", name="Scale set").select_option(label="Workshop")
    page.get_by_role("button", name="Create worksheet").click()
    expect(page.get_by_role("columnheader", name="S × O", exact=True)).to_be_visible()
