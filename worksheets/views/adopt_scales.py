"""Adopting another scale set: the preview, and its confirmation."""

from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse

from fmea_site.accounts.access import actor_of
from fmea_site.errors import Conflict
from fmea_site.forms import refusals_as_messages
from fmea_site.submissions import stale
from fmea_site.submissions.stale import Facts, as_text, refuse_if_changed
from scales.models import ScaleSet
from worksheets.services.rescaling import adopting
from worksheets.tree import Record
from worksheets.views.context import worksheet_context

TITLES = {
    "flags_lost": "Top-severity flags that go",
    "flags_gained": "New top-severity flags",
    "results_outdated": "Results that become outdated",
    "findings_lost": "Review findings that go",
    "findings_gained": "New review findings",
}


def adopt_scales(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    if request.method == "POST":
        return _adopt(request, worksheet_id)
    context = worksheet_context(request, worksheet_id, tab="header")
    with refusals_as_messages(request):
        scale_set = request.GET.get("scale_set") or context["worksheet"].scale_set_id
        chosen, preview = adopting.preview(worksheet_id, actor=actor_of(request), scale_set=scale_set)
        if chosen != context["worksheet"].scale_set:
            context |= {
                "chosen": chosen,
                "preview": preview,
                "consequences": [(title, preview[name]) for name, title in TITLES.items()],
                "facts": _facts(context["worksheet"].scale_set, preview),
            }
            return render(request, "scales/adopt.html", context)
    return redirect("worksheet-header", worksheet_id)


def to_preview(worksheet_id: UUID, scale_set: str) -> HttpResponse:
    return redirect(
        f"{reverse('adopt-scales', args=[worksheet_id])}?{urlencode({'scale_set': scale_set[:50]})}"
    )


def _facts(current: ScaleSet, preview: Record) -> Facts:
    """What the manager decides on. A colleague's other edits do not make them look again."""
    facts: dict[str, object] = {
        "Present scales": str(current),
        "Unfinished rounds": [round_["title"] for round_ in preview["rounds"]],
    }
    for name, title in TITLES.items():
        count, listed = (
            preview[name]["count"],
            [f"{each['place']}, {each['detail']}" for each in preview[name]["first"]],
        )
        facts[title] = f"{count:,}: {as_text(listed)}" if count else "none"
    return facts


def _adopt(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    def check(current: ScaleSet, preview: Record) -> None:
        if stale.FIELD not in request.POST:
            raise Conflict("Nothing was saved. Read this preview first.")
        refuse_if_changed(request, _facts(current, preview))

    scale_set = request.POST.get("scale_set", "")
    with refusals_as_messages(request):
        adopted = adopting.adopt(worksheet_id, actor=actor_of(request), scale_set=scale_set, check=check)
        messages.success(request, f"The worksheet now uses “{adopted}”.")
        return redirect("worksheet-header", worksheet_id)
    return to_preview(worksheet_id, scale_set)


urlpatterns = [path("worksheets/<uuid:worksheet_id>/adopt-scales/", adopt_scales, name="adopt-scales")]
