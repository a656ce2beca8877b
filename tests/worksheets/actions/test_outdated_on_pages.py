"""What the action pages make of a row that has changed since it was decided on."""

import pytest
from django.urls import reverse
from lxml import html

from fmea_site.accounts.models import Role
from tests.support.actions import complete, confirm, drop, sign
from tests.support.cast import PASSWORD, Person
from tests.support.forms import form_on, forms_on, open_form, problems_on, words_of
from tests.support.review import checks_of
from tests.support.worksheets import rows_of
from worksheets.checks.findings import place_of
from worksheets.models.signatures import Signature


@pytest.fixture
def page(compressor):
    return f"/actions/{compressor.action}/"


@pytest.fixture
def signed(manager, editor, compressor):
    """S4 O6 D7, signed as 4/3/3."""
    editor.api.patch(f"actions/{compressor.action}/", {"owner": editor.email})
    complete(editor, compressor.action, result_severity=4, result_occurrence=3, result_detection=3)
    sign(manager, compressor.action)
    return compressor


def add_injury(editor, compressor):
    mode = editor.api.get(f"causes/{compressor.cause}/").json()["failure_mode"]
    editor.api.create("effects/", failure_mode=mode, text="Injury", severity=10)


def read(person, address):
    return words_of(person.browser.get(address))


def texts(person, address, path):
    nodes = html.fromstring(person.browser.get(address).text).xpath(path)
    return [" ".join(node.text_content().split()) for node in nodes]


def buttons(person, address):
    return [button.text for form in forms_on(person.browser.get(address)) for button in form.buttons]


def risk(editor, compressor):
    return next(row.risk for row in rows_of(editor, compressor.worksheet) if row.id == compressor.cause)


def test_an_outdated_result_is_nowhere_shown_as_confirmed(manager, editor, viewer, project, signed, page):
    lists = [f"/projects/{project.pk}/actions/", f"/worksheets/{signed.worksheet.pk}/actions/?show=look"]
    assert texts(viewer, lists[0], "//*[@class='risk']/strong") == ["36"]

    add_injury(editor, signed)

    for person, address in [(viewer, lists[0]), (viewer, lists[1]), (manager, "/"), (editor, "/")]:
        assert "Result outdated" in read(person, address)
        assert "✓" not in read(person, address)
        assert texts(person, address, "//*[@class='risk']/strong") == []
        assert texts(person, address, "//*[@class='risk']/em") == ["90"]
    assert "Outdated results" not in read(viewer, "/")
    assert texts(viewer, page, "//tr[@class='ratings-rpn']/td")[::2] == ["420", "90"]
    assert "Result outdated. Severity rose from 4 to 10." in read(viewer, page)


def test_wherever_a_signature_is_shown_it_says_what_has_changed(editor, viewer, signed, page):
    words = f"/signatures/{Signature.objects.get().pk}/"
    places = [page, f"/worksheets/{signed.worksheet.pk}/signatures/", words]
    before = editor.api.get(f"causes/{signed.cause}/").json()["text"]
    assert not any("Changed since signing" in read(viewer, address) for address in places)

    editor.api.patch(f"causes/{signed.cause}/", {"text": "Worn rings"})

    for address in places:
        assert "Changed since signing The cause was reworded." in read(viewer, address)
        assert address == words or words in viewer.browser.get(address).text
    assert (before in read(viewer, words), "Worn rings" in read(viewer, words)) == (True, False)
    assert "Outdated results" not in read(editor, "/")


def test_a_manager_confirms_with_the_reason_for_the_lower_severity(manager, editor, signed, page):
    add_injury(editor, signed)
    assert "Confirm" not in buttons(editor, page)
    assert "Who can sign: Manager." in read(editor, page)

    refused = open_form(manager, page, "Confirm").send(password=PASSWORD)
    assert "lowers severity from 10 to 4" in problems_on(refused)[0]
    confirmed = form_on(refused, "Confirm").send(password=PASSWORD, severity_reason="Guard fitted")

    assert "Result outdated" not in words_of(confirmed)
    assert words_of(confirmed).count("Changed since signing") == 1
    assert Signature.objects.filter(voiding=None).count() == 2
    assert (risk(editor, signed).revised_rpn, risk(editor, signed).revised_confirmed) == (36, True)
    assert "Outdated results" not in read(manager, "/")


