from functools import partial
from zipfile import ZipFile

import pytest

from tests.support.actions import sign
from tests.support.forms import words_of
from tests.support.imports import import_file
from tests.support.released import FOLDER
from tests.support.remote import Remote
from tests.support.reports import report, text_of
from tests.support.services import Server, run_fmea
from tests.support.worksheets import rows_of
from worksheets.audit.verification import verify_all
from worksheets.models import Evidence
from worksheets.snapshots import load_snapshot

RPNS = {
    "Worn impeller": 168,
    "Worn seal": 420,
    "Wrong grease": 210,
    "Bent shaft": 100,
    "Blocked inlet": 150,
    "Fan fouled": 160,
    "Sunlight": 36,
    "Loose screw": 810,
    "Slow relay": 48,
    "Empty tank": 160,
    "Overpressure": 18,
    "Aged hose": 54,
    "Scale": 96,
    "Corroded stem": 72,
    "Weak spring": 30,
}
# The revised RPN, and whether it is confirmed. Every other row has none.
REVISED = {
    "Worn impeller": (36, True),
    "Worn seal": (90, False),
    "Wrong grease": (84, True),
    "Blocked inlet": (60, False),
    "Fan fouled": (80, False),
}
FINDINGS = {
    "result_outdated": {"Worn seal", "Fan fouled"},
    "decision_outdated": {"Loose screw", "Empty tank"},
    "top_severity_unaddressed": {"Loose screw", "Aged hose"},
}


def assert_old_decisions_hold_only_for_what_was_seen(read, worksheet_id):
    rows = read(f"worksheets/{worksheet_id}/rows/")["results"]
    causes = {row["id"]: row["cause"] for row in rows}
    revised = {
        row["cause"]: (row["revised_rpn"], row["revised_confirmed"]) for row in rows if row["revised_rpn"]
    }
    assert revised == REVISED
    assert {row["cause"] for row in rows if row["achieved_rpn"]} == {"Worn impeller", "Wrong grease"}
    checks = read(f"worksheets/{worksheet_id}/checks/")
    for code, expected in FINDINGS.items():
        assert {causes[each["cause_id"]] for each in checks["findings"] if each["code"] == code} == expected
    assert [causes[each["cause_id"]] for each in checks["waived"]] == ["Overpressure"]


def fmea(*arguments, env):
    result = run_fmea(*arguments, env=env)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.mark.once
def test_an_old_data_folder_is_migrated_served_and_edited(tmp_path):
    with ZipFile(FOLDER / "data-folder.zip") as zipped:
        zipped.extractall(tmp_path)
    env = {"FMEA_DATA_DIR": tmp_path}

    with Server(env) as server:
        assert "Signatures: 5" in fmea("verify", env=env)
        with Remote(server.url, fmea("token", "editor@example.com", env=env).strip()) as editor:
            (worksheet,) = editor.json("GET", "worksheets/")["results"]
            causes = editor.json("GET", f"causes/?worksheet={worksheet['id']}")["results"]
            assert {cause["text"] for cause in causes} == RPNS.keys()
            assert_old_decisions_hold_only_for_what_was_seen(partial(editor.json, "GET"), worksheet["id"])
            editor.json("PATCH", f"causes/{causes[0]['id']}/", {"remarks": "Looked at again"})
            assert editor.json("GET", f"worksheets/{worksheet['id']}/")["seq"] > worksheet["seq"]
            actions = editor.json("GET", f"actions/?worksheet={worksheet['id']}")["results"]
            (action,) = (action for action in actions if action["text"] == "Add a flow sensor")
            (piece,) = editor.json("GET", f"actions/{action['id']}/review/")["seen"]["evidence"]
            assert editor.get(f"evidence/{piece['id']}/file/").text == "Flow held.\n"

    assert "Signatures: 5" in fmea("verify", env=env)


def test_an_old_backup_is_restored_whole(old):
    assert [verified.signatures for verified in verify_all()] == [5]
    assert {cause: row.risk.rpn for cause, row in old.rows.items()} == RPNS
    (comment,) = old.viewer.api.get(f"comments/?worksheet={old.worksheet.pk}").json()["results"]
    assert comment["text"] == "Seen twice last year."
    assert old.viewer.api.get(f"evidence/{Evidence.objects.get().pk}/file/").getvalue() == b"Flow held.\n"
    frozen = load_snapshot(old.viewer.actor, old.worksheet.pk, old.worksheet.revisions.get().pk)
    rpns = {row.cause["text"]: row.risk.rpn for row in frozen.rows}
    assert (rpns["Worn seal"], rpns["Dry bearing"], rpns["Coating damaged"]) == (168, 210, 60)


def test_the_pages_and_the_pdf_show_which_old_decisions_still_hold(old):
    assert_old_decisions_hold_only_for_what_was_seen(
        lambda url: old.viewer.api.get(url).json(), old.worksheet.pk
    )
    for cause, shown in {
        "Worn seal": "Severity rose from 4 to 10.",
        "Wrong grease": "Changed since signing. The cause was reworded.",
        "Loose screw": "Occurrence rose from 2 to 9.",
        "Bent shaft": "The shaft was not measured",
    }.items():
        assert shown in words_of(old.viewer.browser.get(f"/actions/{old.rows[cause].actions[0]['id']}/"))
    text = text_of(report(old.viewer, old.worksheet)).lower()
    assert ("result outdated" in text, "changed since signing" in text) == (True, True)


def test_work_goes_on_in_an_old_backup(old):
    rows = old.rows

    assert old.editor.api.patch(f"causes/{rows['Scale'].id}/", {"occurrence": 2}).status_code == 200
    sign(old.manager, rows["Blocked inlet"].actions[0]["id"])

    assert (old.rows["Scale"].risk.rpn, old.rows["Blocked inlet"].risk.revised_rpn) == (48, 60)
    assert [verified.signatures for verified in verify_all()] == [6]


def test_an_old_workbook_is_imported_and_edited(editor, project):
    worksheet = import_file(editor, project, (FOLDER / "export.xlsx").read_bytes())
    rows = rows_of(editor, worksheet)

    assert {row.cause["text"]: row.risk.rpn for row in rows} == RPNS
    assert not any(row.risk.revised_confirmed or row.risk.achieved_rpn for row in rows)
    assert editor.api.patch(f"causes/{rows[0].id}/", {"occurrence": 1}).status_code == 200
    assert rows_of(editor, worksheet)[0].risk.rpn == 28
    assert len(list(verify_all())) == 1
