import random

import pytest

from tests.support.sheets import FAN, FAN_ROWS, LINES, TITLES, column, kept, rated, read, records, warned

FULL = "Item|Function|Failure mode|Effect|S|Cause|O|Controls|D|RPN"


def test_a_blank_repeats_item_function_mode_effect_and_s_but_never_o_or_d():
    reading = read(
        f"{FULL}\nFan|Cool|Stalls|Heat|8|Dust|5||6\n|||||Wear\n\n||Rattles|Noise|4|Gap|3||2\nDuct||Leaks"
    )
    assert rated(reading) == [
        ("Stalls", 8, 5, 6),
        ("Stalls", 8, None, None),
        ("Rattles", 4, 3, 2),
        ("Leaks", None, None, None),
    ]
    assert column(reading, "function") == ["Cool", "Cool", "Cool", ""]
    assert column(reading, "source_row") == [2, 3, 5, 6]


def test_ditto_marks_repeat_anything():
    reading = read(f'{TITLES}\nFan|Stalls|Heat|8|Dust|5|6\n"|ditto|〃|"|Wear|"|2')
    assert rated(reading) == [("Stalls", 8, 5, 6), ("Stalls", 8, 5, 2)]


def test_a_new_mode_takes_the_s_above_only_where_the_rpn_shows_it():
    reading = read(f"{TITLES}\nFan|Stalls|Heat|8|Dust|5|6|240\n|Slows|||Wear|2|2|32\n|Rattles|||Gap|3|2|")
    assert (column(reading, "severity"), column(reading, "effects")) == (
        [8, 8, None],
        [["Heat"], ["Heat"], []],
    )


def test_an_effect_left_of_the_modes_holds_for_those_below_it():
    reading = read(
        "Function|Effect|S|Failure mode|O|D\nCool|Heat|8|Stalls|5|6\n|||Slows|2|2\nSeal|||Leaks|3|3"
    )
    assert (column(reading, "severity"), warned(reading)) == ([8, 8, None], ["C4"])


def test_items_merge_by_path_and_modes_only_when_adjacent():
    reading = read(
        f"System|{TITLES}\nAir|Fan|Stalls|Heat|8|Dust|5|6\nAir|Duct|Leaks|Noise|3|Gap|2|7\nAir|Fan"
        "|Stalls|Heat|8|Wear|2|6"
    )
    assert records(reading, "item", "name") == [("Air",), ("Fan",), ("Duct",)]
    assert records(reading, "failure_mode", "text") == [("Stalls",), ("Leaks",), ("Stalls",)]


def test_causes_are_narrowed_only_where_a_modes_rows_differ():
    reading = read(
        f"{FAN}\nFan|Stalls|Overheating|8|Wear|2|6\nFan|Hums|Noise|4|Gap|3|2\nFan|Hums|Noise|2|Fit|3|2"
    )
    assert column(reading, "severity") == [4, 8, 8, 4, 2]
    assert [effects is None for (effects,) in records(reading, "cause", "effects")] == [
        True,
        True,
        True,
        False,
        False,
    ]


def test_ratings_without_texts_make_blank_effects_and_causes():
    reading = read("Failure mode|S|O|D\nStalls|8|5|6\nStalls|4|2|2")
    assert (column(reading, "rpn"), column(reading, "cause"), column(reading, "effects")) == (
        [240, 16],
        ["", ""],
        [[""], [""]],
    )


def test_a_mode_with_no_cause_is_one_row_with_its_highest_s():
    reading = read(f"{TITLES}\nFan|Stalls|Noise|4\n||Heat|8")
    assert (rated(reading), column(reading, "cause")) == ([("Stalls", 8, None, None)], [None])


