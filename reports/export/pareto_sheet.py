"""The failure modes in falling order of risk, as a table and as a chart of Excel's own."""

from typing import Any

from reports.analysis.ranking import DEFAULT_STAGE, rank
from reports.export.book import ACCENT, INK, MUTED, RULE, Book, Heading
from scales.pareto import DEFAULT_CUTOFF, Bar

PARETO_SHEET = "Pareto"
MOST_BARS = 30
CHART_ROWS = 22
LABEL_LENGTH = 32
_FONT = {"name": "Arial", "size": 9, "color": MUTED, "bold": False}


def write_pareto_sheet(book: Book, stage: str = DEFAULT_STAGE) -> None:
    sheet, title = book.add_sheet(PARETO_SHEET), book.scale.risk_title
    ranking = rank(book.snapshot.rows, stage=stage)
    bars = ranking.bars
    if not bars:
        book.write_title(sheet, ranking.title, "No row is fully rated yet.")
        return
    unrated = sum(row.risk.rpn is None for row in book.snapshot.rows)
    note = (
        f"As exported. {sum(bar.vital for bar in bars):,} of {len(bars):,} failure modes reach "
        f"{DEFAULT_CUTOFF}% of the total {title}. Unrated rows, left out: {unrated:,}."
    )
    if len(bars) > MOST_BARS:
        note += f" The chart shows the first {MOST_BARS}."
    book.write_title(sheet, ranking.title, note)
    headings = [
        Heading("Rank", 7, "rating"),
        Heading("Failure mode", 104),
        Heading(title, 10, "risk"),
        Heading("Cumulative", 12, "percent"),
        Heading("Vital few", 10, "rating"),
        Heading("In the chart", 40),
    ]
    rows = (
        [place, bar.label, bar.rpn, bar.cumulative_percent / 100, "Yes" * bar.vital, _label(place, bar)]
        for place, bar in enumerate(bars, 1)
    )
    top = CHART_ROWS + 2
    book.write_table(sheet, top, headings, rows)
    sheet.set_column(5, 5, None, None, {"hidden": True})
    sheet.repeat_rows(top)
    sheet.insert_chart(2, 0, _chart(book, bars[:MOST_BARS], top + 1), {"description": note})


def _label(place: int, bar: Bar) -> str:
    if place > MOST_BARS:
        return ""
    text = " ".join(bar.label.split())
    return f"{place}. {text if len(text) <= LABEL_LENGTH else text[: LABEL_LENGTH - 1] + '…'}"


def _chart(book: Book, bars: list[Bar], first: int) -> Any:
    def series(column: int) -> dict[str, Any]:
        last = first + len(bars) - 1
        return {
            "name": [PARETO_SHEET, first - 1, column],
            "categories": [PARETO_SHEET, first, 5, last, 5],
            "values": [PARETO_SHEET, first, column, last, column],
        }

    chart = book.workbook.add_chart({"type": "column"})
    fills = [{"fill": {"color": ACCENT if bar.vital else RULE}} for bar in bars]
    chart.add_series(series(2) | {"gap": 40, "fill": {"color": ACCENT}, "points": fills})
    line = book.workbook.add_chart({"type": "line"})
    marker = {"type": "circle", "size": 5, "fill": {"color": INK}, "border": {"color": INK}}
    line.add_series(series(3) | {"y2_axis": True, "line": {"color": INK, "width": 1.5}, "marker": marker})
    fonts = {"num_font": _FONT, "name_font": _FONT, "line": {"none": True}}
    line.set_y2_axis(fonts | {"name": "Cumulative share", "min": 0, "max": 1, "num_format": "0%"})
    chart.combine(line)
    grid = {"visible": True, "line": {"color": "#E3E7EF"}}
    chart.set_y_axis(fonts | {"name": book.scale.risk_title, "min": 0, "major_gridlines": grid})
    chart.set_x_axis({"num_font": _FONT | {"rotation": -45 if len(bars) > 8 else 0}, "interval_unit": 1})
    chart.show_hidden_data()
    chart.set_legend({"none": True})
    chart.set_title({"none": True})
    chart.set_chartarea({"border": {"none": True}})
    chart.set_size({"width": 1025, "height": CHART_ROWS * 20 - 10})
    return chart
