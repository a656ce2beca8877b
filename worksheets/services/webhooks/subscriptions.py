"""A project's webhooks, which only its managers see and change."""

import base64
import secrets
from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from fmea_site.accounts.access import Actor, get_project, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid, NotFound
from fmea_site.values import clean_boolean, clean_choice, clean_list
from worksheets.models.webhooks import Delivery, Event, Webhook
from worksheets.selectors import NO_SUCH_OBJECT
from worksheets.services.webhooks.events import delivery_of, send_after_commit
from worksheets.services.webhooks.targets import clean_url

MAX_WEBHOOKS = 20  # in one project


def get_webhook(actor: Actor, webhook_id: UUID, *, lock: bool = False) -> Webhook:
    webhooks = Webhook.objects.select_for_update() if lock else Webhook.objects.all()
    webhook = webhooks.filter(pk=webhook_id).first()
    if webhook is None:
        raise NotFound(NO_SUCH_OBJECT)
    require_role(actor, webhook.project_id, Role.MANAGER)
    return webhook


def create_webhook(project_id: UUID, fields: dict[str, Any], *, actor: Actor) -> Webhook:
    project = get_project(actor, project_id, Role.MANAGER)
    values = _clean({"url": "", "events": Event.values} | fields)
    if project.webhooks.count() >= MAX_WEBHOOKS:
        raise Invalid(f"A project may have {MAX_WEBHOOKS} webhooks. Delete one first.")
    secret = f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}"
    return project.webhooks.create(secret=secret, created_by=actor.user, **values)


@transaction.atomic
def change_webhook(webhook_id: UUID, fields: dict[str, Any], *, actor: Actor) -> Webhook:
    webhook = get_webhook(actor, webhook_id, lock=True)
    # A client may send back the whole object that it read.
    sent = {name: value for name, value in fields.items() if name not in _READ_ONLY}
    if sent.get("url") == webhook.url:  # so that it can be turned off once its address is no longer allowed
        del sent["url"]
    changed = {name: value for name, value in _clean(sent).items() if value != getattr(webhook, name)}
    if changed:
        Webhook.objects.filter(pk=webhook.pk).update(version=webhook.version + 1, **changed)
        webhook.refresh_from_db()
    return webhook


def delete_webhook(webhook_id: UUID, *, actor: Actor) -> None:
    get_webhook(actor, webhook_id).delete()


def ping(webhook_id: UUID, *, actor: Actor) -> Delivery:
    webhook = _active(get_webhook(actor, webhook_id))
    delivery = delivery_of(webhook, "ping", {"project": webhook.project_id, "webhook": webhook.pk})
    delivery.save()
    return _queued(delivery)


def get_delivery(actor: Actor, delivery_id: UUID) -> Delivery:
    delivery = Delivery.objects.select_related("webhook").filter(pk=delivery_id).first()
    if delivery is None:
        raise NotFound(NO_SUCH_OBJECT)
    require_role(actor, delivery.webhook.project_id, Role.MANAGER)
    return delivery


def redeliver(delivery_id: UUID, *, actor: Actor) -> Delivery:
    """The same body with the same `webhook-id`, now, and with all its retries again."""
    delivery = get_delivery(actor, delivery_id)
    _active(delivery.webhook)
    again = {"status": Delivery.Status.PENDING, "failures": 0, "next_attempt_at": timezone.now()}
    Delivery.objects.filter(pk=delivery.pk).update(**again)
    return _queued(delivery)


def _queued(delivery: Delivery) -> Delivery:
    send_after_commit()
    delivery.refresh_from_db()
    return delivery


def _active(webhook: Webhook) -> Webhook:
    if not webhook.active:
        raise Conflict("This webhook is off. Turn it on first.")
    return webhook


def _clean(fields: dict[str, Any]) -> dict[str, Any]:
    if unknown := fields.keys() - _CHECKS.keys():
        raise Invalid("There is no such field on a webhook.", field=min(unknown)[:100])
    return {name: _CHECKS[name](value) for name, value in fields.items()}


def _clean_events(value: Any) -> list[str]:
    listed = clean_list(value, field="events", limit=100)
    if not listed:
        raise Invalid("Choose at least one.", field="events")
    chosen = {clean_choice(event, field="events", choices=Event.values) for event in listed}
    return [event for event in Event.values if event in chosen]


_CHECKS: dict[str, Callable[[Any], Any]] = {
    "url": clean_url,
    "events": _clean_events,
    "active": lambda value: clean_boolean(value, field="active"),
}
_READ_ONLY = ("id", "project", "version", "created_by", "created_at")
