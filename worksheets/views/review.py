"""The review checks as a page."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone

from fmea_site.accounts.access import actor_of
from fmea_site.errors import Conflict, Invalid, NotFound
from worksheets.checks.outcome import run_checks
from worksheets.services import waivers
from worksheets.snapshots import load_snapshot
from worksheets.views.context import worksheet_context

PER_PAGE = 100
PER_CHECK = 5
WAIVED = "waived"


class WaiverForm(forms.Form):
    """The service checks the values."""

    key = forms.CharField(required=False)
    reason = forms.CharField(required=False)
    extent = forms.JSONField(required=False)
    withdraw = forms.BooleanField(required=False)


def review(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="review")
    if request.method == "POST":
        form = WaiverForm(request.POST)
        try:
            messages.success(request, _decide(request, worksheet_id, form))
            return redirect(request.get_full_path())
        except (Invalid, Conflict, NotFound) as refusal:
            context["refused"] = {"message": str(refusal) if refusal.field == "reason" else refusal.message}
            context["refused"] |= {name: request.POST.get(name, "") for name in ("key", "reason")}

    today = load_snapshot(actor_of(request), worksheet_id)
    outcome, show = run_checks(today.tree, today.rows, timezone.localdate()), request.GET.get("show", "")
    found = [check for check in outcome.checks if check.open]
    chosen = next((check for check in found if check.code == show), None)
    if chosen or (show == WAIVED and outcome.waived):
        page = Paginator(chosen.open if chosen else outcome.waived, PER_PAGE).get_page(
            request.GET.get("page")
        )
        context |= {"show": show, "page": page}
        groups = [
            {"title": chosen.title if chosen else "Waived", "findings": page, "count": page.paginator.count}
        ]
    else:
        groups = [
            {
                "code": each.code,
                "title": each.title,
                "findings": each.open[:PER_CHECK],
                "count": len(each.open),
            }
            for each in found
        ]
    context |= {
        "section": "checks",
        "has_rows": bool(today.rows),
        "progress": outcome.progress,
        "found": found,
        "open_count": len(outcome.open),
        "waived_count": len(outcome.waived),
        "groups": groups,
    }
    return render(request, "review/checks.html", context, status=400 if "refused" in context else 200)


def _decide(request: HttpRequest, worksheet_id: UUID, form: WaiverForm) -> str:
    if not form.is_valid():
        raise Invalid("That could not be read. Try again.")
    stated, actor = form.cleaned_data, actor_of(request)
    if stated.pop("withdraw"):
        waivers.withdraw(worksheet_id, actor=actor, key=stated["key"])
        return "The waiver is withdrawn."
    waivers.waive(worksheet_id, actor=actor, **stated)
    return "The finding is waived."


urlpatterns = [path("worksheets/<uuid:worksheet_id>/review/", review, name="review")]