def test_an_effect_on_a_line_of_its_own_neither_raises_a_row_nor_disappears():
    reading = read(f"{TITLES}\nFan|Stalls|Heat|6|Dust|5|6|180\n||Noise|3\n||Fire|10")
    assert rated(reading) == [("Stalls", 6, 5, 6)]
    assert column(reading, "effects") == [["Heat", "Noise"]]
    assert [effect["text"] for effect in reading.tree.objects()["effect"]] == ["Heat", "Noise", "Fire"]


def test_a_record_several_rows_tall_is_one_row():
    reading = read(
        f"{FULL}|Action\nFan|Cool|Stalls|Heat|8|Dust|5|Alarm|6|240|Filter\n^|^|^|Noise|^|^|^|Rounds"
        "|^|^|Clean\n^|^|^|||^|^||^|^"
    )
    (row,) = reading.rows()
    assert (row["rpn"], row["effects"], warned(reading)) == (240, ["Heat", "Noise"], [])
    assert [part["text"] for part in row["controls"] + row["actions"]] == [
        "Alarm",
        "Rounds",
        "Filter",
        "Clean",
    ]


def test_a_tall_record_may_have_its_ratings_on_a_lower_row():
    reading = read(f"{TITLES}\nFan|Stalls|Heat||Dust\n^|^|^|8|^|5|6|240\n^|^|^||^")
    assert (rated(reading), column(reading, "effects"), warned(reading)) == (FAN_ROWS[1:], [["Heat"]], [])


@pytest.mark.parametrize(("rpn", "warnings"), [(240, []), (90, ["H2"])])
def test_a_cause_merged_beside_several_effects_takes_the_worst(rpn, warnings):
    reading = read(f"{TITLES}\nFan|Stalls|Noise|3|Dust|5|6|{rpn}\n^|^|Heat|8|^|^|^|^")
    assert (rated(reading), warned(reading)) == (FAN_ROWS[1:], warnings)


def test_a_text_broken_over_several_rows_is_joined_with_a_warning():
    reading = read(f"{TITLES}\nFan|Stalls when|Heat|8|Dust in|5|6\n|cold|||the bearing\n||||Wear")
    assert (column(reading, "cause"), warned(reading)) == (["Dust in the bearing", "Wear"], ["B3"])


def test_unrated_lines_after_the_rated_ones_keep_their_items():
    reading = read(f"{FAN}\n\nFrequency converter\n|Trips|No air||Surge\n\nModel|Is wrong|Bad forecast")
    assert [path[-1] for path in column(reading, "item_path")[2:]] == ["Frequency converter", "Model"]


def test_section_rows_one_after_another_nest():
    line = "Stalls|Heat|8|5|6"
    reading = read(f"Failure mode|Effect|S|O|D\nCooling\nFan\n{line}\nPump\n{line}")
    assert column(reading, "item_path") == [["Cooling", "Fan"], ["Cooling", "Pump"]]


def test_merged_ratings_hold_for_each_cause_beside_them():
    reading = read(
        f"{FULL}\nFan|Cool|Stalls|Heat|8|Dust|5|Alarm|6|240\n^|^|^|^|^|Wear|^|^|2|80\n^|^|^|^|^|^|^"
        "|Rounds|9|360"
    )
    assert (column(reading, "rpn"), column(reading, "cause"), warned(reading)) == (
        [240, 80, 360],
        ["Dust", "Wear", "Wear"],
        [],
    )


def test_a_cause_merged_beside_effects_with_their_own_rpn_is_a_row_for_each():
    reading = read(f"{TITLES}\nFan|Stalls|Heat|8|Dust|5|6|240\n^|^|Noise|3|^|^|^|90")
    assert (column(reading, "rpn"), warned(reading)) == ([240, 90], [])


