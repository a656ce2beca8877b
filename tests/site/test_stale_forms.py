"""Settings that are saved from a page which a colleague's change has overtaken."""

import pytest

from fmea_site.accounts.models import Role
from fmea_site.submissions import stale
from tests.support.accounts import member_url, roles_in
from tests.support.cast import Person
from tests.support.forms import form_on, forms_on, open_form, problems_on, words_of


@pytest.fixture
def second_manager(project):
    return Person("Second manager", project, Role.MANAGER)


def test_stale_settings_are_refused_and_saving_again_keeps_both_changes(manager, second_manager, project):
    form = open_form(manager, f"/projects/{project.pk}/settings/", "Save")
    second_manager.api.patch(f"projects/{project.pk}/", {"allow_self_sign_off": True})

    refused = form.send(name="Line 2")

    project.refresh_from_db()
    assert project.name == "Plant utilities"
    assert "Managers may sign off their own actions: was “No”, is now “Yes”." in problems_on(refused)[0]

    form_on(refused, "Save").send()

    project.refresh_from_db()
    assert (project.name, project.allow_self_sign_off) == ("Line 2", True)


def test_a_stale_webhook_page_does_not_bring_back_events(network, manager, second_manager, project):
    webhooks = f"projects/{project.pk}/webhooks/"
    made = manager.api.create(webhooks, url="https://hooks.test/a")
    form = open_form(manager, f"/{webhooks}{made['id']}/", "Save")
    second_manager.api.patch(f"webhooks/{made['id']}/", {"events": made["events"][:1], "active": False})

    refused = form.send(url="https://hooks.test/b")
    assert "Send events: was “Yes”, is now “No”." in words_of(refused)
    form_on(refused, "Save").send()

    saved = project.webhooks.get()
    assert (saved.url, saved.events, saved.active) == ("https://hooks.test/b", made["events"][:1], False)


@pytest.mark.parametrize("button", ["Save Editor", "Remove Editor"])
def test_a_member_whose_role_has_changed_is_left_alone(manager, second_manager, editor, project, button):
    form = open_form(manager, f"/projects/{project.pk}/members/", button)
    second_manager.api.patch(member_url(editor, project), {"role": "manager"})

    refused = form.send(button, role="viewer")

    assert "Role of Editor: was “Editor”, is now “Manager”." in problems_on(refused)[0]
    assert roles_in(project)[editor.email] == "manager"


def test_a_stale_choice_of_breakdown_is_refused(editor, colleague, worksheet):
    form = forms_on(editor.browser.get(f"/worksheets/{worksheet.pk}/structure/"))[1]
    colleague.api.patch(f"worksheets/{worksheet.pk}/", {"breakdown": "process"})

    assert "is now “Process step”" in problems_on(form.send(breakdown="function"))[0]
    worksheet.refresh_from_db()
    assert worksheet.breakdown == "process"


def test_a_change_at_the_end_of_a_long_text_is_noticed():
    text = "Fit a sensor. " * 100

    assert stale.changes_since(stale.encoded({"Action": text}), {"Action": text}) == []
    (change,) = stale.changes_since(stale.encoded({"Action": text}), {"Action": f"{text} Or do not."})
    assert change.startswith("Action: changed after “Fit a sensor.")


@pytest.mark.parametrize("shown", ["", "[", "[]", '{"Project name": 3}', '{"Project name": []}'])
def test_an_unreadable_form_is_refused(manager, project, shown):
    refused = open_form(manager, f"/projects/{project.pk}/settings/", "Save").send(name="Line 2", shown=shown)

    assert problems_on(refused) == ["The form could not be read. Reload the page and try again."]
