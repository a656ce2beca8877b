import csv
import io
from datetime import timedelta

import pytest
from django.utils import timezone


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
