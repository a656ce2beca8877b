"""My work, the action lists, notifications and their mail."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from fmea_site.accounts.models import Membership, User
from tests.support.actions import complete, sign
from worksheets.services import notification_mail


@pytest.fixture
def assign(editor, colleague, compressor):
    def add(text, days=None):
        due = None if days is None else str(timezone.localdate() + timedelta(days))
        return editor.api.create(
            "actions/", cause=compressor.cause, text=text, owner=colleague.email, due=due
        )["id"]

    return add


@pytest.fixture
def mail(db, settings, mailoutbox, django_capture_on_commit_callbacks, monkeypatch):
    settings.MAIL_ENABLED = True
    monkeypatch.setattr(notification_mail, "DIGEST_HOUR", 0)

    def sent_by(task):
        mailoutbox.clear()
        with django_capture_on_commit_callbacks(execute=True):
            task()
        return {message.to[0]: message for message in mailoutbox}

    return sent_by


def texts(reviews):
    return [review.action["text"] for review in reviews]


def news(person):
    return [each["message"] for each in person.api.get("notifications/").json()["results"]]


def test_my_work_lists_my_actions_overdue_first_and_what_i_may_sign(assign, colleague, manager):
    for text, days in [("Undated", None), ("Soon", 3), ("Late", -2)]:
        assign(text, days)
    complete(colleague, assign("Finished"))

    assert texts(colleague.browser.get("/").context["mine"]) == ["Late", "Soon", "Undated"]
    assert texts(manager.browser.get("/").context["to_sign"]) == ["Finished"]


def test_my_work_shows_the_five_that_have_waited_longest_and_counts_them_all(assign, colleague, manager):
    for action in reversed([assign(text) for text in "ABCDEFG"]):
        complete(colleague, action)

    page = manager.browser.get("/").context
    assert (texts(page["to_sign"]), page["to_sign_count"]) == (list("GFEDC"), 7)


def test_a_projects_list_is_filtered(assign, viewer, colleague, project):
    assign("Fit a guard", -1)
    complete(colleague, assign("Train the crew"))

    def listed(query):
        return texts(viewer.browser.get(f"/projects/{project.pk}/actions/?{query}").context["reviews"])

    assert listed("show=overdue") == listed("q=GUARD") == ["Fit a guard"]
    assert listed("show=unsigned") == ["Train the crew"]
    assert listed(f"owner={colleague.email}") == ["Fit a guard", "Train the crew"]


def test_more_actions_take_no_more_queries(assign, colleague):
    def queries():
        with CaptureQueriesContext(connection) as made:
            browser.get("/")
        return len(made)

    browser = colleague.browser
    assign("First")
    few = queries()
    for index in range(5):
        assign(f"Another {index}")

    assert queries() == few


def test_those_concerned_hear_of_each_step_but_not_of_their_own(assign, editor, colleague, manager):
    action = assign("Fit a guard")
    complete(colleague, action)
    manager.api.post(f"actions/{action}/send-back/", {"reason": "No photo"})

    assert news(colleague) == ["Editor assigned you an action", "Manager sent back an action"]
    assert news(manager) == ["Second editor completed an action for you to sign off"]
    assert news(editor) == []


def test_opening_a_notification_marks_it_read_and_leads_to_its_action(assign, colleague):
    action = assign("Fit a guard")
    (notification,) = colleague.api.get("notifications/?read=false").json()["results"]

    assert colleague.browser.get(f"/notifications/{notification['id']}/").url == f"/actions/{action}/"
    assert colleague.api.get("notifications/?read=false").json()["results"] == []


def test_a_call_to_sign_stops_ringing_once_its_action_is_dealt_with(assign, colleague, manager):
    signed, returned = assign("Fit a guard"), assign("Train the crew")
    for action in (signed, returned):
        complete(colleague, action)

    def unread():
        return len(manager.api.get("notifications/?read=false").json()["results"])

    assert unread() == 2
    sign(manager, signed)
    assert unread() == 1
    manager.api.post(f"actions/{returned}/send-back/", {"reason": "No list of names"})
    assert unread() == 0


def test_a_signed_result_is_not_listed_as_provisional(editor, manager, compressor):
    complete(editor, compressor.action)
    sign(manager, compressor.action)

    page = manager.browser.get(f"/worksheets/{compressor.worksheet.pk}/signatures/").text

    assert "<strong>36</strong>" in page


def test_notifications_are_mailed_once_as_plain_text(mail, assign, editor, colleague):
    User.objects.filter(pk=editor.user.pk).update(name="Editor\nBcc: nobody@example.com")
    assign("Guard <b>& rail</b>")

    message = mail(notification_mail.mail_notifications)[colleague.email]

    assert message.subject == "Team FMEA: Editor Bcc: nobody@example.com assigned you an action"
    assert "Guard <b>& rail</b>" in message.body
    assert mail(notification_mail.mail_notifications) == {}


@pytest.mark.parametrize("change", ["turned mail off", "left the project"])
def test_no_mail_goes_to_someone_who_has_since(mail, assign, colleague, change):
    assign("Fit a guard", -1)
    if change == "turned mail off":
        User.objects.filter(pk=colleague.user.pk).update(wants_mail=False)
    else:
        Membership.objects.filter(user=colleague.user).delete()

    assert mail(notification_mail.mail_notifications) == mail(notification_mail.mail_digests) == {}


def test_one_digest_a_day_tells_what_is_due(mail, assign, colleague, manager):
    for text, days in [("Late", -1), ("This week", 7), ("Next month", 30)]:
        assign(text, days)
    complete(colleague, assign("Finished", -5))

    sent = mail(notification_mail.mail_digests)

    assert {to: message.subject for to, message in sent.items()} == {
        colleague.email: "Team FMEA: 2 actions due",
        manager.email: "Team FMEA: 1 action to sign",
    }
    body = sent[colleague.email].body
    assert body.startswith("Overdue since")
    assert ("This week" in body, "Next month" in body) == (True, False)
    assert mail(notification_mail.mail_digests) == {}
