from io import BytesIO
from xml.etree import ElementTree

import pytest
from django.core.files.storage import default_storage
from PIL import Image

from reports import services
from reports.models import Report
from tests.support.cast import Api
from tests.support.reports import fetch, order, release, report
from tests.support.worksheets import new_worksheet

pytestmark = pytest.mark.usefixtures("committed")


def texts_in(svg):
    return [text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def test_past_reports_stay_listed_for_members_only(viewer, manager, outsider, compressor):
    worksheet = compressor.worksheet
    draft = order(viewer, worksheet, format="csv")
    revision = release(manager, worksheet, "A")
    order(viewer, worksheet, format="csv", revision=revision["id"])

    listed = manager.api.get(f"worksheets/{worksheet.pk}/reports/").json()["results"]

    assert [(each["filename"], each["revision"], each["created_by"]) for each in listed] == [
        ("air-system-draft-2.csv", None, "Viewer"),
        ("air-system-rev-a.csv", revision["id"], "Viewer"),
    ]
    assert b"Degraded performance" in fetch(manager, draft)
    url = draft["result"]["url"]
    assert listed[0]["id"] in manager.browser.get(f"/worksheets/{worksheet.pk}/reports/").text
    assert (Api().get(url).status_code, outsider.api.get(url).status_code) == (401, 404)
    assert outsider.api.get("reports/").json()["results"] == []
    assert outsider.api.post(f"worksheets/{worksheet.pk}/reports/", {"format": "csv"}).status_code == 404


def test_a_bad_order_is_refused_by_name(editor, manager, project, worksheet):
    elsewhere = release(manager, new_worksheet(editor, project), "A")["id"]
    orders = {
        "format": "docx",
        "paper": "a0",
        "layout": 1,
        "cutoff": 0,
        "colour": "red",
        "revision": elsewhere,
    }
    for field, value in orders.items():
        response = editor.api.post(f"worksheets/{worksheet.pk}/reports/", {"format": "pdf", field: value})
        assert response.status_code == (404 if field == "revision" else 400)
        assert response.json()["errors"][0]["field"] == field


def test_a_report_whose_file_is_lost_is_made_again(editor, compressor):
    job = order(editor, compressor.worksheet, format="csv")
    default_storage.delete(Report.objects.get().file)
    assert editor.api.get(job["result"]["url"]).status_code == 404

    order(editor, compressor.worksheet, format="csv")

    assert b"Degraded performance" in fetch(editor, job)


@pytest.mark.once
def test_charts_are_kept_by_version_and_only_the_latest_stay(editor, compressor, monkeypatch):
    monkeypatch.setattr(services, "CHARTS_KEPT", 2)
    worksheet = compressor.worksheet
    first = order(editor, worksheet, format="pareto-svg")
    assert {"168", "86.2%", "80% cut-off"} <= set(texts_in(fetch(editor, first)))
    assert order(editor, worksheet, format="pareto-svg")["result"] == first["result"]

    editor.api.patch(f"failure-modes/{compressor.failure_mode}/", {"text": "$1 <b> $2"})
    assert "$1 <b> $2" in texts_in(report(editor, worksheet, format="pareto-svg"))
    assert Image.open(BytesIO(report(editor, worksheet, format="pareto-png"))).size == (1600, 1024)
    assert editor.api.get(first["result"]["url"]).status_code == 404


@pytest.mark.once
def test_a_chart_of_3000_bars_names_the_first_and_counts_the_rest():
    from reports.charts import draw_pareto

    chart = {
        "title": "",
        "subtitle": "",
        "unit": "RPN",
        "singular": "Cause",
        "plural": "causes",
        "cutoff": 80,
    }
    leaders = [("Very long label " * 50, 1000, 0.1)] * 20
    rpns = [1000 - index // 3 for index in range(3000)]

    texts = texts_in(draw_pareto(chart | {"rpns": rpns, "leaders": leaders, "vital": 1659}, "svg"))

    assert "and 2,980 more" in texts
    assert len(texts) < 130
    assert max(map(len, filter(None, texts))) <= 58
