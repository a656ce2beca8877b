import pytest

from fmea_site.errors import Invalid
from tests.support.sheets import FAN, FAN_ROWS, column, kept, meanings, rated, read, warned


@pytest.mark.parametrize(
    ("titles", "first", "second"),
    [
        ("Occurrence|Severity|Detection", "3|4|2", "5|8|6"),
        ("D|O|S|RPN", "2|3|4|24", "6|5|8|240"),
        ("F|G|D|C", "3|4|2|24", "5|8|6|240"),
        ("Consequence|Likelihood|Detectability", "4|3|2", "8|5|6"),
        (
            "Class|Sev|Occ|S x O|Detect|Post detect|Criticality|RPN",
            "2|4|3|12|2|1|12|24",
            "1|8|5|40|6|2|40|240",
        ),
        ("S|O|Detection|D", "4|3|Listen|2", "8|5|Alarm|6"),
        ("S|O|D|Detection", "4|3|2|Listen", "8|5|6|Alarm"),
        ("S|O|Detection|Detection", "4|3|1. Listen at start|2", "8|5|1. Alarm on the panel|6"),
        ("S|Severity rationale|O|Occurrence rationale|D", "4|Annoys|3|1 in 50|2", "8|Stops|5|1 in 20|6"),
        ("Severity|<|Occurrence|<|Detection|<", "4|Low|3|Rare|2|Easy", "8|High|5|Often|6|Hard"),
        ("Severity|<|Occurrence|<|Detection|<", "Low|4|Rare|3|Easy|2", "High|8|Often|5|Hard|6"),
        ("Safety severity|Cost severity|O|D|RPN", "2|4|3|2|24", "9|8|5|6|240"),
        ("S|Failure rate|Probability|O|D", "4|3|0.02|3|2", "8|9|0.3|5|6"),
        ("S|O|Number of detections|Det.|RPN", "4|3|7|2|24", "8|5|1|6|240"),
        ("S|Occurrence (how likely it is to result in failure)|D", "4|3|2", "8|5|6"),
        ("S/O/D|RPN", "4/3/2|24", "8/5/6|240"),
        ("O × S × D", "3 × 4 × 2 = 24", "5 × 8 × 6 = 240"),
        ("Residual S|Residual O|Residual D|Initial S|Initial O|Initial D", "1|1|1|4|3|2", "1|1|1|8|5|6"),
    ],
)
def test_the_ratings_are_told_from_what_looks_like_them(titles, first, second):
    reading = read(f"Failure mode|Effect|{titles}\nRattles|Noise|{first}\nStalls|Heat|{second}")
    assert rated(reading) == FAN_ROWS


@pytest.mark.parametrize(
    "header",
    [
        "Failure mode|S|O|D|RPN|Action|S|O|D|RPN",
        "Failure mode|S|O|D|RPN|Action|S'|O'|D'|RPN'",
        "Failure mode|S1|O1|D1|RPN1|Action|S2|O2|D2|RPN2",
        "Failure mode|Sev|Occ|Det|RPN|Action|pSev|pOcc|pDet|pRPN",
        "Failure mode|Severity|Occurrence|Detection|RPN|Action|New SEV|New OCC|New DET|New RPN",
        "|Before|<|<|<||After|<|<|<\nFailure mode|S|O|D|RPN|Action|S|O|D|RPN",
        "||||||Action results|||\nFailure mode|S|O|D|RPN|Action|S|O|D|RPN",
        "Failure mode|Initial S|Initial O|Initial D|RPN|Action|Revised S|Revised O|Revised D|Revised RPN",
        "Défaillance|G|F|D|C|Action|G|F|D|C",
    ],
)
def test_revised_ratings_come_in_as_provisional_results(header):
    reading = read(f"{header}\nStalls|8|5|6|240|Add a filter|8|2|3|48\nRattles|4|3|2|24|None||||0")
    assert (column(reading, "rpn"), column(reading, "revised_rpn")) == ([240, 24], [48, None])
    assert (column(reading, "revised_confirmed"), warned(reading)) == ([False, False], [])


def test_a_revised_rating_is_known_by_repeating_the_title_of_the_first():
    header = "|Rating|<|<|<|New rating|<|<\nFailure mode|Sev|Zzz|Det|RPN|Sev|Zzz|Det"
    assert column(read(f"{header}\nStalls|8|5|6|240|8|2|3"), "revised_rpn") == [48]


def test_expected_ratings_are_targets_and_not_results():
    reading = read("Failure mode|S|O|D|Action|Expected O|Expected D\nStalls|8|5|6|Add a filter|2|3")
    assert meanings(reading).endswith("target_occurrence target_detection")
    assert column(reading, "revised_rpn") == [None]


@pytest.mark.parametrize(
    "titles", ["Likelihood|Consequence|Risk|Detection", "P|G|R|Détection", "L|S|C|Detection method"]
)
def test_without_a_detection_rating_the_risk_is_s_times_o(titles):
    reading = read(f"Failure mode|{titles}\nRattles|3|2|6|Listen\nStalls|2|4|8|Alarm")
    assert (rated(reading), column(reading, "rpn")) == (
        [("Rattles", 2, 3, None), ("Stalls", 4, 2, None)],
        [6, 8],
    )


def test_an_unused_detection_column_does_not_blank_the_risk():
    reading = read("Failure mode|S|O|D|RPN\nRattles|4|3|N/A|12\nStalls|8|5||40")
    assert column(reading, "rpn") == [12, 40]


def test_an_rpn_with_no_ratings_is_kept_as_text():
    reading = read("Risk|Consequence|RPN\nStalls|Heat|240")
    assert (column(reading, "rpn"), kept(reading), warned(reading)) == ([None], {"RPN": ["240"]}, ["A1"])


