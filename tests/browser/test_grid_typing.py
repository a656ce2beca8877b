from tests.support.grid import GridPage
from tests.support.worksheets import rows_of


def test_the_ball_pen_example_is_entered_by_keyboard_alone(visit, editor, worksheet):
    grid = GridPage(visit(editor, worksheet.get_absolute_url()))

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
