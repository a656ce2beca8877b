from playwright.sync_api import expect

from tests.support.grid import open_grid
from tests.support.panels import Panels


def test_two_people_see_each_others_cells_and_rows_and_keep_their_own_place(
    visit, editor, colleague, air_bag
):
    mine, theirs = (open_grid(visit, person, air_bag.worksheet) for person in (editor, colleague))

    mine.select("cause", air_bag.regulator)
    mine.type("Valve st")
    expect(theirs.cell("cause", air_bag.regulator)).to_have_attribute("data-visitors", "Editor")
    theirs.select("cause", air_bag.sensor)
    theirs.press("Control+Enter")
    theirs.type("Wire chafed\t\t3\t\t5\n")
    theirs.enter("occurrence", air_bag.regulator, 5)
    mine.expect("rpn", [120, 150, 320, 45])
    mine.type("icks\n")
    theirs.expect("cause", ["Sensor fault", "Wire chafed", "Belt not worn", "Valve sticks"])

    theirs.select("detection", air_bag.belt)
    theirs.type("7")
    expect(mine.cell("detection", air_bag.belt)).to_have_attribute("data-visitors", "Second editor")
    mine.page.get_by_role("button", name="Go to Second editor").click()
    mine.type("4\n")
    theirs.expect("rpn", [120, 150, 128, 45])
    theirs.press("Enter")
    question = Panels(theirs.page).question
    expect(question.get_by_role("group", name="Mine")).to_contain_text("7")
    expect(question.get_by_role("group", name="Theirs")).to_contain_text("4")
    question.get_by_role("button", name="Keep mine").click()
    mine.expect("rpn", [120, 150, 224, 45])

    theirs.page.close()
    expect(mine.page.locator("[data-visitors]")).to_have_count(0)