def test_a_guess_at_a_rating_is_a_warning():
    reading = read("Failure mode|Effect|Rank|Cause|Rank|Controls|Rank\nStalls|Heat|8|Dust|5|Alarm|6")
    assert (rated(reading), warned(reading)) == (FAN_ROWS[1:], ["C1", "E1", "G1"])


def test_of_several_severities_the_highest_is_used_with_a_warning():
    reading = read("Failure mode|Safety severity|Overall severity|O|D\nRattles|1|4|3|2\nStalls|8|8|5|6")
    assert (rated(reading), warned(reading), kept(reading)) == (
        FAN_ROWS,
        ["B1"],
        {"Safety severity": ["1", "8"]},
    )


@pytest.mark.parametrize("rpn", [["", "", ""], ["RPN", "24", "240"]])
def test_of_severities_by_kind_each_row_takes_the_highest(rpn):
    header = f"Failure mode|Severity|<|O|D|{rpn[0]}\n^|Safety|Cost"
    reading = read(f"{header}\nRattles|1|4|3|2|{rpn[1]}\nStalls|8|2|5|6|{rpn[2]}")
    assert (rated(reading), warned(reading)) == (FAN_ROWS, ["C1"])
    assert kept(reading) == {"Severity – Safety": ["1", "8"], "Severity – Cost": ["4", "2"]}


def test_an_unknown_title_for_the_failure_mode_is_guessed_with_a_warning():
    reading = read("Ref|Zzz|S|O|D|RPN\nF-1|Rattles|4|3|2|24\nF-2|Stalls|8|5|6|240")
    assert (rated(reading), warned(reading)) == (FAN_ROWS, ["B1"])


def test_the_military_form_keeps_its_three_effects():
    reading = read(
        "Item|Failure modes and causes|Mission phase/operational mode|Failure effects|<|<"
        "|Failure detection method|Severity class\n"
        "^|^|^|Local|Next higher level|End|^|^\n"
        "Valve|Fails open|Ascent|Leak|Low pressure|Abort|Gauge|II"
    )
    assert (
        meanings(reading)
        == "item failure_mode custom local_effect next_level_effect end_effect detection_control custom"
    )
    assert column(reading, "effects") == [["Leak", "Low pressure", "Abort"]]


def test_the_aiag_vda_process_form_is_known():
    titles = {
        "1. Process Item System, Subsystem, Part Element or Name of Process": "item",
        "2. Process Step Station No. and Name of Focus Element": "item",
        "3. Process Work Element 4M Type": "custom",
        "1. Function of the Process Item": "custom",
        "2. Function of the Process Step and Product Characteristic": "function",
        "1. Failure Effects (FE) to the Next Higher Level Element and/or End User": "effect",
        "Severity (S) of FE": "severity",
        "2. Failure Mode (FM) of the Process Step": "failure_mode",
        "3. Failure Cause (FC) of the Work Element": "cause",
        "Current Prevention Control (PC) of FC": "prevention_control",
        "Occurrence (O) of FC": "occurrence",
        "Current Detection Controls (DC) of FC or FM": "detection_control",
        "Detection (D) of FC/FM": "detection",
        "PFMEA AP": "action_priority",
        "Prevention Action": "prevention_action",
        "Detection Action": "detection_action",
        "Responsible Person's Name": "owner",
        "Target Completion Date": "due",
        "Status": "status",
        "Action Taken with Pointer to Evidence": "taken",
        "Completion Date": "completed",
    }
    reading = read(
        "|".join(titles) + "\nLine|Press|Machine|Join|Seat it|Noise|8|Not seated|Low force|Set-up|5|Gauge|2|H"
    )
    assert meanings(reading).split() == list(titles.values())
    assert (column(reading, "action_priority"), warned(reading)) == (["M"], ["N2"])


def test_unknown_columns_become_custom_columns():
    reading = read(
        "Hazard ID|Failure mode|S|Cause|O|D|Supplier|\nH-1|Stalls|8|Dust|5|6|North|loose\n|||Wear|2|6|South|"
    )
    assert kept(reading) == {"Hazard ID": ["H-1"], "Supplier": ["North", "South"], "Column H": ["loose"]}
    assert [custom["on"] for custom in reading.tree.header["custom_columns"]] == [
        "failure_mode",
        "cause",
        "cause",
    ]


def test_a_side_table_is_left_out_with_a_warning():
    lines = FAN.split("\n")
    side = ["||Top risks|RPN", "||Stalls|240", "||Rattles|24"]
    reading = read("\n".join(map(str.__add__, lines, side)) + "\n|||||||||Total|264")
    assert (rated(reading), warned(reading), kept(reading)) == (FAN_ROWS, ["J1"], {})


def test_titles_merged_over_spare_columns_are_read_once():
    reading = read("Failure mode|<|Effect|<|S|<|O|D\nStalls|<|Heat|<|8|<|5|6")
    assert (rated(reading), column(reading, "revised_rpn"), kept(reading)) == (FAN_ROWS[1:], [None], {})


def test_a_correction_moves_a_meaning_and_keeps_the_old_column():
    reading = read(FAN, columns={"D": "occurrence", "F": "severity", "H": "ignore"})
    assert rated(reading) == [("Rattles", 3, 4, 2), ("Stalls", 5, 8, 6)]
    assert kept(read(FAN, columns={"C": "cause"})) == {"Cause": ["Loose blade", "Dust"]}


def test_two_columns_cannot_be_the_same_rating():
    with pytest.raises(Invalid, match="not D and F"):
        read(FAN, columns={"D": "severity", "F": "severity"})
