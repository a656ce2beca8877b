import csv
import io

from reports.export.csv import write_csv
from tests.support.imports import import_file
from tests.support.worksheets import rows_of
from worksheets.services.edit import editing
from worksheets.snapshots import load_snapshot


def exported(person, worksheet):
    file = io.BytesIO()
    write_csv(load_snapshot(person.actor, worksheet.pk), file)
    return file.getvalue()


def lines(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def test_every_line_is_whole_and_an_unrated_one_is_blank(editor, compressor):
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.create("cause", {"failure_mode": compressor.failure_mode, "text": "Two\nlines, “quoted”"})
    table = lines(exported(editor, compressor.worksheet))
    assert [line["RPN"] for line in table] == ["64", "10", "28", "112", "30", "80", "168", ""]
    assert {line["Item"] for line in table} == {"Air system › Compressor"}
    assert (table[-1]["Failure mode"], table[-1]["Cause"]) == ("Degraded performance", "Two\nlines, “quoted”")


def test_no_text_or_title_can_run_as_a_formula(editor, compressor):
    texts = ["=1+1", "+1", "-1", "@A1", "\t=1", " =1"]
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("worksheet", compressor.worksheet.pk, {"custom_columns": [{"key": "a", "title": "=A1"}]})
        for text in texts:
            edit.create("cause", {"failure_mode": compressor.failure_mode, "text": text})
    table = lines(exported(editor, compressor.worksheet))
    assert [line["Cause"] for line in table[7:]] == [f"'{text}" for text in texts]
    assert "'=A1" in table[0]


def test_it_imports_again_with_the_same_rows(editor, project, compressor):
    def seen(worksheet):
        return [(row.item_path, row.failure_mode["text"], row.risk) for row in rows_of(editor, worksheet)]

    copy = import_file(editor, project, exported(editor, compressor.worksheet))
    assert seen(copy) == seen(compressor.worksheet)
