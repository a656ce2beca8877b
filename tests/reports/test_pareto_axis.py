"""The labels of both axes sit on the gridlines."""

import pytest
from lxml import etree, html

from reports.analysis.ranking import rank
from reports.axes import pareto_axis
from reports.charts import GRID, draw_pareto
from tests.support.worksheets import rows_of

FIFTHS_OF_492 = ["0", "98", "197", "295", "394", "492"]


@pytest.mark.parametrize(
    ("highest", "total", "bars", "labels"),
    [
        (270, 721, 7, "0 144 288 433 577 721"),
        (4, 4, 1, "0 0.8 1.6 2.4 3.2 4"),
        (1000, 5000, 8, "0 1,000 2,000 3,000 4,000 5,000"),
        (270, 2000, 30, "0 60 120 180 240 300"),
    ],
)
def test_each_fifth_is_labelled_with_its_value(highest, total, bars, labels):
    assert [line.label for line in pareto_axis(highest, total, bars=bars)[1]] == labels.split()


def test_the_page_puts_each_label_on_a_gridline(viewer, compressor):
    page = html.fromstring(viewer.browser.get(f"/worksheets/{compressor.worksheet.pk}/analysis/").text)
    plot = page.xpath("//*[@id='pareto']//svg")[0]

    heights = [line.split()[1].removesuffix("H556") for line in plot.xpath("path[@class='grid']/@d")]
    labels = [(label.text, label.get("y")) for label in plot.xpath("text[@class='end']")]
    assert labels == list(zip(FIFTHS_OF_492, heights, strict=True))


def test_the_printed_chart_puts_each_label_on_a_gridline(viewer, compressor):
    chart = rank(rows_of(viewer, compressor.worksheet), "failure_mode", 80, "original").chart("RPN")
    svg = etree.fromstring(draw_pareto(chart, "svg", standalone=False))

    heights = [float(path.get("d").split()[2]) for path in svg.xpath(f"//*[contains(@style, '{GRID}')]")]
    labels = {text.text: float(text.get("y")) for text in svg.iterfind(".//{*}text[@y]")}
    # A text's height is that of its baseline, a little below its middle.
    assert [labels[each] - 4 for each in FIFTHS_OF_492] == pytest.approx(heights, abs=1.5)
