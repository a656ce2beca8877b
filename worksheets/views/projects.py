"""The first-run page, the list of projects, and a project's worksheets."""

from typing import Any
from uuid import UUID

from django import forms
from django.core.paginator import Paginator
from django.db.models import Count, Exists, Max, OuterRef, Q
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_POST

from fmea_site.accounts.access import actor_of, memberships_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from fmea_site.accounts.projects import create_project
from fmea_site.forms import posted, refusals_on
from fmea_site.values import SHORT_TEXT
from scales.selectors import latest_scale_sets_for
from worksheets.examples import examples
from worksheets.models.signatures import Revision
from worksheets.models.worksheet import WorksheetKind
from worksheets.selectors import worksheets_of
from worksheets.services.creation import create_worksheet
from worksheets.services.examples import add_example

PER_PAGE = 100


class ProjectForm(forms.Form):
    name = forms.CharField(
        label="Project name",
        max_length=200,
        help_text="A product, a line or a plant. Its members see all of its worksheets.",
    )


class WorksheetForm(forms.Form):
    title = forms.CharField(max_length=SHORT_TEXT)
    kind = forms.ChoiceField(choices=WorksheetKind.choices, help_text="The column titles follow the kind.")
    scale_set = forms.ChoiceField(label="Scale set")

    def __init__(self, project_id: UUID, data: Any) -> None:
        super().__init__(data)
        scale_sets: Any = self.fields["scale_set"]
        latest = latest_scale_sets_for(project_id).only("name", "version")
        scale_sets.choices = [(scale_set.pk, str(scale_set)) for scale_set in latest]


def welcome(request: HttpRequest) -> HttpResponse:
    form = ProjectForm(posted(request))
    context = {"tab": "projects", "form": form, "examples": examples()}
    return _new_project(request, form) or render(request, "projects/welcome.html", context)


def projects(request: HttpRequest) -> HttpResponse:
    form = ProjectForm(posted(request))
    if created := _new_project(request, form):
        return created
    live = Q(project__worksheets__published=True, project__worksheets__archived=False)
    memberships = memberships_of(actor_of(request)).select_related("project")
    counted = memberships.annotate(
        worksheet_count=Count("project__worksheets", filter=live),
        changed_at=Max("project__worksheets__changed_at", filter=live),
    )
    page = Paginator(counted.order_by(Lower("project__name"), "pk"), PER_PAGE).get_page(
        request.GET.get("page")
    )
    if not page.paginator.count and not form.is_bound:
        return redirect("welcome")
    return render(request, "projects/list.html", {"tab": "projects", "form": form, "page": page})


def _new_project(request: HttpRequest, form: ProjectForm) -> HttpResponse | None:
    if form.is_valid():
        with refusals_on(form):
            created = create_project(form.cleaned_data, actor=actor_of(request))
            return redirect("import" if "import" in request.POST else "project", created.pk)
    return None


def project(request: HttpRequest, project_id: UUID) -> HttpResponse:
    actor, form = actor_of(request), WorksheetForm(project_id, posted(request))
    context = project_context(
        request, project_id, tab="worksheets", needed=Role.EDITOR if form.is_bound else Role.VIEWER
    )
    if form.is_valid():
        with refusals_on(form):
            return redirect(create_worksheet(actor=actor, fields=form.cleaned_data | {"project": project_id}))
    worksheets, archived = worksheets_of(actor).filter(project=project_id), "archived" in request.GET
    shown = worksheets.filter(archived=archived).select_related("scale_set").order_by("-changed_at", "pk")
    releases = Revision.objects.filter(worksheet=OuterRef("pk"), name=OuterRef("revision"))
    shown = shown.annotate(revision_is_released=Exists(releases))
    context |= {
        "form": form,
        "archived": archived,
        "archived_count": worksheets.filter(archived=True).count(),
        "page": Paginator(shown, PER_PAGE).get_page(request.GET.get("page")),
        "examples": examples(),
        "latest_scale_sets": set(latest_scale_sets_for(project_id).values_list("pk", flat=True)),
    }
    return render(request, "projects/project.html", context)


@require_POST
def open_example(request: HttpRequest, project_id: UUID | None = None) -> HttpResponse:
    return redirect(add_example(request.POST.get("example"), actor=actor_of(request), project_id=project_id))


urlpatterns = [
    path("welcome/", welcome, name="welcome"),
    path("welcome/examples/", open_example, name="open-example"),
    path("projects/", projects, name="projects"),
    path("projects/<uuid:project_id>/", project, name="project"),
    path("projects/<uuid:project_id>/examples/", open_example, name="add-example"),
]
