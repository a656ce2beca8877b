"""The pages of the plans. Each draws a table; static/js/plans/ saves what is typed into it."""

from collections.abc import Iterator, Sequence
from typing import Any
from uuid import UUID

import orjson
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.errors import NotFound
from reports.plans import criticality_tables
from reports.plans.criticality import Analysis
from reports.plans.selection import PLAN_BY_KIND
from reports.plans.tables import Column, Table, choices_of
from scales.criticality import CATEGORIES
from worksheets.snapshots import Snapshot, load_snapshot
from worksheets.storage import TABLES
from worksheets.views.context import worksheet_context

PER_PAGE = 50
LEADING_ITEMS = 3  # of each severity category


@require_safe
def plan(request: HttpRequest, worksheet_id: UUID, kind: str) -> HttpResponse:
    context, snapshot = _open(request, worksheet_id)
    if snapshot.tree.header["kind"] != kind:
        raise NotFound(f"Only a {kind} worksheet has this page. The kind is set in the header.")
    context |= _paged(request, PLAN_BY_KIND[kind].table(snapshot), editable=context["can_edit"])
    context["scale"] = snapshot.tree.scale
    return render(request, f"plans/{PLAN_BY_KIND[kind].page.replace('-', '_')}.html", context)


@require_safe
def criticality(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context, snapshot = _open(request, worksheet_id)
    if not snapshot.tree.header["has_criticality"]:
        raise NotFound("This worksheet has no criticality analysis. It is switched on in the header.")
    analysis = Analysis(snapshot)
    modes, matrix = criticality_tables.mode_table(analysis), criticality_tables.matrix_table(analysis)
    lines = [
        {
            "title": criticality_tables.band_text(band),
            "is_level": isinstance(band, str),
            "cells": [(f"{category}:{band}", by_category[category]) for category in reversed(CATEGORIES)],
        }
        for band, by_category in matrix.entries
    ]
    if "cell" in request.GET:
        chosen = [mode for mode in analysis.modes if f"{mode.category}:{mode.band}" == request.GET["cell"]]
        modes = modes._replace(entries=chosen)
    leading = criticality_tables.item_table(analysis, LEADING_ITEMS)
    context |= _paged(request, modes, editable=context["can_edit"]) | {
        "has_modes": bool(analysis.modes),
        "matrix": matrix,
        "lines": lines,
        "leading": leading,
        "leading_rows": list(_rows(leading.columns, leading.entries, editable=False)),
    }
    return render(request, "plans/criticality.html", context)


def _open(request: HttpRequest, worksheet_id: UUID) -> tuple[dict[str, Any], Snapshot]:
    context = worksheet_context(request, worksheet_id, tab="plans")
    snapshot = load_snapshot(actor_of(request), worksheet_id)
    return context | {"worksheet": snapshot.worksheet}, snapshot


def _paged(request: HttpRequest, table: Table, *, editable: bool) -> dict[str, Any]:
    page = Paginator(table.entries, PER_PAGE).get_page(request.GET.get("page"))
    return {"table": table, "page": page, "rows": list(_rows(table.columns, page, editable=editable))}


def _rows(
    columns: Sequence[Column], entries: Sequence[Any], *, editable: bool
) -> Iterator[list[dict[str, Any]]]:
    above = None
    for entry in entries:
        cells = [
            {"continued": True, "typed": editable and column.field}
            if above and column.owner(entry) and column.owner(entry) == column.owner(above)
            else _cell(column, entry, editable=editable)
            for column in columns
        ]
        yield cells
        above = entry


def _cell(column: Column, entry: Any, *, editable: bool) -> dict[str, Any]:
    cell: dict[str, Any] = {"column": column, "text": column.text(entry), "mark": column.mark(entry)}
    if column.query:
        name, _, rest = cell["text"].partition("\n")
        above, _, name = name.rpartition(" › ")
        return cell | {"query": column.query(entry), "above": above, "text": name, "rest": rest}
    if not (editable and column.field):
        return cell
    stored = getattr(entry, column.level)[column.field]
    # A plan may not exist yet, so it goes by its control.
    id_ = entry.control["id"] if column.level == "plan" else column.owner(entry)
    cell |= {"key": f"{column.level}:{id_}:{column.field}", "stored": orjson.dumps(stored).decode()}
    if column.kind == "choice":
        blank = {"": ""} if TABLES[column.level].fields[column.field].blank else {}
        cell |= {"choices": blank | choices_of(column.level, column.field), "chosen": stored}
    return cell


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/criticality/", criticality, name="criticality"),
    *(
        path(f"worksheets/<uuid:worksheet_id>/{each.page}/", plan, {"kind": kind}, name=each.page)
        for kind, each in PLAN_BY_KIND.items()
    ),
]
