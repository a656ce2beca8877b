"""A project's scale sets: list, view, copy and edit."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid
from fmea_site.forms import posted
from scales import services
from scales.forms import ScaleSetForm
from scales.models import ScaleSet
from scales.risk import FACTORS
from scales.selectors import latest_scale_sets_for, latest_version_of, scale_sets_for


@require_safe
def scale_sets(request: HttpRequest, project_id: UUID) -> HttpResponse:
    context = project_context(request, project_id, tab="scales")
    latest = latest_scale_sets_for(project_id)
    context |= {"own": latest.filter(project=project_id), "built_in": latest.filter(project=None)}
    return render(request, "scales/list.html", context)


@require_safe
def scale_set(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    context = _context(request, project_id, scale_set_id, Role.VIEWER)
    shown = context["scale_set"]
    context |= {
        "tables": [(factor, levels) for factor in FACTORS if (levels := getattr(shown, factor))],
        "has_rates": any(level.get("one_in") for level in shown.occurrence),
        "versions": list(
            ScaleSet.objects.filter(family=shown.family).select_related("created_by").order_by("-version")
        ),
    }
    return render(request, "scales/scale_set.html", context)


def copy(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    context = _context(request, project_id, scale_set_id, Role.EDITOR)
    form = ScaleSetForm(
        context["scale_set"], posted(request), name=services.name_for_copy(context["scale_set"])
    )
    if form.is_valid():
        try:
            made = services.create_scale_set(
                actor=actor_of(request), project_id=project_id, fields=form.content()
            )
        except Invalid as refusal:
            form.show(refusal)
        else:
            messages.success(request, "The set is saved. New worksheets can choose it.")
            return redirect("scale-set", project_id, made.pk)
    return render(request, "scales/form.html", context | {"form": form, "copying": True})


def edit(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    context = _context(request, project_id, scale_set_id, Role.EDITOR)
    current = context["scale_set"]
    if current.project_id is None and request.method != "POST":
        return redirect("scale-set-copy", project_id, scale_set_id)
    form = ScaleSetForm(current, posted(request), name=current.name)
    if form.is_valid():
        try:
            made = services.revise_scale_set(scale_set_id, actor=actor_of(request), fields=form.content())
        except Invalid as refusal:
            form.show(refusal)
        except Conflict:
            newer = latest_version_of(current)
            form.add_error(
                None,
                f"{newer.created_by} has saved version {newer.version} meanwhile. Save again to replace it.",
            )
            context["target"] = reverse("scale-set-edit", args=[project_id, newer.pk])
        else:
            adopting = "A worksheet keeps its version until a manager adopts this one on its Header page."
            messages.success(request, f"Version {made.version} is saved. {adopting}")
            return redirect("scale-set", project_id, made.pk)
    return render(request, "scales/form.html", context | {"form": form})


def _context(request: HttpRequest, project_id: UUID, scale_set_id: UUID, needed: Role) -> dict[str, Any]:
    context = project_context(request, project_id, tab="scales", needed=needed)
    return context | {"scale_set": get_object_or_404(scale_sets_for(project_id), pk=scale_set_id)}
