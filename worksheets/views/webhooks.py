"""The pages on which a manager sets up webhooks and reads their delivery log."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from fmea_site.errors import NotFound
from fmea_site.forms import StoredValuesForm, refusals_on
from worksheets.models.webhooks import MAX_URL_LENGTH, Delivery, Event, Webhook
from worksheets.selectors import NO_SUCH_OBJECT
from worksheets.services.webhooks import subscriptions

DELIVERIES_PER_PAGE = 50
SOON = timedelta(minutes=1)


class NewWebhookForm(forms.Form):
    url = forms.CharField(
        label="Address",
        max_length=MAX_URL_LENGTH,
        widget=forms.URLInput({"placeholder": "https://tracker.example.com/hooks/fmea"}),
    )
    events = forms.MultipleChoiceField(
        label="Send when", choices=Event.choices, initial=Event.values, widget=forms.CheckboxSelectMultiple
    )


class WebhookForm(StoredValuesForm, NewWebhookForm):
    active = forms.BooleanField(label="Send events", required=False)


@never_cache
def webhooks(request: HttpRequest, project_id: UUID) -> HttpResponse:
    context = project_context(request, project_id, tab="webhooks", needed=Role.MANAGER)
    form = NewWebhookForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        with refusals_on(form):
            made = subscriptions.create_webhook(project_id, form.cleaned_data, actor=actor_of(request))
            context["secret"], form = made.secret, NewWebhookForm()
    latest = Delivery.objects.filter(webhook=OuterRef("pk")).order_by("-id")[:1]
    outcome = {name: Subquery(latest.values(name)) for name in ("status", "attempts")}
    listed = context["project"].webhooks.select_related("created_by").annotate(**outcome)
    return render(request, "webhooks/list.html", context | {"form": form, "webhooks": listed.order_by("id")})


def webhook(request: HttpRequest, project_id: UUID, webhook_id: UUID) -> HttpResponse:
    context = project_context(request, project_id, tab="webhooks", needed=Role.MANAGER)
    shown = _find(request, project_id, webhook_id)
    initial: dict[str, Any] = {"url": shown.url, "events": shown.events, "active": shown.active}
    form = WebhookForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            subscriptions.change_webhook(webhook_id, form.cleaned_data, actor=actor_of(request))
            messages.success(request, "The webhook is saved.")
            return redirect(shown)
    page = Paginator(shown.deliveries.order_by("-id"), DELIVERIES_PER_PAGE).get_page(request.GET.get("page"))
    soon = timezone.now() + SOON
    sending = shown.active and any(row.next_attempt_at and row.next_attempt_at < soon for row in page)
    context |= {"webhook": shown, "form": form, "page": page, "sending": sending}
    return render(request, "webhooks/detail.html", context)


@require_POST
def ping(request: HttpRequest, project_id: UUID, webhook_id: UUID) -> HttpResponse:
    shown = _find(request, project_id, webhook_id)
    subscriptions.ping(webhook_id, actor=actor_of(request))
    return redirect(shown)


@require_POST
def delete(request: HttpRequest, project_id: UUID, webhook_id: UUID) -> HttpResponse:
    subscriptions.delete_webhook(_find(request, project_id, webhook_id).pk, actor=actor_of(request))
    messages.success(request, "The webhook is deleted.")
    return redirect("webhooks", project_id)


@require_POST
def redeliver(request: HttpRequest, delivery_id: UUID) -> HttpResponse:
    return redirect(subscriptions.redeliver(delivery_id, actor=actor_of(request)).webhook)


def _find(request: HttpRequest, project_id: UUID, webhook_id: UUID) -> Webhook:
    found = subscriptions.get_webhook(actor_of(request), webhook_id)
    if found.project_id != project_id:
        raise NotFound(NO_SUCH_OBJECT)
    return found


_ONE = "projects/<uuid:project_id>/webhooks/<uuid:webhook_id>/"
urlpatterns = [
    path("projects/<uuid:project_id>/webhooks/", webhooks, name="webhooks"),
    path(_ONE, webhook, name="webhook"),
    path(f"{_ONE}ping/", ping, name="webhook-ping"),
    path(f"{_ONE}delete/", delete, name="webhook-delete"),
    path("deliveries/<uuid:delivery_id>/redeliver/", redeliver, name="delivery-redeliver"),
]
