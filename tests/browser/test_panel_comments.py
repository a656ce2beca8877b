from playwright.sync_api import expect

from tests.support.panels import Panels, send
from worksheets.models.comments import Comment


def test_a_viewer_asks_and_an_editor_answers_and_resolves(visit, editor, viewer, compressor):
    asker, answerer = (Panels.on_row(visit, person, compressor, "comments") for person in (viewer, editor))
    answerer.wait_for_socket()

    asker.page.keyboard.type("@ed\nis 6 too high?\n")
    expect(answerer.details.get_by_role("article")).to_contain_text("@Editor is 6 too high?")
    expect(answerer.details.get_by_role("tab", selected=True)).to_have_text("Comments1")
    assert len(editor.api.get("notifications/").json()["results"]) == 1

    answerer.enter("Reply", "It failed twice last year.")
    expect(asker.details.get_by_role("article")).to_contain_text("It failed twice last year.")
    answerer.button("Resolve").click()
    expect(asker.details.get_by_text("Resolved by Editor")).to_be_visible()
    assert asker.run("({openThreads}) => openThreads.size") == 0

    asker.details.get_by_role("tab", name="Fields").click()
    expect(asker.field("Cause")).not_to_be_editable()
    expect(asker.save_state).to_have_text("View only")
    expect(asker.button("Add item")).to_be_hidden()


def test_a_comment_that_cannot_be_sent_is_kept(visit, editor, compressor):
    panels = Panels.on_row(visit, editor, compressor, "comments")
    panels.page.route("**/api/v1/comments/", lambda route: route.abort())

    panels.enter("New comment", "Check the field returns")
    expect(panels.details.get_by_role("alert")).to_contain_text("Not sent")
    panels.page.unroute("**/api/v1/comments/")
    panels.page.reload()
    panels.field("New comment").press("Enter")
    panels.button("Edit comment").click()
    panels.enter("Comment", "Check the warranty returns")

    expect(panels.details.get_by_text("edited")).to_be_visible()
    expect(panels.field("New comment")).to_have_value("")
    assert [comment.text for comment in Comment.objects.all()] == ["Check the warranty returns"]


def test_a_comment_being_typed_is_kept_when_its_row_is_deleted(server, visit, editor, colleague, compressor):
    panels = Panels.on_row(visit, editor, compressor, "comments")

    panels.field("New comment").fill("Is 6 too high?")
    send(server, colleague, "DELETE", f"failure-modes/{compressor.failure_mode}/")

    expect(panels.question).to_contain_text("Your comment was not sent")
    expect(panels.question).to_contain_text("Is 6 too high?")


def test_a_comment_being_typed_stays_when_its_mode_gets_a_first_cause(
    server, visit, editor, colleague, compressor
):
    mode = editor.api.create("failure-modes/", function=compressor.function, text="Too loud")["id"]
    panels = Panels.open(visit, editor, compressor.worksheet, f"row={mode}&panel=comments")

    panels.field("New comment").fill("Measured at")
    send(server, colleague, "POST", "causes/", {"failure_mode": mode, "text": "Loose guard"})
    expect(panels.page.locator("#grid")).to_contain_text("Loose guard")
    panels.page.keyboard.type(" one metre?\n")

    expect(panels.details.get_by_role("article")).to_contain_text("Measured at one metre?")
    assert [comment.text for comment in Comment.objects.all()] == ["Measured at one metre?"]


def test_a_reply_being_typed_is_kept_when_its_comment_is_deleted(
    server, visit, editor, colleague, compressor
):
    comment = colleague.api.create("comments/", object=compressor.cause, text="Is 6 too high?")
    panels = Panels.on_row(visit, editor, compressor, "comments")
    panels.wait_for_socket()

    panels.field("Reply").fill("It failed twice")
    send(server, colleague, "DELETE", f"comments/{comment['id']}/")

    expect(panels.question).to_contain_text("Your comment was not sent")
    expect(panels.question).to_contain_text("It failed twice")


def test_a_reply_goes_on_when_the_control_under_the_cursor_is_deleted(
    server, visit, editor, colleague, compressor
):
    colleague.api.create("comments/", object=compressor.cause, text="Is 6 too high?")
    control = editor.api.create("controls/", cause=compressor.cause, kind="prevention", text="Preheat")["id"]
    panels = Panels.open(visit, editor, compressor.worksheet, f"row={control}&panel=comments")

    panels.field("Reply").fill("It failed")
    send(server, colleague, "DELETE", f"controls/{control}/")
    expect(panels.page.get_by_text("The control “Preheat” is gone").first).to_be_attached()
    panels.page.keyboard.type(" twice\n")

    expect(panels.details.get_by_role("article")).to_contain_text("It failed twice")
    assert Comment.objects.filter(text="It failed twice").exists()
