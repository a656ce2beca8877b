"""Refusing a form whose page no longer shows what is there.

The view describes what the decision rests on as facts, by their titles. The template puts them into the form
with `{% shown facts %}`, and the view passes today's to `refuse_if_changed` before it acts.
"""

import hashlib
from collections.abc import Mapping

import orjson
from django.http import HttpRequest
from django.utils.text import Truncator

from fmea_site.errors import Conflict, Invalid

FIELD = "shown"
MAX_QUOTED = 120
MAX_NAMED = 8

Facts = Mapping[str, object]


class PageChanged(Conflict):
    """`refusals_on` and `refusals_as_messages` show it. Its detail `changes` has a sentence for each."""

    code = "stale"


def refuse_if_changed(request: HttpRequest, facts: Facts) -> None:
    """A form that does not say what it showed passes. Call this under the lock that guards the facts."""
    if FIELD in request.POST:
        refuse_changes(changes_since(request.POST[FIELD], facts))


def refuse_changes(changes: list[str]) -> None:
    if changes:
        opening = "Nothing was saved, because this has changed since you opened the page."
        raise PageChanged(f"{opening} {summary_of(changes)}", changes=changes)


def was_shown(shown: object, title: str, value: object) -> bool:
    return _decoded(shown).get(title) == _brief(value)


def encoded(facts: Facts) -> str:
    """A long text travels as its beginning and a digest."""
    return orjson.dumps({title: _brief(value) for title, value in facts.items()}).decode()


def changes_since(shown: object, facts: Facts) -> list[str]:
    """A sentence for each fact that differs from what `encoded` made of it then."""
    before, now = _decoded(shown), {title: _brief(value) for title, value in facts.items()}
    pairs = {title: (before.get(title, [""]), now.get(title, [""])) for title in now | before}
    return [_sentence(title, old[0], new[0]) for title, (old, new) in pairs.items() if old != new]


def summary_of(changes: list[str]) -> str:
    more = [f"And {len(changes) - MAX_NAMED} more."] if len(changes) > MAX_NAMED else []
    return " ".join(changes[:MAX_NAMED] + more)


def as_text(value: object) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, list | tuple):
        return "; ".join(map(as_text, value))
    return "" if value is None else str(value)


def _brief(value: object) -> list[str]:
    text = as_text(value)
    if len(text) <= MAX_QUOTED:
        return [text]
    return [Truncator(text).chars(MAX_QUOTED), hashlib.sha256(text.encode()).hexdigest()[:32]]


def _decoded(shown: object) -> dict[str, list[str]]:
    try:
        before = orjson.loads(str(shown))
    except orjson.JSONDecodeError:
        before = None
    if isinstance(before, dict) and all(isinstance(brief, list) and brief for brief in before.values()):
        return before
    raise Invalid("The form could not be read. Reload the page and try again.")


def _sentence(title: str, old: str, new: str) -> str:
    if old == new:
        return f"{title}: changed after “{old}”."
    was, now = (f"“{text}”" if text else "empty" for text in (old, new))
    return f"{title}: was {was}, is now {now}."
