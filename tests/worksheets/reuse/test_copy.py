from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from fmea_site.accounts.models import Membership, Role
from fmea_site.errors import Invalid
from scales.built_in import DEFAULT_ID
from scales.models import ScaleSet
from tests.support.actions import complete, sign
from tests.support.worksheets import add_compressor, new_worksheet, rows_of
from worksheets.audit.verification import verify_all
from worksheets.models import Worksheet
from worksheets.selectors import load_tree
from worksheets.services import attachments, creation
from worksheets.services.copying import item as item_copy
from worksheets.services.edit import editing

PLANT, SEMICONDUCTOR, FIVE_POINT = (DEFAULT_ID[:-1] + digit for digit in "246")
RPNS = [64, 10, 28, 112, 30, 80, 168]


@pytest.fixture
def copy_worksheet(django_capture_on_commit_callbacks):
    def copy(person, worksheet, **options):
        with django_capture_on_commit_callbacks(execute=True):
            response = person.api.post(f"worksheets/{worksheet.pk}/copy/", options)
        assert response.status_code == 202, response.content
        job = person.api.get(response["Location"]).json()
        return load_tree(person.actor, job["result"]["worksheet"]) if job["result"] else job

    return copy


@pytest.fixture
def elsewhere(editor, other_project):
    """An empty worksheet in another project, where the editor is an editor too."""
    Membership.objects.create(project=other_project, user=editor.user, role=Role.EDITOR)
    return new_worksheet(editor, other_project, title="Next plant")


def notes(person, path, **options):
    response = person.api.post(f"{path}/copy/preview/", options)
    assert response.status_code == 200, response.content
    return {note["code"]: note["count"] for note in response.json()["notes"]}


def only(tree, type_):
    (record,) = tree.records[type_].values()
    return record


def test_a_copy_keeps_the_ratings_and_leaves_results_and_signatures(
    editor, manager, compressor, copy_worksheet
):
    source = compressor.worksheet
    editor.api.patch(f"worksheets/{source.pk}/", {"number": "F-1", "scope": "Air", "external_id": "W"})
    editor.api.patch(f"actions/{compressor.action}/", {"owner": editor.email, "due": "2026-01-05"})
    with editing(source.pk, actor=editor.actor) as edit:
        edit.create("evidence", {"action": compressor.action}, protected={"url": "https://example.com"})
        edit.create("plan", {"control": compressor.control, "sample_size": "5", "outcome": "passed"})
        edit.create("action", {"cause": compressor.cause}, protected={"status": "no_action_needed"})
        edit.update("cause", compressor.cause, {"external_id": "C-1"}, protected={"waivers": {"x": {}}})
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    source.refresh_from_db()

    assert notes(editor, f"worksheets/{source.pk}") == dict.fromkeys(
        [
            "actions_reopened",
            "decisions_left",
            "owners_told",
            "external_ids_left",
            "waivers_left",
            "test_results_left",
        ],
        1,
    )
    assert Worksheet.objects.count() == 1
    copy = copy_worksheet(editor, source)

    rows = rows_of(editor, copy.worksheet)
    assert [(row.risk.rpn, row.risk.revised_rpn) for row in rows] == [(rpn, None) for rpn in RPNS]
    assert (rows[-1].cause["external_id"], rows[-1].cause["waivers"]) == ("", None)
    assert {name for name, value in only(copy, "action").items() if value} == {
        *("id", "position", "version", "created_seq", "cause", "text", "owner", "status")
    }
    assert only(copy, "action")["status"] == "open"
    assert (only(copy, "plan")["sample_size"], only(copy, "plan")["outcome"], copy.records["evidence"]) == (
        "5",
        "",
        {},
    )
    assert [copy.header[name] for name in ("title", "number", "scope", "external_id", "copied_from")] == [
        *("Copy of Air system", "", "Air", ""),
        {"worksheet": str(source.pk), "title": "Air system", "seq": source.seq},
    ]
    assert len(list(verify_all())) == 2


@pytest.mark.parametrize(
    ("options", "left", "ratings"),
    [
        ({"scale_set": SEMICONDUCTOR}, {"severity_left": 7, "threshold_left": 1}, (None, 6, 7)),
        (
            {"scale_set": FIVE_POINT},
            {"severity_left": 7, "occurrence_left": 8, "detection_left": 7, "threshold_left": 1},
            (None, None, None),
        ),
        ({"ratings": False, "actions": False}, {"ratings_left": 21, "actions_left": 1}, (None, None, None)),
    ],
)
def test_a_rating_carries_over_only_to_the_same_scale(
    editor, project, copy_worksheet, options, left, ratings
):
    source = new_worksheet(editor, project, scale_set=PLANT, rpn_threshold=100)
    editor.api.patch(f"actions/{add_compressor(editor, source).action}/", {"target_occurrence": 2})

    assert notes(editor, f"worksheets/{source.pk}", **options) == left
    copy = copy_worksheet(editor, source, **options)

    assert rows_of(editor, copy.worksheet)[-1].risk.ratings == ratings
    assert copy.header["rpn_threshold"] == (None if "threshold_left" in left else 100)


