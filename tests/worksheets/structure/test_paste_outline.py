import pytest
from hypothesis import given
from hypothesis import strategies as st

from fmea_site.errors import Invalid
from worksheets.structure.outline import MAX_LINES, read_outline

CAR = [(0, "Car"), (1, "Drive"), (2, "Motor"), (1, "Body")]
SAME_CAR = {
    "spaces": "Car\n  Drive\n    Motor\n  Body",
    "tabs, as cells copied from a staircase": "Car\t\t\r\n\tDrive\t\r\n\t\tMotor\r\n\r\n\tBody\t\r\n",
    "uneven indents": "   Car\n        Drive\n         Motor\n      Body",
    "bullets": "- Car\n  * Drive\n    • Motor\n  * Body",
    "a drawn tree": "Car\n├── Drive\n│   └── Motor\n└── Body",
    "an ASCII tree": "Car\n|-- Drive\n|   `-- Motor\n`-- Body",
    "list numbers": "1. Car\n   a) Drive\n      1. Motor\n   b) Body",
    "outline numbers": "1.0 Car\n1.1 Drive\n1.1.1 Motor\n1.2 Body",
    "outline numbers in a column": "1\tCar\n1.1\tDrive\n1.1.1\tMotor\n1.2\tBody",
    "levels with no titles": "0\tCar\n1\tDrive\n2\tMotor\n1\tBody",
    "levels with dots": "Level\tDescription\n.1\tCar\n..2\tDrive\n...3\tMotor\n..2\tBody",
    "levels by name": "Level;Name\nSystem;Car\nAssembly;Drive\nPart;Motor\nAssembly;Body",
    "item numbers": "ITEM NO.,DESCRIPTION\n1,Car\n1.1,Drive\n1.1.1,Motor\n1.2,Body",
    "indented names": "Name\tPart number\nCar\t1\n  Drive\t2\n    Motor\t3\n  Body\t4",
    "parents, in any order": "Part no\tName\tParent\nM\tMotor\tD\nD\tDrive\tCar\nB\tBody\tCar",
    "a column a level": "System\tAssembly\tPart\nCar\tDrive\tMotor\nCar\tBody\t",
    "a column a level, with blanks": "Level 1\tLevel 2\tLevel 3\nCar\n\tDrive\n\t\tMotor\n\tBody",
}


def shape_of(text):
    return [(entry.depth, entry.name) for entry in read_outline(text)]


@pytest.mark.parametrize("text", SAME_CAR.values(), ids=SAME_CAR)
def test_each_way_of_writing_a_tree_gives_the_same_one(text):
    assert shape_of(text) == CAR


@pytest.mark.parametrize(
    "names",
    [
        ["1.5 mm screw", "2 mm shim"],
        ["10 Cut tube", "20 Weld"],
        ['"Tee" fitting', '3/4" hose'],
        ["-48 V supply", "Nut, bolt; washer"],
        ["Part", "Name"],
    ],
)
def test_names_that_only_look_like_structure_are_kept_whole(names):
    assert shape_of("\n".join(names)) == [(0, name) for name in names]


def test_a_bill_of_materials_loses_no_column():
    (entry,) = read_outline(
        'Level\tP/N\tName\tDescription\tType\tQty\n1\t0042\tMotor\t"3 V\nbrushed"\tComponent\t2'
    )

    assert (entry.part_number, entry.level, entry.description) == (
        "0042",
        "component",
        "3 V\nbrushed\nQty: 2",
    )


def test_numbers_that_only_count_are_part_numbers():
    entries = read_outline("10\tCut\n20\tWeld\tMIG")

    assert [(e.depth, e.name, e.part_number, e.description) for e in entries] == [
        (0, "Cut", "10", ""),
        (0, "Weld", "20", "MIG"),
    ]


@given(st.lists(st.sampled_from([*'\t\n\r ,;".-1a', "Level", "Name", "Parent", "System", "Part", "1.1"])))
def test_any_text_gives_a_well_formed_tree_or_a_refusal(pieces):
    try:
        depths = [depth for depth, _ in shape_of("".join(pieces))]
    except Invalid:
        return
    assert all(0 <= depth <= above + 1 for above, depth in zip([-1, *depths], depths, strict=False))


@pytest.fixture
def paste(editor, worksheet):
    return lambda text, **more: editor.api.post(f"worksheets/{worksheet.pk}/outline/", {"text": text} | more)


@pytest.fixture
def paths(editor, worksheet):
    rows = f"worksheets/{worksheet.pk}/rows/"
    return lambda: ["/".join(row["item_path"]) for row in editor.api.get(rows).json()["results"]]


def test_a_preview_stores_nothing_and_a_paste_is_one_change(paste, paths, worksheet):
    assert paste(SAME_CAR["spaces"], dry_run=True).json()["created"] == 4
    assert paths() == []

    paste(SAME_CAR["spaces"])

    assert paths() == ["Car/Drive/Motor", "Car/Body"]
    assert worksheet.changes.count() == worksheet.seq + 1


def test_pasting_a_grown_list_again_adds_only_what_is_new(paste, paths):
    car = paste("Car\n\tScrew\tM3").json()["items"][0]

    assert paste("car\n\tScrew\tM4\n\tScrew\tM3\n\tBody").json()["created"] == 2
    paste("Wheel", parent=car["id"])

    assert paths() == ["Car/Screw", "Car/Screw", "Car/Body", "Car/Wheel"]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (" \n", "at least one item"),
        (7, "Must be text"),
        ("x\n" * (MAX_LINES + 1), "the limit is 5,000"),
        ("\n".join(" " * depth + "x" for depth in range(31)), "Line 31: items may be nested 30 deep"),
        ("Car\nMotor\t" + "9" * 501, "Line 2: the part number is longer"),
        ("Level\tName\n1\tCar\ntwo\tMotor", "Line 3: write the level as a number"),
        ("Name\tParent\nA\tB\nB\tA", "Line 2: its parents lead in a circle"),
    ],
    ids=range(7),
)
def test_a_bad_list_is_refused_whole_and_says_where(paste, paths, text, complaint):
    (error,) = paste(text).json()["errors"]

    assert (error["field"], paths()) == ("text", [])
    assert complaint in error["message"]


def test_only_an_editor_pastes(viewer, outsider, worksheet):
    route = f"worksheets/{worksheet.pk}/outline/"

    assert [person.api.post(route, {"text": "Car"}).status_code for person in (viewer, outsider)] == [
        403,
        404,
    ]
