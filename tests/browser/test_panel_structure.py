from playwright.sync_api import expect

from tests.support.panels import Panels, send
from worksheets.models import Item
from worksheets.services.edit import editing


def outline(panels):
    return panels.tree.get_by_role("treeitem").evaluate_all(
        "(lines) => lines.map((line) => '-'.repeat(line.ariaLevel - 1) + line.ariaLabel)"
    )


def parents():
    return dict(Item.objects.values_list("name", "parent__name"))


def test_a_structure_is_built_and_rearranged_by_keyboard(visit, editor, worksheet):
    panels = Panels.open(visit, editor, worksheet)
    keyboard = panels.page.keyboard
    expect(panels.count).to_have_text("0 rows")

    keyboard.press("Alt+1")
    for key, name in [("Enter", "Pen"), ("+", "Barrel"), ("Shift+Enter", "Tip"), ("F2", "Nib")]:
        keyboard.press(key)
        keyboard.type(f"{name}\n")
    keyboard.press("+")
    keyboard.type("Never mind")
    keyboard.press("Escape")
    assert outline(panels) == ["Pen", "-Barrel", "-Nib"]

    keyboard.press("Alt+ArrowRight")
    assert outline(panels) == ["Pen", "-Barrel", "--Nib"]
    keyboard.press("Alt+ArrowLeft")
    keyboard.press("Alt+ArrowUp")
    assert outline(panels) == ["Pen", "-Nib", "-Barrel"]

    keyboard.press("Delete")
    panels.expect_saved()
    assert parents() == {"Pen": None, "Barrel": "Pen"}
    panels.toasts.get_by_role("button", name="Undo").click()
    expect(panels.item("Nib")).to_be_visible()


def test_the_worst_risk_follows_a_drag_and_other_peoples_ratings(
    server, visit, editor, colleague, compressor
):
    panels = Panels.open(visit, editor, compressor.worksheet)
    system = panels.item("Air system")
    expect(system).to_have_accessible_description("Highest RPN 168, highest priority M, has a top severity")

    panels.button("Add item").click()
    panels.page.keyboard.type("Spares\n")
    panels.item("Compressor").drag_to(panels.item("Spares"))
    expect(system).to_have_accessible_description("Not rated")
    panels.expect_saved()
    assert parents()["Compressor"] == "Spares"

    send(server, colleague, "PATCH", f"effects/{compressor.effect}/", {"severity": 8})
    expect(panels.item("Spares")).to_contain_text("336H")
    send(server, colleague, "DELETE", f"failure-modes/{compressor.failure_mode}/")
    expect(panels.item("Spares")).to_contain_text("112M")

    system.click()
    panels.page.keyboard.press("Enter")
    expect(panels.count).to_have_text("1 of 7 rows")
    assert panels.page.url.endswith(f"?in={compressor.system}")


def test_thousands_of_items_make_few_nodes(visit, editor, worksheet):
    with editing(worksheet.pk, actor=editor.actor) as edit:
        for number in range(2000):
            edit.create("item", {"name": f"Part {number + 1}"})
    panels = Panels.open(visit, editor, worksheet)
    expect(panels.count).to_have_text("2,000 rows")

    panels.tree.press("End")

    expect(panels.item("Part 2000")).to_be_in_viewport()
    assert panels.tree.get_by_role("treeitem").count() < 60


def test_no_other_item_takes_the_keys_when_a_colleague_deletes_the_selected_one(
    server, visit, editor, colleague, worksheet
):
    ids = [
        editor.api.create("items/", worksheet=worksheet.pk, name=name)["id"]
        for name in ("Press", "Weld", "Paint", "Pack")
    ]
    panels = Panels.open(visit, editor, worksheet)
    keyboard = panels.page.keyboard
    panels.item("Weld").click()
    send(server, colleague, "DELETE", f"items/{ids[1]}/")
    expect(panels.item("Weld")).to_be_hidden()
    keyboard.press("ArrowDown")
    expect(panels.item("Paint")).to_have_attribute("aria-selected", "true")
    send(server, colleague, "DELETE", f"items/{ids[2]}/")
    expect(panels.item("Paint")).to_be_hidden()

    keyboard.press("Delete")
    keyboard.press("F2")
    keyboard.type("Coat\n")

    expect(panels.question).to_contain_text("Coat")
    assert outline(panels) == ["Press", "Pack"]


def test_undo_in_the_tree_says_what_it_undid_and_the_next_keys_go_there(visit, editor, worksheet):
    for name in ("Press", "Weld", "Paint"):
        editor.api.create("items/", worksheet=worksheet.pk, name=name)
    panels = Panels.open(visit, editor, worksheet)
    panels.item("Weld").click()

    panels.page.keyboard.press("Delete")
    panels.page.keyboard.press("Control+Z")
    panels.page.keyboard.type("Braze\n")

    expect(panels.toasts).to_contain_text("Undone: you deleted the item “Weld”")
    expect(panels.toasts.get_by_role("button", name="Undo")).to_have_count(0)
    expect(panels.item("Braze")).to_be_visible()
    assert outline(panels) == ["Press", "Braze", "Paint"]
