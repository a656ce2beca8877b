"""The test that holds the write path together: earlier state plus the changes since equals fresh state."""

import random
from contextlib import suppress

import pytest

from fmea_site.errors import Refusal
from worksheets.failure_net import effects_of
from worksheets.live import state, updates
from worksheets.rows import build_rows
from worksheets.selectors import get_worksheet, load_tree
from worksheets.services.batch import TYPES, apply_batch
from worksheets.services.log import replay
from worksheets.services.undo import undo
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Tree

COLUMN = {"key": "phase", "title": "Phase", "on": "cause"}


def random_fields(chance, tree, type_, record):
    rating = chance.choice([None, *range(1, 11)])
    effects = [effect["id"] for effect in effects_of(tree, record.get("failure_mode"))]
    choices = {
        "item": [{"name": f"Item {chance.random()}"}],
        "effect": [{"severity": rating}],
        "cause": [
            {"occurrence": rating},
            {"detection": rating},
            {"effects": None},
            {"custom": {"phase": chance.choice(["", "Launch"])}},
            {"effects": chance.sample(effects, chance.randint(0, len(effects)))},
        ],
        "action": [{"due": "2027-03-01"}, {"owner": "editor@example.com"}, {"status": "in_progress"}],
    }
    choices |= {
        "plan": [{"frequency": f"Every {rating}"}],
        "connection": [{"to_item": chance.choice([None, *tree.records["item"]])}],
        "failure_link": [{"failure_mode": chance.choice([None, *tree.records["failure_mode"]])}],
    }
    return chance.choice(choices.get(type_, [{"text": f"Größe {chance.random()}\n'\\"}]))


def random_operation(chance, tree):
    type_ = chance.choice([*TYPES, "effect", "cause", "cause", "failure_link", "failure_link"])
    if type_ == "worksheet":
        columns = chance.choice([[], [COLUMN], [COLUMN]])
        return {"op": "update", "type": type_, "id": tree.header["id"], "fields": {"custom_columns": columns}}
    field, parent_type = PARENTS[type_]
    parent = {field: chance.choice([*tree.records[parent_type]] or [None])}
    siblings = [sibling["id"] for sibling in tree.children(type_, parent[field])]
    place = parent | {chance.choice(["after", "before"]): chance.choice([None, *siblings])}
    verb = (
        chance.choice(["create"] * 4 + ["update"] * 4 + ["move", "move", "delete"])
        if tree.records[type_]
        else "create"
    )
    if verb == "create":
        return {"op": verb, "type": type_, "fields": place | random_fields(chance, tree, type_, parent)}
    record = chance.choice([*tree.records[type_].values()])
    if verb == "delete":
        return {"op": verb, "type": type_, "id": record["id"]}
    fields = place if verb == "move" else random_fields(chance, tree, type_, record)
    return {"op": "update", "type": type_, "id": record["id"], "fields": fields}


def ordered_tree(person, worksheet):
    """Its records come in worksheet order, so that a seed always picks the same ones."""
    stored = load_tree(person.actor, worksheet.pk)
    tree = Tree(stored.header, stored.scale)
    for type_, record in stored.walk():
        tree.put(type_, record)
    return tree


def content(tree):
    return tree.header, [(type_, record | {"version": 0}) for type_, record in tree.walk()]


@pytest.mark.parametrize("seed", range(4))
def test_replaying_random_operations_gives_the_fresh_state_and_risks(editor, compressor, seed):
    chance, worksheet = random.Random(seed), compressor.worksheet
    earlier, applied = ordered_tree(editor, worksheet), []
    start = state.whole(load_tree(editor.actor, worksheet.pk))
    live_risks = dict(start["risks"])

    for _ in range(60):
        with suppress(Refusal):
            if applied and chance.random() < 0.2:
                edit = undo(worksheet.pk, chance.choice(applied[-3:]), actor=editor.actor)[0]
            else:
                operations = [
                    random_operation(chance, ordered_tree(editor, worksheet))
                    for _ in range(chance.randint(1, 2))
                ]
                edit = apply_batch(worksheet.pk, operations, actor=editor.actor).edit
            if edit.change:
                applied.append(edit.change.seq)
                live_risks |= edit.update_for_editors["risks"]

    fresh = load_tree(editor.actor, worksheet.pk)
    changes = editor.api.get(f"worksheets/{worksheet.pk}/changes/?since={start['seq']}").json()["results"]
    replay(earlier, changes)
    assert len(applied) > 20
    assert [change["seq"] for change in changes] == applied
    assert (earlier.header, earlier.records) == (fresh.header, fresh.records)
    fresh_risks = updates.risks_of(build_rows(fresh))
    caught_up = (
        start["risks"]
        | updates.since(StoredTree(get_worksheet(editor.actor, worksheet.pk)), start["seq"])["risks"]
    )
    assert live_risks.items() >= fresh_risks.items()
    assert caught_up.items() >= fresh_risks.items()


@pytest.mark.parametrize("seed", range(4))
def test_undoing_everything_in_reverse_gives_the_earlier_state_and_redoing_the_later(
    editor, compressor, seed
):
    chance, worksheet = random.Random(seed), compressor.worksheet
    earlier, applied = content(ordered_tree(editor, worksheet)), []
    for _ in range(25):
        tree = ordered_tree(editor, worksheet)
        with suppress(Refusal):
            if change := apply_batch(
                worksheet.pk, [random_operation(chance, tree) for _ in range(3)], actor=editor.actor
            ).edit.change:
                applied.append(change.seq)
    later = content(ordered_tree(editor, worksheet))

    undone = [undo(worksheet.pk, seq, actor=editor.actor)[1] for seq in reversed(applied)]
    assert content(ordered_tree(editor, worksheet)) == earlier != later

    for seq in reversed(undone):
        undo(worksheet.pk, seq, actor=editor.actor)
    assert content(ordered_tree(editor, worksheet)) == later
