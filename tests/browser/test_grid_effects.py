from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.grid import open_grid, summary
from tests.support.panels import Panels, send
from worksheets.models import Cause
from worksheets.models.structure import FailureLink
from worksheets.services.edit import editing


def test_a_cause_is_narrowed_and_a_new_effect_points_that_out(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    dialog = grid.page.get_by_role("dialog")

    grid.select("cause", air_bag.belt)
    grid.press("Alt+Shift+L", "Tab", "Space", "Enter")
    grid.expect("rpn", [120, 120, 18])
    expect(grid.cell("cause", air_bag.belt)).to_contain_text("→ Effect 2 · S 3")

    grid.press("Alt+Shift+E")
    grid.expect_message("left out of 2 narrowed causes: “Belt not worn”, “Regulator fault”")
    grid.type("Child killed\t10\n")
    grid.cell("cause", air_bag.regulator).get_by_text("→ Effect 2").click()
    dialog.get_by_role("checkbox", name="All effects").check()
    dialog.get_by_role("button", name="Done").click()

    grid.expect("rpn", [120, 120, 60])
    assert Cause.objects.get(pk=air_bag.regulator).effects is None


def test_an_inherited_effect_is_read_only_live_and_leads_to_its_source(
    server, visit, editor, colleague, air_bag
):
    grid = open_grid(visit, editor, air_bag.worksheet)
    panels = Panels(grid.page)
    new_link = {"cause": air_bag.sensor, "failure_mode": air_bag.forceful}
    link = send(server, colleague, "POST", "failure-links/", new_link)["id"]

    expect(grid.cell("effect", link)).to_have_text("No deployment↑ Inherited: Air bag")
    grid.expect("rpn", [120, 400, 18])
    grid.select("severity", link)
    grid.type("2")
    grid.expect_message("This effect is inherited")
    grid.press("Alt+Enter")
    expect(panels.group("Effects")).to_contain_text("No deploymentS 10Inherited from “Air bag”")
    panels.details.get_by_role("checkbox", name="No deployment (inherited) S 10").check()
    grid.expect("rpn", [120, 400, 60])
    assert serious_violations(grid.page) == []

    grid.select("effect", link)
    grid.press("Enter")
    grid.expect_cursor("cause", "Sensor fault")
    grid.enter("severity", air_bag.unprotected, 9)
    grid.expect("severity", [9, 8, 3, 9])
    grid.expect("rpn", [108, 360, 54])

    # A copy keeps its risk, whether the link comes from outside it or lies within it.
    grid.select("failure_mode", air_bag.forceful)
    grid.press("Alt+Shift+D")
    grid.expect("rpn", [108, 360, 54, 360, 54])
    grid.select("item", air_bag.item)
    grid.press("Alt+Shift+D")
    grid.wait_until_saved()
    assert [row[-1] for row in summary(editor, air_bag.worksheet)] == [108, 360, 54, 360, 54] * 2
    assert FailureLink.objects.count() == 2

    send(server, colleague, "DELETE", f"failure-links/{link}/")
    expect(grid.cell("effect", link)).to_have_count(0)


def test_a_tolerable_item_is_greyed_with_its_reason_and_keeps_its_rows(visit, viewer, editor, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update(
            "item", compressor.system, {"screening": "tolerable", "screening_reason": "Has a standby"}
        )
    grid = open_grid(visit, viewer, compressor.worksheet)

    reason = "A failure of “Air system” is tolerable: Has a standby"
    expect(grid.page.locator("#grid").get_by_role("row").and_(grid.page.get_by_title(reason))).to_have_count(
        7
    )
    expect(grid.page.locator(".tolerable").and_(grid.page.get_by_title(reason))).to_have_count(2)
    grid.type("x")
    grid.expect_message("Viewers can read and comment")


def test_deleting_the_only_effect_of_a_narrowed_cause_names_that_cause(visit, editor, air_bag):
    (effect,) = Cause.objects.get(pk=air_bag.regulator).effects
    grid = open_grid(visit, editor, air_bag.worksheet)

    grid.select("effect", effect)
    grid.press("Control+Delete")

    grid.expect_message("no severity, for 1 narrowed cause: “Regulator fault”")
