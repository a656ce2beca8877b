"""Tells a member that what their page or form names has been deleted, in place of "Not Found"."""

from datetime import datetime

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from fmea_site.accounts.access import actor_of
from fmea_site.errors import NotFound
from fmea_site.values import CANONICAL_ID
from worksheets.audit import wording
from worksheets.audit.deletions import find_deleted
from worksheets.views.context import worksheet_context

MAX_IDS = 20


class DeletedObjectMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        is_page = not request.path.startswith("/api/")
        if not (isinstance(exception, NotFound) and is_page and request.user.is_authenticated):
            return None
        deleted = find_deleted(actor_of(request), _ids_in(request))
        if deleted is None:
            return None
        entry, topmost = deleted.entry, deleted.topmost
        context = worksheet_context(request, deleted.worksheet_id, tab="history") | {
            "noun": wording.noun(entry["type"]).lower(),
            "label": entry["label"],
            "topmost": topmost,
            "went_with": topmost is not entry and wording.noun(topmost["type"]).lower(),
            "user_name": deleted.change["user"]["name"],
            "at": datetime.fromisoformat(deleted.change["at"]),
        }
        return render(request, "history/was_deleted.html", context, status=exception.status)


def _ids_in(request: HttpRequest) -> list[str]:
    values = [value for stated in (request.GET, request.POST) for value in stated.dict().values()]
    whole = (value for value in values if CANONICAL_ID.fullmatch(str(value)))
    return [*CANONICAL_ID.findall(request.path), *map(str, whole)][:MAX_IDS]
