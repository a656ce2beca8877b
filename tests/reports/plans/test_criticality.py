import pytest

from tests.support.plans import add_valve_and_relay, read


@pytest.fixture
def parts(editor, worksheet):
    return add_valve_and_relay(editor, worksheet)


@pytest.fixture
def add_mode(editor, parts):
    return lambda **fields: editor.api.create("failure-modes/", function=parts["Valve"].function, **fields)[
        "id"
    ]


def test_both_check_figures_come_through_the_api(parts, viewer, worksheet):
    entries = read(viewer, worksheet, "criticality/")["entries"]

    assert [(entry["item"], entry["failure_modes"][0]["mode_criticality"]) for entry in entries] == [
        ("Valve", "0.000855162"),
        ("Relay", "0.000012259632"),
    ]


def test_cr_is_by_category_and_says_when_it_may_be_higher(add_mode, editor, parts, worksheet):
    editor.api.create("causes/", failure_mode=parts["Valve"].mode, text="A second cause is no second mode")
    add_mode(severity_category="II", mode_ratio=0.35, effect_probability=0.75)
    add_mode(severity_category="IV", mode_ratio=0.1, effect_probability=1)
    add_mode(severity_category="IV", mode_ratio=0.1)

    valve = read(editor, worksheet, "criticality/")["entries"][0]

    assert valve["categories"] == [
        {"severity_category": "II", "item_criticality": "0.001710324", "complete": True},
        {"severity_category": "IV", "item_criticality": "0.000325776", "complete": False},
    ]
    assert valve["mode_ratio_total"] == "0.9"
    page = editor.browser.get(f"/worksheets/{worksheet.pk}/criticality/").text
    assert "At least 0.000325776" in page
    assert "α adds up to 0.9, not 1." in page


def test_a_level_places_only_a_mode_that_has_no_number(add_mode, editor, parts, worksheet):
    editor.api.patch(f"failure-modes/{parts['Relay'].mode}/", {"probability_level": "A"})
    judged = add_mode(severity_category="III", probability_level="D")
    harmless = add_mode(severity_category="IV", mode_ratio=0.1, effect_probability=0)
    add_mode(probability_level="B")

    answer = read(editor, worksheet, "criticality/")

    assert [tuple(cell.values()) for cell in answer["matrix"]] == [
        ("II", "0.0001", None, [parts["Valve"].mode]),
        ("I", "0.00001", None, [parts["Relay"].mode]),
        ("IV", "0", None, [harmless]),
        ("III", None, "D", [judged]),
    ]
    assert answer["unplaced"] == 1


def test_a_number_is_the_same_base_however_it_was_written(editor, parts, worksheet):
    def change_rate(seen):
        operation = {
            "op": "update",
            "type": "item",
            "id": parts["Relay"].item,
            "fields": {"failure_rate": "7e-6"},
        }
        batch = {"operations": [operation | {"base": {"failure_rate": seen}}]}
        return editor.api.post(f"worksheets/{worksheet.pk}/batch/", batch).status_code

    assert [change_rate(seen) for seen in ("6.8e-6", "none", "6.82e-6")] == [409, 409, 200]
