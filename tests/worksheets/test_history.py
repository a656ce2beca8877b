import csv
import io
from datetime import timedelta
from urllib.parse import urlencode

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from tests.support.actions import complete, sign
from tests.support.reports import release
from worksheets.services.edit import editing


def history(person, compressor, query=""):
    return person.api.get(f"worksheets/{compressor.worksheet.pk}/history/?{query}").json()


def changes(line):
    return [(field["title"], field["before"], field["after"]) for field in line["fields"]]


def test_a_change_shows_who_when_before_and_after(colleague, viewer, compressor):
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 3, "text": "Worn rings", "effects": []})

    line = history(viewer, compressor)["results"][0]

    assert (line["user_name"], line["token"], line["via"], line["seq"]) == (
        "Second editor",
        "Test token",
        "api",
        3,
    )
    assert line["place"] == "Air system › Compressor › Deliver air at 100 psig › Degraded performance"
    assert changes(line) == [
        ("Text", "", "Worn rings"),
        ("Occurrence", "6", "3"),
        ("Leads to", "All effects", "No effect"),
    ]


def test_the_log_keeps_the_name_that_its_author_had(colleague, compressor):
    colleague.api.patch(f"causes/{compressor.cause}/", {"occurrence": 3})
    colleague.user.name = "Renamed"
    colleague.user.save()

    assert history(colleague, compressor)["results"][0]["user_name"] == "Second editor"


def test_an_objects_history_runs_from_its_creation(editor, compressor):
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 8})
    editor.api.patch(f"causes/{compressor.cause}/", {"detection": 2})

    lines = history(editor, compressor, f"object={compressor.effect}")["results"]

    assert [changes(line) for line in lines] == [
        [("Severity", "4", "8")],
        [("Text", "", "Pressure and flow fall short"), ("Severity", "", "4")],
    ]


def test_a_deletion_keeps_what_was_deleted(editor, compressor):
    editor.api.delete(f"causes/{compressor.cause}/")

    lines = history(editor, compressor, "type=cause")["results"]

    assert (lines[0]["op"], changes(lines[0])) == (
        "delete",
        [("Occurrence", "6", ""), ("Detection", "7", "")],
    )


def test_filters_narrow_the_history(editor, colleague, compressor):
    colleague.api.patch(f"causes/{compressor.cause}/", {"text": "Ölverlust"})
    tomorrow = timezone.localdate() + timedelta(days=1)

    def seqs(query):
        return {line["seq"] for line in history(editor, compressor, query)["results"]}

    assert seqs(f"user={colleague.user.pk}") == seqs("q=ölVERLUST") == {3}
    assert seqs("type=worksheet") == {1}
    assert (seqs(f"from={tomorrow}"), seqs(f"to={tomorrow}")) == (set(), {1, 2, 3})


def test_pages_split_a_large_change_without_loss(editor, compressor):
    whole = history(editor, compressor)["results"]
    page = history(editor, compressor, "limit=7")
    lines = page["results"]
    while page["next"]:
        page = editor.api.get(page["next"]).json()
        lines += page["results"]

    assert lines == whole
    assert len(whole) == 27


@pytest.mark.parametrize(
    "query", ["user=me", "type=thing", "from=yesterday", "cursor=x", "object=1", "q=%00"]
)
def test_a_bad_filter_names_its_field(editor, compressor, query):
    assert history(editor, compressor, query)["errors"][0]["field"] == query.partition("=")[0]


def test_the_export_keeps_users_text_as_text(editor, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"text": "=1+1"})

    response = editor.api.get(f"worksheets/{compressor.worksheet.pk}/history/csv/?type=cause")

    first = next(csv.DictReader(io.StringIO(response.getvalue().decode("utf-8-sig"))))
    assert (first["Who"], first["Field"], first["Before"], first["After"]) == ("Editor", "Text", "", "'=1+1")


def test_a_new_item_lists_only_what_was_said_of_it(editor, worksheet):
    item = editor.api.create("items/", worksheet=str(worksheet.pk), name="Dryer")

    (line,) = editor.api.get(f"worksheets/{worksheet.pk}/history/?object={item['id']}").json()["results"]

    assert [(field["title"], field["after"]) for field in line["fields"]] == [("Name", "Dryer")]


def found(person, compressor, words):
    lines = history(person, compressor, urlencode({"q": words}))["results"]
    return [(line["seq"], line["type"]) for line in lines if line["seq"] > 2]


def test_the_search_finds_fields_parents_and_people(editor, colleague, viewer, compressor):
    colleague.api.patch(f"effects/{compressor.effect}/", {"severity": 8})
    editor.api.patch(f"actions/{compressor.action}/", {"owner": viewer.email, "status": "in_progress"})
    editor.api.patch(f"items/{compressor.system}/", {"description": "All of it"})
    effect, action = (3, "effect"), (4, "action")
    viewer.api.patch("me/", {"name": "Auditor"})

    assert found(editor, compressor, "severity") == found(editor, compressor, "second editor") == [effect]
    assert (
        found(editor, compressor, "Degraded") == found(editor, compressor, "compressor") == [action, effect]
    )
    assert found(editor, compressor, "auditor") == found(editor, compressor, "in_progress") == [action]
    assert found(editor, compressor, "compressor SEVERITY") == [effect]
    assert found(editor, compressor, "rupture severity") == []


