import pytest

from tests.support.reports import pages_of, report, section_text
from tests.support.structure import add_hundred_parts, add_toy_car, release_now

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("committed")]


def test_a_released_report_has_the_screening_diagrams_links_and_attachments_of_its_day(manager, worksheet):
    toy = add_toy_car(manager, worksheet)
    manager.api.patch(
        f"items/{toy.items['Drive']}/", {"screening": "tolerable", "screening_reason": "It can be pushed"}
    )
    manager.api.create(f"items/{toy.items['Motor']}/attachments/", url="https://plm/m3", name="Data sheet")
    revision = release_now(manager, worksheet)
    manager.api.delete(f"items/{toy.items['Drive']}/")

    pages = pages_of(report(manager, worksheet, revision=str(revision.pk)))

    for together in [
        ("Screened out", "It can be pushed", "2 rows, still ranked; worst RPN 210"),
        ("Boundary", "Gearbox", "Shaft coupling", "RPN 210"),
        ("Connections", "Motor Gearbox Shaft coupling Flows one way"),
        ("Failure net: Car does not move", "Brushes worn", "Child is disappointed"),
        ("Failure links", "Drive gives no torque"),
        ("Shared effects", "Paint flakes"),
        ("Motor Data sheet https://plm/m3",),
    ]:
        assert any(all(text in page for text in together) for page in pages), together


def test_the_screening_has_a_column_for_rows_only_where_some_are_screened_out(editor, worksheet):
    toy = add_toy_car(editor, worksheet)

    for item, has_column in [("Chassis", False), ("Drive", True)]:
        reason = f"{item} is not needed"
        editor.api.patch(f"items/{toy.items[item]}/", {"screening": "tolerable", "screening_reason": reason})
        text = section_text(report(editor, worksheet), "Screening")
        assert (reason in text, "Rows under it" in text) == (True, has_column)


def test_a_hundred_parts_in_one_diagram_are_spread_over_sheets_and_none_is_lost(editor, worksheet):
    add_hundred_parts(editor, worksheet, in_assemblies=False)

    sheets = [page for page in pages_of(report(editor, worksheet)) if "Neighbouring sheets overlap" in page]

    assert len(sheets) > 1
    assert all(f"Part {number // 10 + 1}.{number % 10}" in " ".join(sheets) for number in range(100))
