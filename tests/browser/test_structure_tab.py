import re

import pytest
from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.grid import GridPage
from tests.support.structure import add_toy_car

BILL = "Level\tPart no.\tDescription\tQty\n0\tP-1\tPump\t1\n1\tP-2\tImpeller\t1\n1\tP-3\tName plate\t2"


@pytest.fixture
def toy(server, editor, worksheet):
    return add_toy_car(editor, worksheet)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def link(page, name):
    return page.get_by_role("link", name=name, exact=True)


def test_a_bill_of_materials_is_pasted_given_a_drawing_and_screened(visit, editor, worksheet):
    page = visit(editor, f"/worksheets/{worksheet.pk}/structure/")
    button(page, "Type or paste a list").click()
    page.get_by_label("List", exact=True).fill(BILL)
    expect(page.get_by_role("list", name="Preview")).to_contain_text("ImpellerP-2 · Qty: 1")
    button(page, "Add 3 items").click()

    link(page, "Impeller").click()
    page.get_by_label("Files").set_input_files({"name": "a.dxf", "mimeType": "text/plain", "buffer": b"0"})
    button(page, "Attach").click()
    expect(link(page, "a.dxf")).to_be_visible()

    link(page, "Screening").click()
    button(page, "Yes, go on").click()
    expect(page.get_by_role("heading", name="failure of “Impeller”")).to_be_visible()
    page.get_by_label("If yes, divide it").fill("Vane")
    button(page, "Yes, go on").click()
    expect(page.get_by_role("heading", name="failure of “Vane”")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="failure of “Name plate”")).to_be_visible()
    page.get_by_label("Why").fill("It only names the pump")
    assert serious_violations(page) == []
    button(page, "No, end this branch").click()

    expect(page.get_by_role("heading", name="Screening is complete")).to_be_visible()
    expect(page.locator("tr.greyed")).to_contain_text("It only names the pump")


def test_connections_are_drawn_by_mouse_and_by_keyboard_and_a_colleague_sees_them(visit, editor, viewer, toy):
    address = f"/worksheets/{toy.worksheet.pk}/structure/block-diagram/"
    page, watching = visit(editor, address), visit(viewer, address, color_scheme="dark")
    picture, dialog = page.get_by_role("group", name="Block diagram"), page.get_by_role("dialog")

    def block(name):
        return page.locator(f'.block[data-id="{toy.items[name]}"]')

    def line(start, end):
        return page.locator(f'.line[data-start="{toy.items[start]}"][data-end="{toy.items[end]}"]')

    block("Body").hover()
    block("Body").locator(".handle").drag_to(block("Battery"))
    expect(dialog.get_by_label("Kind")).to_be_focused()
    page.keyboard.type("Clip\n")
    expect(line("Body", "Battery")).to_contain_text("Clip")

    block("Front axle").get_by_role("link").focus()
    page.keyboard.press("c")
    expect(page.locator("#diagram-hint")).to_contain_text("Connect “Front axle”")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.keyboard.type("Glue")
    for key in ("Tab", "Space", "Enter"):
        page.keyboard.press(key)
    expect(line("Front axle", "Front wheels").filter(has_text="Glue").locator(".line-arrow")).to_be_attached()
    expect(block("Front wheels").get_by_role("link")).to_be_focused()

    line("Body", "Battery").locator(".line-label").click()
    button(dialog, "Remove").click()
    expect(picture).not_to_contain_text("Clip")

    button(page, "Mark the boundary").click()
    page.keyboard.type("Floor\n")
    expect(button(dialog, "Bring Floor inside")).to_be_visible()
    button(dialog, "Done").click()
    expect(watching.locator(".block.outside")).to_contain_text(["Child", "Floor"])
    assert serious_violations(watching) == []

    expect(block("Motor")).to_have_class(re.compile("tone-h"))
    page.get_by_role("link", name="Motor, priority H, RPN 210").click()
    GridPage(page).expect("failure_mode", ["Motor stalls"])


def test_a_failure_is_linked_and_followed_through_the_net(visit, editor, toy):
    page = visit(editor, f"/worksheets/{toy.worksheet.pk}/structure/shared-effects/")
    expect(page.get_by_role("rowheader")).to_contain_text("Severities differ")
    link(page, "Follow Car does not move").click()
    link(page, "Follow Motor stalls").click()

    page.get_by_label("is really this failure mode").select_option(label="Wheel comes off")
    button(page, "Link").click()

    expect(page.get_by_role("group", name="Failure net: Motor stalls")).to_contain_text("Bore too wide")
    assert serious_violations(page) == []
