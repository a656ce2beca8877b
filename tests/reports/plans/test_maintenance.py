import pytest

from tests.support.plans import FELT_PEN, add_failures, read
from tests.support.reports import release


@pytest.fixture
def pen(editor, worksheet):
    return add_failures(editor, worksheet, FELT_PEN)


@pytest.fixture
def ranking(viewer, worksheet):
    return lambda query="": [
        (entry["item"], entry["rpn"], entry["strategy"])
        for entry in read(viewer, worksheet, f"maintenance/{query}")["entries"]
    ]


def test_only_the_felt_tip_gets_condition_based_maintenance(pen, ranking):
    assert ranking() == [
        ("Felt tip", 252, "condition_based"),
        ("Assembly", 14, "run_to_failure"),
        ("Cap", 4, "run_to_failure"),
        ("Body", 4, "run_to_failure"),
    ]


def test_thresholds_belong_to_the_worksheet_and_its_revisions(pen, ranking, manager, worksheet):
    revision, url = release(manager, worksheet, "A"), f"worksheets/{worksheet.pk}/"

    manager.api.patch(url, {"condition_based_from": 30, "periodic_from": 1})

    assert [strategy for *_, strategy in ranking()][:3] == ["periodic", "periodic", "run_to_failure"]
    assert ranking(f"?revision={revision['id']}")[0] == ("Felt tip", 252, "condition_based")
    assert manager.api.patch(url, {"periodic_from": 31}).status_code == 400


def test_the_compressors_rupture_keeps_it_from_running_to_failure(compressor, ranking, editor):
    editor.api.patch(f"worksheets/{compressor.worksheet.pk}/", {"periodic_from": 20})

    assert ranking() == [("Compressor", 168, "periodic")]


def test_unrated_equipment_comes_last_and_is_never_taken_for_harmless(editor, worksheet, ranking):
    failures = [("Fan", "", "", 3, None, None), ("Boiler", "", "", 10, None, 2), ("Lamp", "", "", 1, 1, 1)]
    add_failures(editor, worksheet, failures)

    assert ranking() == [("Lamp", 1, "run_to_failure"), ("Fan", None, None), ("Boiler", None, "periodic")]


def test_the_team_overrules_only_with_a_reason(pen, editor, worksheet):
    url, choice = f"items/{pen['Felt tip'].item}/", {"maintenance_strategy": "run_to_failure"}
    assert editor.api.patch(url, choice).json()["errors"][0]["field"] == "maintenance_reason"

    editor.api.patch(url, choice | {"maintenance_reason": "A spare is kept", "maintenance_task": "Replace"})
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"kind": "machinery"})

    entry = read(editor, worksheet, "maintenance/")["entries"][0]
    assert [entry[name] for name in ("strategy", "suggested", "overruled", "reason", "task")] == [
        *("run_to_failure", "condition_based", True, "A spare is kept", "Replace")
    ]
    assert "despite a top severity" in editor.browser.get(f"/worksheets/{worksheet.pk}/maintenance/").text
