import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.sync import Plant, counts, set_status, url_of
from tests.support.worksheets import new_worksheet, rows_of
from worksheets.models import Cause, Change, Control, Effect, Item
from worksheets.models.webhooks import Delivery

MODE = "items[0].children[0].functions[0].failure_modes[0]"


def test_a_document_becomes_rows_in_one_change_that_names_the_token(plant, editor, worksheet):
    answer = plant.sync(source="plm")

    row, dryer = rows_of(editor, worksheet)
    assert counts(answer) == [10, 0, 0, 0]
    assert (row.item_path, row.risk.rpn, dryer.item_path[-1]) == (["Air system", "Compressor"], 168, "Dryer")
    change = Change.objects.get(seq=answer["seq"]).as_json()
    assert (change["seq"], change["via"], change["source"], change["token"]) == (
        2,
        "sync",
        "plm",
        "Test token",
    )
    assert {entry["id"] for entry in answer["changes"]} == {entry["id"] for entry in change["entries"]}


def test_sending_it_twice_changes_and_logs_nothing(plant, editor):
    plant.action["owner"] = editor.email.upper()
    plant.cause["occurrence"] = "6"
    first = plant.sync()

    again = plant.sync(delete_absent=True, base_seq=first["next_base_seq"])

    assert (counts(again), again["seq"], again["changes"]) == ([0, 0, 10, 0], first["seq"], [])


def test_fields_left_out_keep_what_the_team_typed(plant, base, colleague):
    colleague.api.patch(url_of("causes", Cause, "C1"), {"remarks": "Seen in May", "detection": 3})
    del plant.cause["detection"], plant.cause["effects"]
    plant.cause["occurrence"] = 2

    answer = plant.sync()

    cause = Cause.objects.get()
    assert (cause.remarks, cause.detection, cause.occurrence, len(cause.effects)) == ("Seen in May", 3, 2, 1)
    assert [(change["external_id"], change["fields"]) for change in answer["changes"]] == [
        ("C1", ["occurrence"])
    ]


def test_a_dry_run_reports_the_same_and_stores_and_sends_nothing(plant, base, manager, project):
    manager.api.create(f"projects/{project.pk}/webhooks/", url="https://receiver.invalid/")
    plant.system["children"] = [plant.compressor, {"external_id": "P4", "name": "Receiver"}]
    plant.cause["occurrence"] = 2

    rehearsal = plant.sync(dry_run=True, delete_absent=True)

    assert (rehearsal["seq"], Change.objects.count(), Delivery.objects.count()) == (base, base, 0)
    assert not Item.objects.filter(external_id="P4").exists()
    assert counts(rehearsal) == counts(plant.sync(delete_absent=True)) == [1, 1, 8, 1]


def test_an_option_in_the_address_is_refused_rather_than_overlooked(plant, editor):
    response = editor.api.post(f"{plant.url}?dry_run=true", {"items": plant.items})

    assert (response.status_code, Item.objects.count()) == (400, 0)


@pytest.mark.parametrize("synced_before", [False, True])
def test_errors_give_the_path_to_each_bad_value_and_nothing_is_stored(plant, synced_before):
    if synced_before:
        plant.sync()
    changes = Change.objects.count()
    plant.system |= {"level": "galaxy", "nme": "x"}
    plant.dryer["external_id"] = "P2"
    plant.mode["effects"][0]["severity"] = 11
    plant.cause |= {"occurrence": True, "detection": 0, "effects": ["E1", "E9"], "controls": [7, {}]}
    plant.action |= {"owner": "nobody@example.com", "due": "soon", "result_severity": 1}

    response = plant.send()

    assert (response.status_code, Change.objects.count()) == (400, changes)
    cause = f"{MODE}.causes[0]"
    assert sorted(error["field"] for error in response.json()["errors"]) == sorted(
        [
            "items[0].level",
            "items[0].nme",
            "items[0].children[1].external_id",
            f"{MODE}.effects[0].severity",
            *(f"{cause}.{name}" for name in ("occurrence", "detection", "effects[1]", "controls[0]")),
            f"{cause}.controls[1].external_id",
            *(f"{cause}.actions[0].{name}" for name in ("owner", "due", "result_severity")),
        ]
    )


def test_nesting_past_the_limit_is_refused(plant):
    def nested(depth):
        return [{"external_id": str(depth), "children": nested(depth - 1)}] if depth else []

    assert (
        plant.send(items=nested(31)).json()["errors"][0]["message"] == "Items may be nested 30 deep at most."
    )
    assert plant.sync(items=nested(30))["created"] == 30


def test_objects_move_and_keep_their_ids_even_when_the_structure_is_inverted(plant, base, editor, worksheet):
    cause_id = str(Cause.objects.get().pk)
    plant.items = [plant.dryer | {"children": [plant.system | {"children": [plant.compressor]}]}]

    answer = plant.sync(delete_absent=True)

    (row,) = rows_of(editor, worksheet)
    assert (row.item_path, row.id) == (["Dryer", "Air system", "Compressor"], cause_id)
    assert counts(answer) == [0, 2, 8, 0]


