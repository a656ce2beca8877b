"""The maintenance strategy, control plan or verification plan, and the criticality analysis."""

from reports.export.book import A3, Book, Heading
from reports.plans.selection import tables_for_criticality, tables_for_kind

TITLES_ROW = 3
NOT_READ = "An import brings these values back as they were exported: edits on this sheet are not read."


def write_plan_sheets(book: Book) -> None:
    for table in [*tables_for_kind(book.snapshot), *tables_for_criticality(book.snapshot)]:
        sheet = book.add_sheet(table.title, paper=A3)
        book.write_title(sheet, table.title, table.note)
        if any(column.field for column in table.columns):
            book.write(sheet, 2, 0, NOT_READ, "note")
        headings = [
            Heading(column.title, column.width + 2, "rating" if column.kind == "number" else "text")
            for column in table.columns
        ]
        rows = ([column.value(entry) for column in table.columns] for entry in table.entries)
        end = book.write_table(sheet, TITLES_ROW, headings, rows)
        for row, entry in enumerate(table.entries, TITLES_ROW + 1):
            for index, column in enumerate(table.columns):
                if column.mark(entry) == "top":
                    book.write(sheet, row, index, column.value(entry), "top_severity")
        sheet.autofilter(TITLES_ROW, 0, end - 1, len(headings) - 1)
        sheet.freeze_panes(TITLES_ROW + 1, 0)
        sheet.repeat_rows(TITLES_ROW)
