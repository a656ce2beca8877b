"""What a sync deletes of the objects that it no longer sends, and what it spares."""

import pytest

from fmea_site.accounts.tokens import create_token
from tests.support.cast import Api
from tests.support.sync import counts, set_status, url_of
from tests.support.worksheets import rows_of
from worksheets.models import Cause, Change, Control, Effect, FailureMode, Item
from worksheets.services.edit import editing


def kept(answer):
    return {entry["external_id"]: entry["reason"] for entry in answer["kept"]}


def test_deletion_is_opt_in_and_touches_only_this_sources_objects(plant, base, editor, worksheet):
    plant.sync(items=[{"external_id": "Z1"}], source="cmms")
    editor.api.create("items/", worksheet=str(worksheet.pk), name="Ours", external_id="T1")
    editor.api = Api(headers={"Authorization": f"Bearer {create_token(user=editor.user, name='New')[1]}"})

    assert counts(plant.sync(items=[])) == [0, 0, 0, 0]
    assert counts(plant.sync(items=[], delete_absent=True)) == [0, 0, 0, 10]
    assert sorted(Item.objects.values_list("external_id", flat=True)) == ["T1", "Z1"]


def test_deletion_spares_a_persons_cause_and_the_effects_that_rate_it(plant, base, colleague, worksheet):
    colleague.api.create("causes/", failure_mode=str(FailureMode.objects.get().pk), occurrence=2, detection=2)

    answer = plant.sync(items=[], delete_absent=True)

    assert kept(answer) == dict.fromkeys(["P1", "P2", "F1", "M1", "E1", "E2"], "in_use")
    assert (answer["deleted"], [row.risk.rpn for row in rows_of(colleague, worksheet)]) == (4, [40])


def link_from_above(person, worksheet):
    """Make the document's mode the cause of a person's own, of severity 9."""
    with editing(worksheet.pk, actor=person.actor) as edit:
        function = edit.create("function", {"item": edit.create("item", {"name": "Plant"})["id"]})
        upper = edit.create("failure_mode", {"function": function["id"]})["id"]
        edit.create("effect", {"failure_mode": upper, "severity": 9})
        cause = edit.create("cause", {"failure_mode": upper})["id"]
        lower = str(FailureMode.objects.get(external_id="M1").pk)
        return edit.create("failure_link", {"cause": cause, "failure_mode": lower})


def test_deletion_spares_what_a_link_a_connection_or_a_plan_rests_on(plant, base, colleague, worksheet):
    link_from_above(colleague, worksheet)
    with editing(worksheet.pk, actor=colleague.actor) as edit:
        ends = {"item": Item.objects.get(name="Plant").pk, "to_item": Item.objects.get(name="Dryer").pk}
        edit.create("connection", {end: str(id_) for end, id_ in ends.items()})
        edit.create("plan", {"control": str(Control.objects.get().pk), "frequency": "Each shift"})

    answer = plant.sync(items=[], delete_absent=True)

    assert [change["external_id"] for change in answer["changes"]] == ["A1"]


@pytest.mark.parametrize("whose", ["typed", "taken_over", "another_source", "spared"])
def test_deletion_spares_an_effect_that_rates_the_teams_cause_in_a_mode_that_is_still_sent(
    plant, colleague, worksheet, whose
):
    ratings = {"text": "Ours", "occurrence": 5, "detection": 5}
    plant.sync()
    plant.mode["causes"].append({"external_id": "C2", **ratings})
    if whose == "typed":
        colleague.api.create("causes/", failure_mode=str(FailureMode.objects.get().pk), **ratings)
    else:
        plant.sync(**{"source": "cmms"} if whose == "another_source" else {})
    if whose == "taken_over":
        colleague.api.patch(url_of("causes", Cause, "C2"), {"external_id": ""})
    elif whose == "spared":
        colleague.api.create("actions/", cause=str(Cause.objects.get(external_id="C2").pk))
    del plant.mode["effects"][1], plant.mode["causes"][1]

    answer = plant.sync(delete_absent=True)

    assert (kept(answer)["E2"], answer["deleted"]) == ("in_use", 0)
    assert [row.risk.rpn for row in rows_of(colleague, worksheet)][:2] == [168, 250]


