import pytest

from fmea_site.values import LONG_TEXT, SHORT_TEXT
from tests.support.sheets import FAN, LINES, TITLES, column, kept, read, records, warned
from worksheets.services import fields, rules
from worksheets.spreadsheets import limits

ACTIONS = "Failure mode|S|O|D|Action"


@pytest.mark.parametrize(
    "text",
    [
        "7",
        " 7.0",
        "7,0",
        "7.00E+00",
        "７",
        "7/10",
        "7 - serious",
        "7: Major",
        "7 (1 in 20)",
        "High (7)",
        "High - 7",
        "S7",
        "🔴 7",
        "7 High",
        "7¶Serious",
    ],
)
def test_a_rating_is_read_however_it_is_dressed(text):
    reading = read(f"{FAN}\nFan|Hums|Noise|{text}|Gap|2|2|28")
    assert (column(reading, "severity")[-1], warned(reading)) == (7, [])


@pytest.mark.parametrize(
    "text",
    [
        "High",
        "N/A",
        "?",
        "0",
        "11",
        "55",
        "7.5",
        "-7",
        "7-8",
        "7 or 8",
        "7¶4",
        "<7",
        "7%",
        "1 in 7",
        "7 days",
        "9-Oct",
        "2027-10-09",
        "7?",
        "1/2",
    ],
)
def test_what_is_not_a_rating_is_kept_with_a_warning_and_takes_nothing_from_above(text):
    reading = read(f"{FAN}\n|||{text}|Wear|2|2\n||||Age|3|3")
    assert (column(reading, "severity"), warned(reading)) == ([4, 8, None, None], ["D4"])
    assert kept(reading) == {"Severity (as written)": [text.replace("¶", "\n")]}
    assert reading.tree.scale.points == 10


def test_a_rating_before_and_after_in_one_cell_gives_the_first():
    reading = read(f"{FAN}\nFan|Hums|Noise|4|Gap|6 → 2|2")
    assert (column(reading, "occurrence")[-1], warned(reading)) == (6, ["F4"])


def test_a_wrong_rpn_is_kept_with_a_warning():
    reading = read(f"{FAN}\nFan|Hums|Noise|4|Gap|2|2|61")
    assert (column(reading, "rpn")[-1], warned(reading), kept(reading)) == (
        16,
        ["H4"],
        {"RPN (as written)": ["61"]},
    )
    assert "4 × 2 × 2 is 16" in reading.warnings[0].message


def test_a_rating_whose_formula_failed_is_a_warning_and_takes_nothing_from_above():
    reading = read(f"{FAN}\n|||=NA()→#N/A|Wear|2|2")
    assert (column(reading, "severity")[-1], warned(reading)) == (None, ["D4"])


@pytest.mark.parametrize(
    "text",
    [
        "2027-03-15",
        "15.03.2027",
        "15/3/27",
        "3/15/2027",
        "15-Mar-27",
        "March 15th, 2027",
        "15 mars 2027",
        "2027年3月15日",
        "2027/3/15",
        "46461",
    ],
)
def test_a_date_that_is_certain_is_read(text):
    assert records(read(f"{ACTIONS}|Due\nStalls|8|5|6|Filter|{text}"), "action", "due", "due_text") == [
        ("2027-03-15", None)
    ]


@pytest.mark.parametrize("text", ["3/4/2027", "Q3", "31.02.2027", "March 2027"])
def test_a_date_that_is_not_certain_stays_text(text):
    reading = read(f"{ACTIONS}|Due\nStalls|8|5|6|Filter|{text}")
    assert (records(reading, "action", "due", "due_text"), warned(reading)) == ([(None, text)], ["F2"])


def test_other_dates_show_whether_day_or_month_comes_first():
    reading = read(f"{ACTIONS}|Due\nStalls|8|5|6|Filter|3/4/2027\nHums|7|2|2|Glue|25/4/2027")
    assert records(reading, "action", "due") == [("2027-04-03",), ("2027-04-25",)]


def test_owner_and_date_in_one_cell_are_taken_apart():
    reading = read(
        f"{ACTIONS}|Responsibility & target date\nStalls|8|5|6|Filter|Design lead, 15.03.2027\nHums"
        "|7|2|2|Glue|Buyer"
    )
    assert records(reading, "action", "owner_text", "due") == [("Design lead", "2027-03-15"), ("Buyer", None)]


def test_a_closed_action_comes_in_unsigned():
    lines = "Stalls|8|5|6|Filter|Closed\nHums|7|2|2|Glue|Ongoing\nLeaks|6|2|2|Seal|Parked"
    reading = read(f"{ACTIONS}|Status\n{lines}")
    assert (records(reading, "action", "status"), warned(reading)) == (
        [("done",), ("in_progress",), ("open",)],
        ["F4"],
    )


def test_texts_past_the_limits_are_cut_with_a_warning():
    reading = read(f"Failure mode,S,O,D,Action,Owner\n{'x' * 40_000},8,5,6,Filter,{'y' * 600}\n".encode())
    assert warned(reading) == ["A2", "F2"]
    assert (len(column(reading, "failure_mode")[0]), len(records(reading, "action", "owner_text")[0][0])) == (
        LONG_TEXT,
        SHORT_TEXT,
    )


def test_the_reader_keeps_to_the_limits_of_the_write_path():
    assert (limits.MAX_CUSTOM_COLUMNS, limits.MAX_NARROWED_EFFECTS) == (
        fields.MAX_CUSTOM_COLUMNS,
        fields.MAX_NARROWED_EFFECTS,
    )
    deep = " › ".join(f"Level {number}" for number in range(40))
    assert len(column(read(f"{TITLES}\n{deep}|Hums|Noise|4"), "item_path")[0]) == rules.MAX_DEPTH


def test_the_title_block_fills_the_header():
    block = (
        "Cooling fan, second design\nItem:|Fan||FMEA number: D-17\nCore team|<|Design, service|"
        "|Key date|2027-04-01\n"
        "Prepared by:||Date:|3/4/2027\nSupplier:|North\n"
    )
    reading = read(f"{block}\n{FAN}\n\nApproved by:|Quality")
    header = {name: value for name, value in reading.tree.header.items() if name != "custom_columns"}
    assert header == {
        "title": "Cooling fan, second design",
        "kind": "design",
        "subject": "Fan",
        "number": "D-17",
        "core_team": "Design, service",
        "key_date": "2027-04-01",
        "reviewed_by": "Quality",
        "notes": "Date: 3/4/2027\nSupplier: North",
    }
    assert "D4" in warned(reading)


@pytest.mark.parametrize(
    ("above", "title", "kind"),
    [
        ("Process FMEA", "Line 4", "process"),
        ("Oven PFMEA", "Oven PFMEA", "process"),
        ("", "Line 4", "design"),
    ],
)
def test_the_title_says_more_than_fmea(above, title, kind):
    header = read(f"{above}\n{TITLES}\n{LINES}", name="Line 4.xlsx").tree.header
    assert (header["title"], header["kind"]) == (title, kind)
