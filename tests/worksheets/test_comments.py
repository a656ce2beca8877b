import orjson
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from fmea_site.accounts.models import User
from fmea_site.values import new_id
from worksheets.services.comments import mentioned_in
from worksheets.services.edit import editing


@pytest.fixture
def thread(viewer, compressor):
    return viewer.api.create("comments/", object=compressor.cause, text="Is 6 too high?")


def open_threads(person, compressor):
    return person.api.get(f"worksheets/{compressor.worksheet.pk}/open-threads/").json()["open_threads"]


def texts(person, query=""):
    return [comment["text"] for comment in person.api.get(f"comments/?{query}").json()["results"]]


def test_a_viewer_starts_a_thread_and_the_log_does_not_move(viewer, compressor, thread):
    assert thread["author"] == {"id": str(viewer.user.pk), "name": "Viewer"}
    assert (thread["worksheet"], thread["object_type"]) == (str(compressor.worksheet.pk), "cause")
    assert open_threads(viewer, compressor) == {compressor.cause: 1}
    changes = viewer.api.get(f"worksheets/{compressor.worksheet.pk}/changes/?since=0")
    assert b"Is 6 too high?" not in changes.content


def test_resolving_closes_a_thread_and_a_reply_opens_it_again(editor, viewer, compressor, thread):
    reply = editor.api.create("comments/", thread=thread["id"], text="It failed twice last year.")
    resolved = editor.api.patch(f"comments/{thread['id']}/", {"resolved": True}).json()

    assert resolved["resolved_by"]["name"] == "Editor"
    assert open_threads(viewer, compressor) == {}
    assert (len(texts(viewer, "resolved=true")), texts(viewer, "resolved=false")) == (2, [])

    again = viewer.api.create("comments/", thread=reply["id"], text="Three times.")
    assert again["thread"] == thread["id"]
    assert open_threads(viewer, compressor) == {compressor.cause: 1}
    assert len(texts(viewer, "resolved=false")) == 3


def test_a_viewer_resolves_only_their_own_threads(editor, viewer, compressor, thread):
    others = editor.api.create("comments/", object=compressor.effect, text="Who saw this?")

    assert viewer.api.patch(f"comments/{others['id']}/", {"resolved": True}).status_code == 403
    assert viewer.api.patch(f"comments/{thread['id']}/", {"resolved": True}).status_code == 200
    assert open_threads(viewer, compressor) == {compressor.effect: 1}


def test_only_its_author_rewords_a_comment(manager, viewer, thread):
    url = f"comments/{thread['id']}/"

    assert manager.api.patch(url, {"text": "All is well"}).status_code == 403
    assert viewer.api.patch(url, {"text": "Is 6 too low?"}).json()["edited_at"]
    assert viewer.api.patch(url, {"text": "Stale"}, headers={"If-Match": '"1"'}).status_code == 412
    assert texts(viewer) == ["Is 6 too low?"]


def test_only_a_manager_deletes_what_others_wrote(manager, editor, viewer, thread):
    editor.api.create("comments/", thread=thread["id"], text="No.")
    url = f"comments/{thread['id']}/"

    assert [person.api.delete(url).status_code for person in (editor, viewer, manager)] == [403, 409, 204]
    assert texts(viewer) == []


def test_an_outsider_finds_nothing(outsider, compressor, thread):
    url = f"comments/{thread['id']}/"
    answers = [
        outsider.api.get(url),
        outsider.api.patch(url, {"resolved": "nonsense"}),
        outsider.api.delete(url),
        outsider.api.post("comments/", {"thread": thread["id"]}),
        outsider.api.post("comments/", {"object": compressor.cause}),
        outsider.api.get(f"worksheets/{compressor.worksheet.pk}/open-threads/"),
    ]

    assert {answer.status_code for answer in answers} == {404}
    assert texts(outsider, f"object={compressor.cause}") == []


def test_comments_come_back_with_an_undo(editor, compressor, thread):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.delete("failure_mode", compressor.failure_mode)
    assert editor.api.post("comments/", {"object": compressor.cause, "text": "Gone?"}).status_code == 404

    editor.api.post(f"worksheets/{compressor.worksheet.pk}/undo/", {"seq": edit.seq})

    editor.api.create("comments/", object=compressor.cause, text="Back")
    assert texts(editor, f"object={compressor.cause}") == ["Is 6 too high?", "Back"]


def test_a_comment_sent_twice_is_added_once(editor, viewer, compressor):
    fields = {"id": new_id(), "object": compressor.item, "text": "Which model?"}

    assert viewer.api.create("comments/", **fields) == viewer.api.create("comments/", **fields)
    assert editor.api.post("comments/", fields).status_code == 409
    assert texts(viewer) == ["Which model?"]


@pytest.mark.parametrize(
    ("fields", "field"),
    [({"text": " "}, "text"), ({"text": "x" * 10_001}, "text"), ({"object": 7}, "object"), ({"by": 1}, "by")],
)
def test_bad_input_names_its_field(viewer, compressor, fields, field):
    answer = viewer.api.post("comments/", {"object": compressor.cause, "text": "Fine"} | fields)

    assert (answer.status_code, answer.json()["errors"][0]["field"]) == (400, field)


def test_an_archived_worksheet_takes_no_comments(manager, compressor):
    manager.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"archived": True})

    assert manager.api.post("comments/", {"object": compressor.cause, "text": "Late"}).status_code == 409


def test_the_list_makes_no_more_queries_as_it_grows(editor, viewer, thread):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            texts(viewer)
        return len(captured)

    queries()  # a token's first use is noted
    few = queries()
    for _ in range(3):
        editor.api.create("comments/", thread=thread["id"], text="More")

    assert queries() == few


def test_a_mention_notifies_a_member_once(editor, colleague, outsider, viewer, compressor):
    comment = viewer.api.create("comments/", object=compressor.cause, text="@Editor, @Outsider: why 6?")
    viewer.api.patch(f"comments/{comment['id']}/", {"text": "@Editor, @second editor: why 6?"})

    told = [person.api.get("notifications/").json()["results"] for person in (editor, colleague, outsider)]
    assert [len(notifications) for notifications in told] == [1, 1, 0]
    assert compressor.cause.encode() in orjson.dumps(told[0])


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("@Quality lead, see this", ["Quality lead"]),
        ("(@quality) and @lead@example.com", ["Quality", "Quality lead"]),
        ("write to help@quality.example", []),
        ("@Qualityless", []),
    ],
)
def test_a_mention_is_the_longest_name_after_an_at_sign(text, names):
    members = [
        User(name="Quality", email="q@example.com"),
        User(name="Quality lead", email="lead@example.com"),
    ]

    assert [member.name for member in mentioned_in(text, members)] == names
