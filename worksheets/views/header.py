"""The worksheet's header, its scale set, and archiving."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid
from scales.selectors import scale_sets_for
from worksheets.header import HEADER_LABELS
from worksheets.services.edit import editing
from worksheets.storage import record_of
from worksheets.tree import Record
from worksheets.views.context import worksheet_context
from worksheets.views.record_form import RecordForm

HEADER_TITLES = {
    "title": "Title",
    "kind": "Kind",
    **HEADER_LABELS,
    "rpn_threshold": "RPN threshold",
    "has_criticality": "Criticality analysis",
}


class HeaderForm(RecordForm):
    type = "worksheet"
    titles = HEADER_TITLES

    def __init__(self, header: Record, data: Any = None, *, editable: bool) -> None:
        super().__init__(header, data, editable=editable)
        threshold = self.fields["rpn_threshold"]
        threshold.help_text = "Optional. Rows at or above it are marked. A top severity always is."
        self.fields["has_criticality"].label = "Add a criticality analysis (FMECA, MIL-STD-1629A)"


def header(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    posted = request.method == "POST"
    context = worksheet_context(
        request, worksheet_id, tab="header", needed=Role.EDITOR if posted else Role.VIEWER
    )
    worksheet = context["worksheet"]
    form = HeaderForm(
        record_of("worksheet", worksheet),
        request.POST if posted else None,
        editable=posted or context["can_edit"],
    )
    if form.is_valid() and form.save(worksheet_id, actor=actor_of(request)):
        messages.success(request, "The header is saved.")
        return redirect("worksheet-header", worksheet_id)

    versions = scale_sets_for(worksheet.project_id).only("name", "version", "family").order_by("version")
    latest = {scale_set.family: scale_set for scale_set in versions}
    context |= {
        "form": form,
        "scale_sets": [scale_set for scale_set in latest.values() if scale_set != worksheet.scale_set],
        "latest": latest[worksheet.scale_set.family],
    }
    return render(request, "worksheets/header.html", context)


@require_POST
def settings(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    try:
        with editing(worksheet_id, actor=actor_of(request), role=Role.MANAGER) as edit:
            if "archived" in request.POST:
                archived = request.POST["archived"] == "true"
                edit.update("worksheet", worksheet_id, {"archived": archived})
                done = "The worksheet is archived." if archived else "The worksheet is restored."
            else:
                edit.update("worksheet", worksheet_id, {"scale_set": request.POST.get("scale_set")})
                done = f"The worksheet now uses “{edit.worksheet.scale_set}”."
        messages.success(request, done)
    except (Conflict, Invalid) as refusal:
        messages.error(request, refusal.message)
    return redirect("worksheet-header", worksheet_id)


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/header/", header, name="worksheet-header"),
    path("worksheets/<uuid:worksheet_id>/settings/", settings, name="worksheet-settings"),
]
