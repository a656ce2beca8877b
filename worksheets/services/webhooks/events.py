"""Turns changes into deliveries, within the change's own transaction."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import orjson
from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from fmea_site.jobs.queue import dispatch
from worksheets.models import Worksheet
from worksheets.models.parts import ActionStatus
from worksheets.models.webhooks import Delivery, Event, Webhook
from worksheets.services.locks import UNDER_WAY
from worksheets.services.log import Entry
from worksheets.storage import timestamp
from worksheets.tree import Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

SEND_TASK = "fmea.send_webhooks"


def follow_change(edit: "Edit", entries: Sequence[Entry]) -> None:
    if not edit.webhooks:
        return
    user = edit.actor.user
    about = _about(edit.worksheet) | {
        "user": {"name": user.name, "email": user.email},
        "via": edit.via,
        "source": edit.about.get("source"),
    }
    changed = about | {"changes_url": _changes_url(edit.worksheet, since=edit.seq - 1)}
    _record(edit.webhooks, [(Event.WORKSHEET_CHANGED, changed), *_action_events(edit, entries, about)])


def follow_publication(worksheet: Worksheet) -> None:
    """An import or a copy appears whole, so it is one event however many changes filled it."""
    about = _about(worksheet) | {"user": None, "via": "import", "source": None}
    changed = about | {"changes_url": _changes_url(worksheet, since=0)}
    _record(list(listening().filter(project=worksheet.project_id)), [(Event.WORKSHEET_CHANGED, changed)])


def delivery_of(webhook: Webhook, event: str, data: Record) -> Delivery:
    body = {"type": event, "timestamp": timestamp(timezone.now()), "data": data}
    return Delivery(webhook=webhook, event=event, body=orjson.dumps(body).decode())


def send_after_commit() -> None:
    transaction.on_commit(lambda: dispatch(SEND_TASK))


def listening() -> QuerySet[Webhook]:
    return Webhook.objects.filter(active=True).only("events")


def _record(webhooks: Sequence[Webhook], events: Iterable[tuple[Event, Record]]) -> None:
    deliveries = [
        delivery_of(webhook, event.value, data)
        for event, data in events
        for webhook in webhooks
        if event in webhook.events
    ]
    if deliveries:
        Delivery.objects.bulk_create(deliveries, batch_size=500)
        send_after_commit()


def _about(worksheet: Worksheet) -> Record:
    return {"project": worksheet.project_id, "worksheet": worksheet.pk, "seq": worksheet.seq}


def _changes_url(worksheet: Worksheet, *, since: int) -> str:
    return f"{settings.BASE_URL}{reverse('api:worksheet-changes', args=[worksheet.pk])}?since={since}"


def _action_events(edit: "Edit", entries: Sequence[Entry], about: Record) -> Iterator[tuple[Event, Record]]:
    for entry in entries:
        if entry["type"] == "action" and entry["op"] != "note":
            action = edit.get("action", entry["id"]) or entry["before"] or {}
            before = entry["before"] if entry["op"] == "update" else None
            yield (
                _event_of(entry),
                about | {"action": action | {"worksheet": edit.worksheet.pk}, "before": before},
            )


def _event_of(entry: Entry) -> Event:
    if not entry["before"]:
        return Event.ACTION_CREATED
    if not entry["after"]:
        return Event.ACTION_DELETED
    old, new = entry["before"].get("status"), entry["after"].get("status")
    if new == ActionStatus.CLOSED:
        return Event.ACTION_SIGNED_OFF
    if old == ActionStatus.CLOSED or (new in UNDER_WAY and old not in UNDER_WAY):
        return Event.ACTION_REOPENED
    return Event.ACTION_COMPLETED if new == ActionStatus.DONE else Event.ACTION_UPDATED
