from playwright.sync_api import expect

from tests.support.grid import GridPage, open_grid, summary
from tests.support.worksheets import rows_of
from worksheets.models import Action, Cause


def test_the_ball_pen_example_is_entered_by_keyboard_alone(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)

    grid.type("Pen\tWrite evenly\tInk dries\tNo line\t8\t\tLong storage\t\t6\t\t9\tSeal the cap")
    grid.press("Alt+Shift+C")
    grid.type("Too little solvent\t\t4\tGoods-in check\t2")
    grid.press("Alt+Shift+M")
    grid.type("Ink floods\tSmears\t6\t\tToo much solvent\t\t4\tGoods-in check\t2")
    grid.press("Control+Enter")
    grid.type("Ball undersize\t\t6\tGoods-in check\t2\n")

    grid.expect("rpn", [432, 64, 48, 72])
    grid.wait_until_saved()
    rows = rows_of(editor, worksheet)
    assert [(row.failure_mode["text"], row.cause["text"], row.risk.rpn) for row in rows] == [
        ("Ink dries", "Long storage", 432),
        ("Ink dries", "Too little solvent", 64),
        ("Ink floods", "Too much solvent", 48),
        ("Ink floods", "Ball undersize", 72),
    ]
    assert [action["text"] for action in rows[0].actions] == ["Seal the cap"]
    assert [control["kind"] for control in rows[1].controls] == ["detection"]


def test_rows_typed_out_in_full_during_a_save_all_land_in_one_hierarchy(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)
    held = []
    grid.page.route("**/batch/", lambda route: held.append(route))

    # As in a spreadsheet, Enter goes back to the column in which the Tabs began.
    grid.type("Pen\tWrite\tInk dries\tNo line\t8\t\tStorage\t\t6\t\t9\n")
    grid.type("Pen\tWrite\tInk dries\tNo line\t8\t\tSolvent\t\t4\t\t2\n")
    grid.type("\tClip on\tClip sn")
    expect(grid.page.locator("#save-state")).to_have_text("Saving…")
    expect(grid.cells("rpn").locator(".pending")).to_have_count(2)
    grid.page.unroute("**/batch/")
    grid.expect("rpn", [432, 64, ""])
    grid.type("aps\n")

    grid.wait_until_saved()
    assert len(held) == 1
    assert summary(editor, worksheet) == [
        ("Pen", "Write", "Ink dries", ["No line"], "Storage", 432),
        ("Pen", "Write", "Ink dries", ["No line"], "Solvent", 64),
        ("Pen", "Clip on", "Clip snaps", [], None, None),
    ]


def test_a_cell_is_replaced_edited_given_up_and_kept_through_a_reload(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)

    grid.press(*["ArrowRight"] * 6)
    grid.type("Never mind")
    grid.press("Escape", "F2", "Home")
    grid.type("Left ")
    grid.press("End", "Alt+Enter")
    grid.type("or its wire\nBelt")
    grid.press("ArrowDown", "Delete", "ArrowUp", "Enter")
    grid.type(" undone")
    grid.page.reload()
    expect(grid.input).to_have_value("Belt undone")
    grid.press("Enter", "F1")
    expect(grid.page.get_by_role("dialog", name="Keyboard shortcuts")).to_contain_text("Alt+Shift+C")
    grid.press("Escape")
    grid.type("Typed at once\n")

    grid.wait_until_saved()
    causes = [row.cause["text"] for row in rows_of(editor, air_bag.worksheet)]
    assert causes == ["Left Sensor fault\nor its wire", "Belt undone", "Typed at once"]


