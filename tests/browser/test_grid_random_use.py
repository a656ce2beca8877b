import random

from tests.support.grid import in_editor, open_grid, wait_until_level
from tests.support.worksheets import add_large

MOVES = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Tab", "Tab", "Home", "Shift+ArrowDown"]
CHANGES = [
    *(f"Alt+Shift+{letter}" for letter in "CEMFNRD"),
    *["Control+Enter", "Alt+ArrowUp", "Alt+ArrowDown", "Control+Delete", "Delete", "Control+d"],
    *["Control+z", "Control+z", "Control+y"],
]
# Every line of the layout, with what each of its cells shows.
EVERY_CELL = """async () => {
    const main = document.querySelector("script[src$='editor/main.js']").src;
    const [{grid}, {lookOf}] = await Promise.all([import(main), import(new URL("grid/appearance.js", main))]);
    return grid.layout.lines.map((line, index) => JSON.stringify([
        line.index,
        line.rowId,
        grid.view.columns.map((column) => lookOf(grid, grid.layout.cell(index, column))),
    ]));
}"""


def test_after_random_keys_both_browsers_show_what_a_fresh_page_does(visit, editor, colleague, air_bag):
    add_large(editor, air_bag.worksheet, 6)
    mine, theirs = (open_grid(visit, person, air_bag.worksheet) for person in (editor, colleague))
    chance = random.Random(3)

    for _ in range(45):
        mine.press(*chance.choices(MOVES, k=2))
        change = chance.choice(CHANGES)
        if change in ("Control+z", "Control+y"):
            way = "undo" if change == "Control+z" else "redo"
            in_editor(mine.page, "({session}, way) => session.history[way]()", way)
        else:
            mine.press(change)
            mine.type(f"{chance.randint(1, 9)}\t")
    mine.wait_until_saved()
    wait_until_level(theirs.page)

    assert in_editor(mine.page, "({session}) => session.outbox.drafts") == []
    shown = [grid.page.evaluate(EVERY_CELL) for grid in (mine, theirs)]
    fresh = open_grid(visit, editor, air_bag.worksheet)
    fresh.wait_until_saved()
    assert shown == [fresh.page.evaluate(EVERY_CELL)] * 2
