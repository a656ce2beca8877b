from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.panels import Panels, send
from worksheets.models import Action, Cause, Control, Effect
from worksheets.services.edit import editing

SCRIPT = "<script>throw 1</script><img src=x>"


def test_fields_that_are_not_columns_are_edited_in_the_panel(visit, editor, colleague, compressor):
    columns = [{"key": "phase", "title": "Mission phase", "on": "cause"}]
    editor.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"custom_columns": columns})
    panels = Panels.on_row(visit, editor, compressor)

    panels.enter("Mission phase", "Start-up")
    panels.enter("Mechanism", "Fatigue")
    panels.field("Kind").select_option(label="Prevents the cause")
    panels.field("Error-proofing").check()
    panels.field("Owner").select_option(label="Second editor")
    panels.enter("Due", "2031-03-01")
    panels.field("Target occurrence").select_option("3")
    panels.expect_saved()

    cause, control, action = (
        Cause.objects.get(pk=compressor.cause),
        Control.objects.get(),
        Action.objects.get(),
    )
    assert (cause.custom, cause.mechanism) == ({"phase": "Start-up"}, "Fatigue")
    assert (control.kind, control.error_proofing) == ("prevention", True)
    assert (action.owner, str(action.due), action.target_occurrence) == (colleague.user, "2031-03-01", 3)
    link = panels.details.get_by_role("link", name="Open action")
    expect(link).to_have_attribute("href", f"/actions/{compressor.action}/")

    panels.details.get_by_role("tab", name="History").click()
    expect(panels.details.get_by_role("listitem").filter(has_text="Mechanism")).to_contain_text(
        "blank → Fatigue"
    )


def test_an_effect_is_added_left_out_of_a_cause_and_deleted(visit, editor, compressor):
    panels = Panels.on_row(visit, editor, compressor)
    summary = panels.page.locator("#details-summary")

    panels.button("Add effect").click()
    panels.page.keyboard.type("Tools stall\n")
    panels.field("Severity").last.select_option("9")
    expect(summary).to_contain_text("RPN 378")
    panels.details.get_by_role("checkbox", name="Tools stall S 9").uncheck()
    expect(summary).to_contain_text("RPN 168")
    assert Cause.objects.get(pk=compressor.cause).effects == [compressor.effect]

    panels.button("Delete this effect").last.click()
    panels.expect_saved()
    assert not Effect.objects.filter(text="Tools stall").exists()


def test_text_that_is_still_being_typed_survives_a_reload(visit, editor, compressor):
    panels = Panels.on_row(visit, editor, compressor)

    panels.field("Remarks").fill("Ask the supplier")
    panels.page.reload()

    expect(panels.field("Remarks")).to_have_value("Ask the supplier")
    panels.expect_saved()
    assert Cause.objects.get(pk=compressor.cause).remarks == "Ask the supplier"


def test_markup_stays_text_and_axe_finds_nothing_serious(server, visit, editor, colleague, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("item", compressor.item, {"name": SCRIPT})
        edit.update("effect", compressor.effect, {"text": SCRIPT})
        edit.create("effect", {"failure_mode": compressor.failure_mode, "text": "Noise"})
    colleague.api.create("comments/", object=compressor.cause, text=f"@Editor {SCRIPT}")
    query = f"row={compressor.cause}&panel=fields&q={SCRIPT}"
    panels = Panels.open(visit, editor, compressor.worksheet, query, color_scheme="dark")
    page = panels.page

    panels.field("Cause").fill(f"Mine {SCRIPT}")
    send(server, colleague, "PATCH", f"causes/{compressor.cause}/", {"text": SCRIPT})
    panels.field("Cause").press("Enter")
    expect(panels.question).to_contain_text(f"Mine {SCRIPT}")
    expect(panels.item(SCRIPT)).to_have_text(f"{SCRIPT}168M")
    expect(panels.button(f"Remove filter: “{SCRIPT}”")).to_contain_text(SCRIPT)
    assert serious_violations(page) == []

    page.emulate_media(color_scheme="light")
    for tab in ("History", "Comments"):
        panels.details.get_by_role("tab", name=tab).click()
        expect(panels.details.get_by_role("tabpanel")).to_contain_text("Second editor")
        expect(panels.details.get_by_role("tabpanel")).to_contain_text(SCRIPT)
        assert page.locator("main img, main script:not(#setup, #view)").count() == 0
    page.get_by_text("Filter", exact=True).click()
    assert serious_violations(page) == []
