"""What to offer someone who is typing a function, failure mode, effect, cause or control.

Each step reads a bounded number of texts, so that a common word costs little more than a rare one.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any
from uuid import UUID

from django.db.models import Case, F, QuerySet, Value, When
from django.db.models.functions import Length
from django.db.models.lookups import Range

from fmea_site.accounts.access import Actor
from fmea_site.values import SHORT_TEXT
from worksheets.models import Item
from worksheets.models.parts import ControlKind
from worksheets.search import library
from worksheets.search.hits import TYPES
from worksheets.search.index import contains, searching, with_all, with_any, within
from worksheets.search.words import has_all, is_unspaced, keywords_in, likeness, words_in
from worksheets.selectors import worksheet_id_of, worksheets_of
from worksheets.storage import TABLES

SUGGESTED_TYPES = ["function", "failure_mode", "effect", "cause", "control"]
SOURCES = ["worksheet", "library", "prompt"]
MOST_SUGGESTIONS = 7
SIMILAR_ITEMS = 20
TEXTS_READ = 60


@dataclass(frozen=True)
class Question:
    """The item and the failure mode go by their words, since the browser may not have saved them yet."""

    type: str
    typed: str = ""
    item: str = ""
    failure_mode: str = ""
    kind: str = ControlKind.PREVENTION

    @cached_property
    def words(self) -> list[str]:
        return words_in(self.typed)

    @cached_property
    def item_keywords(self) -> list[str]:
        return keywords_in(self.item)

    @cached_property
    def mode_keywords(self) -> list[str]:
        return keywords_in(self.failure_mode) if TYPES[self.type].failure_mode else []

    @property
    def says_enough(self) -> bool:
        """To look beyond similar items. A single letter starts too many words to mean anything."""
        return any(len(word) > 1 or is_unspaced(word) for word in self.words)

    def is_answered_by(self, text: str) -> bool:
        return _key(text) not in ("", _key(self.typed)) and has_all(self.words, text)


@dataclass(frozen=True)
class Suggestion:
    text: str
    source: str
    item: str = ""
    failure_mode: str = ""
    hint: str = ""
    worksheet: UUID | None = None
    worksheet_title: str = ""


def suggest(actor: Actor, worksheet_id: UUID, question: Question) -> list[Suggestion]:
    """The best first. Failure prompts come on top of MOST_SUGGESTIONS, and last."""
    worksheet_id_of(actor, "worksheet", worksheet_id)
    parts = library.parts_called(question.item_keywords)
    with searching():
        found = [*_from_worksheets(actor, worksheet_id, question), *_from_library(question, parts)]
    found = [each for each in dict.fromkeys(found) if question.is_answered_by(each.text)]
    uses = Counter(_key(each.text) for each in found)
    item_likeness = lru_cache(lambda name: likeness(question.item_keywords, name))
    mode_likeness = lru_cache(lambda text: likeness(question.mode_keywords, text))

    def merit(each: Suggestion) -> float:
        # The team's own words for a like item go before the library's.
        of_item = 0.3 * (each.item in parts) if each.source == "library" else item_likeness(each.item)
        starts = _key(each.text).startswith(_key(question.typed))
        return 2 * of_item + 2 * mode_likeness(each.failure_mode) + 0.5 * starts - 0.4 / uses[_key(each.text)]

    best: dict[str, Suggestion] = {}
    for each in sorted(found, key=merit, reverse=True):
        if len(best) < MOST_SUGGESTIONS:
            best.setdefault(_key(each.text), each)
    return [*best.values(), *(prompt for prompt in _prompts(question) if _key(prompt.text) not in best)]


def _key(text: str) -> str:
    return " ".join(text.casefold().split())


def _from_worksheets(actor: Actor, worksheet_id: UUID, question: Question) -> Iterator[Suggestion]:
    readable = worksheets_of(actor)
    texts = TABLES[question.type].objects.filter(Range(Length("text"), (1, SHORT_TEXT)))
    if question.type == "control":
        prevents = question.kind == ControlKind.PREVENTION
        texts = (texts.filter if prevents else texts.exclude)(kind=ControlKind.PREVENTION)
    if question.item_keywords:
        others = within(Item.objects.all(), readable).exclude(worksheet=worksheet_id)
        yield from _described(_of_similar_items(texts, others, question), question)
    if question.says_enough:
        anywhere = with_all(within(texts, readable), question.words).values("pk")[:TEXTS_READ]
        yield from _described(TABLES[question.type].objects.filter(pk__in=anywhere), question)


def _of_similar_items(texts: QuerySet[Any], items: QuerySet[Item], question: Question) -> QuerySet[Any]:
    searchable = TYPES[question.type]
    keywords = [*question.item_keywords, question.item_keywords[-1]]  # as in `likeness`
    alike = (
        with_any(items, question.item_keywords).alias(shared=_count_in("name", keywords)).filter(shared__gt=0)
    )
    closest = list(
        alike.order_by("-shared", Length("name"), "-pk").values_list("pk", flat=True)[:SIMILAR_ITEMS]
    )
    texts = texts.filter(
        *(contains(F("text"), word) for word in question.words), **{f"{searchable.item}__in": closest}
    )
    shared = _count_in(f"{searchable.item}__name", keywords) + _count_in(
        f"{searchable.failure_mode}__text", question.mode_keywords
    )
    return texts.order_by(shared.desc(), Length(f"{searchable.item}__name"), "pk")[:TEXTS_READ]


def _count_in(field: str, words: list[str]) -> Any:
    return sum((Case(When(contains(F(field), word), then=1), default=0) for word in words), Value(0))


def _described(texts: QuerySet[Any], question: Question) -> Iterator[Suggestion]:
    searchable = TYPES[question.type]
    mode = f"{searchable.failure_mode}__text" if searchable.failure_mode else Value("")
    rows = texts.values_list("text", f"{searchable.item}__name", mode, "worksheet", "worksheet__title")
    for text, item, failure_mode, worksheet, title in rows:
        yield Suggestion(
            text.strip(), "worksheet", item[:SHORT_TEXT], failure_mode[:SHORT_TEXT], "", worksheet, title
        )


def _from_library(question: Question, parts: set[str]) -> Iterator[Suggestion]:
    for entry in library.entries(question.type, prevention=question.kind == ControlKind.PREVENTION):
        # The cheap test first: this runs over the whole library for each request.
        might_match = question.says_enough and question.words[0].lower() in entry.text.lower()
        if entry.part in parts or might_match:
            yield Suggestion(entry.text, "library", entry.part, entry.failure_mode)


def _prompts(question: Question) -> Iterator[Suggestion]:
    for prompt in library.contents()["prompts"] if question.type == "failure_mode" else ():
        if question.is_answered_by(prompt["text"]):
            yield Suggestion(prompt["text"], "prompt", hint=prompt["hint"])
