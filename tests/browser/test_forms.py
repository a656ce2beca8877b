"""Double clicks, reloads and side steps, in a real browser."""

import pytest
from django.db import transaction
from django.test import Client
from django.urls import reverse
from playwright.sync_api import expect

from fmea_site.accounts.models import Invitation, User
from scales.built_in import DEFAULT_ID
from tests.support.actions import complete
from tests.support.cast import PASSWORD
from worksheets.models import Evidence, Worksheet
from worksheets.models.signatures import Signature

REPORT = {"name": "report.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-"}


def posts_of(page):
    posts = []
    page.on("request", lambda request: request.method == "POST" and posts.append(request.url))
    return posts


def double_click(page, name):
    """The database is busy meanwhile, so the browser gives up the first request and sends a second."""
    button = page.get_by_role("button", name=name)
    button.scroll_into_view_if_needed()
    box, posts = button.bounding_box(), posts_of(page)
    with transaction.atomic():
        for _ in range(2):
            with page.expect_request(lambda request: request.method == "POST"):
                page.mouse.click(box["x"] + 5, box["y"] + 5)
            page.wait_for_timeout(150)
    assert len(posts) == 2


@pytest.fixture
def action_page(compressor):
    return f"/actions/{compressor.action}/"


def test_double_clicks_complete_and_sign_once(visit, editor, manager, action_page):
    page = visit(editor, action_page)
    page.get_by_label("What was done").fill("Sensor fitted")
    page.locator("#complete-file").set_input_files(REPORT)
    double_click(page, "Complete and ask for sign-off")
    expect(page.get_by_role("status")).to_have_text(["Completed. It awaits sign-off."])

    page = visit(manager, action_page)
    page.get_by_label("Your password").fill(PASSWORD)
    double_click(page, "Sign off")
    expect(page.get_by_role("status")).to_have_text(["Signed off. The action is closed."])

    assert (Evidence.objects.count(), Signature.objects.count()) == (1, 1)


def test_a_double_click_makes_one_copy(visit, editor, compressor):
    page = visit(editor, f"/worksheets/{compressor.worksheet.pk}/copy/")

    double_click(page, "Copy worksheet")

    expect(page.get_by_role("grid")).to_be_visible()
    assert Worksheet.objects.count() == 2


def test_the_invitation_link_outlasts_a_double_click_and_a_reload(visit, manager, project):
    page = visit(manager, f"/projects/{project.pk}/members/")
    page.get_by_label("Email").fill("new@example.com")
    double_click(page, "Add or invite")
    link, posts = page.locator("#link").input_value(), posts_of(page)

    page.reload()

    expect(page.locator("#link")).to_have_count(0)
    expect(page.get_by_label("Email")).to_have_value("")
    assert (posts, Invitation.objects.count(), Client().get(link).status_code) == ([], 1, 200)

    newcomer = visit(None, link[link.index("/join/") :])
    newcomer.get_by_label("Your name").fill("Newcomer")
    for label in ("Password", "Repeat it"):
        newcomer.get_by_label(label, exact=True).fill(PASSWORD)
    double_click(newcomer, "Create account")
    expect(newcomer.get_by_role("banner")).to_contain_text("Newcomer")


def test_reloading_a_refusal_does_not_try_the_password_again(visit, editor, manager, compressor, action_page):
    complete(editor, compressor.action)
    page = visit(manager, action_page)
    page.get_by_label("Comment").fill("Seen on the line")
    page.get_by_label("Your password").fill("a wrong guess")
    page.get_by_role("button", name="Sign off").click()
    expect(page.get_by_text("That is not your password")).to_be_visible()
    page.get_by_label("Your password").fill(PASSWORD)

    page.reload()

    assert page.url.endswith(action_page)
    expect(page.get_by_label("Comment")).to_have_value("Seen on the line")
    expect(page.get_by_label("Your password")).to_have_value("")
    assert User.objects.get(pk=manager.user.pk).failed_confirmations == 1


def add_evidence(page, url):
    page.get_by_text("Add evidence").click()
    page.locator("#evidence-url").fill(url)
    page.get_by_role("button", name="Attach").click()


def test_typed_text_outlasts_a_refusal_and_adding_evidence(visit, editor, colleague, compressor, action_page):
    page = visit(editor, action_page)
    page.get_by_label("What was done").fill("Sensor fitted\nand tested")
    page.get_by_label("Result severity").select_option("2")
    page.get_by_label("Change of design").fill("Guard")
    colleague.api.patch(f"actions/{compressor.action}/", {"text": "Add two sensors"})
    page.get_by_role("button", name="Complete and ask").click()
    expect(page.get_by_role("alert")).to_contain_text("is now “Add two sensors”")
    page.locator("#complete-file").set_input_files(REPORT)

    add_evidence(page, "https://plm.test/7")

    expect(page.get_by_text("Evidence added.")).to_be_visible()
    expect(page.locator("#evidence-url")).to_have_value("")
    expect(page.get_by_text("Your files were not kept")).to_be_visible()
    page.get_by_role("button", name="Start work").click()
    expect(page.get_by_text("The action is in progress.")).to_be_visible()
    page.get_by_role("button", name="Complete and ask").click()
    expect(page.get_by_role("status")).to_have_text(["Completed. It awaits sign-off."])
    done = editor.api.get(f"actions/{compressor.action}/").json()
    assert (done["taken"], done["result_severity"]) == ("Sensor fitted\nand tested", 2)
    assert done["severity_reason"] == "Guard"


