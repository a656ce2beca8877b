from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from reports.analysis.overview import active_worksheets, overview_of

PER_PAGE = 50


@require_safe
def overview(request: HttpRequest, project_id: UUID) -> HttpResponse:
    context, actor = project_context(request, project_id, tab="overview"), actor_of(request)
    worksheets = active_worksheets(actor, project_id).order_by("title", "pk")
    page = Paginator(worksheets, PER_PAGE).get_page(request.GET.get("page"))
    context |= {"page": page, "entries": overview_of(actor, list(page))}
    return render(request, "reports/overview.html", context)
