"""Checks on single values that come from outside."""

import re
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from typing import Any
from uuid import UUID

from uuid_utils import uuid7

from fmea_site.errors import Invalid

SHORT_TEXT = 500
LONG_TEXT = 32_767  # what one Excel cell holds

CANONICAL_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_DECIMAL = re.compile(r"([0-9]{1,14}(\.[0-9]{0,20})?|\.[0-9]{1,20})([eE][-+]?[0-9]{1,2})?")
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def new_id() -> str:
    """Time-ordered, so that bulk inserts append to an index and lists come in order of creation."""
    return str(uuid7())


def new_uuid() -> UUID:
    return UUID(new_id())


def clean_text(value: Any, *, field: str, limit: int = LONG_TEXT, required: bool = False) -> str:
    if not isinstance(value, str):
        raise Invalid("Must be text.", field=field)
    if len(value) > limit:
        raise Invalid(f"Has {len(value):,} characters; the limit is {limit:,}.", field=field)
    if _UNSTORABLE.search(value):
        raise Invalid("Must not contain a NUL byte or broken Unicode.", field=field)
    if required and not value.strip():
        raise Invalid("Must not be blank.", field=field)
    return value


def clean_name(value: Any, *, field: str = "name") -> str:
    """One line, so that it can stand in a heading or a mail's subject."""
    text = clean_text("" if value is None else value, field=field, limit=200, required=True)
    return " ".join(text.split())


def clean_id(value: Any, *, field: str) -> str:
    if isinstance(value, str) and CANONICAL_ID.fullmatch(value):
        return value
    try:
        return str(UUID(value) if isinstance(value, str) else UUID(value.hex))
    except (ValueError, AttributeError, TypeError):
        raise Invalid("Is required." if value is None else "Must be a UUID.", field=field) from None


def clean_integer(value: Any, *, field: str, low: int, high: int) -> int:
    whole_float = isinstance(value, float) and value.is_integer()
    if whole_float or (isinstance(value, str) and re.fullmatch(r"-?[0-9]{1,18}", value)):
        value = int(value)
    if type(value) is not int or not low <= value <= high:
        raise Invalid(f"Must be a whole number from {low:,} to {high:,}.", field=field)
    return value


def clean_decimal(value: Any, *, field: str, high: int) -> str:
    """A number from 0 to `high`, or its text, as exact text with no exponent."""
    text = str(value).strip() if type(value) in (int, float, str) else ""
    if (
        not _DECIMAL.fullmatch(text)
        or (number := Decimal(text).normalize()) > high
        or len(f"{number:f}") > 40
    ):
        raise Invalid(f"Must be a number from 0 to {high:,}, written like 0.35 or 6.82e-6.", field=field)
    return f"{number:f}"


def clean_boolean(value: Any, *, field: str) -> bool:
    if not isinstance(value, bool):
        raise Invalid("Must be true or false.", field=field)
    return value


def clean_date(value: Any, *, field: str) -> str:
    try:
        if isinstance(value, date) or _ISO_DATE.fullmatch(value):
            return date.fromisoformat(str(value)).isoformat()
    except (ValueError, TypeError):
        pass
    raise Invalid("Must be a date written as YYYY-MM-DD.", field=field)


def clean_choice(value: Any, *, field: str, choices: list[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise Invalid(f"Must be one of: {', '.join(filter(None, choices))}.", field=field)
    return choices[choices.index(value)]


def clean_object(value: Any, *, field: str = "") -> dict[str, Any]:
    if not isinstance(value, dict):
        raise Invalid("Must be a JSON object." if field else "The body must be a JSON object.", field=field)
    return value


def refuse_unknown(fields: dict[str, Any], known: Collection[str]) -> None:
    if unknown := fields.keys() - set(known):
        raise Invalid(f"Cannot be set here. Give only: {', '.join(known)}.", field=min(unknown)[:100])


def clean_list(value: Any, *, field: str, limit: int) -> list[Any]:
    if not isinstance(value, list):
        raise Invalid("Must be a list.", field=field)
    if len(value) > limit:
        raise Invalid(f"Has {len(value):,} entries; the limit is {limit:,}.", field=field)
    return value
