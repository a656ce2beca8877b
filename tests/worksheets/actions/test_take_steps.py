import pytest

from tests.support.actions import complete, sign
from tests.support.worksheets import rows_of
from worksheets.models import Action


def step(person, action_id, name, **body):
    return person.api.post(f"actions/{action_id}/{name}/", body)


@pytest.fixture
def revised(editor, compressor):
    def read():
        risk = rows_of(editor, compressor.worksheet)[-1].risk
        return risk.rpn, risk.revised_rpn, risk.revised_confirmed

    return read


def test_a_result_is_blank_then_provisional_then_confirmed(editor, manager, compressor, revised):
    assert step(editor, compressor.action, "start").json()["status"] == "in_progress"
    assert revised() == (168, None, False)

    assert complete(editor, compressor.action)["status"] == "done"
    assert revised() == (168, 36, False)

    assert sign(manager, compressor.action)["status"] == "closed"
    assert revised() == (168, 36, True)


def test_each_factor_takes_the_latest_result_that_states_it(editor, manager, compressor, revised):
    second = editor.api.create("actions/", cause=compressor.cause)["id"]
    complete(editor, compressor.action)
    sign(manager, compressor.action)

    complete(editor, second, result_detection=2)
    assert revised() == (168, 4 * 3 * 2, False)

    sign(manager, second)
    assert revised() == (168, 24, True)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"taken": " "}, "taken"),
        ({"taken": "Done", "result_occurrence": 11}, "result_occurrence"),
        ({"taken": "Done", "result_severity": 3}, "severity_reason"),
        ({"taken": "Done", "status": "closed"}, "status"),
    ],
)
def test_a_bad_result_names_its_field_and_stores_nothing(editor, compressor, body, field):
    response = step(editor, compressor.action, "complete", **body)

    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)
    assert Action.objects.get().status == "open"


def test_a_lower_severity_is_taken_with_its_design_change(editor, compressor, revised):
    complete(editor, compressor.action, result_severity=2, severity_reason="A standby compressor")

    assert revised() == (168, 2 * 6 * 7, False)


@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("send-back", "in_progress"),
        ("not-implemented", "not_implemented"),
        ("no-action-needed", "no_action_needed"),
    ],
)
def test_setting_a_result_aside_takes_a_reason_and_stops_it_counting(
    editor, manager, compressor, revised, name, status
):
    complete(editor, compressor.action)
    assert step(manager, compressor.action, name).json()["errors"][0]["field"] == "reason"

    action = step(manager, compressor.action, name, reason="No proof").json()

    assert (action["status"], action["status_reason"], action["taken"]) == (status, "No proof", "")
    assert revised() == (168, None, False)


def test_only_a_manager_sends_back_or_reopens_a_closed_action(editor, manager, compressor):
    complete(editor, compressor.action)
    assert step(editor, compressor.action, "send-back", reason="Why not").status_code == 403
    sign(manager, compressor.action)
    assert step(editor, compressor.action, "reopen", reason="Why not").status_code == 403


def test_an_editor_may_take_up_a_dropped_action(editor, compressor):
    step(editor, compressor.action, "not-implemented", reason="Too dear")

    assert step(editor, compressor.action, "reopen", reason="Budget found").json()["status"] == "open"


@pytest.mark.parametrize("status", ["done", "closed", "not_implemented"])
def test_a_status_with_a_route_of_its_own_cannot_be_set_directly(manager, compressor, status):
    assert manager.api.patch(f"actions/{compressor.action}/", {"status": status}).status_code == 400
    assert manager.api.post("actions/", {"cause": compressor.cause, "status": status}).status_code == 400


def test_a_closed_action_becomes_a_control_once_and_no_rating_moves(editor, manager, compressor, revised):
    complete(editor, compressor.action, result_detection=3)
    assert step(editor, compressor.action, "make-control").status_code == 409
    sign(manager, compressor.action)

    control = step(editor, compressor.action, "make-control").json()

    assert (control["kind"], control["text"]) == ("detection", "Sensor fitted")
    assert step(editor, compressor.action, "make-control").status_code == 409
    assert revised() == (168, 72, True)


def test_the_page_offers_again_what_was_typed_before_it_was_sent_back(editor, manager, compressor):
    complete(editor, compressor.action)
    step(manager, compressor.action, "send-back", reason="Add the test report")

    page = editor.browser.get(f"/actions/{compressor.action}/").text

    assert "Add the test report" in page
    assert "Sensor fitted</textarea>" in page
