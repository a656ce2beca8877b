"""Filters, cursors, conditional requests and the change feed."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from tests.support.worksheets import new_worksheet
from worksheets.services.edit import editing


def texts(person, query):
    response = person.api.get(query)
    assert response.status_code == 200, response.content
    return [found["text"] for found in response.json()["results"]]


def test_actions_are_filtered_by_status_owner_due_date_and_external_id(editor, project, compressor):
    for text, status, owner, due in [
        ("A", "open", editor.email, "2027-01-10"),
        ("B", "in_progress", editor.email, "2027-02-10"),
        ("C", "in_progress", None, "2027-03-10"),
    ]:
        fields = {"text": text, "external_id": f"T-{text}", "status": status, "owner": owner, "due": due}
        editor.api.create("actions/", cause=compressor.cause, **fields)

    assert texts(editor, "actions/?status=in_progress") == ["B", "C"]
    assert len(texts(editor, f"actions/?status=in_progress&status=open&project={project.pk}")) == 4
    assert texts(editor, "actions/?owner=EDITOR@example.com") == ["A", "B"]
    assert texts(editor, "actions/?due_after=2027-02-10&due_before=2027-03-10") == ["B", "C"]
    assert texts(editor, "actions/?due=2027-01-10") == texts(editor, "actions/?external_id=T-A") == ["A"]
    assert texts(editor, f"actions/?worksheet={new_worksheet(editor, project).pk}") == []
    assert len(texts(editor, f"effects/?failure_mode={compressor.failure_mode}")) == 1


@pytest.mark.parametrize(
    "query", ["status=asleep", "due_before=soon", "worksheet=7", "external_id=%00", "limit=0"]
)
def test_a_bad_filter_names_itself(editor, query):
    response = editor.api.get(f"actions/?{query}")

    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, query.partition("=")[0])


def test_a_cursor_neither_skips_nor_repeats_when_the_list_changes(editor, compressor):
    everything = [effect["id"] for effect in editor.api.get("effects/").json()["results"]]
    first = editor.api.get("effects/?limit=3").json()
    for effect in first["results"]:
        editor.api.delete(f"effects/{effect['id']}/")

    assert [effect["id"] for effect in editor.api.get(first["next"]).json()["results"]] == everything[3:6]


@pytest.mark.parametrize(
    "route",
    ["causes/{cause}/", "causes/", "worksheets/{worksheet.pk}/rows/", "worksheets/{worksheet.pk}/changes/"],
)
def test_if_none_match_gives_304_until_the_answer_changes(editor, outsider, compressor, route):
    url = route.format(**vars(compressor))
    seen = {"If-None-Match": f'"other", W/{editor.api.get(url)["ETag"]}'}

    unchanged = editor.api.get(url, headers=seen)

    assert (unchanged.status_code, unchanged.content) == (304, b"")
    assert outsider.api.get(url, headers=seen).status_code != 304
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 1})
    assert editor.api.get(url, headers=seen).status_code == 200


def test_an_action_is_not_304_once_its_failure_has_changed(editor, compressor):
    url = f"actions/{compressor.action}/"
    seen = {"If-None-Match": editor.api.get(url)["ETag"]}

    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 9})

    assert editor.api.get(url, headers=seen).status_code == 200


@pytest.mark.postgres
def test_the_change_feed_has_no_gaps_under_concurrent_writers(
    committed, editor, colleague, viewer, worksheet
):
    def write(person):
        try:
            for _ in range(10):
                with editing(worksheet.pk, actor=person.actor) as edit:
                    item = edit.create("item", {})
                with editing(worksheet.pk, actor=person.actor) as edit:
                    edit.delete("item", item["id"])
        finally:
            connection.close()

    def read_on():
        last = seen[-1]["seq"] if seen else 1
        page = viewer.api.get(f"worksheets/{worksheet.pk}/changes/?since={last}&limit=7").json()
        seen.extend(page["results"])
        return page["next"]

    seen = []
    with ThreadPoolExecutor(4) as threads:
        writers = [threads.submit(write, person) for person in (editor, colleague) * 2]
        while not all(writer.done() for writer in writers):
            read_on()
    while read_on():
        pass

    assert [change["seq"] for change in seen] == list(range(2, 82))
    assert sum(change["entries"][0]["op"] == "delete" for change in seen) == 40