def test_a_projects_own_scale_set_comes_along_once(editor, project, elsewhere, copy_worksheet):
    content = ScaleSet.objects.values("points", "top_severity", "severity", "occurrence", "detection").get(
        pk=PLANT
    )
    own = ScaleSet.objects.create(project=project, name="Ours", **content)
    source = add_compressor(editor, new_worksheet(editor, project, scale_set=own.pk)).worksheet

    assert notes(editor, f"worksheets/{source.pk}", project=elsewhere.project_id) == {"scale_set_copied": 1}
    first, second = (copy_worksheet(editor, source, project=elsewhere.project_id).worksheet for _ in range(2))

    assert first.scale_set == second.scale_set == elsewhere.project.scale_sets.get()
    assert [row.risk.rpn for row in rows_of(editor, second)] == RPNS


def test_a_copy_that_fails_leaves_no_worksheet(editor, compressor, copy_worksheet, monkeypatch):
    def refuse(*arguments, **options):
        raise Invalid("The disk is full.")

    monkeypatch.setattr(creation, "fill", refuse)

    job = copy_worksheet(editor, compressor.worksheet)

    assert Worksheet.objects.count() == 1
    page = editor.browser.get(f"/worksheets/{compressor.worksheet.pk}/copy/{job['id']}/", follow=True)
    assert "Nothing was copied. The disk is full." in page.text


@pytest.fixture
def valve(editor, compressor):
    """A valve inherits S 4 from the compressor above it, and passes it to its seat."""
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:

        def add_level(name, parent, upper_cause):
            item = edit.create("item", {"name": name, "parent": parent})["id"]
            mode = edit.create("failure_mode", {"function": edit.create("function", {"item": item})["id"]})[
                "id"
            ]
            link = edit.create("failure_link", {"cause": upper_cause, "failure_mode": mode})["id"]
            edit.create("effect", {"failure_mode": mode, "text": "Hiss", "severity": 2})
            ratings = {"failure_mode": mode, "occurrence": 2, "detection": 3}
            edit.create("cause", ratings)
            edit.create("connection", {"item": parent, "to_item": item})
            return SimpleNamespace(item=item, cause=edit.create("cause", ratings | {"effects": [link]})["id"])

        valve = add_level("Valve", compressor.item, compressor.cause)
        add_level("Seat", valve.item, valve.cause)
    return valve


def test_a_severity_inherited_from_outside_the_item_becomes_its_own(editor, valve, elsewhere):
    assert notes(editor, f"items/{valve.item}", worksheet=elsewhere.pk) == {
        "inherited_effects_kept": 1,
        "connections_cut": 1,
    }
    editor.api.create(f"items/{valve.item}/copy/", worksheet=elsewhere.pk)

    rows = rows_of(editor, elsewhere)
    assert [row.risk.rpn for row in rows] == [24] * 4
    assert [row.as_json()["effects"] for row in rows[:2]] == [
        ["Hiss", "Degraded performance"],
        ["Degraded performance"],
    ]
    tree = load_tree(editor.actor, elsewhere.pk)
    assert len(tree.records["failure_link"]) == len(tree.records["connection"]) == 1


def test_an_inherited_severity_is_not_carried_to_another_scale(editor, project, valve):
    target = new_worksheet(editor, project, scale_set=PLANT)

    assert notes(editor, f"items/{valve.item}", worksheet=target.pk)["severity_left"] == 3
    editor.api.create(f"items/{valve.item}/copy/", worksheet=target.pk)

    assert [row.risk.severity for row in rows_of(editor, target)] == [None] * 4


def test_an_item_copied_into_itself_is_copied_once_in_one_change(editor, compressor, valve):
    worksheet = compressor.worksheet
    seq = load_tree(editor.actor, worksheet.pk).worksheet.seq

    copy = editor.api.create(f"items/{compressor.item}/copy/", worksheet=worksheet.pk, parent=valve.item)

    assert (copy["parent"], copy["copied_from"]["name"]) == (valve.item, "Compressor")
    assert [row.risk.rpn for row in rows_of(editor, worksheet)] == [*RPNS, 24, 24, 24, 24] * 2
    assert load_tree(editor.actor, worksheet.pk).worksheet.seq == copy["version"] == seq + 1


