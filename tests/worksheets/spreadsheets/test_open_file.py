import io
import json
import os
import subprocess
import sys
import zipfile

import pytest
from xlsxwriter import Workbook

from fmea_site.errors import Invalid, Refusal, TooLarge
from tests.support.exports import saved_by_libreoffice
from tests.support.sheets import (
    FAN,
    FAN_ROWS,
    TITLES,
    cells_of,
    column,
    rated,
    read,
    read_whole,
    warned,
    workbook,
)
from worksheets.spreadsheets import limits
from worksheets.spreadsheets.reading import read_file

pytestmark = pytest.mark.once

GERMAN = "Bauteil|Fehlerart|Folge|B|Ursache|A|E\nLüfter|Läuft nicht|Überhitzung|8|Verschleiß|5|6"
KETTLE = f"{TITLES}\nKettle|No heat|Cold tea|3|Open element|2|7"
MARKDOWN = """# Cooling

| Term | Meaning |
|---|---|
| Failure mode | How it fails |
| Severity | How bad it is |

## 1. Fan

| ID | Failure mode | S | O | D | RPN |
|---|---|--:|--:|--:|--:|
| F1 | **Rattles** | 4 | 3 | 2 | **24** 🟢 |

## 2. Motor

| ID | Failure mode | S | O | D | RPN |
|---|---|--:|--:|--:|--:|
| F2 | [Stalls](stall.md) | 8 | 5 | 6 | 240 |

## Top risks

| Rank | Failure mode | S | O | D | Owner |
|---|---|---|---|---|---|
| 1 | Stalls | 8 | 5 | 6 | Design |
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman"])
@pytest.mark.parametrize(("separator", "line_end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n\n")])
def test_text_gives_the_same_rows_however_it_is_saved(encoding, separator, line_end):
    text = f"Entwurf\n{GERMAN}\n".replace("|", separator).replace("\n", line_end)
    (row,) = read(text.encode(encoding)).rows()
    assert (row["failure_mode"], row["cause"], row["rpn"]) == ("Läuft nicht", "Verschleiß", 240)


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("gb18030", "失效模式,严重度,频度,探测度\n停转,8,5,6"),
        ("cp950", "失效模式,嚴重度,發生度,偵測度\n停轉,8,5,6"),
        ("cp932", "故障モード,影響度,発生度,検出度\n停止,8,5,6"),
        ("cp949", "고장모드,심각도,발생도,검출도\n정지,8,5,6"),
        ("cp1250", "Rodzaj błędu,Znaczenie,Występowanie,Wykrywalność\nZużycie łożyska,8,5,6"),
    ],
)
def test_code_pages_are_told_apart(encoding, text):
    assert rated(read(text.encode(encoding))) == [(text.split("\n")[1].split(",")[0], 8, 5, 6)]


def test_a_comma_without_quotation_marks_does_not_shift_the_ratings():
    reading = read(FAN.replace("|", ",").replace("Dust", "Dust, then heat").encode())
    assert (rated(reading), warned(reading)) == (FAN_ROWS, ["A3"])


def test_a_table_copied_from_a_chat_or_a_web_page_is_read():
    text = f"```csv\n{FAN}\n```\n".replace("|", ",").replace("Loose blade", "Loose\xa0blade")
    reading = read(text.encode())
    assert (rated(reading), column(reading, "cause")[0]) == (FAN_ROWS, "Loose blade")


def test_markdown_tables_are_joined_and_a_summary_is_left_out():
    reading = read(MARKDOWN.encode(), name="fmea.md")
    assert (rated(reading), column(reading, "item_path"), warned(reading)) == (
        FAN_ROWS,
        [["Fan"], ["Motor"]],
        ["A22"],
    )


@pytest.mark.parametrize("format", ["xls", "ods"])
def test_older_and_open_formats_keep_their_merged_cells(format, tmp_path):
    source = workbook({"Fan": f"{FAN}\n^|^|^|^|Wear|^|2|80"})
    (content,) = saved_by_libreoffice([source], tmp_path, format)
    assert rated(read(content)) == [*FAN_ROWS, ("Stalls", 8, 5, 2)]


def test_struck_out_text_is_warned_of_once_for_each_row(tmp_path):
    def written(**options):
        file = io.BytesIO()
        with Workbook(file, options) as book:
            sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
            for row, cells in enumerate(cells_of(FAN)):
                sheet.write_row(row, 0, cells, struck if row == 1 else book.add_format({"bold": True}))
            sheet.write_row(3, 0, ["Fan", "Hums", "Noise", 2])
            sheet.write_rich_string(3, 4, struck, "Dust", " Wear")
            sheet.write_blank(4, 0, None, struck)
        return file.getvalue()

    saved = [saved_by_libreoffice([written()], tmp_path, ending)[0] for ending in ("xlsx", "ods")]
    for content in [written(), written(constant_memory=True), *saved]:
        reading = read(content)
        assert (rated(reading)[:2], warned(reading)) == (FAN_ROWS, ["A2", "E4"])
    assert warned(read(MARKDOWN.replace("**Rattles**", "~~Rattles~~").encode()))[0] == "B12"


def test_the_filled_sheet_is_found_behind_instructions_a_blank_form_and_an_example():
    sheets = {"Old": KETTLE, "Read me": "Fill in the form.", "Form": TITLES, "Example": KETTLE, "Fan": FAN}
    file = read_whole(workbook(sheets, hidden=["Old"]))
    assert (file.readings[0].name, [sheet.name for sheet in file.sheets if sheet.filled]) == (
        "Fan",
        ["Old", "Example", "Fan"],
    )


def test_other_filled_sheets_are_pointed_out_unless_one_was_asked_for():
    sheets = {"Fan": FAN, "Kettle": KETTLE}
    assert "“Kettle”" in read(sheets).warnings[0].message
    assert (column(read(sheets, sheet="kettle "), "rpn"), warned(read(sheets, sheet="Kettle"))) == ([42], [])


def test_a_far_stray_cell_costs_nothing_and_is_a_warning():
    file = io.BytesIO()
    with Workbook(file) as book:
        sheet = book.add_worksheet()
        for number, cells in enumerate(cells_of(FAN)):
            sheet.write_row(number, 0, cells)
        sheet.write("XFD1048576", "x")
    reading = read(file.getvalue())
    assert (rated(reading), warned(reading)) == (FAN_ROWS, ["XFD1048576"])


def zipped(**parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return file.getvalue()


REFUSED = {
    "is empty": b"\n",
    "does not look like an FMEA": b"Issue,Priority,Owner,Status\nSlow,1,Design,Open\n",
    "blank FMEA form": workbook({"Form": TITLES}),
    "None of the file's 2 sheets": workbook({"Prices": "Part|Price\nFan|3", "Stock": "Fan|7"}),
    "cut short": workbook({"Fan": FAN})[:-200],
    "never closed": b'Failure mode,Severity\n"Stalls,8\n',
    "password-protected": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"),
    "a PDF": b"%PDF-1.7",
    "a zip archive": zipped(notes="x"),
    "neither a spreadsheet nor text": bytes(range(32)) * 20,
    "200,000 rows": b"a,b\n" * 200_100,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_cause(cause):
    with pytest.raises(Refusal, match=cause):
        read(REFUSED[cause])


def test_the_unzipped_size_is_bounded(monkeypatch):
    monkeypatch.setattr("worksheets.spreadsheets.formats.workbooks.MAX_UNZIPPED_BYTES", 2**20)
    with pytest.raises(TooLarge, match="Unzipped"):
        read(zipped(sheet=bytes(2**21)))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux caps a process's memory")
def test_a_file_that_takes_too_much_memory_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEMORY_BYTES", 150 * 2**20)
    (small := tmp_path / "small.csv").write_text(FAN)
    (large := tmp_path / "large.csv").write_text(
        FAN + "\nab|cd|ef|gh|ij|kl|mn|op|qr|st|uv|wx|yz|ab|cd|ef" * 150_000
    )
    assert rated(read_file(small).readings[0]) == FAN_ROWS
    with pytest.raises(TooLarge, match="of memory"):
        read_file(large)


def test_a_file_that_takes_too_long_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SECONDS", 0.001)
    with pytest.raises(TooLarge, match="seconds"):
        read_file(tmp_path / "any.csv")


def test_a_missing_sheet_is_refused_with_those_there_are():
    with pytest.raises(Invalid, match=r"no sheet “Duct”\. It has “Fan”"):
        read({"Fan": FAN}, sheet="Duct")


def test_fmea_inspect_needs_no_settings_and_stores_nothing(tmp_path, request):
    def inspect(*arguments):
        environment = os.environ | {"DATABASE_URL": "nonsense", "FMEA_DATA_DIR": str(tmp_path / "data")}
        command = [sys.executable, request.config.rootpath / "manage.py", "inspect", *arguments]
        return subprocess.run(
            command, capture_output=True, text=True, env=environment, cwd=tmp_path, check=False
        )

    (tmp_path / "fan.csv").write_text(f"{FAN}\nFan|Hums \x9b2J|Noise|often")
    document = json.loads(inspect("fan.csv", "--json").stdout)
    assert (document["sheet"], document["sheets"], document["warnings"][0]["cell"]) == ("fan", ["fan"], "D4")
    assert [(row["source_row"], row["rpn"]) for row in document["rows"]] == [(2, 24), (3, 240), (4, None)]
    assert "Hums 2J" in inspect("fan.csv").stdout
    refused = inspect("missing.csv")
    assert (refused.returncode, refused.stderr) == (
        1,
        "fmea: missing.csv cannot be read: No such file or directory.\n",
    )
    assert not (tmp_path / "data").exists()
