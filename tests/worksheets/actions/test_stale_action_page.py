"""A step that is taken from a page which a colleague's change has overtaken."""

import pytest

from tests.support.actions import complete
from tests.support.cast import PASSWORD
from tests.support.forms import address_of, form_on, open_form, problems_on, words_of


@pytest.fixture
def page(compressor):
    return f"/actions/{compressor.action}/"


def stored(person, compressor):
    return person.api.get(f"actions/{compressor.action}/").json()


def test_complete_is_refused_once_the_action_is_rewritten(editor, colleague, compressor, page):
    form = open_form(editor, page, "Complete")
    colleague.api.patch(f"actions/{compressor.action}/", {"text": "Replace the compressor"})

    refused = form.send(taken="Sensor fitted", result_occurrence="3")

    assert (refused.status_code, stored(editor, compressor)["status"]) == (400, "open")
    assert "is now “Replace the compressor”" in problems_on(refused)[0]
    form_on(refused, "Complete").send()
    done = stored(editor, compressor)
    assert (done["status"], done["taken"], done["result_occurrence"]) == ("done", "Sensor fitted", 3)


def test_a_change_is_reported_even_beside_another_mistake(editor, colleague, compressor, page):
    form = open_form(editor, page, "Complete")
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9})

    assert "Occurrence: was “6”, is now “9”." in words_of(form.send(taken=""))


def test_what_was_typed_stays_in_view_when_a_colleague_completed_it_first(
    editor, colleague, compressor, page
):
    form = open_form(editor, page, "Complete")
    complete(colleague, compressor.action)

    (problem,) = problems_on(form.send(taken="Gauge fitted", url="https://plm.test/7"))

    assert "Status: was “Open”, is now “Awaiting sign-off”." in problem
    assert "You had written: Gauge fitted" in problem
    assert "You had written: https://plm.test/7" in problem


@pytest.mark.parametrize("from_queue", [False, True])
def test_send_back_spares_a_newer_result(manager, editor, compressor, page, from_queue):
    complete(editor, compressor.action)
    address = "/sign-off/" if from_queue else page
    form = open_form(manager, address, "Send it back")
    editor.api.post(f"actions/{compressor.action}/reopen/", {"reason": "Measured again"})
    complete(editor, compressor.action, result_occurrence=2, result_detection=3)

    refused = form.send("Send it back", reason="O 3 is too high")

    assert "Result occurrence: was “3”, is now “2”." in problems_on(refused)[0]
    assert stored(editor, compressor)["result_occurrence"] == 2
    assert ("Awaiting your signature" in words_of(refused)) == from_queue
    assert address_of(form_on(refused, "Send it back").send("Send it back")) == address
    assert stored(editor, compressor)["status_reason"] == "O 3 is too high"


def test_the_queue_keeps_the_reason_for_an_action_that_has_left_it(manager, editor, compressor):
    complete(editor, compressor.action)
    form = open_form(manager, "/sign-off/", "Send it back")
    editor.api.post(f"actions/{compressor.action}/reopen/", {"reason": "Too early"})

    (problem,) = problems_on(form.send("Send it back", reason="No test report"))

    assert "is now “Open”" in problem
    assert "You had written: No test report" in problem


@pytest.mark.parametrize("from_queue", [False, True])
def test_signing_says_what_has_changed(manager, editor, compressor, page, from_queue):
    complete(editor, compressor.action)
    form = open_form(manager, "/sign-off/" if from_queue else page, "Sign off")
    editor.api.patch(f"causes/{compressor.cause}/", {"detection": 9})

    refused = form.send(password=PASSWORD, comment="Seen on the line")

    assert "Detection: was “7”, is now “9”." in words_of(refused)
    assert form_on(refused, "Sign off").data()["comment"] == ["Seen on the line"]
    assert PASSWORD not in refused.text
    assert stored(editor, compressor)["status"] == "done"


def test_a_plan_names_the_colleagues_value_and_can_then_be_saved(editor, colleague, compressor, page):
    form = open_form(editor, page, "Save")
    colleague.api.patch(f"actions/{compressor.action}/", {"owner": colleague.email, "due": "2027-05-01"})

    refused = form.send(owner=editor.email)
    assert problems_on(refused) == [
        "Someone else has just made this “Second editor”. Save again to keep yours."
    ]
    form_on(refused, "Save").send()

    saved = stored(editor, compressor)
    assert (saved["owner"], saved["due"]) == (editor.email, "2027-05-01")