@pytest.mark.parametrize("section", ["{}|<|<|<|<|<", "{}", "Subsystem: {}", "{}|||||0"])
def test_a_section_row_names_the_item(section):
    lines = [
        section.format("Fan"),
        "Rattles|Noise|4|3|2|24",
        "Stalls|Heat|8|5|6|240",
        section.format("Duct"),
        "Leaks|Hiss|3|2|7|42",
    ]
    reading = read("\n".join(["Failure mode|Effect|S|O|D|RPN", *lines]))
    assert (column(reading, "item_path"), warned(reading)) == ([["Fan"], ["Fan"], ["Duct"]], [])


def test_a_mode_that_is_only_named_so_far_stays_a_mode():
    reading = read("Failure mode|Effect|S|O|D\nRattles|Noise|4|3|2\nHums\nStalls|Heat|8|5|6\nSmokes")
    assert column(reading, "failure_mode") == ["Rattles", "Hums", "Stalls", "Smokes"]


@pytest.mark.parametrize(
    "unused", ["|||||||=D4*F4*G4→0", "|||0||0|0|0", "|||||||=1/0→#DIV/0!", "-|-|-|-|-|-|-|-"]
)
def test_a_forms_unused_rows_are_passed_over(unused):
    reading = read(f"{FAN}\n{unused}\n{unused}")
    assert (rated(reading), warned(reading)) == (FAN_ROWS, [])


def test_numbered_and_preset_unused_rows_are_not_lines():
    reading = read(
        "No.|Failure mode|S|O|D|RPN|Level\n1|Stalls|8|5|6|240|High\n2||1|1|1|1|Low\n3|||||0|Low\n4"
    )
    assert (rated(reading), kept(reading)["Level"]) == (FAN_ROWS[1:], ["High"])


@pytest.mark.parametrize(
    "footer",
    [
        "Total|||||||264",
        "|Average||6||4|4|132",
        "\nPrepared by:|Quality||Approved by:|Design",
        "\nRatings were agreed at the second review.",
        "Ratings were agreed at the review.|<|<|<|<|<|<|<",
        "\nRPN|Meaning\n1-50|Accept\n51-1000|Act",
        "\n|Severity||Occurrence\n|10 Injury||10 Daily\n|1 None||1 Never",
        "\n|Signature||Date\n|Quality lead||2027-03-01",
    ],
)
def test_a_footer_is_left_out_with_a_warning(footer):
    reading = read(f"{FAN}\n{footer}")
    assert rated(reading) == FAN_ROWS
    assert warned(reading)


def test_a_subtotal_between_the_lines_is_left_out():
    first, second = LINES.split("\n")
    reading = read(f"{TITLES}\n{first}\n|Total||4||3|2|24\n{second}")
    assert (rated(reading), warned(reading)) == (FAN_ROWS, ["B3"])


def test_none_in_a_control_or_action_means_there_is_none():
    reading = read(
        "Failure mode|S|O|Prevention|Detection control|D|Action|Owner\nStalls|8|5|None|-|6|N/A|n/a"
    )
    assert (column(reading, "controls"), column(reading, "actions")) == ([[]], [[]])


@pytest.mark.parametrize("seed", range(20))
def test_each_row_keeps_its_ratings_whether_repeats_are_written_blank_or_merged(seed):
    chance, lines, expected = random.Random(seed), [TITLES], []
    repeat = chance.choice(["^", "", None])
    for mode in range(6):
        for effect in range(chance.randint(1, 2)):
            severity = chance.randint(1, 10)
            for cause in range(chance.randint(1, 3)):
                ratings = severity, chance.randint(1, 10), chance.randint(1, 10)
                cells = [f"Part {mode // 2}", f"Way {mode}", f"Outcome {effect}", str(severity)]
                repeated = 4 if cause else 2 if effect else mode % 2
                cells[:repeated] = cells[:repeated] if repeat is None else [repeat] * repeated
                lines.append("|".join([*cells, chance.choice(["", "Wear"]), *map(str, ratings[1:])]))
                expected.append((f"Way {mode}", *ratings))
    reading = read("\n".join(lines))
    assert (rated(reading), warned(reading)) == (expected, [])
