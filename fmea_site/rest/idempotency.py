"""`Idempotency-Key`: a POST takes effect once, however often it is sent.

The key, the write and the answer commit in one transaction. So a crash leaves all of them or none,
and a second try that arrives meanwhile waits on the key's unique index and then replays.
The forms of pages keep their answers in the same table: see `fmea_site.submissions`.
"""

import hashlib
from collections.abc import Callable
from datetime import timedelta
from typing import TYPE_CHECKING, Any

import orjson
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Q, QuerySet
from django.http import HttpResponse, QueryDict
from django.utils import timezone
from rest_framework import status

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Forbidden, Refusal
from fmea_site.rest.codec import JSONRenderer
from fmea_site.rest.models import IdempotencyKey
from fmea_site.values import clean_text

if TYPE_CHECKING:
    from fmea_site.rest.views import ApiView

HEADER = "Idempotency-Key"
KEPT_FOR = timedelta(hours=24)
FORMS_KEPT_FOR = timedelta(minutes=10)
REPLAYED_HEADERS = ("ETag", "Location")


class KeyReused(Refusal):
    status = 422
    code = "key_reused"


def once(view: "ApiView", post: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
    key = clean_text(view.request.headers[HEADER], field=HEADER, limit=255, required=True)
    fingerprint, user = _fingerprint(view), view.actor.user
    with transaction.atomic():
        expired().filter(user=user, key=key).delete()
        stored, is_new = IdempotencyKey.objects.get_or_create(
            user=user, key=key, defaults={"fingerprint": fingerprint, "as_admin": user.is_admin}
        )
        if not is_new:
            return _replay(stored, view.actor, fingerprint)
        try:
            response = post(*args, **kwargs)
        except Exception as exception:  # noqa: BLE001 (what is not a refusal is raised again)
            # A refusal commits too: its service has rolled back, but a wrong password stays counted.
            response = view.handle_exception(exception)
        if status.is_success(response.status_code):
            _store(stored, view, response)
        else:
            stored.delete()
        return response


def expired() -> QuerySet[IdempotencyKey]:
    return IdempotencyKey.objects.filter(is_expired())


def is_expired() -> Q:
    now, of_a_form = timezone.now(), ~Q(kind=IdempotencyKey.Kind.API)
    return Q(created_at__lt=now - KEPT_FOR) | (of_a_form & Q(created_at__lt=now - FORMS_KEPT_FOR))


def digest_of(sent: object) -> str:
    """An upload counts by its name and content."""
    return hashlib.sha256(orjson.dumps(sent, _file_digest, orjson.OPT_SORT_KEYS)).hexdigest()


def _fingerprint(view: "ApiView") -> str:
    """Of what the request means, so that a retry may have another key order or multipart boundary."""
    request, token = view.request, view.actor.token
    sent = dict(request.data.lists()) if isinstance(request.data, QueryDict) else view.body
    # Guesses at a password could be tried against any digest that it went into.
    body = {name: value for name, value in sent.items() if "password" not in name.lower()}
    return digest_of([request.get_full_path(), token and token.project_id, body])


def _file_digest(file: "UploadedFile[Any]") -> list[str | None]:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return [file.name, digest.hexdigest()]


def _store(stored: IdempotencyKey, view: "ApiView", response: Any) -> None:
    data = response.data
    if isinstance(data, dict):
        data = data | dict.fromkeys(data.keys() & view.shown_once)
    stored.body = JSONRenderer().render(data).decode()
    stored.status = response.status_code
    stored.headers = {name: response[name] for name in REPLAYED_HEADERS if response.has_header(name)}
    stored.roles = view.actor.roles_used
    stored.save()


def _replay(stored: IdempotencyKey, actor: Actor, fingerprint: str) -> HttpResponse:
    if stored.fingerprint != fingerprint:
        raise KeyReused("Was used for a request with another path or body. Choose a new key.", field=HEADER)
    for project_id, role in stored.roles.items():
        require_role(actor, project_id, Role(role))
    if stored.as_admin and not actor.user.is_admin:
        raise Forbidden("You sent this as an administrator, which you no longer are.")
    headers = stored.headers | {"Idempotent-Replayed": "true"}
    return HttpResponse(stored.body, JSONRenderer.media_type, stored.status, headers=headers)
