import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import Error, expect

from tests.support.cast import PASSWORD
from tests.support.grid import open_grid
from tests.support.panels import Panels, send
from tests.support.services import wait_for
from worksheets.models import Cause, Change, Control


def edit_twice(panels):
    panels.enter("Cause", "Worn rings")
    panels.button("Add control").click()
    expect(panels.save_state).to_have_text("Offline · 2 edits kept")


@pytest.mark.parametrize("down", ["network", "server"])
def test_edits_made_in_an_outage_survive_a_reload_and_land_once(
    server, visit, editor, colleague, compressor, down
):
    mine, theirs = (Panels.on_row(visit, person, compressor) for person in (editor, colleague))
    address, changes = mine.page.url, Change.objects.count()

    server.stop() if down == "server" else mine.page.context.set_offline(True)
    edit_twice(mine)
    assert Change.objects.count() == changes
    with pytest.raises(Error, match="net::"):
        mine.page.reload()
    server.start() if down == "server" else mine.page.context.set_offline(False)
    mine.page.goto(address)

    expect(theirs.field("Cause")).to_have_value("Worn rings")
    expect(theirs.field("Control")).to_have_count(2)
    mine.expect_saved()
    theirs.expect_saved()
    assert (Change.objects.count(), Control.objects.count()) == (changes + 2, 2)


def test_an_edit_whose_answer_was_lost_is_not_applied_again(server, visit, editor, colleague, compressor):
    panels = Panels.on_row(visit, editor, compressor)
    page = panels.page

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    page.route_web_socket("**/ws/**", lambda socket: socket.close())
    page.route("**/updates/*", lambda route: route.abort())
    page.route("**/batch/", lose_the_answer)
    page.reload()
    panels.enter("Cause", "Worn rings")
    page.wait_for_event("requestfailed", lambda request: request.url.endswith("/batch/"))
    assert Cause.objects.get(pk=compressor.cause).text == "Worn rings"
    # Back to the edit's base, so that only its id can tell the server that it has been applied.
    send(server, colleague, "PATCH", f"causes/{compressor.cause}/", {"text": ""})
    page.unroute_all(behavior="wait")
    page.reload()

    panels.expect_saved()
    expect(panels.field("Cause")).to_have_value("")
    assert Cause.objects.get(pk=compressor.cause).text == ""


def test_an_edit_that_lands_during_a_reload_is_no_clash_with_the_next_one(visit, editor, air_bag):
    grid = open_grid(visit, editor, air_bag.worksheet)
    page, held = grid.page, []
    page.route("**/batch/", lambda route: held.append(route), times=1)
    grid.enter("cause", air_bag.belt, "First")
    wait_for(lambda: page.evaluate("true") and held)

    # The steps of a reload, in the order that leaves the new page without the edit.
    page.evaluate("dispatchEvent(new Event('beforeunload'))")
    earlier = page.request.get(page.url)
    held[0].continue_()
    grid.wait_until_saved()
    page.route(page.url, lambda route: route.fulfill(response=earlier))
    page.route_web_socket("**/ws/**", lambda socket: socket.close())
    page.route("**/updates/*", lambda route: route.abort())
    page.reload()

    expect(grid.cell("cause", air_bag.belt)).to_have_text("First")
    grid.enter("cause", air_bag.belt, "Second")
    page.unroute("**/updates/*")
    grid.wait_until_saved()
    assert Cause.objects.get(pk=air_bag.belt).text == "Second"


def test_changes_and_comments_are_polled_for_where_sockets_are_blocked(visit, editor, colleague, compressor):
    mine, theirs = (Panels.on_row(visit, person, compressor) for person in (editor, colleague))
    mine.page.route_web_socket("**/ws/**", lambda socket: socket.close())
    mine.page.reload()

    mine.enter("Remarks", "Seen in May")
    expect(theirs.field("Remarks")).to_have_value("Seen in May")
    theirs.enter("Cause", "Blocked filter")
    colleague.api.create("comments/", object=compressor.cause, text="Which filter?")

    expect(mine.field("Cause")).to_have_value("Blocked filter")
    expect(mine.details.get_by_role("tab", name="Comments")).to_have_text("Comments1")
    mine.expect_saved()
    assert not mine.run("({session}) => session.connection.isOpen")


def test_edits_made_while_signed_out_are_saved_after_signing_in(visit, editor, compressor):
    panels = Panels.on_row(visit, editor, compressor)
    Session.objects.all().delete()

    panels.enter("Cause", "Worn rings")
    expect(panels.save_state).to_have_text("Signed out · 1 edit kept")
    with panels.page.context.expect_page() as opened:
        panels.page.get_by_role("link", name="sign in again").click()
    opened.value.locator("[name=login]").fill(editor.email)
    opened.value.locator("[name=password]").fill(PASSWORD)
    opened.value.keyboard.press("Enter")

    panels.expect_saved()
    assert Cause.objects.get(pk=compressor.cause).text == "Worn rings"
