"""What a word is, to search and to suggestions.

Characters are listed by code point, so that Python, PostgreSQL in any locale and SQLite all agree.
"""

import re
import unicodedata

# Punctuation and symbols, but neither the space nor µ. Both are the insides of a regular expression's [ ].
BREAKS = (
    r"\u0001-\u001f\u0021-\u002f\u003a-\u0040\u005b-\u0060\u007b-\u00b4\u00b6-\u00bf\u00d7\u00f7"
    r"\u2000-\u206f\u2190-\u2bff\u3000-\u3004\u3008-\u303f\u30fb\uff01-\uff0f\uff1a-\uff20"
)
# Thai, kana, Han and Hangul, which run words together. These match anywhere, not only where a word starts.
UNSPACED = r"\u0e00-\u0e7f\u3005-\u3007\u3040-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7af\uff66-\uff9f"
LONGEST_WORD = 40  # the rest of a longer one is ignored
MAX_WORDS = 12

_WORD = re.compile(f"[{UNSPACED}]+|[^ {BREAKS}{UNSPACED}]+")
_UNSPACED = re.compile(f"[{UNSPACED}]")
_FILLERS = frozenset(["and", "for", "the", "with", "not", "does", "too", "from", "der", "die", "und", "des"])


def words_in(text: str) -> list[str]:
    found = _WORD.findall(unicodedata.normalize("NFC", text))
    return list(dict.fromkeys(word[:LONGEST_WORD] for word in found))[:MAX_WORDS]


def is_unspaced(word: str) -> bool:
    return bool(_UNSPACED.match(word))


def pattern_for(word: str) -> str:
    """Finds the word where one starts: “seal” in “lip seals”, but not in “unsealed”."""
    return re.escape(word) if is_unspaced(word) else f"(?<![^ {BREAKS}{UNSPACED}]){re.escape(word)}"


def spans_of(words: list[str], text: str) -> list[tuple[int, int]]:
    """Where the words are in the text."""
    spans = []
    for found in _WORD.finditer(text):
        if is_unspaced(found[0]):
            inside = re.finditer("|".join(map(re.escape, sorted(words, key=len, reverse=True))), found[0])
            spans += [(found.start() + each.start(), found.start() + each.end()) for each in inside]
        elif starts := [word for word in words if found[0].lower().startswith(word.lower())]:
            spans.append((found.start(), found.start() + max(map(len, starts))))
    return spans


def has_all(words: list[str], text: str) -> bool:
    own = [word.lower() for word in _WORD.findall(text)]
    return all(
        word in text if is_unspaced(word) else any(each.startswith(word.lower()) for each in own)
        for word in words
    )


def keywords_in(name: str) -> list[str]:
    """What two names must share to be alike: no numbers, no plural s, and pairs of unspaced characters."""
    keywords = []
    for word in words_in(name.lower()):
        if is_unspaced(word):
            keywords += [word[start : start + 2] for start in range(max(len(word) - 1, 1))]
        elif len(word) > 2 and not word.isdigit() and word not in _FILLERS:
            keywords.append(word.removesuffix("s") if len(word) > 3 else word)
    return list(dict.fromkeys(keywords))[-MAX_WORDS:]


def likeness(keywords: list[str], name: str) -> float:
    """From 0 for no keyword in common to 1 for all.

    The last counts twice, since it mostly says what the thing is: an air pump is a pump, and no air bag.
    """
    ours, theirs = (
        {*words, *(f"{last} last" for last in words[-1:])} for words in (keywords, keywords_in(name))
    )
    return len(ours & theirs) / len(ours | theirs) if ours else 0
