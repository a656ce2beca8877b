"""The filterable list of a project's actions, or of one worksheet's."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import Case, Count, Q, QuerySet, When
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import User
from fmea_site.values import SHORT_TEXT, clean_choice, clean_id, clean_text
from worksheets.action_lists import SOONEST_FIRST, ids_needing_another_look, load_reviews
from worksheets.models import Action
from worksheets.models.parts import ActionStatus
from worksheets.services.locks import DROPPED, UNDER_WAY
from worksheets.views.context import worksheet_context

PER_PAGE = 50
SHOWS = {
    "all": "All",
    "open": "Open",
    "overdue": "Overdue",
    "unsigned": "Awaiting sign-off",
    "look": "Needs another look",
    "closed": "Closed",
    "dropped": "Not done",
}
OWNERS = {"": "Any owner", "me": "Mine", "nobody": "No member assigned", "left": "Owner has left"}


@require_safe
def project_actions(request: HttpRequest, project_id: UUID) -> HttpResponse:
    context = project_context(request, project_id, tab="actions")
    worksheets = context["project"].worksheets.filter(published=True)
    if chosen := request.GET.get("worksheet"):
        within = worksheets.filter(pk=clean_id(chosen, field="worksheet"))
    else:
        within = worksheets.filter(archived=False)
    context |= {"base": "projects/base.html", "worksheets": worksheets.order_by("archived", "title")}
    return _list(request, Action.objects.filter(worksheet__in=within), context)


@require_safe
def worksheet_actions(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="actions") | {"base": "worksheets/base.html"}
    return _list(request, Action.objects.filter(worksheet=worksheet_id), context)


def _list(request: HttpRequest, actions: QuerySet[Action], context: dict[str, Any]) -> HttpResponse:
    show = clean_choice(request.GET.get("show") or "all", field="show", choices=list(SHOWS))
    members = User.objects.filter(memberships__project=context["project"], is_active=True).order_by("name")
    actions = _narrowed(request, actions, members).order_by(*SOONEST_FIRST)
    conditions = {
        "all": Q(),
        "open": Q(status__in=UNDER_WAY),
        "overdue": Q(status__in=UNDER_WAY, due__lt=timezone.localdate()),
        "unsigned": Q(status=ActionStatus.DONE),
        "closed": Q(status=ActionStatus.CLOSED),
        "dropped": Q(status__in=DROPPED),
    }
    to_look_at = ids_needing_another_look(actions)
    counts = actions.aggregate(**{name: Count("pk", filter=q) for name, q in conditions.items()})
    counts["look"] = len(to_look_at)

    if show == "look":
        ids: Any = to_look_at
    else:
        stage = Case(When(conditions["open"], then=0), When(conditions["unsigned"], then=1), default=2)
        unfinished_first = actions.order_by(stage, *SOONEST_FIRST)
        ids = unfinished_first.filter(conditions[show]).values_list("pk", flat=True)
    page = Paginator(ids, PER_PAGE).get_page(request.GET.get("page"))
    order = {str(pk): index for index, pk in enumerate(page)}
    reviews = load_reviews(Action.objects.filter(pk__in=order))
    context |= {
        "page": page,
        "reviews": sorted(reviews, key=lambda review: order[review.action["id"]]),
        "show": show,
        "shows": [(name, label, counts[name]) for name, label in SHOWS.items()],
        "counts": counts,
        "owners": [*OWNERS.items(), *members.values_list("email", "name")],
        "narrowed": any(request.GET.get(name) for name in ("worksheet", "owner", "q")),
    }
    return render(request, "actions/list.html", context)


def _narrowed(request: HttpRequest, actions: QuerySet[Action], members: QuerySet[User]) -> QuerySet[Action]:
    owner, words = (
        clean_text(request.GET.get(name, ""), field=name, limit=SHORT_TEXT).strip() for name in ("owner", "q")
    )
    if owner:
        named = {
            "me": Q(owner=actor_of(request).user),
            "nobody": Q(owner=None),
            "left": Q(owner__isnull=False) & ~Q(owner__in=members.values("email")),
        }
        actions = actions.filter(named.get(owner, Q(owner=owner.lower())))
    if words:
        searched = ("text", "taken", "owner_text", "cause__text", "cause__failure_mode__text")
        actions = actions.filter(Q.create([(f"{name}__icontains", words) for name in searched], Q.OR))
    return actions
