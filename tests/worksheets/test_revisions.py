import pytest

from tests.support.actions import complete, sign
from tests.support.cast import PASSWORD
from tests.support.forms import form_on, words_of
from worksheets.models.signatures import Revision
from worksheets.snapshots import load_snapshot


def release(person, compressor, **overrides):
    url = f"worksheets/{compressor.worksheet.pk}/"
    body = {
        "name": "A",
        "summary": "First issue",
        "password": PASSWORD,
        "seq": person.api.get(url).json()["seq"],
    }
    return person.api.post(f"{url}revisions/", body | overrides)


def test_a_revision_stays_as_it_was_while_work_goes_on(manager, editor, compressor):
    revision = release(manager, compressor).json()
    editor.api.delete(f"functions/{compressor.function}/")
    manager.api.patch(
        f"worksheets/{compressor.worksheet.pk}/", {"scale_set": "5ca1e000-0000-4000-8000-000000000006"}
    )

    frozen = load_snapshot(editor.actor, compressor.worksheet.pk, revision["id"])

    assert [row.risk.rpn for row in frozen.rows] == [64, 10, 28, 112, 30, 80, 168]
    assert (frozen.scale_set["name"], frozen.tree.header["revision"]) == ("Design and process", "A")
    assert (revision["released_by"], revision["meaning"]) == ("Manager", "Revision approved and released")
    assert frozen.revision.signature.as_json()["seen"]["hash"] == revision["hash"]


@pytest.mark.parametrize(
    ("overrides", "status", "field"),
    [
        ({"password": "wrong"}, 400, "password"),
        ({"seq": 1}, 412, "seq"),
        ({"name": " "}, 400, "name"),
        ({"summary": ""}, 400, "summary"),
    ],
)
def test_a_release_is_refused_with_its_cause(manager, compressor, overrides, status, field):
    response = release(manager, compressor, **overrides)

    assert (response.status_code, response.json()["errors"][0]["field"]) == (status, field)
    assert not Revision.objects.exists()


def test_only_a_manager_releases_and_a_name_is_used_once(manager, editor, compressor):
    assert [release(person, compressor).status_code for person in (editor, manager, manager)] == [
        403,
        201,
        409,
    ]


def test_guessing_the_password_is_stopped_after_five_tries(manager, compressor):
    statuses = [release(manager, compressor, password="guess").status_code for _ in range(5)]
    stopped = release(manager, compressor)

    assert (statuses, stopped.status_code) == ([400] * 5, 429)
    assert 0 < int(stopped["Retry-After"]) <= 300


def test_a_release_cannot_be_undone(manager, compressor):
    seq = release(manager, compressor).json()["seq"]

    assert manager.api.post(f"worksheets/{compressor.worksheet.pk}/undo/", {"seq": seq}).status_code == 409


def test_a_comparison_lists_what_changed_and_the_risks_that_moved(manager, editor, compressor):
    revision = release(manager, compressor).json()
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 8})
    editor.api.delete(f"controls/{compressor.control}/")
    editor.api.create("items/", parent=compressor.system, name="Dryer")

    answer = editor.api.get(f"worksheets/{compressor.worksheet.pk}/comparison/?from={revision['id']}").json()

    assert [
        (
            found["op"],
            found["type"],
            [(field["title"], field["before"], field["after"]) for field in found["fields"]],
        )
        for found in answer["differences"]
    ] == [
        ("update", "effect", [("Severity", "4", "8")]),
        ("update", "cause", [("Severity", "4", "8"), ("RPN", "168", "336"), ("Action Priority", "M", "H")]),
        ("delete", "control", [("Kind", "Detects the cause", ""), ("Text", "Operator's round", "")]),
        ("create", "item", [("Name", "", "Dryer")]),
    ]


def test_the_release_page_refuses_a_version_that_has_moved_on_and_keeps_what_was_typed(
    manager, editor, compressor
):
    url = f"/worksheets/{compressor.worksheet.pk}/revisions/release/"
    typed = {
        "name": "A",
        "summary": "First issue",
        "password": PASSWORD,
        "seq": manager.browser.get(url).context["today"].seq,
    }
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 2})

    refused = manager.browser.post(url, typed)

    assert "has changed since you reviewed it" in refused.text
    assert "First issue" in refused.text
    assert not Revision.objects.exists()
    assert (
        manager.browser.post(url, typed | {"seq": refused.context["form"]["seq"].value()}).status_code == 302
    )


def test_a_revision_that_was_only_typed_shows_as_a_draft(manager, project, compressor):
    worksheet = compressor.worksheet

    def pages():
        paths = (f"/worksheets/{worksheet.pk}/header/", f"/projects/{project.pk}/")
        return [words_of(manager.browser.get(path)) for path in paths]

    manager.api.patch(f"worksheets/{worksheet.pk}/", {"revision": "A"})
    header, listed = pages()
    assert ("Draft No revision of this name has been released" in header, "A Draft" in listed) == (True, True)

    release(manager, compressor)
    header, listed = pages()
    assert ("Released by Manager" in header, "Draft" in header + listed) == (True, False)


def test_the_release_page_and_the_revision_name_what_is_outdated(manager, editor, compressor):
    complete(editor, compressor.action, result_severity=4, result_occurrence=3, result_detection=3)
    sign(manager, compressor.action)
    editor.api.create("effects/", failure_mode=compressor.failure_mode, severity=10)

    page = manager.browser.get(f"/worksheets/{compressor.worksheet.pk}/revisions/release/")
    frozen = form_on(page, "Sign and release").send(name="A", summary="First", password=PASSWORD)

    assert "1 result or decision is outdated" in words_of(page)
    assert "Degraded performance. Severity rose from 4 to 10." in words_of(page)
    assert "Result outdated. Severity rose from 4 to 10." in words_of(frozen)
    assert "90outdated" in words_of(frozen)


def test_a_stale_release_page_says_what_has_changed(manager, editor, compressor):
    page = manager.browser.get(f"/worksheets/{compressor.worksheet.pk}/revisions/release/")
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 9})

    refused = form_on(page, "Sign and release").send(name="A", summary="First", password=PASSWORD)

    assert "Editor: Effect changed, “Pressure and flow fall short”. Severity: “4” is now “9”." in words_of(
        refused
    )
    assert not Revision.objects.exists()
