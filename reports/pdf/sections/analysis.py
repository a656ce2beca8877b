"""The summary, the Pareto chart and the risk matrices: a page each."""

from typing import Any

from fmea_site.dates import date_text
from reports.analysis import figures
from reports.analysis.actions import count_actions
from reports.analysis.ranking import LEADERS
from reports.edition import Edition
from reports.pdf.parts import Part, Section
from worksheets.rows import ranked

SUMMARY_ROWS = 7


def summary(edition: Edition) -> Section:
    rows, scale = edition.snapshot.rows, edition.scale
    flagged = figures.top_severities(rows, scale)
    context = {
        **_scale_facts(edition),
        "totals": edition.totals,
        "finding": edition.ranking.finding,
        "actions": count_actions(edition.snapshot.tree.records["action"].values(), edition.as_of),
        "as_of": date_text(edition.as_of),
        "highest": [figures.digest_of(row, scale) for row in ranked(rows)[:SUMMARY_ROWS]],
        "flagged": [figures.digest_of(row, scale) for row in flagged[:SUMMARY_ROWS]],
        "more_flagged": max(0, len(flagged) - SUMMARY_ROWS),
    }
    return Section("Summary", [Part("summary.html", edition.paper, context)])


def pareto(edition: Edition) -> Section:
    ranking = edition.ranking
    shown = ("rank", "label", "within", "rpn", "cumulative_percent", "vital")
    context = {
        "title": ranking.title,
        "chart": ranking.chart(edition.scale.risk_title),
        "finding": ranking.finding,
        "entries": [{name: entry[name] for name in shown} for entry in ranking.entries(stop=LEADERS)],
        "more": max(0, len(ranking.bars) - LEADERS),
        "rest": sum(bar.rpn for bar in ranking.bars[LEADERS:]),
        "total": ranking.total,
        "unrated": edition.totals["unrated"],
    }
    return Section("Pareto", [Part("pareto.html", edition.paper, context)])


def matrix(edition: Edition) -> Section:
    cells = figures.matrices_of(edition.snapshot.rows, edition.scale)
    context = {
        **_scale_facts(edition),
        "matrices": [
            (title, figures.matrix_lines(cells[name], edition.scale))
            for name, title in (("before", "Before actions"), ("after", "After actions, as achieved"))
        ],
        "unplaced": len(edition.snapshot.rows) - sum(cell["rows"] for cell in cells["before"]),
    }
    return Section("Risk matrix", [Part("matrix.html", edition.paper, context)])


def _scale_facts(edition: Edition) -> dict[str, Any]:
    scale = edition.scale
    return {
        "unit": scale.risk_title,
        "has_detection": scale.has_detection,
        "has_priority": scale.has_action_priority,
        "top_severity": scale.top_severity,
    }