def test_deletion_spares_an_effect_whose_severity_a_link_hands_down(plant, colleague, worksheet):
    plant.cause["effects"] = None
    plant.sync()
    with editing(worksheet.pk, actor=colleague.actor) as edit:
        function = edit.create("function", {"item": edit.create("item", {"name": "Piston"})["id"]})
        lower = edit.create("failure_mode", {"function": function["id"]})["id"]
        edit.create("cause", {"failure_mode": lower, "occurrence": 5, "detection": 5})
        edit.create("failure_link", {"cause": str(Cause.objects.get().pk), "failure_mode": lower})
    del plant.mode["effects"][1]

    assert kept(plant.sync(delete_absent=True)) == {"E2": "in_use"}
    assert rows_of(colleague, worksheet)[-1].risk.rpn == 250


def test_deletion_spares_the_effect_that_the_team_narrowed_a_cause_to(plant, base, colleague, worksheet):
    effects = [str(id_) for id_ in Effect.objects.values_list("pk", flat=True)]
    colleague.api.patch(url_of("causes", Cause, "C1"), {"effects": effects})
    del plant.mode["effects"][1], plant.cause["effects"]

    assert kept(plant.sync(delete_absent=True, base_seq=base)) == {"E2": "in_use"}
    assert rows_of(colleague, worksheet)[0].risk.rpn == 420


def test_deletion_spares_a_control_of_a_cause_that_the_team_took_over(plant, base, colleague):
    colleague.api.patch(url_of("causes", Cause, "C1"), {"external_id": ""})
    plant.mode["causes"] = []

    assert kept(plant.sync(delete_absent=True)) == {"K1": "in_use"}


def test_a_source_can_withdraw_an_effect_that_rates_only_its_own_causes(plant, editor, worksheet):
    plant.cause["effects"] = None
    plant.sync()
    del plant.mode["effects"][1]

    answer = plant.sync(delete_absent=True)

    assert (answer["kept"], answer["deleted"], rows_of(editor, worksheet)[0].risk.rpn) == ([], 1, 168)


def test_a_sync_keeps_the_inherited_effect_that_the_team_chose(plant, base, colleague, worksheet):
    chosen = [link_from_above(colleague, worksheet)["id"], str(Effect.objects.get(external_id="E1").pk)]
    colleague.api.patch(url_of("causes", Cause, "C1"), {"effects": chosen})

    assert counts(plant.sync()) == [0, 0, 10, 0]
    assert rows_of(colleague, worksheet)[0].risk.severity == 9


def test_deletion_spares_a_signed_action_and_its_row(plant, base, editor, worksheet):
    set_status(editor, worksheet, "closed")
    plant.mode["effects"] = []
    plant.mode["causes"] = [{"external_id": "C1"}]

    answer = plant.sync(delete_absent=True)

    assert (kept(answer), answer["deleted"]) == (dict.fromkeys(["E1", "K1", "A1"], "signed"), 1)
    assert rows_of(editor, worksheet)[0].risk.rpn == 168


def test_deletion_spares_a_completed_action_and_what_was_changed_since_the_base(plant, editor, worksheet):
    plant.sync()
    set_status(editor, worksheet, "done")
    base = Change.objects.count()
    editor.api.patch(url_of("items", Item, "P3"), {"description": "Ours"})

    answer = plant.sync(items=[], delete_absent=True, base_seq=base)

    assert (kept(answer)["A1"], kept(answer)["P3"], answer["deleted"]) == ("decided", "changed", 0)
    assert answer["next_base_seq"] == base
