"""Search across everything that a user may read."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple
from uuid import UUID

from django.db import models
from django.db.models import QuerySet
from django.urls import reverse

from fmea_site.accounts.access import Actor
from fmea_site.errors import Invalid
from fmea_site.values import SHORT_TEXT, clean_text
from worksheets.models import Action, Cause, Control, Effect, FailureMode, Function, Item, Worksheet
from worksheets.models.comments import Comment
from worksheets.search.index import SEARCHED, newest_first, searching, with_all, within
from worksheets.search.words import spans_of, words_in
from worksheets.selectors import worksheets_of

EXCERPT_LENGTH = 240
_LEAD_IN = 60


class Searchable(NamedTuple):
    model: type[models.Model]
    title: str
    item: str = ""  # the lookup that leads to the item that it is in
    failure_mode: str = ""


_MODE_ITEM = "failure_mode__function__item"
TYPES = {
    "worksheet": Searchable(Worksheet, "Worksheets"),
    "item": Searchable(Item, "Items", "parent"),
    "function": Searchable(Function, "Functions", "item"),
    "failure_mode": Searchable(FailureMode, "Failure modes", "function__item"),
    "effect": Searchable(Effect, "Effects", _MODE_ITEM, "failure_mode"),
    "cause": Searchable(Cause, "Causes", _MODE_ITEM, "failure_mode"),
    "control": Searchable(Control, "Controls", f"cause__{_MODE_ITEM}", "cause__failure_mode"),
    "action": Searchable(Action, "Actions", f"cause__{_MODE_ITEM}", "cause__failure_mode"),
    "comment": Searchable(Comment, "Comments"),
}


@dataclass(frozen=True)
class Hit:
    type: str
    id: UUID
    text: str
    worksheet: UUID
    worksheet_title: str
    archived: bool
    project: UUID
    project_name: str
    url: str
    item: str | None = None
    failure_mode: str | None = None


class Search:
    """Every word must be found in one object. Hits come by type, and the newest first within a type."""

    def __init__(
        self, actor: Actor, text: Any, *, project: str | None = None, worksheet: str | None = None
    ) -> None:
        self.words = words_in(clean_text(text, field="q", limit=SHORT_TEXT))
        if not self.words:
            raise Invalid("Give a word or a number to look for.", field="q")
        only = {"project": project, "pk": worksheet}
        self._worksheets = worksheets_of(actor).filter(**{key: id_ for key, id_ in only.items() if id_})

    def hits(self, type_: str, *, limit: int, after: str | None = None) -> list[Hit]:
        model = TYPES[type_].model
        readable: QuerySet[Any] = self._worksheets
        if model is not Worksheet:
            readable = within(model._default_manager.all(), self._worksheets)
        found = with_all(readable.filter(pk__lt=after) if after else readable, self.words)
        # Only the page is joined to its items and worksheets.
        page = model._default_manager.filter(pk__in=newest_first(found).values("pk")[:limit])
        lookups = _lookups(type_)
        with searching():
            rows = list(page.order_by("-pk").values_list(*lookups.values(), *SEARCHED[model]))
        return [self._hit(type_, dict(zip(lookups, row, strict=False)), row[len(lookups) :]) for row in rows]

    def marked(self, text: str) -> Iterator[tuple[str, bool]]:
        """The text in pieces, each with whether it is one of the words."""
        done = 0
        for start, end in spans_of(self.words, text):
            yield text[done:start], False
            yield text[start:end], True
            done = end
        yield text[done:], False

    def _hit(self, type_: str, found: dict[str, Any], texts: tuple[str, ...]) -> Hit:
        url = reverse("worksheet", args=[found["worksheet"]])
        if type_ == "comment":
            url += f"?row={found.pop('about')}&panel=comments"
        elif type_ != "worksheet":
            url += f"?row={found['id']}"
        name, *others = texts
        shown = [name, *(text for text in others if spans_of(self.words, text))]
        text = " · ".join(self._excerpt(text) for text in shown if text)
        return Hit(type=type_, text=text, url=url, **found)

    def _excerpt(self, text: str) -> str:
        if len(text) <= EXCERPT_LENGTH:
            return text
        first, _ = next(iter(spans_of(self.words, text)), (0, 0))
        start = max(0, min(first - _LEAD_IN, len(text) - EXCERPT_LENGTH))
        end = start + EXCERPT_LENGTH
        return f"{'…' * (start > 0)}{text[start:end]}{'…' * (end < len(text))}"


def _lookups(type_: str) -> dict[str, str]:
    """By the field of a Hit that each gives."""
    searchable, sheet = TYPES[type_], "" if type_ == "worksheet" else "worksheet__"
    lookups = {
        "id": "pk",
        "worksheet": "worksheet" if sheet else "id",
        "worksheet_title": f"{sheet}title",
        "archived": f"{sheet}archived",
        "project": f"{sheet}project",
        "project_name": f"{sheet}project__name",
    }
    if searchable.item:
        lookups["item"] = f"{searchable.item}__name"
    if searchable.failure_mode:
        lookups["failure_mode"] = f"{searchable.failure_mode}__text"
    if type_ == "comment":
        lookups["about"] = "object_id"
    return lookups
