"""Works through the deliveries that are due.

One task at a time does so, with a thread for each receiver. However many are slow, they hold one
worker, and a slow one holds up no other.
"""

import random
import time
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from datetime import timedelta
from http import HTTPStatus

from django.core.cache import cache
from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils import timezone

from fmea_site.jobs.queue import dispatch
from worksheets.models.webhooks import Delivery, Webhook
from worksheets.services.webhooks import transport
from worksheets.services.webhooks.events import SEND_TASK

RETRY_SECONDS = (5, 60, 300, 1800, 2 * 3600, 5 * 3600, 10 * 3600, 24 * 3600, 24 * 3600)
RECEIVERS_AT_ONCE = 16
TURN_SECONDS = 20  # then the task goes to the back of the queue
POLL_SECONDS = 0.5
# If a worker dies, its turn and the deliveries it had claimed come free after this long.
CLAIM_SECONDS = TURN_SECONDS + 2 * transport.TIMEOUT_SECONDS
ATTEMPTS_KEPT = 20
KEPT_FOR = timedelta(days=30)
_TURN = "webhooks:sending"


def send_due() -> None:
    if not _waiting().exists() or not cache.add(_TURN, True, CLAIM_SECONDS):
        return
    try:
        _take_turn()
    finally:
        cache.delete(_TURN)
    wake_if_due()  # for whoever found the turn taken just as it ended


def wake_if_due() -> None:
    if _waiting().exists():
        dispatch(SEND_TASK)


def forget_old() -> None:
    Delivery.objects.filter(created_at__lt=timezone.now() - KEPT_FOR).delete()


def _due() -> QuerySet[Delivery]:
    return Delivery.objects.filter(next_attempt_at__lte=timezone.now())


def _waiting() -> QuerySet[Webhook]:
    return Webhook.objects.filter(Exists(_due().filter(webhook=OuterRef("pk"))), active=True)


def _take_turn() -> None:
    ends = time.monotonic() + TURN_SECONDS
    under_way: dict[Future[transport.Attempt], Delivery] = {}
    with ThreadPoolExecutor(RECEIVERS_AT_ONCE) as threads:
        while True:
            busy = [delivery.webhook_id for delivery in under_way.values()]
            room = RECEIVERS_AT_ONCE - len(busy) if time.monotonic() < ends else 0
            for webhook in _waiting().exclude(pk__in=busy).order_by("?")[:room]:
                if delivery := _claim_next(webhook):
                    message = {"message_id": str(delivery.pk), "body": delivery.body}
                    sent = threads.submit(transport.post, url=webhook.url, secret=webhook.secret, **message)
                    under_way[sent] = delivery
            if not under_way:
                return
            for sent in wait(under_way, POLL_SECONDS, FIRST_COMPLETED).done:
                _record(under_way.pop(sent), sent.result())


def _claim_next(webhook: Webhook) -> Delivery | None:
    delivery = _due().filter(webhook=webhook).order_by("next_attempt_at", "id").first()
    until = timezone.now() + timedelta(seconds=CLAIM_SECONDS)
    return delivery if delivery and _due().filter(pk=delivery.pk).update(next_attempt_at=until) else None


def _record(delivery: Delivery, attempt: transport.Attempt) -> None:
    status, retry_at = Delivery.Status.FAILED, None
    if not attempt["error"]:
        status = Delivery.Status.DELIVERED
    elif attempt["status"] == HTTPStatus.GONE:  # the specification's way for a receiver to unsubscribe
        Webhook.objects.filter(pk=delivery.webhook_id).update(active=False, version=F("version") + 1)
    elif delivery.failures < len(RETRY_SECONDS):
        pause = RETRY_SECONDS[delivery.failures] * random.uniform(1, 1.1)
        status, retry_at = Delivery.Status.PENDING, timezone.now() + timedelta(seconds=pause)
    Delivery.objects.filter(pk=delivery.pk).update(
        status=status,
        next_attempt_at=retry_at,
        failures=delivery.failures + bool(attempt["error"]),
        attempts=[*delivery.attempts, attempt][-ATTEMPTS_KEPT:],
    )
