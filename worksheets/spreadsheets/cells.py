"""What one cell's text says: a rating, a number, nothing at all, or the same as above."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from worksheets.spreadsheets.vocabulary import look_up, mentions

_NUMBER = re.compile(r"[-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?", re.IGNORECASE)
_THOUSAND = re.compile(r"1[., ]000")
_WHOLE = re.compile(r"'?(\d{1,2})(?:[.,]0*)?(?: ?/ ?(?:5|10))?")
_NUMBER_FIRST = re.compile(
    r"(\d{1,2})(?:\s*[-–—:=.)/,]\s*(?=[^\W\d])|\s*[(\[](?=.*[^\W\d])|\n(?=[^\W\d]))(.*)", re.S
)
_NUMBER_IN_BRACKETS = re.compile(r"([^\d(\[]*)[(\[](?:[A-Z] ?[=:]? ?)?(\d{1,2})(?:/(?:5|10))?[)\]](\D*)")
_ONE_NUMBER = re.compile(r"(\D*?)(\d{1,2})(\D*)")
_QUALIFIER = re.compile(r"[<>≤≥%~≈?$€£]|^[-−]$")
_CHANGE = re.compile(r"(\d{1,2})\s*(?:→|->|=>|⇒|➔|➜)\s*\d{1,2}")
_THREE = re.compile(r"\D{0,4}(\d{1,2})\D{1,6}(\d{1,2})\D{1,6}(\d{1,2})\)?(?:\s*[=(→]\D{0,6}(\d{1,4})\)?)?")
_LEADING_NUMBER = re.compile(r"[^\w<>]*(?:[^\W\d]+\W+){0,2}(\d{1,4})(?![\d.,]*\d)(?:[^\d→>×*]*)")
_RESULT = re.compile(r".*=\s*(\d{1,4})")
_ERROR = re.compile(r"#[A-ZÄÖÜ¡¿/0 ]+[!?]?|Err:\d+|=.+")
_DITTO_MARKS = frozenset(['"', "''", "〃", "„", "”", "“", "↑", "^", '-"-', "-//-", "-||-"])
_DASHES = "-–—―−_/\\. "


class Rating(NamedTuple):
    value: int | None = None
    says_more: bool = False  # than the number and a word for it
    changes: bool = False  # as in "8 → 3"


@lru_cache(maxsize=4096)
def read_rating(text: str) -> Rating:
    """As in 7, "7.0", "7/10", "7 - serious", "High (7)" and "S7". It may lie off the scale."""
    text = unicodedata.normalize("NFKC", text).strip("* ")
    if whole := _WHOLE.fullmatch(text):
        return Rating(int(whole[1]))
    if "e" in text.lower() and (value := read_number(text)) and value.is_integer() and value > 0:
        return Rating(int(value))
    if change := _CHANGE.fullmatch(text):
        return Rating(int(change[1]), says_more=True, changes=True)
    if found := _NUMBER_FIRST.fullmatch(text):
        number, words = found[1], found[2]
        if re.search(r"(?:^|[\n,;/])\s*\d", words) and "(" not in text:  # several ratings
            return Rating()
    elif (found := _NUMBER_IN_BRACKETS.fullmatch(text)) or (
        (found := _ONE_NUMBER.fullmatch(text)) and _is_label(found[1], found[3])
    ):
        number, words = found[2], f"{found[1]} {found[3]}"
    else:
        return Rating()
    if look_up("months", words):  # a spreadsheet took "9-10" for a date
        return Rating()
    return Rating(int(number), says_more=len(words.split()) > 3)


def _is_label(before: str, after: str) -> bool:
    """Whether the words around a number name a rating, and do not make a quantity of it."""
    if _QUALIFIER.search(before.strip()) or _QUALIFIER.search(after):
        return False
    words = f"{before} {after}"
    letters = sum(map(str.isalpha, words))
    is_named = before.rstrip().endswith(("-", "–", ":", "=")) and not after and len(before) < 30
    return letters <= 1 or is_named or (len(words) < 25 and "level" in mentions("cells", words))


def read_three_ratings(text: str) -> tuple[str, ...]:
    """As in "8/3/4" or "8 × 3 × 4 = 96". The fourth is the stated product, if any."""
    found = _THREE.fullmatch(text)
    return found.groups("") if found else ()


@lru_cache(maxsize=4096)
def read_number(text: str) -> float | None:
    if _THOUSAND.fullmatch(text):
        return 1000
    return float(text.replace(",", ".")) if len(text) < 30 and _NUMBER.fullmatch(text) else None


@lru_cache(maxsize=4096)
def read_product(text: str) -> float | None:
    """A stated RPN, as in 96, "96 (high)" or "8×3×4 = 96"."""
    if (number := read_number(text)) is not None or len(text) > 40:
        return number
    found = _RESULT.fullmatch(text) or _LEADING_NUMBER.fullmatch(text)
    return int(found[1]) if found else None


def is_none(text: str) -> bool:
    """Empty, or a way of saying that there is none."""
    return len(text) < 25 and _kind_of(text) == "none"


def is_ditto(text: str) -> bool:
    return len(text) < 25 and _kind_of(text) == "ditto"


def is_level(text: str) -> bool:
    """A word such as "High"."""
    return len(text) < 25 and _kind_of(text) == "level"


def is_leftover(text: str) -> bool:
    """What a form's formula shows in a row that nobody has filled in."""
    return text in ("", "0", "FALSE") or bool(_ERROR.fullmatch(text)) or not text.strip(_DASHES)


@lru_cache(maxsize=20_000)
def _kind_of(text: str) -> str | None:
    if text in _DITTO_MARKS:
        return "ditto"
    if not text.strip(_DASHES):
        return "none"
    return None if text[-1].isdigit() else look_up("cells", text)


def quoted(text: str) -> str:
    """For a warning."""
    text = " ".join(text[:200].split())
    return f"“{text[:57]}…”" if len(text) > 60 else f"“{text}”"
