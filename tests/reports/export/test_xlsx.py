import io
import zipfile
from itertools import product

import pytest

from scales.models import ScaleSet
from tests.support.exports import AWKWARD_TEXTS, Form, export, open_workbook, saved_by_libreoffice
from tests.support.worksheets import new_worksheet, rows_of
from worksheets.services.edit import editing

RPNS = [64, 10, 28, 112, 30, 80, 168]


@pytest.mark.parametrize("layout", ["classic", "aiag-vda"])
def test_each_rpn_is_a_formula_that_carries_the_servers_value(editor, compressor, layout):
    file = export(editor, compressor.worksheet, layout)
    assert all(formula.startswith("=IF(COUNT(") for formula in Form(file).column("RPN"))
    assert Form(file, data_only=True).column("RPN") == RPNS


@pytest.mark.once
def test_a_spreadsheet_works_out_what_the_server_does_for_every_triple(editor, worksheet, tmp_path):
    with editing(worksheet.pk, actor=editor.actor) as edit:
        function = edit.create("function", {"item": edit.create("item", {})["id"]})
        for severity in [*range(1, 11), None]:
            mode = {"failure_mode": edit.create("failure_mode", {"function": function["id"]})["id"]}
            edit.create("effect", mode | {"severity": severity})
            for occurrence, detection in [*product(range(1, 11), repeat=2), (None, 3), (3, None)]:
                cause = edit.create("cause", mode | {"occurrence": occurrence, "detection": detection})
            result = {"status": "done", "result_detection": 2}
            edit.create("action", {"cause": cause["id"]}, protected=result)
    without_values = Form(export(editor, worksheet)).saved()
    form = Form(saved_by_libreoffice([without_values], tmp_path)[0], data_only=True)
    risks = [row.risk for row in rows_of(editor, worksheet)]
    fields = {
        "RPN": "rpn",
        "AP": "action_priority",
        "New RPN": "revised_rpn",
        "New AP": "revised_action_priority",
    }
    for title, field in fields.items():
        assert form.column(title) == [getattr(risk, field) for risk in risks]


def test_an_unrated_row_is_blank_and_never_zero(editor, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("cause", compressor.cause, {"detection": None})
    form = Form(export(editor, compressor.worksheet), data_only=True)
    assert form.column("RPN") == [*RPNS[:-1], None]


def test_cells_are_merged_by_the_tree_and_never_by_equal_text(editor, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.create("cause", {"failure_mode": compressor.failure_mode})
        edit.create("failure_mode", {"function": compressor.function, "text": "Degraded performance"})
    form = Form(export(editor, compressor.worksheet))
    merged = {
        (form.titles[merge.min_col - 1], merge.min_row - form.header, merge.max_row - form.header)
        for merge in form.sheet.merged_cells.ranges
        if merge.min_row > form.header
    }
    of_the_mode = {(title, 7, 8) for title in ("Failure mode", "Effects", "S", "Class")}
    assert merged == {("Item", 1, 9), ("Function", 1, 9), *of_the_mode}


def test_an_effect_that_no_cause_leads_to_is_still_shown(editor, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("cause", compressor.cause, {"effects": [compressor.effect]})
        edit.create("effect", {"failure_mode": compressor.failure_mode, "text": "Fire", "severity": 10})
    form = Form(export(editor, compressor.worksheet), data_only=True)
    assert [form.column(title)[-2:] for title in ("S", "RPN")] == [[4, 10], [168, None]]
    assert form.column("Effects")[-1] == "Fire"


def test_users_text_is_never_a_formula_a_number_or_a_link(editor, compressor):
    texts = [text for text in AWKWARD_TEXTS if text and "_x" not in text]
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("worksheet", compressor.worksheet.pk, {"title": "=1+1 &P", "number": "=2"})
        edit.update("failure_mode", compressor.failure_mode, {"text": "=3"})
        for text in texts:
            cause = edit.create("cause", {"failure_mode": compressor.failure_mode, "text": text})
            edit.create("action", {"cause": cause["id"], "text": text})
    form = Form(export(editor, compressor.worksheet))
    assert form.column("Cause")[7:] == texts
    cells = [cell for sheet in form.workbook for row in sheet.iter_rows() for cell in row]
    assert {cell.value[:10] for cell in cells if cell.data_type == "f"} == {"=IF(COUNT("}
    assert not any(cell.hyperlink for cell in cells)
    assert "=1+1 &&P" in form.sheet.oddFooter.left.text


def test_it_is_ready_to_read_and_to_print(editor, compressor):
    file = export(editor, compressor.worksheet)
    form = Form(file)
    assert form.sheet["A1"].value == "Air system"
    assert form.sheet.freeze_panes == f"A{form.header + 1}"
    assert form.sheet.print_title_rows == f"${form.header - 1}:${form.header}"
    assert (form.sheet.page_setup.orientation, form.sheet.sheet_properties.pageSetUpPr.fitToPage) == (
        "landscape",
        True,
    )
    visible = [sheet.title for sheet in form.workbook if sheet.sheet_state == "visible"]
    assert visible == ["FMEA", "Actions", "Pareto", "Review findings", "Scales", "Action Priority"]
    chart = zipfile.ZipFile(io.BytesIO(file)).read("xl/charts/chart1.xml")
    assert b"<c:barChart>" in chart
    assert b"<c:lineChart>" in chart


def test_the_pareto_sheet_has_the_compressors_figures(editor, compressor):
    sheet = open_workbook(export(editor, compressor.worksheet))["Pareto"]
    bars = [row for row in sheet.iter_rows(values_only=True) if isinstance(row[0], int)]
    assert [round(bar[3] * 100, 1) for bar in bars] == [34.1, 56.9, 73.2, 86.2, 92.3, 98.0, 100]
    assert [bar[4] for bar in bars] == ["Yes"] * 4 + [None] * 3


def test_the_hidden_sheet_does_not_keep_a_text_that_someone_removes_from_view(editor, compressor):
    hidden = "".join(
        cell.value for cell in open_workbook(export(editor, compressor.worksheet))["Team FMEA"]["A"]
    )
    assert [
        word for word in ("Compressor", "psig", "rupture", "killed", "round", "sensor") if word in hidden
    ] == []


def test_titles_follow_the_kind_and_the_scale(editor, project):
    levels = [{"low": 1, "high": 5, "label": "Any", "criteria": ""}]
    scale_set = ScaleSet.objects.create(
        project=project, name="No detection", points=5, top_severity=5, severity=levels, occurrence=levels
    )
    titles = set(
        Form(export(editor, new_worksheet(editor, project, kind="process", scale_set=scale_set.pk))).titles
    )
    assert {"Process step", "S × O", "New S × O"} <= titles
    assert not {"Item", "D", "RPN", "AP", "New D"} & titles
