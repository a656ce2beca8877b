"""The words that FMEA forms use, one TOML file for each language. en.toml explains the sections."""

import re
import tomllib
import unicodedata
from functools import cache
from pathlib import Path

_CAMEL_CASE = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=\b[a-z])(?=[A-Z]\w\w)|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_OPTIONAL_PLURAL = re.compile(r"(?<=\w\w\w)(?:\((?:s|es|n|en|x)\)|['’]s\b)")
_ACCENTS = re.compile("[\u0300-\u036f]")
_IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_WORD = re.compile(rf"[{_IDEOGRAPHS}](?:[\s・]*[{_IDEOGRAPHS}])*|[^\W\d_{_IDEOGRAPHS}]+|\d+")
_IDEOGRAPH = re.compile(f"[{_IDEOGRAPHS}]")
_GAPS = re.compile(r"[\s・]")


def words_of(text: str) -> list[str]:
    """In lower case, without accents or punctuation. A run of Chinese, Japanese or Korean is one word."""
    text = _OPTIONAL_PLURAL.sub("", _CAMEL_CASE.sub(" ", text).casefold())
    if text.isascii():
        return _WORD.findall(text)
    text = unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFKD", text)))
    return [_GAPS.sub("", word) for word in _WORD.findall(text.replace("ł", "l").replace("×", "x"))]


def squeeze(text: str) -> str:
    """The form in which terms are compared: "R. P. N." and "rpn" are the same."""
    return "".join(words_of(text))


def is_ideographic(word: str) -> bool:
    return bool(_IDEOGRAPH.match(word))


@cache
def _languages() -> list[dict[str, dict[str, str]]]:
    paths = sorted(Path(__file__).parent.glob("*.toml"), key=lambda path: (path.stem != "en", path.stem))
    return [tomllib.loads(path.read_text("utf-8")) for path in paths]


@cache
def terms(section: str) -> dict[str, str]:
    """The key that each squeezed term stands under. Where languages clash, English wins."""
    keys: dict[str, str] = {}
    for language in _languages():
        for key, listed in language.get(section, {}).items():
            for term in listed.split(","):
                keys.setdefault(squeeze(term), key)
    keys.pop("", None)
    return keys


@cache
def letter_sets(*, usual: bool = False) -> list[str]:
    """Such as "sod" and "gfd", the commonest first."""
    return [letters for letters, kind in terms("letters").items() if kind == "usual" or not usual]


def look_up(section: str, text: str) -> str | None:
    """The key for a text that is wholly one term."""
    return terms(section).get(squeeze(text)) if len(text) < 80 else None


def mentions(section: str, text: str) -> set[str]:
    """The keys of the terms of up to three words that a text contains."""
    known, words = terms(section), words_of(text[:300])
    phrases = {"".join(words[start : start + size]) for start in range(len(words)) for size in (1, 2, 3)}
    for word in filter(is_ideographic, words):
        phrases.update(word[start : start + size] for start in range(len(word)) for size in range(2, 7))
    return {known[phrase] for phrase in phrases if phrase in known}