def test_columns_owners_and_attachments_find_their_place_in_another_project(
    editor, colleague, outsider, compressor, elsewhere
):
    columns = [{"key": key, "title": key.title()} for key in ("phase", "hazard", "unused")]
    editor.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"custom_columns": columns})
    theirs = [{"key": "hazard", "title": "Supplier"}, {"key": "x", "title": "PHASE"}]
    editor.api.patch(f"worksheets/{elsewhere.pk}/", {"custom_columns": theirs})
    editor.api.patch(f"causes/{compressor.cause}/", {"custom": {"phase": "Start", "hazard": "H-2"}})
    editor.api.patch(f"actions/{compressor.action}/", {"owner": colleague.email})
    attachments.attach(compressor.item, actor=editor.actor, files=[SimpleUploadedFile("a.txt", b"Drawing")])
    path = f"items/{compressor.item}"

    assert notes(editor, path, worksheet=elsewhere.pk) == dict.fromkeys(
        ["owners_not_members", "attachments_copied", "columns_added", "columns_matched"], 1
    )
    assert notes(editor, path, worksheet=elsewhere.pk, attachments=False)["attachments_left"] == 1
    editor.api.create(f"{path}/copy/", worksheet=elsewhere.pk)

    tree = load_tree(outsider.actor, elsewhere.pk)
    assert [column["title"] for column in tree.header["custom_columns"]] == ["Supplier", "PHASE", "Hazard"]
    assert rows_of(editor, elsewhere)[-1].cause["custom"] == {"x": "Start", "hazard-2": "H-2"}
    assert (only(tree, "action")["owner"], only(tree, "action")["owner_text"]) == (None, colleague.email)
    assert outsider.api.get(f"attachments/{only(tree, 'attachment')['id']}/file/").getvalue() == b"Drawing"


@pytest.mark.parametrize("route", ["copy/", "copy/preview/"])
def test_a_copy_takes_reading_the_source_and_editing_the_target(
    viewer, outsider, compressor, elsewhere, route
):
    def statuses(person, target):
        return {
            person.api.post(f"{path}/{route}", body).status_code
            for path, body in [
                (f"worksheets/{compressor.worksheet.pk}", {"project": target.project_id}),
                (f"items/{compressor.item}", {"worksheet": target.pk}),
            ]
        }

    assert statuses(outsider, elsewhere) == statuses(viewer, elsewhere) == {404}
    assert statuses(viewer, compressor.worksheet) == {403}
    Membership.objects.create(project=elsewhere.project, user=viewer.user, role=Role.EDITOR)
    assert statuses(viewer, elsewhere) <= {200, 201, 202}


def test_the_preview_refuses_what_the_copy_would(editor, compressor, elsewhere, monkeypatch):
    deepest = None
    with editing(elsewhere.pk, actor=editor.actor) as edit:
        for _ in range(29):
            deepest = edit.create("item", {"parent": deepest})["id"]

    def refusal(**options):
        body = {"worksheet": elsewhere.pk} | options
        return editor.api.post(f"items/{compressor.system}/copy/preview/", body).json()["detail"]

    assert "30 deep" in refusal(parent=deepest)
    assert "no such item" in refusal(parent=compressor.item)
    assert "no such option" in refusal(rating=False)
    monkeypatch.setattr(item_copy, "MAX_OBJECTS", 25)
    assert "holds 26 objects" in refusal()


def test_the_page_refuses_a_choice_that_is_no_longer_on_offer(editor, viewer, compressor, elsewhere):
    url = f"/worksheets/{compressor.worksheet.pk}/copy/"
    chosen = {"item": compressor.item, "worksheet": elsewhere.pk, "parent": compressor.system}

    assert "Select a valid choice" in editor.browser.post(url, chosen).text
    assert rows_of(editor, elsewhere) == []
    assert editor.browser.get(url, chosen).context["preview"]["row_count"] == 7
    assert "no project to copy into" in viewer.browser.get(url).text


def test_a_set_that_comes_along_does_not_take_the_name_of_a_different_one(
    editor, project, elsewhere, copy_worksheet
):
    def add_set(to, top_severity):
        return editor.api.create(
            f"scale-sets/{PLANT}/copy/", project=to, name="Ours", top_severity=top_severity
        )

    add_set(elsewhere.project_id, 10)
    source = new_worksheet(editor, project, scale_set=add_set(project.pk, 4)["id"])

    assert notes(editor, f"worksheets/{source.pk}", project=elsewhere.project_id) == {"scale_set_renamed": 1}
    first, second = (copy_worksheet(editor, source, project=elsewhere.project_id).worksheet for _ in range(2))

    assert (first.scale_set.name, first.scale_set.top_severity) == ("Ours (2)", 4)
    assert second.scale_set == first.scale_set


def test_a_copy_says_when_it_drops_a_top_severity_flag(editor, project, elsewhere):
    strict = editor.api.create(
        f"scale-sets/{elsewhere.scale_set_id}/copy/", project=project.pk, top_severity=4
    )
    source = add_compressor(editor, new_worksheet(editor, project, scale_set=strict["id"]))

    assert notes(editor, f"items/{source.item}", worksheet=elsewhere.pk) == {"top_severity_unflagged": 4}
    preview = editor.api.post(f"worksheets/{source.worksheet.pk}/copy/preview/", {"scale_set": PLANT}).json()
    assert "5 effects lose their top-severity flag." in preview["notes"][0]["message"]