def test_a_cause_and_its_effect_move_together_to_another_mode(plant, base, editor, worksheet):
    effect = plant.mode["effects"].pop(0)
    plant.function["failure_modes"].insert(
        0, {"external_id": "M2", "effects": [effect], "causes": [plant.cause]}
    )
    plant.mode["causes"] = []

    plant.sync()

    moved = rows_of(editor, worksheet)[0]
    assert (moved.failure_mode["external_id"], moved.cause["effects"]) == ("M2", [moved.effects[0]["id"]])
    assert moved.risk.rpn == 168


def test_a_new_object_goes_beside_its_neighbour_in_the_document(plant, base, editor, worksheet):
    inlet, cooler = ({"external_id": name, "name": name} for name in ("Inlet", "Cooler"))
    plant.system["children"] = [inlet, plant.compressor, cooler, plant.dryer]

    plant.sync()

    assert [row.item_path[-1] for row in rows_of(editor, worksheet)] == [
        "Inlet",
        "Compressor",
        "Cooler",
        "Dryer",
    ]


def test_a_field_changed_since_the_base_is_reported_until_it_is_settled(plant, base, colleague):
    colleague.api.patch(url_of("causes", Cause, "C1"), {"occurrence": 9, "text": "Worn ring"})
    plant.cause |= {"text": "Worn ring", "detection": 2}

    answer = plant.sync(base_seq=base)

    cause = Cause.objects.get()
    assert (cause.occurrence, cause.detection) == (9, 2)
    assert answer["conflicts"] == [
        {
            "type": "cause",
            "id": str(cause.pk),
            "external_id": "C1",
            "path": f"{MODE}.causes[0].occurrence",
            "field": "occurrence",
            "changed_by": "Second editor",
            "theirs": 9,
            "yours": 6,
        }
    ]
    plant.cause["detection"] = 3  # its own earlier write is no conflict
    again = plant.sync(base_seq=answer["next_base_seq"])
    assert (again["conflicts"], Cause.objects.get().detection) == (answer["conflicts"], 3)
    plant.cause["occurrence"] = 9
    assert plant.sync(base_seq=again["next_base_seq"])["next_base_seq"] == again["seq"]


def test_each_custom_column_conflicts_on_its_own(plant, editor, colleague, worksheet):
    columns = [{"key": key, "title": key} for key in ("phase", "hazard")]
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"custom_columns": columns})
    base = plant.sync()["seq"]
    colleague.api.patch(url_of("causes", Cause, "C1"), {"custom": {"phase": "Start-up"}})
    plant.cause["custom"] = {"phase": "Running", "hazard": "H-4"}

    answer = plant.sync(base_seq=base)

    assert [conflict["field"] for conflict in answer["conflicts"]] == ["custom.phase"]
    assert Cause.objects.get().custom == {"phase": "Start-up", "hazard": "H-4"}


def test_what_a_person_deleted_or_moved_since_the_base_stays_so(plant, base, colleague):
    colleague.api.delete(url_of("effects", Effect, "E1"))
    colleague.api.delete(url_of("controls", Control, "K1"))
    colleague.api.patch(url_of("items", Item, "P3"), {"parent": None})

    answer = plant.sync(base_seq=base)

    found = [(conflict["external_id"], conflict["field"]) for conflict in answer["conflicts"]]
    assert (found, answer["changes"]) == (
        [("P3", "parent"), ("E1", None), ("C1", "effects"), ("K1", None)],
        [],
    )
    assert counts(plant.sync()) == [2, 2, 6, 0]


def test_nothing_is_made_below_what_a_person_deleted(plant, base, colleague):
    colleague.api.delete(url_of("items", Item, "P2"))
    plant.mode["causes"].append({"external_id": "C2"})

    answer = plant.sync(base_seq=base)

    assert ([conflict["external_id"] for conflict in answer["conflicts"]], counts(answer)) == (
        ["P2"],
        [0, 0, 2, 0],
    )


def test_a_signed_action_cannot_be_changed_but_may_be_sent_as_it_is(plant, base, editor, worksheet):
    set_status(editor, worksheet, "closed")
    assert plant.sync()["unchanged"] == 10
    plant.action["text"] = "Something else"

    response = plant.send()

    assert (response.status_code, response.json()["code"]) == (409, "locked")
    assert response.json()["errors"][0]["field"].startswith(f"{MODE}.causes[0].actions[0]")


def test_an_archived_worksheet_refuses_a_dry_run_too(plant, manager, worksheet):
    manager.api.delete(f"worksheets/{worksheet.pk}/")

    assert plant.send(dry_run=True).status_code == plant.send().status_code == 409


@st.composite
def structures(draw):
    """Each item's parent, among those drawn before it."""
    names = draw(st.lists(st.sampled_from("ABCDEFG"), unique=True))
    return {name: draw(st.sampled_from([None, *names[:index]])) for index, name in enumerate(names)}


@given(st.lists(structures(), min_size=2, max_size=3))
def test_any_structure_syncs_to_any_other(editor, project, structures_in_turn):
    def items_in(parents, parent):
        return [
            {"external_id": name, "children": items_in(parents, name)}
            for name in parents
            if parents[name] == parent
        ]

    worksheet = new_worksheet(editor, project)
    plant = Plant(editor, worksheet)
    for parents in structures_in_turn:
        plant.sync(items=items_in(parents, None), delete_absent=True)

        stored = Item.objects.filter(worksheet=worksheet).values_list("external_id", "parent__external_id")
        assert dict(stored) == parents
        assert plant.sync(items=items_in(parents, None), delete_absent=True)["changes"] == []
