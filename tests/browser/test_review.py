from playwright.sync_api import expect

from fmea_site.accounts.models import Membership
from tests.support.accessibility import serious_violations
from tests.support.panels import Panels, send
from tests.support.review import Round
from tests.support.worksheets import rows_of

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}


def vote(page, *rows):
    page.get_by_role("link", name="Start rating").click()
    for number, ratings in enumerate(rows, 1):
        expect(page.get_by_text(f"Row {number} of {len(rows)}")).to_be_visible()
        page.wait_for_load_state()
        for factor, rating in zip(("Severity", "Occurrence", "Detection"), ratings, strict=True):
            page.get_by_role("group", name=factor).locator(f"[value='{rating}']").check()
        page.get_by_role("button", name="Finish" if number == len(rows) else "Next row").click()
    expect(page.get_by_text("You have rated 2 of 2 rows")).to_be_visible()


def test_three_people_rate_blind_and_agree(visit, manager, editor, viewer, worksheet, compressor):
    Membership.objects.filter(user=viewer.user).update(discipline="operations")
    editor.api.patch(f"causes/{compressor.cause}/", {"text": "Worn valve"})
    editor.api.create("causes/", failure_mode=compressor.failure_mode, text="Clogged filter")
    runs_too_long = rows_of(editor, worksheet)[5]
    colleague = Panels.open(visit, manager, worksheet, color_scheme="dark")
    expect(colleague.page.get_by_role("list", name="Progress")).to_contain_text("Rate them")
    colleague.wait_for_socket()

    room = visit(editor, f"{worksheet.get_absolute_url()}?row={runs_too_long.id}")
    room.on("dialog", lambda question: question.accept())
    expect(room.get_by_role("list", name="Progress")).to_contain_text("Rate them")
    room.keyboard.press("Shift+ArrowDown")
    room.keyboard.press("Alt+Shift+B")
    room.get_by_role("dialog", name="Rate 2 rows blind").get_by_label("Title").fill("Workshop")
    room.keyboard.press("Enter")
    expect(room.get_by_role("heading", name="Workshop")).to_be_visible()

    expect(colleague.page.get_by_role("link", name="Vote now: Workshop")).to_be_visible()
    colleague.toasts.get_by_role("button", name="Vote").click()
    vote(colleague.page, (4, 4, 5), (6, 2, 7))
    phone = visit(viewer, "/notifications/", **PHONE)
    phone.get_by_role("link", name="Editor asks for your blind rating").click()
    vote(phone, (4, 5, 5), (7, 9, 7))
    expect(room.get_by_role("list", name="Who has voted").get_by_text("2 of 2")).to_have_count(2)
    vote(room, (4, 4, 5), (4, 6, 7))

    # A vote counts as soon as it is chosen, and the reveal reaches those still on their ballot.
    phone.get_by_role("link", name="Change my votes").click()
    phone.wait_for_load_state()
    expect(phone.get_by_role("radio", name="5").nth(1)).to_be_checked()
    assert serious_violations(phone) == []
    assert phone.evaluate("document.documentElement.scrollWidth") == 375
    phone.locator("[data-chooses=occurrence-3]").tap()
    expect(phone.get_by_role("status")).to_contain_text("Saved")
    room.get_by_role("button", name="Reveal the votes").click()

    widest, other = room.locator(".result").first, room.locator(".result").last
    expect(widest.get_by_role("heading")).to_have_text("Degraded performance › Worn valve")
    expect(widest.get_by_role("row", name="Viewer Operations 7 9 7 441")).to_be_visible()
    expect(widest.get_by_role("row", name="Spread 4–7 2–9 none")).to_be_visible()
    expect(widest.get_by_role("row", name="Median 6 6 7")).to_be_visible()
    expect(other.get_by_role("row", name="Viewer Operations 4 3 5 60")).to_be_visible()
    expect(widest).to_contain_text("shared with 1 other cause")
    assert serious_violations(room) == []

    widest.get_by_label("Agreed occurrence").select_option("7")
    widest.get_by_label("Reason").fill("Operations sees it weekly")
    widest.get_by_role("button", name="Agree").click()
    expect(room.get_by_role("row", name="Degraded performance › Clogged filter 4 6")).to_be_visible()
    room.get_by_role("button", name="Change them all").click()
    other.get_by_role("button", name="Agree").click()
    expect(phone.get_by_text("2 of 2 rows agreed")).to_be_visible()
    expect(phone.get_by_text("Operations sees it weekly")).to_be_visible()
    expect(phone.get_by_role("button", name="Change")).to_have_count(0)
    room.get_by_role("button", name="Close the round").click()
    expect(room.get_by_role("heading", name="Workshop Closed")).to_be_visible()
    assert [row.risk.rpn for row in rows_of(editor, worksheet)[5:7]] == [80, 294]


