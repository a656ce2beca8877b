"""What the worksheets that someone may read have said before, as candidates for a suggestion.

Each step reads a bounded number of texts, so that a common word costs little more than a rare one.
"""

from typing import Any
from uuid import UUID

from django.db.models import Case, F, QuerySet, Value, When
from django.db.models.functions import Length
from django.db.models.lookups import Range

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import ApiToken, User
from fmea_site.errors import NotFound
from fmea_site.precompiled import Precompiled, Word
from fmea_site.values import SHORT_TEXT
from worksheets.models import Item, Worksheet
from worksheets.models.parts import ControlKind
from worksheets.search.hits import TYPES
from worksheets.search.index import contains, with_all, with_any, within
from worksheets.selectors import NO_SUCH_OBJECT, worksheets_of
from worksheets.storage import TABLES

SIMILAR_ITEMS = 20
TEXTS_READ = 60

Reader = tuple[UUID, UUID | None]  # a user, and the one project that their token is limited to
Kind = tuple[str, bool]  # a type and, of controls, whether those that prevent are wanted
Words = tuple[str, ...]


def require_readable(actor: Actor, worksheet_id: UUID) -> None:
    if not _if_readable.rows((actor.user.pk, actor.only_project), worksheet_id):
        raise NotFound(NO_SUCH_OBJECT)


def find(
    actor: Actor,
    worksheet_id: UUID,
    kind: Kind,
    *,
    words: list[str],
    item_keywords: list[str],
    mode_keywords: list[str],
    anywhere: bool,
) -> list[Any]:
    """Each a text with its item, failure mode, worksheet and that one's title. Call it within `searching`."""
    reader, typed, found = (actor.user.pk, actor.only_project), _varying(words), []
    keywords = _varying(item_keywords)
    if keywords and (items := _similar_items.column(reader, worksheet_id, keywords)):
        found += _of_items.rows(kind, tuple(items), typed, keywords, _varying(mode_keywords))
    if anywhere:
        found += _of_any_item.rows(kind, reader, typed)
    return found


def _varying(words: list[str]) -> Words:
    """A word in another script is looked for in other ways, and so makes a query of its own."""
    return tuple(Word(word) if word.isascii() else word for word in words)


def _readable(reader: Reader) -> QuerySet[Worksheet]:
    user_id, only_project = reader
    return worksheets_of(Actor(User(pk=user_id), ApiToken(project_id=only_project)))


@Precompiled
def _if_readable(reader: Reader, worksheet_id: UUID) -> QuerySet[Any]:
    return _readable(reader).filter(pk=worksheet_id).values_list("pk")


@Precompiled
def _similar_items(reader: Reader, worksheet_id: UUID, keywords: Words) -> QuerySet[Any]:
    others = within(Item.objects.all(), _readable(reader)).exclude(worksheet=worksheet_id)
    alike: QuerySet[Any] = with_any(others, list(keywords)).alias(shared=_shared("name", keywords))
    return (
        alike.filter(shared__gt=0)
        .order_by("-shared", Length("name"), "-pk")
        .values_list("pk")[:SIMILAR_ITEMS]
    )


@Precompiled
def _of_items(
    kind: Kind, items: tuple[UUID, ...], words: Words, keywords: Words, of_mode: Words
) -> QuerySet[Any]:
    item, mode = TYPES[kind[0]].item, TYPES[kind[0]].failure_mode
    texts = _texts(kind).filter(*(contains(F("text"), word) for word in words), **{f"{item}__in": items})
    shared = _shared(f"{item}__name", keywords) + _count_in(f"{mode}__text", of_mode)
    return _described(texts.order_by(shared.desc(), Length(f"{item}__name"), "pk")[:TEXTS_READ], kind)


@Precompiled
def _of_any_item(kind: Kind, reader: Reader, words: Words) -> QuerySet[Any]:
    found = with_all(within(_texts(kind), _readable(reader)), list(words)).values("pk")[:TEXTS_READ]
    return _described(TABLES[kind[0]].objects.filter(pk__in=found), kind)


def _texts(kind: Kind) -> QuerySet[Any]:
    type_, prevents = kind
    texts = TABLES[type_].objects.filter(Range(Length("text"), (1, SHORT_TEXT)))
    return (
        (texts.filter if prevents else texts.exclude)(kind=ControlKind.PREVENTION)
        if type_ == "control"
        else texts
    )


def _shared(field: str, keywords: Words) -> Any:
    return _count_in(field, (*keywords, keywords[-1]))  # the last twice, as in `likeness`


def _count_in(field: str, words: Words) -> Any:
    return sum((Case(When(contains(F(field), word), then=1), default=0) for word in words), Value(0))


def _described(texts: QuerySet[Any], kind: Kind) -> QuerySet[Any]:
    searchable = TYPES[kind[0]]
    mode = f"{searchable.failure_mode}__text" if searchable.failure_mode else Value("")
    return texts.values_list("text", f"{searchable.item}__name", mode, "worksheet", "worksheet__title")
