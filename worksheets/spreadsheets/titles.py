"""What a column's title speaks of: "Potential Effect(s) of Failure" speaks of an effect and a failure."""

import re
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from scales.risk import FACTORS
from worksheets.spreadsheets.vocabulary import is_ideographic, terms, words_of

LONGEST_TITLE = 400
_LONGEST_TERM = 6  # words
_ENDINGS = ("", "s", "es", "e", "en", "n", "er", "r")
_START_OF_HELP = re.compile(r"[\n(\[:（]| [-–—] ")
_PRIMED = re.compile(r"^(?:\w|rpn|rpz|npr|ipr|sev|occ|det)\s?(?:['’′*]|[_ ]?2$|\.1$)", re.IGNORECASE)
_ASIDES = frozenset({"filler", "name", "group", "score", "id"})


class Title(NamedTuple):
    topics: tuple[str, ...] = ()  # keys of the vocabulary's [titles], in the order written
    letters: tuple[str, ...] = ()  # single letters, as in "G" or "Gravity (G)"
    unknown_words: int = 0

    @property
    def is_letter(self) -> bool:
        return len(self.letters) == 1 and not self.unknown_words

    @property
    def subjects(self) -> set[str]:
        return set(self.topics) - _ASIDES

    @property
    def is_known(self) -> bool:
        """Whether it reads as a title, and not as a sentence that happens to use one of our words."""
        known = sum(topic != "filler" for topic in self.topics)
        return self.is_letter or (known > 0 and self.unknown_words <= known)


@lru_cache(maxsize=20_000)
def read_title(text: str) -> Title:
    words = words_of(text[:LONGEST_TITLE])
    title = _read(words)
    if title.unknown_words > 2 or "?" in text or (len(words) > 5 and set(title.topics[:1]) & set(FACTORS)):
        # Forms often explain a column inside its title.
        for cut in _START_OF_HELP.finditer(text, 1, LONGEST_TITLE):
            head = _read(words_of(text[: cut.start()]))
            if (head.subjects - {"failure", "current", "process"} or head.is_letter) and head.is_known:
                return head
    if _PRIMED.match(text):
        return title._replace(topics=(*title.topics, "revised"))
    return title


def _read(words: list[str]) -> Title:
    words = [_respelt(word) for word in _with_letters_joined(words) if not word.isdigit()]
    topics: list[str] = []
    letters: list[str] = []
    unknown = start = 0
    while start < len(words):
        size, topic = _longest_term(words, start)
        word = words[start]
        start += size
        if size == 1 and len(word) == 1 and word.isascii():
            letters.append(word)
        elif topic:
            topics.append(topic)
        else:
            inside = _topics_inside(word)
            topics += inside
            unknown += not inside or (is_ideographic(word) and len(word) > 4 * len(inside) + 1)
    return Title(tuple(topics), tuple(letters), unknown)


def _with_letters_joined(words: list[str]) -> list[str]:
    """A word set one letter to a line is still that word."""
    joined: list[str] = []
    for single, run in groupby(words, key=lambda word: len(word) == 1 and word.isalpha()):
        parts = list(run)
        whole = "".join(parts)
        joined += [whole] if single and len(parts) > 2 and _read_as_one(whole) else parts
    return joined


def _read_as_one(word: str) -> bool:
    return bool(_topic(_respelt(word)) or _topics_inside(word))


def _longest_term(words: list[str], start: int) -> tuple[int, str | None]:
    for size in range(min(_LONGEST_TERM, len(words) - start), 0, -1):
        term, last = "".join(words[start : start + size]), words[start + size - 1]
        # "Initial S" is no plural.
        if topic := terms("titles").get(term) if size > 1 and len(last) < 3 else _topic(term):
            return size, topic
    return 1, None


def _topic(term: str) -> str | None:
    known = terms("titles")
    if len(term) < 5:
        return known.get(term)
    stems = (term.removesuffix(ending) for ending in _ENDINGS)
    return next((known[stem] for stem in stems if stem in known and len(stem) > 3), None)


def _topics_inside(word: str) -> list[str]:
    """For words written without spaces: German compounds, and Chinese, Japanese and Korean."""
    known, shortest = terms("titles"), 1 if is_ideographic(word) else 5
    topics, start = [], 0
    while start <= len(word) - shortest:
        ends = range(min(len(word), start + 30), start + shortest - 1, -1)
        if end := next((end for end in ends if word[start:end] in known), 0):
            topics.append(known[word[start:end]])
        start = end or start + 1
    return topics


@lru_cache(maxsize=20_000)
def _respelt(word: str) -> str:
    if len(word) < 5 or not word.isascii() or _topic(word):
        return word
    slips = 2 if len(word) > 9 else 1
    match = process.extractOne(word, _terms_starting(word[0]), scorer=OSA.distance, score_cutoff=slips)
    # Among short words, one changed letter makes another word; two swapped letters do not.
    return match[0] if match and (len(match[0]) > 5 or sorted(match[0]) == sorted(word)) else word


@cache
def _terms_starting(letter: str) -> list[str]:
    return [term for term in terms("titles") if term[0] == letter and len(term) > 4]
