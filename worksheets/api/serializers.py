"""The schema of a worksheet and its parts, derived from the models.

These serializers only describe. The write path checks what comes in, and records go out as they are.
"""

from collections.abc import Mapping
from copy import copy
from functools import cache
from typing import Any

from django.db import models
from rest_framework import serializers

from fmea_site.accounts.models import User
from scales.risk import MAX_POINTS
from worksheets.services.fields import CUSTOM_COLUMN_HOLDERS, rating_fields
from worksheets.storage import TABLES, ModelField
from worksheets.tree import PARENTS, REFERENCES

Shape = type[serializers.Serializer[Any]]
Field = serializers.Field[Any, Any, Any, Any]


class CustomColumnSerializer(serializers.Serializer[Any]):
    key = serializers.CharField(max_length=50, help_text="Letters, digits, - or _.")
    title = serializers.CharField()
    on = serializers.ChoiceField(CUSTOM_COLUMN_HOLDERS, default="cause")


def shape(name: str, fields: Mapping[str, Field], base: Shape = serializers.Serializer) -> Shape:
    return type(f"{name}Serializer", (base,), dict(fields))


def title_of(type_: str) -> str:
    return TABLES[type_].model.__name__


@cache
def record_serializer(type_: str) -> Shape:
    """An object as the log, a revision and the editor hold it."""
    return shape(f"{title_of(type_)}Record", _all_fields(type_))


@cache
def answer_serializer(type_: str) -> Shape:
    """An object as its own route gives it."""
    more: dict[str, Field] = {"worksheet": serializers.UUIDField()}
    if type_ == "worksheet":
        more = {
            "seq": serializers.IntegerField(help_text="The number of its last change."),
            "changed_at": serializers.DateTimeField(),
        }
    return shape(title_of(type_), _all_fields(type_) | more)


@cache
def request_serializers(type_: str) -> dict[str, Shape]:
    """The bodies of POST and PATCH, by the name of the view's method."""
    new: dict[str, Field] = {"id": serializers.UUIDField(required=False, help_text="You may choose it.")}
    if type_ == "worksheet":
        new |= {"project": serializers.UUIDField(), "title": _describe(type_, "title", required=True)}
    elif type_ == "item":
        new["worksheet"] = serializers.UUIDField(required=False, help_text="Needed where there is no parent.")
    else:
        pointers = filter(None, [PARENTS[type_], REFERENCES.get(type_)])
        new |= {field: serializers.UUIDField() for field, _ in pointers}
    return {
        "create": shape(title_of(type_), editable_fields_of(type_) | _placement(type_) | new),
        "partial_update": shape(title_of(type_), editable_fields_of(type_) | _placement(type_)),
    }


def editable_fields_of(type_: str, *, required: bool = False) -> dict[str, Field]:
    editable = [name for name, field in TABLES[type_].fields.items() if field.editable]
    return {name: _describe(type_, name, required=required) for name in editable}


def _all_fields(type_: str) -> dict[str, Field]:
    return {name: _describe(type_, name, required=True) for name in TABLES[type_].fields}


def _placement(type_: str) -> dict[str, Field]:
    sides = {"after": "first", "before": "last"} if type_ in PARENTS else {}
    return {
        side: serializers.UUIDField(
            required=False, allow_null=True, help_text=f"Put it {side} this sibling; null puts it {end}."
        )
        for side, end in sides.items()
    }


def _describe(type_: str, name: str, *, required: bool) -> Field:
    field = TABLES[type_].fields[name]
    options: dict[str, Any] = {"required": required, "allow_null": field.null, "help_text": field.help_text}
    if name in rating_fields(type_):
        return serializers.IntegerField(min_value=1, max_value=MAX_POINTS, **options)
    if field.related_model is User:
        return serializers.CharField(**options)
    if field.is_relation:
        return serializers.UUIDField(**options)
    match name:
        case "effects":
            return serializers.ListField(child=serializers.UUIDField(), **options)
        case "custom":
            return serializers.DictField(child=serializers.CharField(allow_blank=True), **options)
        case "custom_columns":
            return serializers.ListField(child=CustomColumnSerializer(), **options)
    return _standard_field(field, options)


def _standard_field(field: ModelField, options: dict[str, Any]) -> Field:
    field = copy(field)
    field.editable = True  # or DRF would leave out its choices and length
    kind, derived = serializers.ModelSerializer[models.Model]().build_standard_field(field.name, field)
    # The rest, such as an integer's range, would differ from one database to the other.
    kept = {
        name: value for name, value in derived.items() if name in ("allow_blank", "choices", "max_length")
    }
    return kind(**kept, **options)
