"""The worksheet's header, its scale set, and archiving."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.views.decorators.http import require_POST

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role
from fmea_site.forms import refusals_as_messages
from scales.selectors import latest_scale_sets_for, latest_version_of
from worksheets.header import HEADER_LABELS
from worksheets.models import Worksheet
from worksheets.selectors import get_worksheet
from worksheets.services.edit import editing
from worksheets.snapshots import revisions_of
from worksheets.storage import record_of
from worksheets.tree import Record
from worksheets.views.adopt_scales import to_preview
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

    form.fields["revision"].help_text = _standing_of_revision(worksheet)
    context |= {
        "form": form,
        "scale_sets": latest_scale_sets_for(worksheet.project_id).exclude(pk=worksheet.scale_set_id),
        "latest": latest_version_of(worksheet.scale_set),
    }
    return render(request, "worksheets/header.html", context)


def _standing_of_revision(worksheet: Worksheet) -> SafeString:
    released = revisions_of(worksheet).filter(name=worksheet.revision).first()
    if released and released.seq == worksheet.seq:
        return format_html("Released by {}.", released.signature.signer_name)
    if released:
        text = "The worksheet has changed since this revision was released."
    elif worksheet.revision.strip():
        text = "No revision of this name has been released."
    else:
        text = "Releasing a revision fills this in."
    return format_html('<span class="badge">Draft</span> {}', text)


@require_POST
def settings(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    if "archived" not in request.POST:
        get_worksheet(actor_of(request), worksheet_id, Role.MANAGER)
        return to_preview(worksheet_id, request.POST.get("scale_set", ""))
    archived = request.POST["archived"] == "true"
    with refusals_as_messages(request):
        with editing(worksheet_id, actor=actor_of(request), role=Role.MANAGER) as edit:
            edit.update("worksheet", worksheet_id, {"archived": archived})
        messages.success(
            request, "The worksheet is archived." if archived else "The worksheet is unarchived."
        )
    return redirect("worksheet-header", worksheet_id)


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/header/", header, name="worksheet-header"),
    path("worksheets/<uuid:worksheet_id>/settings/", settings, name="worksheet-settings"),
]
