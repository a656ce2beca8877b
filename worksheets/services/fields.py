"""Checks each field's value on its own. The checks follow from the model's fields."""

import re
from collections.abc import Callable
from datetime import datetime
from functools import cache, partial
from typing import TYPE_CHECKING, Any

from django.db import models

from fmea_site.accounts.models import User
from fmea_site.errors import Invalid, ManyInvalid, Refusal
from fmea_site.values import (
    LONG_TEXT,
    SHORT_TEXT,
    clean_boolean,
    clean_choice,
    clean_date,
    clean_decimal,
    clean_id,
    clean_integer,
    clean_list,
    clean_object,
    clean_text,
)
from scales.risk import FACTORS, MAX_POINTS
from worksheets.storage import TABLES, ModelField, timestamp
from worksheets.tree import Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

MAX_CUSTOM_COLUMNS = 200
MAX_NARROWED_EFFECTS = 1000
MAX_QUANTITY = 10**12
CUSTOM_COLUMN_HOLDERS = ["item", "function", "failure_mode", "effect", "cause", "action"]
_COLUMN_KEY = re.compile(r"[A-Za-z0-9][\w-]{0,49}", re.ASCII)

Check = Callable[..., Any]  # (value, edit, field=name) -> the value to store


def clean_fields(edit: "Edit", type_: str, values: dict[str, Any]) -> Record:
    checks = _checks(type_)
    cleaned: Record = {}
    refusals: list[Refusal] = []
    for name, value in values.items():
        try:
            if name not in checks:
                raise Invalid(f"There is no such field on this {type_.replace('_', ' ')}.", field=name[:100])
            cleaned[name] = checks[name](value, edit)
        except Invalid as refusal:
            refusals.append(refusal)
    if refusals:
        raise ManyInvalid(refusals)
    return cleaned


@cache
def editable_fields(type_: str) -> frozenset[str]:
    return frozenset(name for name, field in TABLES[type_].fields.items() if field.editable)


@cache
def blank_record(type_: str) -> Record:
    """Shared, like every record, so never changed in place."""
    defaults = {name: field.get_default() for name, field in TABLES[type_].fields.items()}
    return {name: str(value) if isinstance(value, str) else value for name, value in defaults.items()}


@cache
def rating_fields(type_: str) -> dict[str, str]:
    """The factor that each of the type's ratings is on: `target_detection` is on `detection`."""
    factors = {name: name.rpartition("_")[2] for name in TABLES[type_].fields}
    return {name: factor for name, factor in factors.items() if factor in FACTORS}


@cache
def _checks(type_: str) -> dict[str, Callable[[Any, "Edit"], Any]]:
    def bind(field: ModelField) -> Callable[[Any, "Edit"], Any]:
        name, nullable, check = field.name, field.null, _check_for(type_, field)
        return lambda value, edit: None if value is None and nullable else check(value, edit, field=name)

    return {name: bind(field) for name, field in TABLES[type_].fields.items()}


def _check_for(type_: str, field: ModelField) -> Check:
    if field.name in rating_fields(type_):
        return _rating
    if field.name in _BY_NAME:
        return _BY_NAME[field.name]
    if field.related_model is User:
        return _email
    plain = _plain_check(field)
    return lambda value, edit, field: plain(value, field=field)


def _plain_check(field: ModelField) -> Callable[..., Any]:
    match field:
        case models.CharField() if field.choices:
            choices = [str(value) for value, _ in field.flatchoices]
            return partial(clean_choice, choices=["", *choices] if field.blank else choices)
        case models.CharField() | models.TextField():
            return partial(clean_text, limit=field.max_length or LONG_TEXT, required=not field.blank)
        case models.UUIDField() | models.ForeignKey():
            return clean_id
        case models.DateTimeField():
            return _moment
        case models.DateField():
            return clean_date
        case models.BooleanField():
            return clean_boolean
        case models.IntegerField():
            return partial(clean_integer, low=0, high=2**53)
    assert not field.editable, f"{field.name} comes from outside, so it needs a check of its own"
    return lambda value, field: value


def _moment(value: datetime | str, *, field: str) -> str:
    return timestamp(datetime.fromisoformat(value) if isinstance(value, str) else value)


def _rating(value: Any, edit: "Edit", *, field: str) -> int:
    if field.endswith("detection") and not edit.tree.scale.has_detection:
        raise Invalid("This worksheet's scale set has no detection scale.", field=field)
    return clean_integer(value, field=field, low=1, high=edit.tree.scale.points)


def _email(value: Any, edit: "Edit", *, field: str) -> str | None:
    return clean_text(value, field=field, limit=254).strip().lower() or None


def _effects(value: Any, edit: "Edit", *, field: str) -> list[str]:
    ids = clean_list(value, field=field, limit=MAX_NARROWED_EFFECTS)
    return sorted({clean_id(id_, field=field) for id_ in ids})


def _threshold(value: Any, edit: "Edit", *, field: str) -> int:
    return clean_integer(value, field=field, low=1, high=MAX_POINTS**3)


def _percent(value: Any, edit: "Edit", *, field: str) -> int:
    return clean_integer(value, field=field, low=0, high=100)


def _share(value: Any, edit: "Edit", *, field: str) -> str:
    return "" if value in (None, "") else clean_decimal(value, field=field, high=1)


def _quantity(value: Any, edit: "Edit", *, field: str) -> str:
    return "" if value in (None, "") else clean_decimal(value, field=field, high=MAX_QUANTITY)


def _custom(value: Any, edit: "Edit", *, field: str) -> dict[str, str]:
    texts = clean_object(value, field=field)
    return {
        key: clean_text("" if text is None else text, field=f"{field}.{key[:50]}")
        for key, text in texts.items()
    }


def _custom_columns(value: Any, edit: "Edit", *, field: str) -> list[dict[str, str]]:
    columns: dict[str, dict[str, str]] = {}
    for index, column in enumerate(clean_list(value, field=field, limit=MAX_CUSTOM_COLUMNS)):
        path = f"{field}[{index}]"
        key = clean_text(clean_object(column, field=path).get("key"), field=f"{path}.key")
        if not _COLUMN_KEY.fullmatch(key) or key in columns:
            raise Invalid("Must be unique, and up to 50 letters, digits, - or _.", field=f"{path}.key")
        columns[key] = {
            "key": key,
            "title": clean_text(column.get("title"), field=f"{path}.title", limit=SHORT_TEXT, required=True),
            "on": clean_choice(column.get("on", "cause"), field=f"{path}.on", choices=CUSTOM_COLUMN_HOLDERS),
        }
    return list(columns.values())


_BY_NAME: dict[str, Check] = {
    "effects": _effects,
    "rpn_threshold": _threshold,
    "condition_based_from": _percent,
    "periodic_from": _percent,
    "mode_ratio": _share,
    "effect_probability": _share,
    "failure_rate": _quantity,
    "operating_time": _quantity,
    "custom": _custom,
    "custom_columns": _custom_columns,
}
EXACT_NUMBERS = {name for name, check in _BY_NAME.items() if check in (_share, _quantity)}