def test_typing_into_an_empty_cell_makes_all_that_it_needs(visit, editor, colleague, worksheet):
    grid = open_grid(visit, editor, worksheet)

    grid.blank_cell("action").click()
    grid.type("Test the seal\tsecond")
    grid.press("ArrowDown")
    grid.type("\t3/4/2031")
    expect(grid.chooser.get_by_role("option")).to_contain_text(["3 April 2031", "4 March 2031"])
    grid.press("ArrowDown", "Enter")
    grid.select("owner", 0)
    grid.press("Control+Enter")
    grid.type("Ask the supplier\tPurchasing\tBefore launch\n")

    grid.wait_until_saved()
    assert summary(editor, worksheet) == [("", "", "", [], "", None)]
    stored = Action.objects.order_by("created_seq").values_list("owner", "owner_text", "due", "due_text")
    assert [(*owner, str(due), words) for *owner, due, words in stored] == [
        (colleague.email, "", "2031-04-03", ""),
        (None, "Purchasing", "None", "Before launch"),
    ]


def test_chinese_and_korean_are_typed_with_an_input_method(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)
    devtools = grid.page.context.new_cdp_session(grid.page)

    def compose(*stages, result=None):
        for text in stages:
            # The key that picks a candidate must not save the cell or move the cursor.
            for key in ("Process", "ArrowDown", "Enter"):
                devtools.send(
                    "Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": key, "windowsVirtualKeyCode": 229}
                )
            caret = {"selectionStart": len(text), "selectionEnd": len(text)}
            devtools.send("Input.imeSetComposition", {"text": text, **caret})
        expect(grid.input).to_have_css("opacity", "1")
        if result:
            devtools.send("Input.insertText", {"text": result})

    compose("b", "be", "beng", result="泵")
    grid.press("Tab")
    compose("ㅂ", "바", "밸", result="밸")
    compose("ㅂ", "브", result="브")
    grid.press("Tab", "Tab", "Tab")
    compose("８", result="８")
    grid.press("Shift+Tab")
    compose("ㅅ", "새", "샘")
    grid.select("cause", 0)

    grid.expect("severity", [8])
    expect(grid.input).to_have_value("")
    grid.wait_until_saved()
    assert summary(editor, worksheet) == [("泵", "밸브", "", ["샘"], None, None)]


def test_a_rating_is_chosen_by_its_criteria_or_typed_as_a_number_or_a_rate(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    chosen = grid.chooser.get_by_role("option", selected=True)

    grid.select("severity", air_bag.hurt)
    grid.press("Enter", "ArrowDown")
    expect(chosen).to_contain_text(air_bag.worksheet.scale_set.severity[8]["criteria"])
    grid.press("Enter")
    grid.expect("rpn", [120, 360, 18])
    expect(grid.cell("severity", air_bag.hurt).locator(".top-severity")).to_have_text("9")

    grid.enter("occurrence", air_bag.regulator, 11)
    expect(grid.chooser).to_contain_text("Occurrence is a whole number from 1 to 10.")
    grid.type("1 in 2.000\n")
    expect(grid.chooser).to_contain_text("Write a rate such as")
    grid.press("Control+a")
    grid.type("1 in 300")
    expect(chosen).to_contain_text("6")
    grid.press("Enter")
    grid.expect("rpn", [120, 360, 54])

    grid.page.context.set_offline(True)
    grid.enter("occurrence", air_bag.sensor, "1%")
    grid.enter("occurrence", air_bag.sensor, "10%")
    expect(grid.page.locator("#save-state")).to_have_text("Offline · 2 edits kept")
    expect(grid.cell("occurrence", air_bag.sensor)).to_contain_text("10%")
    grid.page.context.set_offline(False)
    grid.expect("occurrence", [8, 4, 6])
    grid.expect("action_priority", ["H", "H", "L"])
    assert Cause.objects.get(pk=air_bag.sensor).occurrence == 8


def test_typing_goes_on_in_a_view_of_one_item(visit, editor, compressor, air_bag):
    grid = GridPage(visit(editor, f"{air_bag.worksheet.get_absolute_url()}?in={compressor.item}"))

    grid.blank_cell("failure_mode").click()
    grid.type("Too loud\tComplaints\t3\t\tLoose guard\t\t5\t\t2\nToo hot\n")

    grid.expect("rpn", [64, 10, 28, 112, 30, 80, 168, 30, ""])
    grid.wait_until_saved()
    assert [row[2] for row in summary(editor, air_bag.worksheet)][7:10] == [
        "Too loud",
        "Too hot",
        "No deployment",
    ]