def test_a_result_that_lowered_no_severity_is_confirmed_at_todays(manager, editor, signed, page):
    def accused():
        return checks_of(editor, signed.worksheet, "code=severity_lowered_without_design_change")["findings"]

    add_injury(editor, signed)
    assert accused() == []
    assert "at today’s severity, it counts as S 10, O 3, D 3, RPN 90" in read(manager, page)

    open_form(manager, page, "Confirm").send("Confirm at today’s severity", password=PASSWORD)

    assert (risk(editor, signed).achieved_rpn, risk(editor, signed).revised_confirmed) == (90, True)
    seen = [each.as_json()["seen"] for each in Signature.objects.filter(voiding=None).order_by("seq")]
    assert ([each["after"]["rpn"] for each in seen], accused()) == ([36, 90], [])


@pytest.mark.parametrize("button", ["Confirm", "Sign off"])
def test_an_old_reason_does_not_cover_a_new_effect(manager, editor, compressor, page, button):
    complete(editor, compressor.action, result_severity=2, severity_reason="A reservoir")
    if button == "Confirm":
        sign(manager, compressor.action)
    add_injury(editor, compressor)
    asked = "before the row changed: A reservoir Give one that covers today’s effects:"
    assert "Injury S 10" in read(manager, page).partition(asked)[2]
    assert (asked in read(manager, "/sign-off/")) == (button == "Sign off")
    assert "Confirm at today’s severity" not in buttons(manager, page)

    refused = open_form(manager, page, button).send(password=PASSWORD)
    assert "lowers severity from 10 to 2" in problems_on(refused)[0]
    form_on(refused, button).send(password=PASSWORD, severity_reason="A guard too")

    reasons = [
        each.as_json()["seen"]["action"]["severity_reason"] for each in Signature.objects.order_by("seq")
    ]
    assert reasons == ["A reservoir", "A guard too"][button == "Sign off" :]


def test_adopting_names_the_effects_that_it_lowers_and_the_rows_that_share_them(
    manager, editor, compressor, page
):
    add_injury(editor, compressor)
    complete(editor, compressor.action, result_severity=2, result_occurrence=3, severity_reason="A guard")
    sign(manager, compressor.action)
    effects, rows = "//form[@aria-labelledby='adopt-title']//li[strong]", "//form//li/a"
    assert texts(editor, page, effects) == ["Pressure and flow fall short: S 4 → 2", "Injury: S 10 → 2"]
    assert "No other row shares them." in read(editor, page)

    lower = rows_of(editor, compressor.worksheet)[0]
    editor.api.create("failure-links/", cause=compressor.cause, failure_mode=lower.failure_mode["id"])
    assert place_of(lower) in texts(editor, page, rows)

    editor.api.create("causes/", failure_mode=compressor.failure_mode, text="Dust")
    assert "Severity stays at 10, because these rows share" in read(editor, page)
    assert (texts(editor, page, effects), texts(editor, page, rows)[0][-4:]) == ([], "Dust")


@pytest.mark.parametrize("button", ["Adopt", "Make it a current control"])
def test_reopening_says_that_the_control_stays(manager, editor, signed, page, button):
    said = "The control that it became stays on the cause"
    assert said not in read(manager, page)
    open_form(editor, page, button).send()
    assert said in read(manager, page)

    reopened = open_form(manager, page, "Reopen").send(reason="It drifts")

    assert "Sensor fitted (" in words_of(reopened)


