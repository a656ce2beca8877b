from datetime import datetime

import pytest

from reports.edition import Edition
from reports.options import clean_options
from reports.pdf.document import plan
from tests.support.exports import export, open_workbook, outline
from tests.support.imports import import_file
from tests.support.plans import add_valve_and_relay
from tests.support.reports import release, report, section_text
from worksheets.snapshots import load_snapshot


def section_sources(person, worksheet):
    edition = Edition(load_snapshot(person.actor, worksheet.pk), clean_options({"format": "pdf"})[1])
    return {
        section.title: b"".join(part.source for part in section.parts).decode() for section in plan(edition)
    }


@pytest.mark.once
def test_a_revisions_pdf_has_its_own_strategy_and_criticality(committed, manager, worksheet):
    valve = add_valve_and_relay(manager, worksheet, kind="machinery")["Valve"].item
    manager.api.patch(
        f"items/{valve}/", {"maintenance_task": "Stroke test", "maintenance_interval": "Monthly"}
    )
    revision = release(manager, worksheet, "A")
    manager.api.patch(f"items/{valve}/", {"maintenance_task": "None", "failure_rate": 1})

    pdf = report(manager, worksheet, revision=revision["id"])

    assert "Valve 7 63 Periodic Periodic Stroke test Monthly" in section_text(pdf, "Maintenance strategy")
    criticality = section_text(pdf, "Criticality")
    assert "0.35 0.75 0.000855162 0.000855162" in criticality
    assert "I Catastrophic Relay 1.2259632e-5" in criticality
    assert "Cm 1e-4 to 1e-3 • Valve: Sticks" in criticality


def test_a_pdf_has_the_plan_of_its_kind_and_no_empty_verification_plan(editor, compressor):
    assert "Verification plan" not in section_sources(editor, compressor.worksheet)
    editor.api.create("plans/", control=compressor.control, date="2027-03-01", reaction_plan="Stop the line")
    assert "1 Mar 2027" in section_sources(editor, compressor.worksheet)["Verification plan"]

    editor.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"kind": "process"})

    sources = section_sources(editor, compressor.worksheet)
    assert "Stop the line" in sources["Control plan"]
    assert not sources.keys() & {"Verification plan", "Maintenance strategy", "Criticality"}


@pytest.mark.once
@pytest.mark.parametrize(
    ("kind", "sheet", "values"),
    [
        ("machinery", "Maintenance strategy", {72, "Periodic"}),
        ("process", "Control plan", {"Bench test", "=5 bar"}),
        ("design", "Verification plan", {"Bench test", datetime.fromisoformat("2027-03-01")}),
    ],
)
def test_the_workbook_has_the_tables_and_still_imports(
    committed, editor, project, worksheet, kind, sheet, values
):
    cause = add_valve_and_relay(editor, worksheet, kind=kind)["Relay"].cause
    control = editor.api.create("controls/", cause=cause, kind="detection", text="Bench test")
    editor.api.create("plans/", control=control["id"], specification="=5 bar", date="2027-03-01")

    content = export(editor, worksheet)

    workbook = open_workbook(content, data_only=True)
    cells = {name: {value for row in workbook[name].values for value in row} for name in workbook.sheetnames}
    assert values <= cells[sheet]
    assert {0.000855162, 1.2259632e-5} <= cells["Criticality"] & cells["Item criticality"]
    assert "• Relay: Welds shut" in cells["Criticality matrix"]
    copy = import_file(editor, project, content)
    assert outline(editor, copy) == outline(editor, worksheet)
    assert copy.import_report.warnings == []


def test_the_maintenance_sheet_flags_a_top_severity(committed, editor, worksheet, compressor):
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"kind": "machinery"})

    severity = open_workbook(export(editor, worksheet))["Maintenance strategy"]["B5"]

    assert (severity.value, severity.number_format) == (10, '"▲"0')