def test_the_findings_panel_leads_to_a_finding_waives_it_and_stays_current(
    visit, server, editor, colleague, worksheet, compressor
):
    rupture = rows_of(editor, worksheet)[1]
    panels = Panels.open(visit, editor, worksheet, "q=degraded")
    page, findings = panels.page, panels.page.get_by_role("region", name="Review findings")
    expect(panels.button("14 findings")).to_be_visible()
    page.keyboard.press("Alt+5")
    expect(findings.get_by_role("button", name="Compressor › External rupture")).to_be_focused()
    assert serious_violations(page) == []
    page.keyboard.press("Enter")
    expect(page.locator("#grid").get_by_text("External rupture")).to_be_visible()
    assert panels.run("({cursor}) => cursor.rowId") == rupture.id

    findings.get_by_role("button", name="Waive…").click()
    page.keyboard.type("The vessel is certified")
    page.keyboard.press("Enter")
    expect(panels.button("13 findings")).to_be_visible()
    findings.get_by_role("button", name="Waived 1").click()
    expect(findings).to_contain_text("Waived by Editor: “The vessel is certified”")

    send(server, colleague, "PATCH", f"causes/{rupture.id}/", {"occurrence": 2})
    expect(findings).to_contain_text("changed since it was waived by Editor")
    findings.get_by_role("button", name="Good detection with no control 4").click()
    findings.get_by_role("button", name="Compressor › External leak").click()
    page.keyboard.type("9")
    page.keyboard.press("Enter")
    expect(findings.get_by_role("button", name="Good detection with no control 3")).to_be_visible()

    page.get_by_role("link", name="Review", exact=True).click()
    expect(page.get_by_text("Waiver lapsed")).to_be_visible()
    page.get_by_text("Waive…").first.click()
    assert serious_violations(page) == []
    expect(page.get_by_label("Reason for waiving").first).to_be_focused()
    page.keyboard.type("Still certified")
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Waived 1")).to_be_visible()


def test_what_is_typed_on_one_row_outlasts_agreeing_another(visit, editor, worksheet, compressor):
    leak = rows_of(editor, worksheet)[0].id
    round_ = Round(editor, worksheet, [leak, compressor.cause])
    for row in (leak, compressor.cause):
        round_.vote(editor, row, 5, 3, 2)
    round_.take("reveal")
    editor.api.patch(f"causes/{leak}/", {"text": "Loose flange"})
    page = visit(editor, round_.page)
    first, second = page.locator(f"#row-{leak}"), page.locator(f"#row-{compressor.cause}")
    second.get_by_label("Agreed occurrence").select_option("8")
    second.get_by_label("Reason").fill("Seen weekly")

    first.get_by_role("button", name="Agree").click()
    expect(page.get_by_role("cell", name="Loose flange")).to_be_visible()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Agree anyway").click()

    expect(page.get_by_text("1 of 2 rows agreed")).to_be_visible()
    expect(second.get_by_label("Reason")).to_have_value("Seen weekly")
    second.get_by_role("button", name="Agree").click()
    expect(second).to_contain_text("S 5, O 8, D 2, recorded by Editor: Seen weekly")


def test_two_tabs_of_one_ballot_keep_the_latest_votes(visit, editor, viewer, worksheet, compressor):
    round_ = Round(editor, worksheet, [compressor.cause])
    tabs = older, newer = [visit(viewer, f"{round_.page}ballot/") for _ in range(2)]
    for tab, factor, rating in [(older, "severity", 3), (newer, "severity", 8), (newer, "detection", 6)]:
        with tab.expect_response("**/api/v1/rating-rounds/**"):
            tab.locator(f"#{factor}-{rating}").check()
        expect(tab.get_by_role("status")).to_contain_text("Saved")

    for tab in reversed(tabs):
        tab.get_by_role("button", name="Finish").click()
        expect(tab.get_by_text("You have rated")).to_be_visible()

    (own,) = viewer.api.get(f"{round_.url}ballot/").json()["votes"]
    assert (own["severity"], own["occurrence"], own["detection"]) == (8, None, 6)


def test_a_vote_just_after_the_reveal_is_said_not_to_count(visit, editor, viewer, worksheet, compressor):
    round_ = Round(editor, worksheet, [compressor.cause])
    late, idle = (visit(viewer, f"{round_.page}ballot/") for _ in range(2))
    late.route("**/pulse/**", lambda route: route.fulfill(status=204))
    late.locator("#severity-3").check()
    expect(late.get_by_role("status")).to_contain_text("Saved")
    assert editor.api.post(f"{round_.url}reveal/", {}).status_code == 200

    late.locator("#occurrence-9").click()

    expect(late.get_by_text("have been revealed. What you chose since was not counted.")).to_be_visible()
    expect(idle.get_by_text("Only votes that were saved before the reveal count.")).to_be_visible()
    (row,) = viewer.api.get(f"{round_.url}results/").json()["rows"]
    assert [(each["severity"], each["occurrence"]) for each in row["votes"]] == [(3, None)]