def test_a_lapsed_decision_is_listed_and_can_be_confirmed(manager, editor, compressor, page):
    open_form(editor, page, "Record").send(status="no_action_needed", reason="Harmless")
    add_injury(editor, compressor)
    assert "Decision outdated" in read(manager, "/")

    confirmed = open_form(manager, page, "Confirm").send(password=PASSWORD)

    assert "Decision outdated" not in words_of(confirmed)
    assert "No action needed: Harmless" in read(editor, f"/signatures/{Signature.objects.get().pk}/")


def test_the_queue_asks_for_the_reason_of_a_severity_that_has_become_lower(manager, editor, compressor):
    complete(editor, compressor.action, result_severity=4, result_occurrence=3)
    add_injury(editor, compressor)

    form = open_form(manager, "/sign-off/", "Sign off")
    assert "actions" not in form.data(), "An outdated result is not ticked in advance."

    refused = form.send(password=PASSWORD, actions=form.node.xpath("//*[@name='actions']/@value"))
    assert "Result outdated. Severity rose from 4 to 10." in words_of(refused)
    assert "lowers severity from 10 to 4" in problems_on(refused)[1]
    reason = {f"severity_reason-{compressor.action}": "Guard fitted"}
    form_on(refused, "Sign off").send(password=PASSWORD, **reason)

    assert Signature.objects.get().as_json()["seen"]["action"]["severity_reason"] == "Guard fitted"


def test_an_adopted_result_keeps_its_first_ratings_in_view(editor, project, signed, page):
    adopted = open_form(editor, page, "Adopt").send()

    assert risk(editor, signed).rpn == 36
    assert "first rated S 4, O 6, D 7, and took the ratings S 4, O 3, D 3" in words_of(adopted)
    assert not {"Adopt the result", "Make it a current control"} & set(buttons(editor, page))
    assert "Changed since signing" not in words_of(adopted)
    assert "168 →revised to 36" in read(editor, f"/projects/{project.pk}/actions/")


def test_an_outdated_result_cannot_be_adopted_even_from_an_old_page(editor, signed, page):
    form = open_form(editor, page, "Adopt")
    add_injury(editor, signed)

    assert "Severity: was “4”, is now “10”." in problems_on(form.send())[0]
    assert "Adopt the result" not in buttons(editor, page)
    assert risk(editor, signed).rpn == 420


def test_an_editor_reopens_what_awaits_sign_off_and_is_offered_the_result_again(editor, compressor, page):
    complete(editor, compressor.action)

    reopened = open_form(editor, page, "Reopen it").send(reason="Completed too early")

    assert form_on(reopened, "Complete").data()["taken"] == ["Sensor fitted"]


def test_a_sole_managers_own_action_is_in_my_work_with_the_way_forward(manager, project, compressor, page):
    complete(manager, compressor.action)

    for address in ("/", "/my-work/without-signer/", page):
        links = html.fromstring(manager.browser.get(address).text).xpath("//main//a/@href")
        assert {f"/projects/{project.pk}/members/", f"/projects/{project.pk}/settings/"} <= set(links)

    Person("Second manager", project, Role.MANAGER)
    assert "Waiting for a second manager" not in read(manager, "/")
    assert "Who can sign: Second manager." in read(manager, page)


def test_my_work_leads_to_all_that_is_outdated(manager, editor, compressor):
    for number in range(7):
        action = editor.api.create("actions/", cause=compressor.cause, text=f"Idea {number}")
        open_form(editor, f"/actions/{action['id']}/", "Record").send(reason="Too costly")
    add_injury(editor, compressor)

    assert (read(manager, "/").count("Idea"), "Show all" in read(manager, "/")) == (5, True)
    assert read(manager, "/my-work/outdated/").count("Idea") == 7


def test_the_signatures_say_which_actions_have_been_deleted(manager, editor, compressor):
    drop(editor, compressor.action)
    add_injury(editor, compressor)
    confirm(manager, compressor.action)
    signatures = reverse("signatures", args=[compressor.worksheet.pk])
    assert "Since deleted" not in read(editor, signatures)

    editor.api.delete(f"actions/{compressor.action}/")

    assert "Since deleted" in read(editor, signatures)
