from playwright.sync_api import expect

from tests.support.panels import Panels, send
from tests.support.worksheets import rows_of
from worksheets.models import Action, Cause


def stored(compressor):
    return Cause.objects.get(pk=compressor.cause)


def test_edits_to_different_fields_of_a_row_both_land(visit, editor, colleague, compressor):
    mine, theirs = (Panels.on_row(visit, person, compressor) for person in (editor, colleague))

    mine.field("Cause").fill("Worn")
    theirs.field("Occurrence").select_option("3")
    expect(mine.field("Occurrence")).to_have_value("3")
    mine.page.keyboard.type(" rings\n")

    expect(theirs.field("Cause")).to_have_value("Worn rings")
    assert (stored(compressor).text, stored(compressor).occurrence) == ("Worn rings", 3)
    expect(mine.question).to_be_hidden()


def test_two_edits_to_one_field_show_both_values_and_ask(visit, editor, colleague, compressor):
    mine, theirs = (Panels.on_row(visit, person, compressor) for person in (editor, colleague))
    keyboard = mine.page.keyboard

    mine.field("Cause").fill("Worn rings")
    theirs.enter("Cause", "Blocked filter")
    theirs.enter("Remarks", "Seen in May")
    expect(mine.field("Remarks")).to_have_value("Seen in May")
    expect(mine.field("Cause")).to_have_value("Worn rings")
    mine.field("Mechanism").press_sequentially("Abra")
    expect(mine.question.get_by_role("group", name="Mine")).to_contain_text("Worn rings")
    expect(mine.question.get_by_role("group", name="Theirs")).to_contain_text("Blocked filter")
    keyboard.type("sion\n")
    expect(theirs.field("Mechanism")).to_have_value("Abrasion")

    mine.page.reload()
    expect(mine.save_state).to_have_text("1 edit not saved")
    assert stored(compressor).text == "Blocked filter"
    for key in ("Alt+4", "Tab", "Tab", "Tab"):
        keyboard.press(key)
    expect(mine.button("Keep mine")).to_be_focused()
    keyboard.press("Enter")

    expect(theirs.field("Cause")).to_have_value("Worn rings")
    mine.expect_saved()


def test_the_rest_of_a_many_cell_step_lands_whichever_is_kept(server, visit, editor, colleague, compressor):
    panels = Panels.open(visit, editor, compressor.worksheet)
    ids = [row.id for row in rows_of(editor, compressor.worksheet)][:4]
    for id_ in ids[:3]:
        send(server, colleague, "PATCH", f"causes/{id_}/", {"text": "Theirs"})
    fill = {"op": "update", "type": "cause", "fields": {"text": "Mine", "remarks": "New"}}
    operations = [fill | {"id": id_, "base": {"text": "", "remarks": ""}} for id_ in ids]

    panels.run("({session}, operations) => session.submit(operations)", operations)
    expect(panels.question).to_contain_text("3 of the same cells")
    for choice in ("Keep theirs", "Keep mine", "Keep both"):
        panels.button(choice).first.click()

    panels.expect_saved()
    causes = [row.cause for row in rows_of(editor, compressor.worksheet)][:4]
    assert [cause["text"] for cause in causes] == ["Theirs", "Mine", "Theirs\nMine", "Mine"]
    assert {cause["remarks"] for cause in causes} == {"New"}


def test_text_typed_into_something_since_deleted_stays_as_a_draft(
    server, visit, editor, colleague, compressor
):
    panels = Panels.on_row(visit, editor, compressor, permissions=["clipboard-read"])

    panels.field("Cause").fill("Worn rings")
    send(server, colleague, "DELETE", f"failure-modes/{compressor.failure_mode}/")
    expect(panels.question).to_contain_text("Someone has deleted the failure mode “Degraded performance”")
    panels.button("Copy my text").click()
    expect(panels.toasts).to_contain_text("copied")
    assert panels.page.evaluate("navigator.clipboard.readText()") == "Worn rings"

    worksheet = f"worksheets/{compressor.worksheet.pk}/"
    send(server, colleague, "POST", f"{worksheet}undo/", {"seq": colleague.api.get(worksheet).json()["seq"]})
    panels.button("Try again").click()
    panels.expect_saved()
    assert stored(compressor).text == "Worn rings"


def test_an_edit_to_an_action_since_signed_stays_until_it_is_discarded(visit, editor, compressor):
    panels = Panels.on_row(visit, editor, compressor)
    Action.objects.update(status="closed")

    panels.enter("Action", "Fit two sensors")
    expect(panels.question).to_contain_text("is signed off")
    panels.page.reload()
    expect(panels.question).to_contain_text("Fit two sensors")
    expect(panels.field("Action")).not_to_be_editable()
    panels.button("Discard").click()
    panels.page.reload()

    panels.expect_saved()
    expect(panels.question).to_be_hidden()


def test_deleting_what_another_has_just_worked_on_asks_first(visit, editor, colleague, compressor):
    panels = Panels.on_row(visit, editor, compressor)
    panels.page.route("**/batch/", lambda route: route.abort())

    panels.button("Delete this cause").click()
    colleague.api.patch(f"causes/{compressor.cause}/", {"text": "Blocked filter"})
    panels.page.unroute("**/batch/")
    expect(panels.question).to_contain_text("Second editor has worked on this")
    expect(panels.question).to_contain_text("Blocked filter")
    panels.button("Delete anyway").click()

    panels.expect_saved()
    assert not Cause.objects.filter(pk=compressor.cause).exists()
