"""People work on an exported workbook and import it again. What they see is what they get."""

from datetime import date

import pytest
from openpyxl.styles import Font

from tests.support.exports import Form, add_random, export, outline
from tests.support.imports import import_file
from tests.support.worksheets import rows_of
from worksheets.services.edit import editing

LAST = 6  # the compressor's line at RPN 168


@pytest.fixture
def form(editor, compressor):
    """Its last mode has two effects, and a second cause that leads to only one."""
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        mode = {"failure_mode": compressor.failure_mode}
        edit.create("effect", mode | {"text": "Valves close", "severity": 7})
        edit.create(
            "cause",
            mode | {"text": "Filter", "occurrence": 2, "detection": 2, "effects": [compressor.effect]},
        )
    return Form(export(editor, compressor.worksheet))


@pytest.fixture
def back(editor, project):
    def import_again(form):
        copy = import_file(editor, project, form.saved())
        return copy, rows_of(editor, copy), [warning["cell"] for warning in copy.import_report.warnings]

    return import_again


def test_edited_cells_win(form, back, colleague):
    form.sheet["A1"] = "Air system, second draft"
    form.cell("Item", 0).value = "Air system › Blower"
    form.cell("Failure mode", 0).value = "Seeps"
    form.cell("S", 0).value = 9
    form.cell("O", 0).value = None
    form.cell("Effects", LAST).value = "• Pressure and flow fall short (S 4)\n• Valves close (S 8)"
    form.cell("Detection controls", LAST).value = "• Operator's round\n• Flow alarm"
    form.cell("Owner", LAST).value = colleague.user.name
    form.cell("Due date", LAST).value = date(2027, 5, 6)
    form.cell("New O", LAST).value = 3
    copy, rows, warned = back(form)

    assert copy.title == "Air system, second draft"
    assert {tuple(row.item_path) for row in rows} == {("Air system", "Blower")}
    assert (rows[0].failure_mode["text"], *rows[0].risk.ratings, rows[0].risk.rpn) == (
        "Seeps",
        9,
        None,
        4,
        None,
    )
    last, action = rows[LAST], rows[LAST].actions[0]
    assert (last.risk.rpn, last.risk.revised_rpn, last.cause["effects"]) == (8 * 6 * 7, 8 * 3 * 7, None)
    assert [control["text"] for control in last.controls] == ["Operator's round", "Flow alarm"]
    assert (action["owner"], action["due"], action["status"]) == (colleague.email, "2027-05-06", "done")
    assert rows[LAST + 1].risk.rpn == 4 * 2 * 2
    assert warned == [form.cell("S", LAST).coordinate]


def test_a_severity_typed_beside_several_effects_becomes_that_of_the_worst(form, back):
    form.cell("S", LAST).value = 10
    _, rows, warned = back(form)
    assert [effect["severity"] for effect in rows[LAST].effects] == [4, 10]
    assert warned == [form.cell("S", LAST).coordinate]


def test_inserted_lines_become_causes_actions_and_modes_and_deleted_ones_are_gone(form, back):
    form.insert_line(LAST + 2, Failure_mode="Overheats", Effects="Trips", S=5, Cause="Fan", O=2, D=3)
    form.insert_line(LAST + 1, Recommended_action="Train operators")
    form.insert_line(1, Cause="Loose flange", O=5, D=5)
    form.delete_line(3)
    _, rows, warned = back(form)

    assert [row.risk.rpn for row in rows] == [64, 100, 10, 112, 30, 80, 294, 16, 30]
    assert rows[0].failure_mode is rows[1].failure_mode
    assert [action["text"] for action in rows[6].actions][1:] == ["Train operators"]
    assert len({row.function["id"] for row in rows}) == 1
    assert warned == []


def test_a_cleared_cause_is_gone_and_a_copied_line_is_another(form, back):
    for title in ("Cause", "O", "D"):
        form.cell(title, LAST + 1).value = None
    form.insert_line(2, **{title: form.cell(title, 1).value for title in ("O", "D", "Team FMEA key")})
    _, rows, _ = back(form)
    assert [row.risk.rpn for row in rows] == [64, 10, 10, 28, 112, 30, 80, 294]


def test_what_cannot_be_read_is_warned_of_and_kept(form, back):
    form.cell("O", 0).value = "often"
    form.cell("RPN", 1).value = 99
    copy, rows, warned = back(form)
    assert warned == [form.cell("O", 0).coordinate, form.cell("RPN", 1).coordinate]
    assert [column["title"] for column in copy.custom_columns] == ["Unread values"]
    assert (rows[0].risk.rpn, list(rows[0].cause["custom"].values()), rows[1].risk.rpn) == (
        None,
        ["O: often"],
        10,
    )


def test_a_line_that_was_struck_out_is_warned_of(form, back):
    form.cell("O", 1).font = Font(strike=True)
    assert back(form)[2] == [form.cell("O", 1).coordinate]


def test_columns_may_be_added_and_renamed_and_the_keys_deleted(form, back):
    form.cell("Cause", -1).value = "Root cause"
    for line in range(LAST + 2):
        form.cell("Team FMEA key", line).value = "Thin wall" if line == 1 else None
    form.cell("Team FMEA key", -1).value = "Supplier's note"
    copy, rows, _ = back(form)
    assert [row.risk.rpn for row in rows] == [64, 10, 28, 112, 30, 80, 294, 16]
    assert rows[-1].cause["text"] == "Filter"
    assert [column["title"] for column in copy.custom_columns] == ["Supplier's note"]
    assert list(rows[1].cause["custom"].values()) == ["Thin wall"]


def test_edits_on_the_actions_sheet_count_unless_the_form_was_edited_too(form, back):
    form.cell("Owner", LAST).value = "Stores"
    listed = Form(form.saved(), "Actions")
    listed.cell("Owner", 0).value = "Purchasing"
    listed.cell("Status", 0).value = "In progress"
    listed.cell("Target O", 0).value = 2
    listed.cell("Recommended action", 1).value = "Added in the wrong place"
    _, rows, warned = back(listed)
    (action,) = rows[LAST].actions
    assert (action["owner_text"], action["status"], action["target_occurrence"]) == (
        "Stores",
        "in_progress",
        2,
    )
    cells = [listed.cell("Recommended action", 1), listed.cell("Owner", 0)]
    assert warned == [f"Actions!{cell.coordinate}" for cell in cells]


@pytest.mark.parametrize("layout", ["classic", "aiag-vda"])
def test_unmerging_every_cell_changes_nothing(editor, worksheet, back, layout):
    add_random(editor, worksheet, 7, texts=["", "Leak", "Wear", "two\nlines"])
    form = Form(export(editor, worksheet, layout))
    for merge in list(form.sheet.merged_cells.ranges):
        if merge.min_row > form.header:
            form.sheet.unmerge_cells(merge.coord)
    assert outline(editor, back(form)[0]) == outline(editor, worksheet)


@pytest.mark.parametrize("hidden_text", ['|{"format":99}', '|{"format":1,', None])
def test_without_a_usable_hidden_sheet_it_is_read_like_any_other_file(form, back, hidden_text):
    form.workbook["Team FMEA"]["A2"] = hidden_text
    assert [row.risk.rpn for row in back(form)[1]] == [64, 10, 28, 112, 30, 80, 294, 16]
