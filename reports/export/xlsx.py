"""The worksheet as an Excel workbook."""

from typing import IO

from xlsxwriter import Workbook

from reports.analysis.ranking import DEFAULT_STAGE
from reports.export.actions_sheet import action_columns, write_actions_sheet
from reports.export.book import Book
from reports.export.form_sheet import write_form_sheet
from reports.export.pareto_sheet import write_pareto_sheet
from reports.export.plan_sheets import write_plan_sheets
from reports.export.review_sheets import write_findings_sheet, write_votes_sheet
from reports.export.scales_sheet import write_priority_sheet, write_scales_sheet
from reports.export.structure_sheet import write_structure_sheet
from reports.layouts import DEFAULT_LAYOUT, columns_for
from reports.lines import lines_of
from worksheets.snapshots import Snapshot

# Each takes the Book, and adds nothing where the worksheet has no use for it.
FURTHER_SHEETS = (
    write_plan_sheets,
    write_findings_sheet,
    write_votes_sheet,
    write_scales_sheet,
    write_priority_sheet,
)


def write_xlsx(
    snapshot: Snapshot, file: IO[bytes], *, layout: str = DEFAULT_LAYOUT, stage: str = DEFAULT_STAGE
) -> None:
    lines = lines_of(snapshot)
    options = {"strings_to_formulas": False, "strings_to_urls": False}
    with Workbook(file, options) as workbook:
        book = Book(workbook, snapshot, lines, columns_for(snapshot.tree, lines, layout))
        listed = action_columns(book)
        write_form_sheet(book)
        write_actions_sheet(book, listed)
        write_pareto_sheet(book, stage)
        for write_sheet in FURTHER_SHEETS:
            write_sheet(book)
        write_structure_sheet(book, listed)
