"""The page that copies a worksheet or one of its items. Its preview follows each choice."""

from collections.abc import Iterator
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.text import Truncator
from django_htmx.http import HttpResponseClientRedirect

from fmea_site.accounts.access import Actor, actor_of, memberships_of
from fmea_site.accounts.models import Role
from fmea_site.forms import refusals_on
from fmea_site.jobs.models import Job
from fmea_site.values import SHORT_TEXT
from scales.selectors import latest_scale_sets_for
from worksheets.models import Worksheet
from worksheets.selectors import worksheets_of
from worksheets.services.copying.item import ItemCopy
from worksheets.services.copying.selection import Wanted
from worksheets.services.copying.worksheet import COPY_JOB, WorksheetCopy, default_title
from worksheets.stored_tree import StoredTree
from worksheets.tree import Tree
from worksheets.views.context import worksheet_context

Choices = list[tuple[str, str]]


class CopyForm(forms.Form):
    """Which fields it has, and their choices, follow from the choices above them."""

    def __init__(self, data: dict[str, Any], *, source: Worksheet, actor: Actor, strict: bool) -> None:
        """Unless `strict`, a choice that is missing or no longer on offer gives way to the first."""
        self.values, self._source, self._actor, self._strict = data, source, actor, strict
        super().__init__(label_suffix="")
        self.data, self.is_bound = self.values, True
        editable = (
            memberships_of(actor).filter(role__in=[Role.EDITOR, Role.MANAGER]).order_by("project__name")
        )
        self.projects = {str(id_): name for id_, name in editable.values_list("project", "project__name")}

        if self._add_choice("item", "What to copy", [("", "The whole worksheet"), *_outline_of(source)]):
            self._add_item_fields()
        else:
            self._add_worksheet_fields()
        for name in Wanted._fields:
            self.fields[name] = forms.BooleanField(label=f"With {name}", required=False)

    def _add_worksheet_fields(self) -> None:
        self.values.setdefault("title", default_title(self._source))
        kept_while_typing = forms.TextInput({"hx-preserve": True})
        self.fields["title"] = forms.CharField(max_length=SHORT_TEXT, widget=kept_while_typing)
        projects = sorted(self.projects.items(), key=lambda pair: pair[0] != str(self._source.project_id))
        project = self._add_choice("project", "Into the project", projects)
        latest = [(str(each.pk), str(each)) for each in latest_scale_sets_for(project)] if project else []
        own = ("", f"The same: {self._source.scale_set}")
        self._add_choice("scale_set", "Scale set", [own, *latest])

    def _add_item_fields(self) -> None:
        found = worksheets_of(self._actor).filter(project__pk__in=list(self.projects), archived=False)
        # The one last worked on is the likeliest, and the source's own the least likely.
        by_id = {str(each.pk): each for each in found.select_related("scale_set").order_by("-changed_at")}
        in_order = sorted(by_id.values(), key=lambda each: each == self._source)
        choices = [
            (str(each.pk), f"{self.projects[str(each.project_id)]} / {each.title}") for each in in_order
        ]
        target = by_id.get(self._add_choice("worksheet", "Into the worksheet", choices))
        self._add_choice(
            "parent", "Inside", [("", "The top level"), *(_outline_of(target) if target else ())]
        )

    def _add_choice(self, name: str, label: str, choices: Choices) -> str:
        """Returns what is chosen, or nothing if that is not on offer."""
        offered = dict(choices)
        self.fields[name] = forms.ChoiceField(label=label, choices=choices, required="" not in offered)
        if not self._strict and self.values.get(name) not in offered:
            self.values[name] = next(iter(offered), "")
        return str(self.values[name]) if self.values.get(name) in offered else ""

    def copy(self) -> WorksheetCopy | ItemCopy:
        options = {name: value for name, value in self.cleaned_data.items() if value != ""}
        if item := options.pop("item", None):
            return ItemCopy(item, options, actor=self._actor)
        return WorksheetCopy(self._source.pk, options, actor=self._actor)


def _outline_of(worksheet: Worksheet) -> Choices:
    tree = StoredTree(worksheet)
    tree.load_all(["item"])
    return list(_lines_below(tree, None, ""))


def _lines_below(tree: Tree, parent_id: str | None, indent: str) -> Iterator[tuple[str, str]]:
    for item in tree.children("item", parent_id):
        yield item["id"], indent + (Truncator(item["name"]).chars(80) or "(blank)")
        yield from _lines_below(tree, item["id"], f"{indent}\N{EM SPACE}")


def copy_page(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context, posted = worksheet_context(request, worksheet_id, tab="header"), request.method == "POST"
    data: dict[str, Any] = (request.POST if posted else request.GET).dict()
    if not posted and "HX-Request" not in request.headers:
        data |= Wanted()._asdict()
    form = CopyForm(data, source=context["worksheet"], actor=actor_of(request), strict=posted)
    if form.is_valid():
        with refusals_on(form):
            if posted:
                return _carry_out(request, worksheet_id, form.copy())
            context["preview"] = form.copy().preview()
    return render(request, "copying/copy.html", context | {"form": form})


def _carry_out(request: HttpRequest, source_id: UUID, copy: WorksheetCopy | ItemCopy) -> HttpResponse:
    if isinstance(copy, WorksheetCopy):
        return redirect("worksheet-copying", source_id, copy.start().pk)
    item = copy.carry_out()
    return redirect(f"{reverse('worksheet', args=[item['worksheet']])}?row={item['id']}")


def progress(request: HttpRequest, worksheet_id: UUID, job_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="header")
    job = get_object_or_404(Job, pk=job_id, kind=COPY_JOB, user=actor_of(request).user)
    if job.status == Job.Status.DONE and job.result:
        url = reverse("worksheet", args=[job.result["worksheet"]])
    elif job.status == Job.Status.FAILED:
        messages.error(request, f"Nothing was copied. {job.error}")
        url = reverse("worksheet-copy", args=[worksheet_id])
    else:
        return render(request, "copying/progress.html", context | {"job": job})
    return HttpResponseClientRedirect(url) if "HX-Request" in request.headers else redirect(url)


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/copy/", copy_page, name="worksheet-copy"),
    path("worksheets/<uuid:worksheet_id>/copy/<uuid:job_id>/", progress, name="worksheet-copying"),
]
