from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role
from fmea_site.dates import date_text
from fmea_site.errors import Stale
from fmea_site.forms import refusals_on
from fmea_site.values import clean_id
from scales.risk import FACTORS
from worksheets.audit.comparison import compare
from worksheets.checks.outcome import run_checks
from worksheets.models.rating import UNFINISHED
from worksheets.models.worksheet import WorksheetKind
from worksheets.services.revisions import MEANING, release
from worksheets.snapshots import load_snapshot, revisions_of
from worksheets.views.context import worksheet_context
from worksheets.views.header import HEADER_TITLES

PER_PAGE = 200


class ReleaseForm(forms.Form):
    name = forms.CharField(
        max_length=100, label="Revision name", help_text="Such as A, 1.2 or “Design freeze”."
    )
    summary = forms.CharField(widget=forms.Textarea({"rows": 3}), help_text="What has changed, and why.")
    password = forms.CharField(
        label="Your password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )
    seq = forms.IntegerField(widget=forms.HiddenInput)


@require_safe
def revisions(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="revisions")
    released = list(revisions_of(context["worksheet"]).reverse())
    since = context["worksheet"].seq - released[0].seq if released else 0
    return render(request, "revisions/list.html", context | {"revisions": released, "changes_since": since})


def release_revision(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="revisions", needed=Role.MANAGER)
    form = ReleaseForm(request.POST or None)
    overtaken = None
    if form.is_valid():
        try:
            with refusals_on(form):
                revision = release(worksheet_id, actor=actor_of(request), **form.cleaned_data)
                messages.success(request, f"Revision {revision.name} is released.")
                return redirect(revision)
        except Stale as stale:
            overtaken = stale.message

    # What the page shows is what gets signed, so the form always carries this version's number.
    today = load_snapshot(actor_of(request), worksheet_id)
    if form.is_bound:
        if not overtaken and form.data.get("seq") != str(today.seq):
            overtaken = "The worksheet has changed since you opened this page."
        form.data = request.POST.dict() | {"seq": today.seq}
    form.initial["seq"] = today.seq
    previous = today.revisions().last()
    context |= {
        "form": form,
        "meaning": MEANING,
        "overtaken": overtaken,
        "previous": previous,
        "today": today,
        "unrated": sum(row.risk.rpn is None for row in today.rows),
        "outcome": run_checks(today.tree, today.rows, timezone.localdate()),
        "unfinished_rounds": today.worksheet.rating_rounds.filter(status__in=UNFINISHED).only(
            "title", "worksheet"
        ),
    }
    return render(request, "revisions/release.html", context)


@require_safe
def revision(request: HttpRequest, worksheet_id: UUID, revision_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="revisions")
    frozen = load_snapshot(actor_of(request), worksheet_id, revision_id)
    shown = frozen.tree.header | {"kind": WorksheetKind(frozen.tree.header["kind"]).label}
    shown |= {name: date_text(shown[name]) for name in HEADER_TITLES if name.endswith("_date")}
    shown["has_criticality"] = shown["has_criticality"] and "Included"
    context |= {
        "revision": frozen.revision,
        "frozen": frozen,
        "header": [(title, shown[name]) for name, title in HEADER_TITLES.items() if shown[name]],
        "scales": [(factor, frozen.scale_set[factor]) for factor in FACTORS if frozen.scale_set[factor]],
        "page": Paginator(frozen.rows, PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "revisions/revision.html", context)


@require_safe
def comparison(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="revisions")
    ids = [clean_id(id_, field=name) if (id_ := request.GET.get(name)) else None for name in ("from", "to")]
    old, new = (load_snapshot(actor_of(request), worksheet_id, id_) for id_ in ids)
    context |= {
        "old": old,
        "new": new,
        "revisions": list(revisions_of(context["worksheet"]).reverse()),
        "page": Paginator(compare(old, new), PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "revisions/comparison.html", context)


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/revisions/", revisions, name="revisions"),
    path("worksheets/<uuid:worksheet_id>/revisions/release/", release_revision, name="release-revision"),
    path("worksheets/<uuid:worksheet_id>/revisions/compare/", comparison, name="comparison"),
    path("worksheets/<uuid:worksheet_id>/revisions/<uuid:revision_id>/", revision, name="revision"),
]
