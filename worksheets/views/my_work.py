"""The home page, and notifications."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from fmea_site.accounts.access import actor_of, memberships_of
from fmea_site.errors import NotFound
from worksheets.action_lists import (
    awaiting_another_manager,
    awaiting_signature_of,
    first_of,
    live_worksheets,
    load_reviews,
    outdated_for,
    owned_by,
)
from worksheets.models import Action
from worksheets.models.notifications import Notification
from worksheets.services.notifications import mark_read, notifications_of

ACTIONS_PER_PAGE = 25
NOTIFICATIONS_PER_PAGE = 50
GLIMPSE = 5
LISTS = {"outdated": outdated_for, "without-signer": awaiting_another_manager}


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    if not memberships_of(actor).exists():
        return redirect("welcome")
    mine = owned_by(actor)
    page = Paginator(mine, ACTIONS_PER_PAGE).get_page(request.GET.get("page"))
    to_sign, to_sign_count = first_of(awaiting_signature_of(actor), GLIMPSE)
    mentions = notifications_of(actor).filter(kind=Notification.Kind.MENTIONED)
    context = {
        "tab": "home",
        "page": page,
        "mine": load_reviews(page.object_list),  # type: ignore[arg-type]
        "to_sign": load_reviews(to_sign),
        "to_sign_count": to_sign_count,
        "outdated": _glimpse(outdated_for(actor)),
        "without_signer": _glimpse(awaiting_another_manager(actor)),
        "mentions": mentions.select_related("worksheet").order_by("-pk")[:GLIMPSE],
        "worksheets": live_worksheets(actor).select_related("project").order_by("-changed_at")[:8],
    }
    return render(request, "actions/my_work.html", context)


def _glimpse(actions: QuerySet[Action]) -> dict[str, Any]:
    first, count = first_of(actions, GLIMPSE)
    return {"reviews": load_reviews(first), "count": count} if count else {}


@require_safe
def whole_list(request: HttpRequest, name: str) -> HttpResponse:
    """All of a list whose first few the home page shows."""
    page = Paginator(LISTS[name](actor_of(request)), ACTIONS_PER_PAGE).get_page(request.GET.get("page"))
    if not page.paginator.count:
        return redirect("home")
    reviews = load_reviews(page.object_list)  # type: ignore[arg-type]
    listed = {"reviews": reviews, "count": page.paginator.count}
    return render(
        request, "actions/my_list.html", {"tab": "home", "page": page, "name": name, "list": listed}
    )


@require_http_methods(["GET", "HEAD", "POST"])
def notifications(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    if request.method == "POST":
        mark_read(actor=actor)
        return redirect("notifications")
    newest_first = notifications_of(actor).select_related("worksheet").order_by("-pk")
    page = Paginator(newest_first, NOTIFICATIONS_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "notifications/list.html", {"tab": "notifications", "page": page})


@require_safe
def open_notification(request: HttpRequest, notification_id: UUID) -> HttpResponse:
    actor = actor_of(request)
    notification = notifications_of(actor).filter(pk=notification_id).first()
    if notification is None:
        raise NotFound("There is no such notification, or you have left its project.")
    mark_read(actor=actor, ids=[notification_id])
    return redirect(notification)
