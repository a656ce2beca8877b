from types import SimpleNamespace

import pytest

from fmea_site.errors import Conflict, Invalid
from tests.support.worksheets import rows_of
from worksheets.selectors import load_tree
from worksheets.services import creation
from worksheets.services.edit import editing
from worksheets.services.undo import undo


def add_level(edit, upper_cause, text):
    function = edit.create("function", {"item": edit.create("item", {"name": text})["id"]})
    mode = edit.create("failure_mode", {"function": function["id"], "text": text})
    cause = edit.create("cause", {"failure_mode": mode["id"], "occurrence": 2, "detection": 3})
    link = edit.create("failure_link", {"cause": upper_cause, "failure_mode": mode["id"]})
    return SimpleNamespace(mode=mode["id"], cause=cause["id"], link=link["id"])


@pytest.fixture
def edit_as_editor(editor, compressor):
    return lambda: editing(compressor.worksheet.pk, actor=editor.actor)


@pytest.fixture
def net(edit_as_editor, compressor):
    with edit_as_editor() as edit:
        middle = add_level(edit, compressor.cause, "Valve leaks")
        return SimpleNamespace(middle=middle, bottom=add_level(edit, middle.cause, "Seat worn"))


@pytest.fixture
def row(editor, compressor):
    return lambda id_: next(row for row in rows_of(editor, compressor.worksheet) if row.id == id_)


def test_a_lower_mode_shows_the_upper_as_an_effect_and_inherits_its_severity(net, row):
    assert [
        (row(level.cause).as_json()["effects"], row(level.cause).risk.rpn)
        for level in (net.middle, net.bottom)
    ] == [
        (["Degraded performance"], 24),
        (["Valve leaks"], 24),
    ]


def test_a_changed_severity_reaches_open_editors_through_every_level(net, edit_as_editor, compressor):
    with edit_as_editor() as edit:
        edit.update("effect", compressor.effect, {"severity": 9})

    assert {id_: risk[3] for id_, risk in edit.update_for_editors["risks"].items()} == {
        compressor.cause: 378,
        net.middle.cause: 54,
        net.bottom.cause: 54,
    }


def test_an_edit_that_moves_no_severity_leaves_the_levels_below_unread(net, edit_as_editor, compressor):
    with edit_as_editor() as edit:
        edit.update("cause", compressor.cause, {"occurrence": 2})

    assert list(edit.update_for_editors["risks"]) == [compressor.cause]
    assert net.middle.cause not in edit.tree.records["cause"]


def test_narrowing_or_relinking_reaches_open_editors_at_the_bottom(net, edit_as_editor, compressor, editor):
    rupture = rows_of(editor, compressor.worksheet)[1]
    for type_, id_, fields, rpn in [
        ("cause", compressor.cause, {"effects": []}, None),
        ("failure_link", net.middle.link, {"cause": rupture.id}, 60),
    ]:
        with edit_as_editor() as edit:
            edit.update(type_, id_, fields)
        assert edit.update_for_editors["risks"][net.bottom.cause][3] == rpn


def test_only_the_effects_that_the_linked_cause_leads_to_are_passed_down(net, edit_as_editor, row):
    with edit_as_editor() as edit:
        own = edit.create("effect", {"failure_mode": net.middle.mode, "severity": 2})
        edit.update("cause", net.middle.cause, {"effects": [own["id"]]})

    assert row(net.bottom.cause).risk.severity == 2


def test_cycles_are_refused(net, edit_as_editor, compressor):
    for mode in (compressor.failure_mode, net.bottom.mode):
        with pytest.raises(Invalid, match="its own cause"), edit_as_editor() as edit:
            edit.create("failure_link", {"cause": net.bottom.cause, "failure_mode": mode})
    with pytest.raises(Invalid, match="its own cause"), edit_as_editor() as edit:
        edit.update("cause", compressor.cause, {"failure_mode": net.bottom.mode})


def test_a_cause_is_one_failure_mode_at_most(net, edit_as_editor, compressor):
    with pytest.raises(Conflict, match="already has"), edit_as_editor() as edit:
        edit.create("failure_link", {"cause": compressor.cause, "failure_mode": net.bottom.mode})


def test_deleting_a_mode_takes_its_links_and_undo_brings_them_back(net, edit_as_editor, editor, row):
    with edit_as_editor() as edit:
        edit.update("cause", net.bottom.cause, {"effects": [net.bottom.link]})
    with edit_as_editor() as edit:
        edit.delete("failure_mode", net.middle.mode)
    assert (
        row(net.bottom.cause).cause["effects"],
        edit.update_for_editors["risks"][net.bottom.cause][3],
    ) == ([], None)

    undo(edit.worksheet.pk, edit.seq, actor=editor.actor)

    assert row(net.bottom.cause).risk.rpn == 24


def test_severity_is_inherited_through_any_depth(edit_as_editor, compressor, row):
    cause = compressor.cause
    with edit_as_editor() as edit:
        for level in range(1100):
            cause = add_level(edit, cause, str(level)).cause

    assert row(cause).risk.severity == 4


@pytest.mark.parametrize("objects_per_change", [3, 4000])
def test_a_worksheet_made_from_a_tree_keeps_its_links_connections_and_narrowing(
    net, edit_as_editor, editor, compressor, project, monkeypatch, objects_per_change
):
    monkeypatch.setattr(creation, "OBJECTS_PER_CHANGE", objects_per_change)
    with edit_as_editor() as edit:
        edit.create("effect", {"failure_mode": net.bottom.mode, "severity": 9})
        edit.update("cause", net.bottom.cause, {"effects": [net.bottom.link]})
        edit.create("connection", {"item": compressor.system, "to_item": compressor.item, "kind": "Bolts"})
    source = load_tree(editor.actor, compressor.worksheet.pk)
    source.header = {"title": "Again"}

    copy = creation.create_from_tree(source, actor=editor.actor, project_id=project.pk, via="import")

    assert [row.risk.rpn for row in rows_of(editor, copy)][-3:] == [168, 24, 24]
    tree = load_tree(editor.actor, copy.pk)
    (connection,) = tree.records["connection"].values()
    assert [tree.get("item", connection[end])["name"] for end in ("item", "to_item")] == [
        "Air system",
        "Compressor",
    ]
