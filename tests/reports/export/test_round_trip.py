import pytest
from hypothesis import given, settings, strategies

from scales.models import ScaleSet
from tests.support.exports import AWKWARD_TEXTS, add_random, export, outline, saved_by_libreoffice
from tests.support.imports import import_file
from tests.support.worksheets import new_worksheet, rows_of
from worksheets.services.edit import editing
from worksheets.spreadsheets.own_export import notation

LAYOUTS = ["classic", "aiag-vda"]
TEXTS = strategies.one_of(strategies.sampled_from(AWKWARD_TEXTS), strategies.text("a \n•›(S7)–", max_size=8))


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("seed", range(5))
def test_any_worksheet_comes_back_as_it_was(editor, project, worksheet, seed, layout):
    add_random(editor, worksheet, seed)
    copy = import_file(editor, project, export(editor, worksheet, layout))
    assert outline(editor, copy) == outline(editor, worksheet)
    assert [row.risk for row in rows_of(editor, copy)] == [row.risk for row in rows_of(editor, worksheet)]
    assert copy.import_report.warnings == []


@pytest.mark.once
def test_it_comes_back_after_libreoffice_has_saved_the_file(editor, project, tmp_path):
    worksheets = [add_random(editor, new_worksheet(editor, project), seed) for seed in (5, 6)]
    files = [export(editor, worksheet, layout) for worksheet, layout in zip(worksheets, LAYOUTS, strict=True)]
    for worksheet, saved in zip(worksheets, saved_by_libreoffice(files, tmp_path), strict=True):
        copy = import_file(editor, project, saved)
        assert outline(editor, copy) == outline(editor, worksheet)
        assert copy.import_report.warnings == []


def test_texts_that_together_overflow_a_cell_come_back_whole(editor, project, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        for letter in "ab":
            edit.create(
                "effect", {"failure_mode": compressor.failure_mode, "text": letter * 30_000, "severity": 7}
            )
    copy = import_file(editor, project, export(editor, compressor.worksheet))
    assert outline(editor, copy) == outline(editor, compressor.worksheet)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_inherited_effect_comes_back_as_the_modes_own_with_the_same_severity(
    editor, project, compressor, layout
):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        valve = edit.create("item", {"name": "Valve"})
        function = edit.create("function", {"item": valve["id"], "text": "Seal"})
        mode = edit.create("failure_mode", {"function": function["id"], "text": "Leaks"})["id"]
        own = edit.create("effect", {"failure_mode": mode, "text": "Hiss", "severity": 2})
        link = edit.create("failure_link", {"cause": compressor.cause, "failure_mode": mode})
        for effects in (None, [own["id"]], [link["id"]]):
            edit.create("cause", {"failure_mode": mode, "occurrence": 3, "detection": 5, "effects": effects})
    copy = import_file(editor, project, export(editor, compressor.worksheet, layout))
    rows = rows_of(editor, copy)
    assert [row.risk for row in rows] == [row.risk for row in rows_of(editor, compressor.worksheet)]
    assert [row.risk.severity for row in rows[-3:]] == [4, 2, 4]
    assert copy.import_report.warnings == []


def test_an_empty_worksheet_comes_back_empty(editor, project, worksheet):
    copy = import_file(editor, project, export(editor, worksheet))
    assert outline(editor, copy) == outline(editor, worksheet)


def test_a_signed_result_comes_back_provisional(editor, project, compressor):
    signed = {"status": "closed", "result_occurrence": 3, "result_detection": 3, "taken": "Fitted"}
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("action", compressor.action, {}, protected=signed)
    last = rows_of(editor, import_file(editor, project, export(editor, compressor.worksheet)))[-1]
    assert (last.risk.revised_rpn, last.risk.revised_confirmed, last.actions[0]["status"]) == (
        36,
        False,
        "done",
    )


def test_a_projects_own_scale_set_travels_to_another_project_once(editor, project, outsider, other_project):
    levels = [{"low": 1, "high": 4, "label": "Any", "criteria": "Our words", "one_in": None}]
    own = ScaleSet.objects.create(
        project=project, name="Ours", points=4, top_severity=3, severity=levels, occurrence=levels
    )
    file = export(editor, new_worksheet(editor, project, scale_set=own.pk))
    first, second = (import_file(outsider, other_project, file).scale_set for _ in range(2))
    assert first == second != own
    assert first.project == other_project
    assert first.as_record() == own.as_record() | {"id": str(first.pk)}


@settings(max_examples=150)
@given(strategies.lists(strategies.tuples(TEXTS, strategies.sampled_from([None, 1, 10])), max_size=3))
def test_a_cell_reads_back_as_the_entries_written_in_it(effects):
    texts = [text for text, _ in effects]
    highest = max((severity for _, severity in effects if severity), default=None)
    assert notation.read_effects(notation.write_effects(effects), highest) == effects
    assert notation.read_list(notation.write_list(texts)) == texts
    assert notation.read_path(notation.write_path(texts)) == (texts or [""])
