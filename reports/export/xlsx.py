"""The worksheet as an Excel workbook."""

from typing import IO

from xlsxwriter import Workbook

from reports.layouts import DEFAULT_LAYOUT, columns_for
from reports.lines import lines_of
from worksheets.snapshots import Snapshot


def write_xlsx(snapshot: Snapshot, file: IO[bytes], *, layout: str = DEFAULT_LAYOUT) -> None:
    lines = lines_of(snapshot)
    columns = columns_for(snapshot.tree, lines, layout)
    options = {"strings_to_formulas": False, "strings_to_urls": False, "default_date_format": "yyyy-mm-dd"}
    with Workbook(file, options) as workbook:
        sheet = workbook.add_worksheet("FMEA")
        sheet.write_row(0, 0, [column.title for column in columns])
        for index, line in enumerate(lines, 1):
            sheet.write_row(index, 0, [column.value(line) for column in columns])
