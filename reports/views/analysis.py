from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import urlencode
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from reports.analysis import figures, history
from reports.analysis.ranking import (
    GROUPINGS,
    PARETO_STAGES,
    Ranking,
    clean_ranking_choices,
    clean_stage,
    rank,
)
from reports.views import plots
from worksheets.snapshots import Snapshot, load_snapshot
from worksheets.views.context import worksheet_context

BARS_PER_PAGE = 20
LISTED_ROWS = 10


@require_safe
def analysis(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="analysis")
    by, cutoff = clean_ranking_choices(request.GET)
    snapshot = load_snapshot(actor_of(request), worksheet_id)
    rows, scale = snapshot.rows, snapshot.tree.scale
    totals, cells = figures.totals_of(rows, scale), figures.matrices_of(rows, scale)
    flagged, acted_on = figures.top_severities(rows, scale), figures.acted_on(rows)
    ranking = rank(rows, by, cutoff, clean_stage(request.GET))
    stages = {name: totals[name] for name in ("original", "target", "expected", "achieved")}
    matrices = [("Before actions", "", "before"), ("After actions, as achieved", "achieved_", "after")]
    if cells["expected"] != cells["after"]:
        matrices.append(("As expected", "revised_", "expected"))
    context |= _pareto(ranking, request.GET.get("page")) | _over_time(snapshot, totals)
    context |= {
        "editor": snapshot.worksheet.get_absolute_url(),
        "scale": scale,
        "unit": scale.risk_title,
        "totals": totals,
        "stages": list(stages.items()),
        "longest": max(stage["total"] for stage in stages.values()),
        "matrices": [
            (title, prefix, figures.matrix_lines(cells[name], scale)) for title, prefix, name in matrices
        ],
        "flagged": [figures.digest_of(row, scale) for row in flagged[:LISTED_ROWS]],
        "acted_on": [figures.digest_of(row, scale) for row in acted_on[:LISTED_ROWS]],
        "acted_on_count": len(acted_on),
    }
    return render(request, "reports/analysis.html", context)


def _pareto(ranking: Ranking, page_number: str | None) -> dict[str, Any]:
    page = Paginator(ranking.bars, BARS_PER_PAGE).get_page(page_number)
    entries = ranking.entries(max(0, page.start_index() - 1), page.end_index())
    for entry in entries:
        # An item's bar is the sum of its own rows, so its link leaves out those of the items inside it.
        lookup = {"in": entry["id"]} if entry["id"] else {"category": entry["category"]}
        entry["query"] = urlencode(lookup | ({"own": 1} if ranking.by == "item" else {}))
    return {
        "ranking": ranking,
        "groupings": GROUPINGS,
        "pareto_stages": PARETO_STAGES,
        "page": page,
        "entries": entries,
        "plot": plots.pareto_bars(entries, ranking) if entries else None,
        "outline": plots.pareto_outline(ranking.bars, BARS_PER_PAGE) if page.has_other_pages() else None,
    }


def _over_time(snapshot: Snapshot, totals: figures.Totals) -> dict[str, Any]:
    revisions, sign_offs = history.revision_points(snapshot), history.sign_offs(snapshot)
    totalled = [revision for revision in revisions if revision["totals"]]
    versions = [*totalled, {"name": "Now", "at": timezone.now(), "totals": totals}]
    return {
        "versions": versions[::-1][:LISTED_ROWS],
        "untotalled": len(revisions) - len(totalled),
        "sign_offs": sign_offs[::-1][:LISTED_ROWS],
        "timeline": plots.timeline(versions, sign_offs) if revisions or sign_offs else None,
    }
