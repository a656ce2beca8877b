"""Whatever was edited, every earlier state is within reach, and every restore can be undone."""

import random
from contextlib import suppress

import pytest

from fmea_site.errors import Refusal
from tests.support.actions import complete, sign
from tests.support.restoring import contents, last_seq, restore, try_to_restore
from tests.worksheets.test_log_replay import ordered_tree, random_operation
from worksheets.audit.verification import verify_all
from worksheets.failure_net import effects_of
from worksheets.models.signatures import Signature
from worksheets.selectors import load_tree
from worksheets.services.batch import apply_batch
from worksheets.services.undo import undo
from worksheets.tree import REFERENCES

SEEDS = range(4)


def edit_at_random(chance, editor, worksheet, steps):
    """Returns the contents after each change, by seq."""
    states = {}
    for _ in range(steps):
        tree = ordered_tree(editor, worksheet)
        with suppress(Refusal):
            apply_batch(worksheet.pk, [random_operation(chance, tree) for _ in range(2)], actor=editor.actor)
        states[last_seq(worksheet)] = contents(editor, worksheet)
    return states


def assert_sound(person, worksheet):
    tree = load_tree(person.actor, worksheet.pk)
    assert sum(map(len, tree.records.values())) == len(list(tree.walk())), "an orphan"
    for type_, (field, target_type) in REFERENCES.items():
        assert all(tree.get(target_type, link[field]) for link in tree.records[type_].values())
    for cause in tree.records["cause"].values():
        assert set(cause["effects"] or ()) <= {each["id"] for each in effects_of(tree, cause["failure_mode"])}


def random_wish(chance, states):
    seq = chance.choice(list(states))
    objects = chance.sample(list(states[chance.choice(list(states))]), chance.randint(1, 3))
    return chance.choice([{"seq": seq, "objects": objects}] * 2 + [{"objects": objects}, {"change": seq}])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_whole_worksheet_goes_back_to_any_moment(manager, editor, compressor, seed):
    chance, worksheet = random.Random(seed), compressor.worksheet
    states = edit_at_random(chance, editor, worksheet, 50)

    for seq in chance.sample(sorted(states), 6):
        assert restore(manager, worksheet, seq=seq)["notes"] == []
        assert contents(manager, worksheet) == states[seq]
    assert len(list(verify_all())) == 1


@pytest.mark.parametrize("seed", SEEDS)
def test_any_choice_does_what_its_preview_said_and_can_be_undone(editor, colleague, compressor, seed):
    chance, worksheet = random.Random(seed), compressor.worksheet
    states, done = edit_at_random(chance, editor, worksheet, 60), 0

    for _ in range(20):
        wish, before = random_wish(chance, states), contents(editor, worksheet)
        shown = try_to_restore(colleague, worksheet, dry_run=True, **wish)
        assert contents(editor, worksheet) == before
        if shown.status_code == 409 and "inside it" in shown.json()["detail"]:
            continue
        assert shown.status_code == 200, shown.content
        answer = restore(colleague, worksheet, fingerprint=shown.json()["fingerprint"], **wish)
        assert answer["differences"] == shown.json()["differences"]
        assert_sound(editor, worksheet)
        if answer["restored_in"]:
            done += 1
            after = contents(editor, worksheet)
            _, undone_in = undo(worksheet.pk, answer["restored_in"], actor=colleague.actor)
            assert contents(editor, worksheet) == before
            undo(worksheet.pk, undone_in, actor=colleague.actor)
            assert contents(editor, worksheet) == after
    assert done > 5
    assert len(list(verify_all())) == 1


@pytest.mark.parametrize("seed", SEEDS)
def test_just_the_actions_with_a_standing_signature_are_closed(manager, editor, compressor, seed):
    chance, worksheet = random.Random(seed), compressor.worksheet
    states = {}
    for _ in range(8):
        states |= edit_at_random(chance, editor, worksheet, 5)
        tree = ordered_tree(editor, worksheet)
        if closed := [id_ for id_, each in tree.records["action"].items() if each["status"] == "closed"][1:]:
            body = {"reason": "It came back"}
            assert manager.api.post(f"actions/{closed[0]}/reopen/", body).status_code == 200
        action = editor.api.create("actions/", cause=chance.choice([*tree.records["cause"]]))["id"]
        complete(editor, action)
        sign(manager, action)
    standing = {
        str(id_) for id_ in Signature.objects.filter(voiding=None).values_list("subject_id", flat=True)
    }
    signed = {id_: record for id_, record in contents(editor, worksheet).items() if id_ in standing}

    for _ in range(12):
        wish = chance.choice([{"seq": chance.choice(list(states))}, random_wish(chance, states)])
        restore(manager, worksheet, **wish)
        assert_sound(editor, worksheet)
        now = contents(editor, worksheet)
        assert {id_: record for id_, record in now.items() if record.get("status") == "closed"} == signed
    assert 0 < len(standing) < Signature.objects.count()
    assert len(list(verify_all())) == 1
