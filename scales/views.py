"""A project's scale sets: list, view, compare, copy, edit and delete."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid, NotFound
from fmea_site.forms import posted, refusals_as_messages
from fmea_site.values import clean_id, clean_name
from scales import services
from scales.comparison import changed_levels, changed_properties
from scales.forms import ScaleSetForm
from scales.models import DeletedScaleSet, ScaleSet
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
    context["deletion"] = DeletedScaleSet.objects.filter(family=shown.family).first()
    context["users"] = services.users_of(context["versions"]) if shown.project_id else []
    return render(request, "scales/scale_set.html", context)


@require_safe
def compare(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    """With the set in `?with=`, or else with the version before."""
    context = _context(request, project_id, scale_set_id, Role.VIEWER)
    after, known = context["scale_set"], scale_sets_for(project_id)
    versions = list(known.filter(family=after.family).exclude(pk=after.pk).order_by("-version"))
    if request.GET.get("with"):
        before: ScaleSet | None = get_object_or_404(known, pk=clean_id(request.GET["with"], field="with"))
    else:
        before = next((each for each in versions if each.version < after.version), None)
    others = latest_scale_sets_for(project_id).exclude(family=after.family)
    context |= {"before": before, "choices": list(dict.fromkeys(filter(None, [*versions, *others, before])))}
    if before:
        context |= {"properties": changed_properties(before, after), "levels": changed_levels(before, after)}
    return render(request, "scales/compare.html", context)


@require_POST
def delete(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    doomed = _context(request, project_id, scale_set_id, Role.EDITOR)["scale_set"]
    with refusals_as_messages(request):
        if not DeletedScaleSet.objects.filter(family=doomed.family).exists():
            services.delete_scale_set(scale_set_id, actor=actor_of(request))
        messages.success(request, f"“{doomed.name}” is deleted.")
        return redirect("scale-sets", project_id)
    return redirect("scale-set", project_id, scale_set_id)


def copy(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    context = _context(request, project_id, scale_set_id, Role.EDITOR)
    form = ScaleSetForm(
        context["scale_set"], posted(request), name=services.name_for_copy(context["scale_set"])
    )
    if form.is_valid() and (refitted := form.refitted()):
        form, context["refitted"] = refitted, True
    elif form.is_valid():
        try:
            made = services.create_scale_set(
                actor=actor_of(request), project_id=project_id, fields=form.content()
            )
        except Invalid as refusal:
            form.show(refusal)
        else:
            messages.success(
                request, f"The set is saved{_renamed(form, made)}. New worksheets can choose it."
            )
            return redirect("scale-set", project_id, made.pk)
    return render(request, "scales/form.html", context | {"form": form, "copying": True})


def edit(request: HttpRequest, project_id: UUID, scale_set_id: UUID) -> HttpResponse:
    context = _context(request, project_id, scale_set_id, Role.EDITOR)
    current = context["scale_set"]
    if current.project_id is None and request.method != "POST":
        return redirect("scale-set-copy", project_id, scale_set_id)
    form = ScaleSetForm(current, posted(request), name=current.name)
    if form.is_valid() and (refitted := form.refitted()):
        form, context["refitted"] = refitted, True
    elif form.is_valid():
        try:
            made = services.revise_scale_set(scale_set_id, actor=actor_of(request), fields=form.content())
        except Invalid as refusal:
            form.show(refusal)
        except NotFound:
            form.add_error(
                None, "This set has been deleted meanwhile. Save again to keep yours as a new set."
            )
            context["target"] = reverse("scale-set-copy", args=[project_id, scale_set_id])
        except Conflict:
            newer = latest_version_of(current)
            form.add_error(None, _overtaken(current, newer))
            context["target"] = reverse("scale-set-edit", args=[project_id, newer.pk])
        else:
            adopting = "A worksheet keeps its version until a manager adopts this one on its Header page."
            messages.success(request, f"Version {made.version} is saved{_renamed(form, made)}. {adopting}")
            return redirect("scale-set", project_id, made.pk)
    return render(request, "scales/form.html", context | {"form": form})


def _overtaken(current: ScaleSet, newer: ScaleSet) -> str:
    changed = [change.title for change in changed_properties(current, newer)]
    changed += [change.title for change in changed_levels(current, newer)]
    return (
        f"{newer.created_by} has saved version {newer.version} meanwhile. "
        f"It differs in: {', '.join(changed) or 'how ratings are grouped'}. Save again to replace it."
    )


def _renamed(form: ScaleSetForm, made: ScaleSet) -> str:
    kept = made.name == clean_name(form.cleaned_data["name"])
    return "" if kept else f" as “{made.name}”, because a different set has the name that you gave"


def _context(request: HttpRequest, project_id: UUID, scale_set_id: UUID, needed: Role) -> dict[str, Any]:
    context = project_context(request, project_id, tab="scales", needed=needed)
    return context | {"scale_set": get_object_or_404(scale_sets_for(project_id), pk=scale_set_id)}