def test_text_whose_form_has_gone_stays_in_view(visit, editor, colleague, compressor, action_page):
    page = visit(editor, action_page)
    page.get_by_label("What was done").fill("Gauge fitted")
    complete(colleague, compressor.action)

    add_evidence(page, "https://plm.test/7")

    expect(page.locator(".typed-text")).to_contain_text("What was done: Gauge fitted")


def test_kept_text_does_not_hide_a_colleagues_change(visit, editor, colleague, compressor, action_page):
    page = visit(editor, action_page)
    page.get_by_text("Change the owner").click()
    page.locator("#plan-text").fill("Add a gauge")
    colleague.api.patch(f"actions/{compressor.action}/", {"text": "Add two sensors"})

    add_evidence(page, "https://plm.test/7")

    expect(page.get_by_text("This was changed to “Add two sensors” meanwhile.")).to_be_visible()
    expect(page.locator("#plan-text")).to_have_value("Add a gauge")


def test_ticks_outlast_sending_one_action_back_unless_theirs_has_changed(visit, editor, manager, compressor):
    ids = {}
    for name in ("First", "Second", "Third", "Fourth"):
        ids[name] = editor.api.create("actions/", cause=compressor.cause, text=name)["id"]
        complete(editor, ids[name])
    page = visit(manager, "/sign-off/")
    cards = {name: page.get_by_role("article", name=name) for name in ids}
    for name in ("First", "Second"):
        cards[name].get_by_role("checkbox").check()
    page.get_by_label("Comment").fill("Seen on the line")
    page.get_by_label("Your password").fill(PASSWORD)
    editor.api.patch(f"actions/{ids['Second']}/", {"owner": editor.email})

    cards["Third"].get_by_text("Send back").click()
    cards["Third"].get_by_label("Reason").fill("No test report")
    cards["Third"].get_by_role("button", name="Send it back").click()

    expect(page.get_by_role("status")).to_have_text(["Sent back."])
    expect(page.get_by_role("button", name="Sign off 1 action")).to_be_visible()
    expect(cards["First"].get_by_role("checkbox")).to_be_checked()
    expect(page.get_by_label("Comment")).to_have_value("Seen on the line")
    expect(page.get_by_label("Your password")).to_have_value("")


def test_typed_text_is_dropped_on_leaving_the_page(visit, editor, action_page):
    page = visit(editor, action_page)
    page.get_by_label("What was done").fill("Sensor fitted")

    page.get_by_role("link", name="My work").click()
    expect(page.get_by_role("heading", name="My work")).to_be_visible()
    page.goto(action_page)

    expect(page.get_by_label("What was done")).to_have_value("")


@pytest.mark.parametrize("way_back", ["Back to the header", "Adopt these scales"])
def test_typed_text_outlasts_a_preview_of_other_scales(visit, manager, worksheet, way_back):
    page = visit(manager, f"/worksheets/{worksheet.pk}/header/")
    page.get_by_label("Scope and assumptions").fill("Indoors only")
    page.get_by_label("Another set").select_option(label="Plant maintenance")
    page.get_by_role("button", name="Preview adopting").click()
    expect(page.get_by_text("Nothing has been changed yet")).to_be_visible()
    page.reload()

    page.get_by_text(way_back).click()

    expect(page.get_by_label("Scope and assumptions")).to_have_value("Indoors only")
    page.get_by_role("button", name="Save header").click()
    expect(page.get_by_text("The header is saved.")).to_be_visible()
    assert Worksheet.objects.get().scope == "Indoors only"


def test_text_for_a_deleted_action_stays_in_view(visit, editor, colleague, compressor, action_page):
    page = visit(editor, action_page)
    page.get_by_label("What was done").fill("Gauge fitted")
    colleague.api.delete(f"causes/{compressor.cause}/")

    page.get_by_role("button", name="Complete and ask").click()

    expect(page.locator(".typed-text")).to_contain_text("What was done: Gauge fitted")
    expect(page.get_by_text("Second editor deleted")).to_be_visible()
    page.get_by_role("link", name="History › Deleted").click()
    expect(page.get_by_role("link", name="Restore cause")).to_be_visible()


def test_a_refused_form_with_a_new_address_is_not_called_gone(visit, editor, project):
    made = editor.api.create(f"scale-sets/{DEFAULT_ID}/copy/", project=project.pk, name="Ours")
    first, second = (visit(editor, reverse("scale-set-edit", args=[project.pk, made["id"]])) for _ in "12")
    for page, name in [(first, "Ours, revised"), (second, "Ours, reworded")]:
        page.get_by_label("Name", exact=True).fill(name)
        with page.expect_navigation():
            page.get_by_role("button", name="Save as new version").click()

    expect(second.get_by_text("has saved version 2 meanwhile")).to_be_visible()
    expect(second.get_by_label("Name", exact=True)).to_have_value("Ours, reworded")
    expect(second.locator(".typed-text")).to_have_count(0)
