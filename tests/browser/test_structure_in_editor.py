import pytest
from playwright.sync_api import expect

from tests.support.actions import complete, sign
from tests.support.grid import open_grid, summary
from tests.support.panels import Panels
from tests.support.structure import add_toy_car


@pytest.fixture
def toy(server, editor, worksheet):
    return add_toy_car(editor, worksheet)


def test_a_system_level_severity_changes_the_rpn_two_levels_down_in_a_second_browser(
    visit, editor, colleague, manager, toy
):
    editor.api.delete(f"failure-links/{toy.motor.link}/")
    grid, second = open_grid(visit, editor, toy.worksheet), open_grid(visit, colleague, toy.worksheet)
    motor = second.cell("cause", toy.motor.cause).locator("..")
    rpn = motor.locator('[data-column="rpn"] .value')

    grid.select("cause", toy.drive.cause)
    grid.menu("Link to a lower failure mode")
    grid.page.get_by_label("Find a failure mode").fill("motor stalls")
    grid.press("Enter")
    expect(second.cell("cause", toy.drive.cause)).to_contain_text("↓ Motor: Motor stalls")
    expect(rpn).to_have_text("210")

    action = editor.api.create("actions/", cause=toy.motor.cause, text="Use a brushless motor")["id"]
    complete(editor, action)
    sign(manager, action)
    grid.enter("severity", toy.car.effect, 9)

    expect(rpn).to_have_text("270")
    expect(second.cell("action", action)).to_contain_text("needs another look")


def test_a_list_a_file_and_a_new_lower_mode_are_at_hand_in_the_panels(visit, editor, toy):
    editor.api.create(f"items/{toy.items['Body']}/attachments/", url="https://plm/body", name="Mould drawing")
    panels = Panels.open(visit, editor, toy.worksheet, f"row={toy.body.cause}&panel=fields")
    page, attachments = panels.page, panels.group("Attachments")

    attachments.locator("[type=file]").set_input_files(
        {"name": "a.pdf", "mimeType": "text/plain", "buffer": b"0"}
    )
    expect(attachments.get_by_role("link")).to_have_text(["Mould drawing", "a.pdf"])

    panels.item("Body").click()
    panels.tree.evaluate(
        """(tree) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", "Shell\\n  Coating");
            tree.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
        }"""
    )
    panels.button("Add 2 items").click()
    expect(panels.item("Coating")).to_be_visible()

    panels.button("Link to a failure mode…").click()
    page.get_by_label("Find a failure mode").fill("new shell")
    page.keyboard.press("Enter")
    expect(panels.group("One level down").get_by_role("link")).to_have_text("Shell: No primer")
    panels.expect_saved()
    assert ("Toy car > Body > Shell", "", "No primer", ["Paint flakes"], None, None) in summary(
        editor, toy.worksheet
    )