def test_a_renamed_parent_is_found_by_the_name_it_had_and_the_name_it_has(editor, colleague, compressor):
    colleague.api.patch(f"effects/{compressor.effect}/", {"severity": 8})
    editor.api.patch(f"items/{compressor.item}/", {"name": "Blower"})
    colleague.api.patch(f"effects/{compressor.effect}/", {"severity": 9})

    def seqs(name):
        lines = history(editor, compressor, f"q={name}&user={colleague.user.pk}")["results"]
        return [line["seq"] for line in lines]

    assert (seqs("compressor"), seqs("blower")) == ([3], [5, 3])


def test_deleted_parents_are_still_named_and_found(editor, compressor):
    editor.api.patch(f"causes/{compressor.cause}/", {"detection": 2})
    editor.api.delete(f"causes/{compressor.cause}/")
    editor.api.delete(f"items/{compressor.item}/")

    lines = history(editor, compressor, f"q=compressor&object={compressor.cause}")["results"]

    assert [line["seq"] for line in lines] == [4, 3]
    assert {line["place"] for line in lines} == {
        "Air system › Compressor › Deliver air at 100 psig › Degraded performance"
    }


def test_a_search_with_no_match_takes_the_same_few_queries_however_long_the_log(editor, compressor):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert history(editor, compressor, "q=nowhere")["results"] == []
        return len(captured)

    editor.api.delete(f"controls/{compressor.control}/")
    queries()
    at_first = queries()
    for number in range(120):
        with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
            edit.update("cause", compressor.cause, {"text": str(number)})

    assert queries() == at_first <= 12


def test_a_search_misses_nothing_where_a_long_log_is_read_in_parts(editor, compressor, monkeypatch):
    for number in range(9):
        editor.api.patch(f"causes/{compressor.cause}/", {"remarks": f"Note {number}"})
    monkeypatch.setattr("worksheets.audit.reading.CHARACTERS_PER_QUERY", 1500)

    assert [seq for seq, _ in found(editor, compressor, "remarks")] == list(range(11, 2, -1))


def test_an_actions_steps_read_as_words_and_ratings(manager, editor, compressor):
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    editor.api.create(f"actions/{compressor.action}/make-control/", adopt_ratings=True)

    shown = [change for line in history(editor, compressor)["results"] for change in changes(line)]

    assert ("S, O, D when signed", "", "S 4, O 6, D 7") in shown
    assert ("Result adopted", "", "S 4, O 6, D 7 became S 4, O 3, D 3") in shown
    assert ("Decided on", "", "S 4, O 6, D 7") in shown
    assert [change for change in shown if "{" in "".join(change)] == []


def sign_and_void(manager, editor, action):
    complete(editor, action)
    sign(manager, action)
    reopened = manager.api.post(f"actions/{action}/reopen/", {"reason": "Wrong report"})
    assert reopened.status_code == 200, reopened.content


@pytest.mark.parametrize("deleted", [False, True])
def test_a_signature_and_its_voiding_name_the_action_as_it_was_signed(manager, editor, compressor, deleted):
    editor.api.patch(f"actions/{compressor.action}/", {"text": "Fit a flow gauge"})
    sign_and_void(manager, editor, compressor.action)
    editor.api.patch(f"actions/{compressor.action}/", {"text": "Something else"})
    if deleted:
        assert editor.api.delete(f"items/{compressor.item}/").status_code == 204
    place = "Air system › Compressor › Deliver air at 100 psig › Degraded performance"

    for type_ in ("signature", "voiding"):
        (line,) = history(editor, compressor, f"type={type_}")["results"]
        assert (changes(line)[0], line["place"]) == (("Action", "", "Fit a flow gauge"), place)
    assert found(editor, compressor, "signed flow gauge compressor hash") == [(5, "signature")]
    assert found(editor, compressor, "voided gauge degraded") == [(6, "voiding")]
    assert found(editor, compressor, "voided rupture") == []


def test_a_revisions_signature_names_the_revision(manager, compressor):
    release(manager, compressor.worksheet, "Design freeze")

    (line,) = history(manager, compressor, "q=signed+freeze")["results"]

    assert (line["type"], changes(line)[0]) == ("signature", ("Revision", "", "Design freeze"))


@pytest.mark.parametrize("query", ["", "q=nowhere", "q=signed"])
def test_more_signatures_take_no_more_queries(manager, editor, compressor, query):
    def queries():
        sign_and_void(manager, editor, editor.api.create("actions/", cause=compressor.cause, text="A")["id"])
        with CaptureQueriesContext(connection) as captured:
            history(editor, compressor, query)
        return len(captured)

    assert queries() == queries() == queries()
