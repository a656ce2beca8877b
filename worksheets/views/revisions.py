from typing import Any, NamedTuple
from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import Actor, actor_of
from fmea_site.accounts.models import Role
from fmea_site.dates import date_text
from fmea_site.errors import Stale
from fmea_site.forms import refusals_on
from fmea_site.values import clean_id, clean_integer
from scales.risk import FACTORS
from worksheets.audit import history
from worksheets.audit.comparison import comparison_of
from worksheets.checks.outcome import run_checks
from worksheets.models import Worksheet
from worksheets.models.rating import UNFINISHED
from worksheets.models.worksheet import WorksheetKind
from worksheets.rows import with_effects_without_cause
from worksheets.services.revisions import MEANING, release
from worksheets.snapshots import Snapshot, load_snapshot, revisions_of, snapshot_at
from worksheets.views.context import worksheet_context
from worksheets.views.header import HEADER_TITLES

PER_PAGE = 200
LISTED_ON_RELEASE = 20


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
        if overtaken:
            context |= _changed_since(today.worksheet, form.cleaned_data.get("seq"))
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
        **_outdated(today),
        "outcome": run_checks(today.tree, today.rows, timezone.localdate()),
        "unfinished_rounds": today.worksheet.rating_rounds.filter(status__in=UNFINISHED).only(
            "title", "worksheet"
        ),
    }
    return render(request, "revisions/release.html", context)


def _changed_since(worksheet: Worksheet, seq: int | None) -> dict[str, Any]:
    if seq is None or not 0 < seq < worksheet.seq:
        return {}
    return {"seen_seq": seq, "unseen": history.since(worksheet, seq, limit=LISTED_ON_RELEASE)}


def _outdated(today: Snapshot) -> dict[str, Any]:
    """Results and decisions that no longer hold. The revision would freeze them so."""
    found = [
        {"row": row, "action": action, "notice": notice}
        for row in today.rows
        for action in row.actions
        if (notice := row.notice_of(action)) and notice["state"] != "changed"
    ]
    return {"outdated": found[:LISTED_ON_RELEASE], "outdated_count": len(found)}


@require_safe
def revision(request: HttpRequest, worksheet_id: UUID, revision_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="revisions")
    frozen = load_snapshot(actor_of(request), worksheet_id, revision_id)
    shown = frozen.tree.header | {"kind": WorksheetKind(frozen.tree.header["kind"]).label}
    shown |= {name: date_text(shown[name]) for name in HEADER_TITLES if name.endswith("_date")}
    shown["has_criticality"] = shown["has_criticality"] and "Included"
    page = Paginator(frozen.rows, PER_PAGE).get_page(request.GET.get("page"))
    context |= {
        "revision": frozen.revision,
        "frozen": frozen,
        "header": [(title, shown[name]) for name, title in HEADER_TITLES.items() if shown[name]],
        "scales": [(factor, frozen.scale_set[factor]) for factor in FACTORS if frozen.scale_set[factor]],
        "page": page,
        "rows": list(with_effects_without_cause(page, frozen.tree.scale)),
    }
    return render(request, "revisions/revision.html", context)


class Version(NamedTuple):
    snapshot: Snapshot
    title: str
    value: str = ""  # in the address
    restore_by: str = ""  # the name of that value for a restore; today needs none


def _version(actor: Actor, worksheet: Worksheet, value: str, *, field: str) -> Version:
    """`value` is a revision's id, the number of a change, or blank for today."""
    if not value:
        return Version(load_snapshot(actor, worksheet.pk), "Today")
    if value.isdigit() and len(value) < len(worksheet.pk.hex):
        seq = clean_integer(value, field=field, low=1, high=worksheet.seq)
        return Version(
            snapshot_at(load_snapshot(actor, worksheet.pk), seq), f"After change {seq}", value, "seq"
        )
    released = load_snapshot(actor, worksheet.pk, clean_id(value, field=field))
    return Version(released, f"Revision {released.revision}", value, "revision")


@require_safe
def comparison(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="revisions")
    worksheet, actor = context["worksheet"], actor_of(request)
    old, new = (_version(actor, worksheet, request.GET.get(name, ""), field=name) for name in ("from", "to"))
    differences: Any = comparison_of(old.snapshot, new.snapshot)
    context |= {
        "old": old,
        "new": new,
        "source": next((side for side in (old, new) if side.restore_by), None),
        "revisions": list(revisions_of(worksheet).reverse()),
        "page": Paginator(differences, PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "revisions/comparison.html", context)


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/revisions/", revisions, name="revisions"),
    path("worksheets/<uuid:worksheet_id>/revisions/release/", release_revision, name="release-revision"),
    path("worksheets/<uuid:worksheet_id>/revisions/compare/", comparison, name="comparison"),
    path("worksheets/<uuid:worksheet_id>/revisions/<uuid:revision_id>/", revision, name="revision"),
]
