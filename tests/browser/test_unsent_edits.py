"""What the browser keeps for the server: large steps, and what the first release left there."""

import json
import uuid

from playwright.sync_api import expect

from tests.support.grid import GridPage, in_editor, open_grid
from tests.support.panels import Panels
from tests.support.services import wait_for
from worksheets.models import Cause


def test_a_paste_too_large_for_local_storage_outlasts_an_outage_and_a_reload(visit, editor, worksheet):
    grid = open_grid(visit, editor, worksheet)
    page, text = grid.page, "Worn " * 6000
    page.route("**/batch/", lambda route: route.abort())
    rows = "\n".join(f"Pump\tMove water\tNo flow\tLine stops\t7\t\t{text}{n}" for n in range(180))
    assert len(rows) > 5 * 2**20

    grid.paste(rows)
    expect(Panels(page).save_state).to_have_text("Offline · 1 edit kept")
    wait_for(lambda: in_editor(page, "() => dispatchEvent(new Event('beforeunload', {cancelable: true}))"))
    page.reload()
    expect(Panels(page).save_state).to_have_text("Offline · 1 edit kept")
    page.unroute("**/batch/")

    GridPage(page).wait_until_saved()
    assert Cause.objects.filter(text__startswith=text).count() == 180


def test_a_step_a_draft_and_an_open_cell_of_format_1_are_taken_up(visit, editor, air_bag):
    page, whose = visit(editor, "/"), f"{editor.user.pk}:{air_bag.worksheet.pk}"

    def step(cause, was, **more):
        change = {"fields": {"occurrence": 5}, "base": {"occurrence": was}}
        operation = {"op": "update", "type": "cause", "id": cause, "op_id": str(uuid.uuid4())} | change
        return {"id": str(uuid.uuid4()), "at": 1, "operations": [operation]} | more

    refusal = {"status": 403, "code": "forbidden", "detail": "You may only view this.", "errors": []}
    steps = [step(air_bag.sensor, 2), step(air_bag.regulator, 2, tried=True, problem=refusal)]
    path = {"item": air_bag.item, "function": air_bag.restrain, "failure_mode": air_bag.forceful}
    typing = {"key": "cause", "id": air_bag.belt, "path": path, "base": {"text": "Belt not worn"}}
    kept = {f"fmea:step:1:{whose}:{each['id']}": json.dumps(each) for each in steps}
    kept[f"fmea:typing:1:{whose}:tab"] = json.dumps({"typing": typing | {"text": "Belt le"}, "aliveAt": 0})
    page.evaluate("(kept) => Object.assign(localStorage, kept)", kept)

    page.goto(air_bag.worksheet.get_absolute_url())
    grid = GridPage(page)
    expect(grid.input).to_have_value("Belt le")
    grid.type("ft off\n")
    Panels(page).button("Try again").click()

    grid.expect("rpn", [300, 320, 45])
    grid.expect("cause", ["Sensor fault", "Belt left off", "Regulator fault"])
