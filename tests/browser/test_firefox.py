import pytest

from tests.support.clipboard import COPIES
from tests.support.firefox import firefox_grid
from tests.support.grid import summary
from tests.support.panels import send
from tests.support.services import wait_for
from worksheets.models import Cause

pytestmark = pytest.mark.browser


@pytest.fixture
def grid(server, editor, worksheet, tmp_path):
    """A script error or a breach of the content policy fails the test."""
    with firefox_grid(server.url, tmp_path) as grid:
        grid.open(editor, worksheet)
        yield grid
        assert grid.errors() == []


def test_typing_pasting_undo_and_live_editing_work_in_firefox(grid, server, editor, colleague, worksheet):
    grid.type("Pump\tMove water\tNo flow\tLine stops\t7\t\tImpeller worn\tHard alloy\t4\tFlow test\t3\n")
    grid.expect("rpn", [84])

    grid.set_clipboard(*COPIES["LibreOffice"])
    grid.select_blank("item")
    grid.press_control("v")
    grid.expect("rpn", [84, 432, 64, 72])

    grid.select("occurrence", 1)
    grid.press_control("c")
    grid.select("detection", 0)
    grid.press_control("v")
    grid.expect("rpn", [168, 432, 64, 72])
    grid.press_control("z")
    grid.expect("rpn", [84, 432, 64, 72])
    grid.press_control("y")
    grid.expect("rpn", [168, 432, 64, 72])

    impeller = wait_for(Cause.objects.filter(text="Impeller worn", detection=6).first, what="the redo")
    send(server, colleague, "PATCH", f"causes/{impeller.pk}/", {"occurrence": 5})
    grid.expect("rpn", [210, 432, 64, 72])

    grid.select("detection", 3)
    grid.type("3\n")
    grid.expect("rpn", [210, 432, 64, 108])
    wait_for(Cause.objects.filter(text="Ball undersize", detection=3).exists, what="the edit to be saved")
    # Only the clipboard's HTML holds the line break.
    assert summary(editor, worksheet) == [
        ("Pump", "Move water", "No flow", ["Line stops"], "Impeller worn", 210),
        ("Pen", "Write evenly", "Ink dries", ["No line"], "Long storage\nin the sun", 432),
        ("Pen", "Write evenly", "Ink dries", ["No line"], 'Solvent < 5 %, "dry" mix', 64),
        ("Pen", "Write evenly", "Ink floods", ["Smears"], "Ball undersize", 108),
    ]
