from tests.support.clipboard import COPIES
from tests.support.grid import GridPage, open_grid, summary
from tests.support.worksheets import LARGE_HEADER, add_large, large_table, new_worksheet
from worksheets.models import Cause, Change, FailureMode

PEN = [
    ("Pen", "Write evenly", "Ink dries", ["No line"], "Long storage\nin the sun", 432),
    ("Pen", "Write evenly", "Ink dries", ["No line"], 'Solvent < 5 %, "dry" mix', 64),
    ("Pen", "Write evenly", "Ink floods", ["Smears"], "Ball undersize", 72),
]


def test_each_spreadsheets_merged_and_multi_line_cells_build_the_same_rows(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)

    for program, (text, html) in COPIES.items():
        grid.paste(text, html)
        grid.expect("rpn", [432, 64, 72])
        assert (summary(editor, worksheet), FailureMode.objects.count()) == (PEN, 2), program
        grid.press("Control+z")
        grid.expect("rpn", [])


def test_many_pasted_rows_become_the_hierarchy_in_one_change(visit, editor, project, worksheet):
    grid, changes = open_grid(visit, editor, worksheet), Change.objects.count()

    grid.paste("\n".join("\t".join(map(str, row)) for row in [LARGE_HEADER, *large_table(330)]))

    grid.expect_message("Pasted 330 rows.")
    grid.wait_until_saved()
    assert Change.objects.count() == changes + 1
    assert summary(editor, worksheet) == summary(
        editor, add_large(editor, new_worksheet(editor, project), 330)
    )


def test_copied_rows_mean_the_same_in_another_worksheet(visit, editor, project, air_bag):
    other, page = new_worksheet(editor, project), visit(editor, air_bag.worksheet.get_absolute_url())
    grid = GridPage(page)
    grid.enter("action", air_bag.action, "=1+1")
    grid.wait_until_saved()

    grid.press("Home", "Control+ArrowUp", "Control+Shift+ArrowDown", *["Shift+ArrowRight"] * 13)
    text, html = grid.copy()
    grid.press("Control+c")
    page.goto(other.get_absolute_url())
    grid = GridPage(page)
    grid.press("Control+v")

    grid.expect("rpn", [120, 320, 18])
    grid.expect("detection_control", ["Warning lamp", "Self-test", "", ""])
    grid.expect("action", ["=1+1", "", ""])
    assert summary(editor, other) == summary(editor, air_bag.worksheet)
    assert text.split("\r\n")[2].startswith(
        '\tRestrain\tToo forceful\t"Light occupant hurt\nOccupant bruised"\t"8\n3"'
    )
    assert "\t'=1+1" in text
    assert 'rowspan="4"' in html


def test_values_are_pasted_over_cells_unless_one_does_not_fit(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)

    grid.select("cause", air_bag.sensor)
    grid.paste("Long storage\tHigh\tOften\nHeat\tLow\t3")
    grid.expect_message("Nothing was pasted: row 1 has “Often” under Occurrence.")

    grid.select("occurrence", air_bag.belt)
    grid.paste("5\r\n1 in 300\r\n")
    grid.expect("rpn", [120, 400, 54])
    grid.select("detection", air_bag.sensor)
    grid.select("detection", air_bag.regulator, modifiers=["Shift"])
    grid.paste("2")
    grid.expect("rpn", [40, 80, 36])

    # Out to a spreadsheet, changed there, and back over the same selection.
    grid.select("item", air_bag.item)
    grid.select("rpn", 2, modifiers=["Shift"])
    grid.paste(grid.copy()[0].replace("Belt not worn", "Belt left off").replace("Inflate", "Deploy"))
    grid.expect("function", ["Deploy", "Restrain"])
    grid.expect("cause", ["Sensor fault", "Belt left off", "Regulator fault"])
    grid.wait_until_saved()
    assert Cause.objects.get(pk=air_bag.belt).text == "Belt left off"

    grid.select("cause", air_bag.belt)
    grid.press("Control+x", "ArrowDown", "Control+v")
    grid.expect("cause", ["Sensor fault", "Regulator fault", "Belt left off"])
    grid.expect("rpn", [40, 36, 80])
