from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from tests.support.actions import complete, sign
from tests.support.cast import Api
from tests.support.reports import release
from tests.support.worksheets import add_compressor, add_large, new_worksheet

FIVE_POINTS = "5ca1e000-0000-4000-8000-000000000006"


@pytest.fixture
def read(viewer, compressor):
    return lambda route: viewer.api.get(f"worksheets/{compressor.worksheet.pk}/{route}/").json()


def stage_totals(totals):
    return [totals[stage]["total"] for stage in ("original", "target", "achieved")]


def test_original_target_and_achieved_stand_side_by_side(read, editor, manager, compressor):
    editor.api.patch(f"actions/{compressor.action}/", {"target_occurrence": 2})
    assert stage_totals(read("analysis")["totals"]) == [492, 380, 492]

    complete(editor, compressor.action)
    answer = read("analysis")
    assert (stage_totals(answer["totals"]), answer["totals"]["provisional"]) == ([492, 380, 492], 1)
    assert answer["totals"]["expected"]["total"] == 360
    assert [(row["rpn"], row["target_rpn"], row["revised_rpn"]) for row in answer["acted_on"]] == [
        (168, 56, 36)
    ]
    assert answer["totals"]["original"]["priorities"] == {"H": 0, "M": 2, "L": 5}
    assert answer["totals"]["expected"]["priorities"] == {"H": 0, "M": 1, "L": 6}

    sign(manager, compressor.action)
    totals = read("analysis")["totals"]
    assert (stage_totals(totals), totals["provisional"]) == ([492, 380, 360], 0)


def test_a_result_moves_its_row_in_the_matrix(read, editor, compressor):
    complete(editor, compressor.action)

    before, expected, achieved = (
        {(cell["severity"], cell["occurrence"]): cell["rows"] for cell in read("analysis")["matrix"][when]}
        for when in ("before", "expected", "after")
    )

    unmoved = {(10, 1): 1, (4, 4): 3, (1, 6): 1, (1, 4): 1}
    assert (before, expected, achieved) == (unmoved | {(4, 6): 1}, unmoved | {(4, 3): 1}, before)


def test_top_severities_are_listed_whatever_their_rpn_and_when_unrated(read, editor, compressor):
    mode = editor.api.create("failure-modes/", function=compressor.function, text="Catches fire")
    editor.api.create("effects/", failure_mode=mode["id"], text="Burns", severity=9)

    answer = read("analysis")

    assert [(row["failure_mode"], row["rpn"]) for row in answer["top_severities"]] == [
        ("External rupture", 10),
        ("Catches fire", None),
    ]
    assert (answer["totals"]["rated"], answer["totals"]["unrated"]) == (7, 1)
    assert stage_totals(answer["totals"]) == [492, 492, 492]


def test_risk_over_time_follows_revisions_and_counts_each_cause_once(read, editor, manager, compressor):
    release(manager, compressor.worksheet, "A")
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    second = editor.api.create("actions/", cause=compressor.cause, text="Add an alarm")["id"]
    complete(editor, second, result_detection=1)
    sign(manager, second)
    release(manager, compressor.worksheet, "B")

    history = read("risk-history")

    assert [(point["name"], point["totals"]["achieved"]["total"]) for point in history["revisions"]] == [
        ("A", 492),
        ("B", 336),
    ]
    assert [(point["rpn_after"], point["removed_so_far"]) for point in history["sign_offs"]] == [
        (36, 132),
        (12, 156),
    ]

    assert manager.api.post(f"actions/{second}/reopen/", {"reason": "Alarm removed"}).status_code == 200
    assert [point["removed_so_far"] for point in read("risk-history")["sign_offs"]] == [132]


def test_the_overview_counts_each_worksheets_open_work_and_compares_no_rpn(editor, project, compressor):
    def overview():
        return editor.api.get(f"projects/{project.pk}/overview/").json()["results"]

    assert overview()[0]["high_priorities"] == 0
    yesterday = timezone.localdate() - timedelta(days=1)
    editor.api.create("actions/", cause=compressor.cause, due=yesterday.isoformat())
    editor.api.create("actions/", cause=compressor.cause, due=timezone.localdate().isoformat())
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 8})
    complete(editor, compressor.action)
    new_worksheet(editor, project, title="Short scales", scale_set=FIVE_POINTS)

    first, second = overview()

    assert first == {
        "worksheet": str(compressor.worksheet.pk),
        "title": "Air system",
        "number": "",
        "rows": 7,
        "unrated": 0,
        "top_severities": 1,
        "high_priorities": 1,
        "high_priorities_after_actions": 1,
        "high_priorities_expected": 0,
        "outdated": 0,
        "open_actions": 2,
        "overdue_actions": 1,
        "unsigned_actions": 1,
    }
    assert second["high_priorities"] is None


def test_the_overview_makes_no_more_queries_for_more_worksheets(editor, project, compressor):
    def queries():
        url = f"/projects/{project.pk}/overview/"
        editor.browser.get(url)
        with CaptureQueriesContext(connection) as made:
            assert b"Air system" in editor.browser.get(url).content
        return len(made)

    few = queries()
    for _ in range(3):
        add_compressor(editor, new_worksheet(editor, project))

    assert queries() == few


def test_the_page_ranks_many_bars_a_screen_at_a_time(editor, worksheet):
    url = f"/worksheets/{worksheet.pk}/analysis/"
    assert "Nothing to analyse yet" in editor.browser.get(url).text
    add_large(editor, worksheet, 45)

    response = editor.browser.get(url, {"by": "cause", "page": 3})

    assert [entry["rank"] for entry in response.context["entries"]] == [41, 42, 43, 44, 45]
    assert "All 45 causes" in response.text


def test_only_members_see_an_analysis(outsider, project, worksheet):
    routes = [
        f"worksheets/{worksheet.pk}/{name}/" for name in ("pareto", "analysis", "risk-history", "reports")
    ]
    for route in [*routes, f"projects/{project.pk}/overview/"]:
        assert (Api().get(route).status_code, outsider.api.get(route).status_code) == (401, 404), route
    for page in ("analysis", "reports"):
        assert outsider.browser.get(f"/worksheets/{worksheet.pk}/{page}/").status_code == 404


def test_with_few_bars_the_pareto_line_starts_at_the_top_of_the_first(viewer, compressor):
    plot = viewer.browser.get(f"/worksheets/{compressor.worksheet.pk}/analysis/").context["plot"]

    assert plot["bars"][0]["y"] == pytest.approx(plot["bars"][0]["line_y"], abs=0.3)
