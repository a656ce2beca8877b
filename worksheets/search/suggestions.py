"""What to offer someone who is typing a function, failure mode, effect, cause or control."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.values import SHORT_TEXT
from worksheets.models.parts import ControlKind
from worksheets.search import library, precedents
from worksheets.search.hits import TYPES
from worksheets.search.index import searching
from worksheets.search.words import has_all, is_unspaced, keywords_in, likeness, words_in

SUGGESTED_TYPES = ["function", "failure_mode", "effect", "cause", "control"]
SOURCES = ["worksheet", "library", "prompt"]
MOST_SUGGESTIONS = 7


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


class Suggestion(NamedTuple):
    text: str
    source: str
    item: str = ""
    failure_mode: str = ""
    hint: str = ""
    worksheet: UUID | None = None
    worksheet_title: str = ""


def suggest(actor: Actor, worksheet_id: UUID, question: Question) -> list[Suggestion]:
    """The best first. Failure prompts come on top of MOST_SUGGESTIONS, and last."""
    precedents.require_readable(actor, worksheet_id)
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
    found = precedents.find(
        actor,
        worksheet_id,
        (question.type, question.kind == ControlKind.PREVENTION),
        words=question.words,
        item_keywords=question.item_keywords,
        mode_keywords=question.mode_keywords,
        anywhere=question.says_enough,
    )
    for text, item, failure_mode, worksheet, title in found:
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
