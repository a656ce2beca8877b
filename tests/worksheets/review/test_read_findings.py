from datetime import timedelta

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from tests.support.cast import PASSWORD
from tests.support.review import Round, checks_of, finding_of, waive
from tests.support.worksheets import add_large, rows_of
from worksheets.services.actions import drop


def test_the_compressors_rupture_is_flagged_at_rpn_10(viewer, worksheet, compressor):
    rupture = next(row for row in rows_of(viewer, worksheet) if row.risk.rpn == 10)
    finding = finding_of(viewer, worksheet, "top_severity_unaddressed")
    assert (finding["cause_id"], finding["failure_mode_id"]) == (rupture.id, rupture.failure_mode["id"])
    assert finding["place"] == "Compressor › External rupture"
    assert "Severity 10" in finding["message"]


def test_a_decision_that_no_action_is_needed_settles_the_rupture(editor, worksheet, compressor):
    cause = finding_of(editor, worksheet, "top_severity_unaddressed")["cause_id"]
    assert checks_of(editor, worksheet, "limit=5")["findings"][0]["cause_id"] == cause
    action = editor.api.create("actions/", cause=cause)
    decision = {"status": "no_action_needed", "reason": "The vessel is certified"}
    drop(action["id"], actor=editor.actor, **decision)
    assert checks_of(editor, worksheet, "limit=5")["findings"][0]["code"] != "top_severity_unaddressed"


def test_a_limit_holds_for_each_check_and_leaves_the_counts_whole(viewer, worksheet, compressor):
    answer = checks_of(viewer, worksheet, "limit=1")
    counts = {check["code"]: check["open"] for check in answer["checks"] if check["open"]}
    assert counts == {
        "top_severity_unaddressed": 1,
        "action_without_owner": 1,
        "action_without_due_date": 1,
        "detection_without_control": 4,
        "failure_mode_without_cause": 7,
    }
    assert [finding["code"] for finding in answer["findings"]] == list(counts)
    assert len(checks_of(viewer, worksheet)["findings"]) == 14


def test_a_new_day_is_a_new_answer(editor, worksheet, compressor, monkeypatch):
    today, url = timezone.localdate(), f"worksheets/{worksheet.pk}/checks/?limit=5&code=action_overdue"
    editor.api.patch(f"actions/{compressor.action}/", {"due": today.isoformat()})
    known = {"If-None-Match": editor.api.get(url)["ETag"]}
    assert editor.api.get(url, headers=known).status_code == 304
    monkeypatch.setattr(timezone, "localdate", lambda *_: today + timedelta(days=1))
    assert editor.api.get(url, headers=known).json()["findings"][0]["action_id"] == compressor.action


def test_only_members_read_findings(editor, outsider, worksheet, compressor):
    url = f"/api/v1/worksheets/{worksheet.pk}/checks/?limit=5"
    assert editor.api.get(url).status_code == 200
    assert (outsider.api.get(url).status_code, Client().get(url).status_code) == (404, 401)
    assert outsider.browser.get(f"/worksheets/{worksheet.pk}/review/").status_code == 404


@pytest.mark.parametrize("query", ["code=nonsense", "limit=-1", "revision=1"])
def test_a_bad_parameter_is_named(viewer, worksheet, query):
    response = viewer.api.get(f"worksheets/{worksheet.pk}/checks/?{query}")
    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, query.partition("=")[0])


def test_more_rows_make_no_more_queries(editor, worksheet, compressor):
    def queries():
        with CaptureQueriesContext(connection) as made:
            checks_of(editor, worksheet)
        return len(made)

    queries()
    few = queries()
    add_large(editor, worksheet, 60)
    assert queries() == few


def test_releasing_shows_what_is_open_and_the_revision_keeps_it(manager, worksheet, compressor):
    waive(manager, worksheet, "action_without_owner")
    Round(manager, worksheet, [compressor.cause], title="Valves")
    page = manager.browser.get(f"/worksheets/{worksheet.pk}/revisions/release/")
    for words in ("Still open: 13 findings", "Top severity with no action", "1 waived finding", "Valves"):
        assert words in page.text
    release = {"name": "A", "summary": "First", "password": PASSWORD, "seq": page.context["today"].seq}
    revision = manager.api.create(f"worksheets/{worksheet.pk}/revisions/", **release)
    manager.api.delete(f"items/{compressor.item}/")
    assert len(checks_of(manager, worksheet, f"revision={revision['id']}")["findings"]) == 13


def test_the_page_leads_from_mode_ratios_to_where_they_are_typed(editor, worksheet, compressor):
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"has_criticality": True})
    editor.api.patch(f"failure-modes/{compressor.failure_mode}/", {"mode_ratio": "0.35"})
    page = editor.browser.get(f"/worksheets/{worksheet.pk}/review/?show=mode_ratios_do_not_add_up").text
    assert "add up to 0.35, not to 1" in page
    assert f'href="/worksheets/{worksheet.pk}/criticality/">Compressor<' in page


def test_the_page_of_an_empty_worksheet_says_what_to_do(viewer, worksheet):
    assert "Nothing to check yet" in viewer.browser.get(f"/worksheets/{worksheet.pk}/review/").text
