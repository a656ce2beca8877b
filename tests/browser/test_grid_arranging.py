from playwright.sync_api import expect

from tests.support.grid import in_editor, open_grid, summary
from tests.support.panels import send
from tests.support.services import wait_for
from worksheets.models import Action, Cause, Change


def test_rows_are_filled_duplicated_reordered_and_moved(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)

    grid.select("occurrence", air_bag.sensor)
    grid.press("Shift+ArrowDown", "Shift+ArrowDown", "Control+d")
    grid.expect("occurrence", [2, 2, 2])

    grid.select("failure_mode", air_bag.forceful)
    grid.press("Alt+Shift+D")
    grid.type("Too slow\n")
    grid.expect("rpn", [120, 160, 18, 160, 18])
    grid.select("failure_mode", 2)
    grid.press("Alt+ArrowUp")
    grid.expect("failure_mode", ["No deployment", "Too slow", "Too forceful"])
    grid.expect_cursor("failure_mode", "Too slow")

    grid.select("cause", air_bag.regulator)
    grid.menu("Move to")
    grid.type("deploy\n")
    grid.expect_message("leads to all the effects of its new failure mode")
    grid.type("Typed after the dialog\n")
    grid.wait_until_saved()
    assert [(mode, cause, rpn) for _, _, mode, _, cause, rpn in summary(editor, air_bag.worksheet)] == [
        ("No deployment", "Sensor fault", 120),
        ("No deployment", "Typed after the dialog", 60),
        ("Too slow", "Belt not worn", 160),
        ("Too slow", "Regulator fault", 18),
        ("Too forceful", "Belt not worn", 160),
    ]


def test_undo_restores_a_deleted_subtree_and_never_overwrites_a_colleague(
    server, visit, editor, colleague, air_bag
):
    grid = open_grid(visit, editor, air_bag.worksheet)
    before = summary(editor, air_bag.worksheet)
    expect(grid.page.get_by_role("button", name="Redo")).to_be_disabled()

    grid.select("function", air_bag.restrain)
    grid.press("Control+Delete")
    grid.expect_message("Deleted function “Restrain” and its 2 rows.")
    grid.wait_until_saved()
    for key, rpns in [("Control+z", [120, 320, 18]), ("Control+y", [120]), ("Control+z", [120, 320, 18])]:
        grid.press(key)
        grid.expect("rpn", rpns)
    assert summary(editor, air_bag.worksheet) == before
    assert Cause.objects.get(pk=air_bag.regulator).effects == [air_bag.bruised]

    grid.enter("cause", air_bag.belt, "Mine")
    grid.wait_until_saved()
    send(server, colleague, "PATCH", f"causes/{air_bag.belt}/", {"text": "Theirs"})
    grid.press("Control+z")
    grid.expect_message("since")
    assert Cause.objects.get(pk=air_bag.belt).text == "Theirs"


def test_typing_while_an_undo_is_under_way_is_no_conflict_with_it(visit, editor, air_bag):
    grid, undos = open_grid(visit, editor, air_bag.worksheet), []
    grid.page.route("**/undo/", lambda route: undos.append(route))

    def wait_for_undo():
        wait_for(lambda: grid.page.wait_for_timeout(10) or undos)
        return undos.pop()

    for enter_before in ("the server has it", "its answer", "nothing"):
        grid.enter("cause", air_bag.belt, "A slip")
        grid.wait_until_saved()
        grid.press("ArrowUp", "Control+z")
        undo = wait_for_undo()
        grid.type(f"Entered before {enter_before}")
        if enter_before == "the server has it":
            grid.press("Enter")
        answer = undo.fetch()
        if enter_before == "its answer":
            wait_for(lambda: in_editor(grid.page, "({store}) => store.seq") == Change.objects.count())
            grid.press("Enter")
        undo.fulfill(response=answer)
        if enter_before == "nothing":
            expect(grid.page.get_by_role("button", name="Redo")).to_be_enabled()
            grid.press("Enter")
        grid.wait_until_saved()
        assert answer.ok
        assert Cause.objects.get(pk=air_bag.belt).text == f"Entered before {enter_before}"

    # A second undo, still waiting for its turn, leaves alone what was typed after it.
    grid.enter("occurrence", air_bag.belt, 7)
    grid.enter("detection", air_bag.belt, 7)
    grid.wait_until_saved()
    grid.press("Control+z", "Control+z")
    grid.enter("cause", air_bag.sensor, "Kept")
    for _ in range(2):
        wait_for_undo().continue_()
    grid.expect("rpn", [120, 320, 18])
    grid.wait_until_saved()
    assert Cause.objects.get(pk=air_bag.sensor).text == "Kept"


def test_what_holds_a_signed_action_is_neither_edited_nor_deleted(visit, editor, air_bag):
    Action.objects.update(status="closed")
    grid, changes = open_grid(visit, editor, air_bag.worksheet), Change.objects.count()

    for column, key in [("action", "x"), ("failure_mode", "Control+Delete")]:
        grid.select(column, 0)
        grid.press(key)
        grid.expect_message("“Add a second sensor” is signed off")
        grid.page.get_by_role("button", name="Dismiss").click()

    assert Change.objects.count() == changes
