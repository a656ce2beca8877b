"""A worksheet's rating rounds, and opening one."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role
from fmea_site.forms import refusals_on
from scales.risk import FACTORS, Scale
from worksheets.models.rating import MAX_TITLE
from worksheets.rating.results import participants_in, results_up_to
from worksheets.rating.selectors import rounds_of
from worksheets.rows import Row
from worksheets.services.rating.holding import MAX_ROWS
from worksheets.services.rating.rounds import open_round
from worksheets.snapshots import load_snapshot
from worksheets.views.context import worksheet_context

PER_PAGE = 50
ROW_KINDS: dict[str, tuple[str, Callable[[Row], bool]]] = {
    "": ("All rows", lambda row: True),
    "unrated": ("Unrated", lambda row: row.risk.rpn is None),
    "top": ("Top severity", lambda row: row.risk.top_severity),
    "high": ("High priority", lambda row: row.risk.action_priority == "H"),
}


class NewRoundForm(forms.Form):
    title = forms.CharField(max_length=MAX_TITLE, required=False, label="Title (optional)")
    factors = forms.MultipleChoiceField(
        label="Ask for",
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one rating to ask for."},
    )
    rows = forms.Field(
        widget=forms.MultipleHiddenInput, error_messages={"required": "Choose at least one row."}
    )

    def __init__(self, data: Any, scale: Scale) -> None:
        factors = FACTORS if scale.has_detection else FACTORS[:2]
        super().__init__(data, initial={"factors": factors})
        field: Any = self.fields["factors"]
        field.choices = [(factor, factor.capitalize()) for factor in factors]


@require_safe
def rating_rounds(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="review")
    worksheet = context["worksheet"]
    rounds = rounds_of(actor_of(request)).filter(worksheet=worksheet).defer("bases").order_by("-pk")
    context |= {
        "section": "rounds",
        "page": Paginator(rounds, PER_PAGE).get_page(request.GET.get("page")),
        "participants": participants_in(results_up_to(worksheet, worksheet.seq)),
    }
    return render(request, "review/rounds.html", context)


def new_round(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="review", needed=Role.EDITOR)
    actor = actor_of(request)
    form = NewRoundForm(request.POST or None, context["worksheet"].scale_set.scale)
    if form.is_valid():
        with refusals_on(form):
            return redirect(open_round(worksheet_id, actor=actor, **form.cleaned_data))

    today = load_snapshot(actor, worksheet_id)
    rateable = [row for row in today.rows if row.failure_mode]
    _, is_of_kind = ROW_KINDS.get(request.GET.get("kind", ""), ROW_KINDS[""])
    words = request.GET.get("q", "")[:200].casefold().split()
    rows = [row for row in rateable if is_of_kind(row) and _mentions(row, words)]
    context |= {
        "section": "rounds",
        "form": form,
        "scale": today.tree.scale,
        "has_rows": bool(rateable),
        "page": Paginator(rows, MAX_ROWS).get_page(request.GET.get("page")),
        "chosen": set(request.POST.getlist("rows")),
        "kinds": [
            (kind, title)
            for kind, (title, _) in ROW_KINDS.items()
            if kind != "high" or today.tree.scale.has_action_priority
        ],
    }
    return render(request, "review/new_round.html", context, status=400 if form.errors else 200)


def _mentions(row: Row, words: list[str]) -> bool:
    if not words:
        return True
    parts = filter(None, [row.function, row.failure_mode, row.cause, *row.effects])
    text = "\n".join([*row.item_path, *(part["text"] for part in parts)]).casefold()
    return all(word in text for word in words)


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/review/rounds/", rating_rounds, name="rating-rounds"),
    path("worksheets/<uuid:worksheet_id>/review/rounds/new/", new_round, name="new-rating-round"),
]
