from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, reverse
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from scales.risk import MAX_POINTS, MIN_POINTS
from worksheets.models.imports import ImportReport
from worksheets.models.worksheet import WorksheetKind
from worksheets.services.imports.importing import get_report
from worksheets.spreadsheets.limits import MAX_FILE_BYTES
from worksheets.spreadsheets.meanings import MEANINGS, REPEATABLE
from worksheets.views.context import worksheet_context

RECENT_IMPORTS = 20
WARNINGS_ON_A_PAGE = 200


@require_safe
def import_page(request: HttpRequest, project_id: UUID) -> HttpResponse:
    context = project_context(request, project_id, tab="worksheets", needed=Role.EDITOR)
    reports = ImportReport.objects.filter(worksheet__project=project_id).select_related("worksheet", "user")
    any_id = UUID(int=0)
    context |= {
        "recent": reports.defer("warnings", "columns").order_by("-created_at")[:RECENT_IMPORTS],
        "kinds": WorksheetKind.choices,
        "points": range(MAX_POINTS, MIN_POINTS - 1, -1),
        "max_megabytes": MAX_FILE_BYTES // 2**20,
        "setup": {
            "project": project_id,
            "meanings": MEANINGS,
            "repeatable": sorted(REPEATABLE),
            "maxBytes": MAX_FILE_BYTES,
            "anyId": any_id,
            "worksheetUrl": reverse("worksheet", args=[any_id]),
            "reportUrl": reverse("import-report", args=[any_id]),
        },
    }
    return render(request, "imports/import.html", context)


@require_safe
def report_page(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="header")
    report = get_report(actor_of(request), worksheet_id)
    together = ImportReport.objects.filter(job_id=report.job_id).select_related("worksheet")
    context |= {
        "report": report,
        "page": Paginator(report.warnings, WARNINGS_ON_A_PAGE).get_page(request.GET.get("page")),
        "columns": [column | {"meaning": MEANINGS.get(column["meaning"])} for column in report.columns],
        "others": together.exclude(pk=report.pk).defer("warnings", "columns").order_by("place"),
    }
    return render(request, "imports/report.html", context)


urlpatterns = [
    path("projects/<uuid:project_id>/import/", import_page, name="import"),
    path("worksheets/<uuid:worksheet_id>/import-report/", report_page, name="import-report"),
]
