"""Filters for showing an action's records, whose dates and choices are plain JSON."""

from collections.abc import Mapping

from django import forms, template
from django.db.models import TextChoices

from fmea_site.dates import date_text, moment_text
from scales.risk import FACTORS, Scale, is_top_severity
from worksheets.action_lists import Review
from worksheets.checks.findings import place_of
from worksheets.models.parts import ActionAim, ActionStatus, ActionType, ControlKind
from worksheets.reviews import Seen, rated
from worksheets.tree import Record

register = template.Library()

_CHOICES: list[type[TextChoices]] = [ActionAim, ActionType, ControlKind]
_LABELS = {value: str(label) for choices in _CHOICES for value, label in choices.choices}

register.filter("day", date_text)
register.filter("moment", moment_text)
register.filter("place", place_of)


@register.filter
def choice_label(value: str) -> str:
    return _LABELS.get(value, value)


@register.filter
def name_in(email: str | None, names: dict[str, str]) -> str:
    return names.get(email, email) if email else ""


@register.filter
def status_label(status: str) -> str:
    return str(ActionStatus(status).label)


@register.filter
def found_in(key: object, values: Mapping[object, object]) -> object:
    return values.get(key) if values else None


@register.filter
def typed_texts(form: forms.Form) -> list[str]:
    typed = (field for field in form if field.widget_type in ("textarea", "text", "url"))
    return [field.data for field in typed if field.data]


@register.filter
def in_letters(ratings: Record) -> str:
    """Such as "S 4, O 3, D 3"."""
    return ", ".join(f"{factor[0].upper()} {ratings[factor]}" for factor in FACTORS if ratings.get(factor))


@register.filter
def stated_result(review: Review) -> Record:
    return {factor: review.action[f"result_{factor}"] for factor in FACTORS}


@register.filter
def first_rated(review: Review) -> Record | None:
    """The ratings that a signed result started from, if they were adopted over or have fallen since."""
    if not review.decisions or review.drift.rescaled:
        return None
    first = rated(review.decisions.first_ratings(review.action), review.worksheet.scale_set.scale)
    return first if review.action["adoption"] or first != review.seen["before"] else None


@register.simple_tag
def rating_stages(seen: Seen, review: Review | None = None) -> dict[str, Record | None]:
    """By column title. With a `review` the result is what counts today, else what a signature covers."""
    if not review:
        return {"Original": seen["before"], "Target": seen["target"], "Result": seen["after"]}
    first = {"First": ratings} if (ratings := first_rated(review)) else {}
    own = "Today" if review.action["adoption"] or review.drift else "Original"
    return first | {own: seen["before"], "Target": seen["target"], "Result": review.after}


@register.simple_tag
def rating_lines(seen: Seen, stages: dict[str, Record | None] | None = None) -> list[Record]:
    """The lines of the table that sets original, target and result side by side."""
    scale = Scale(**{name: seen["scale_set"][name] for name in ("points", "has_detection", "top_severity")})
    titles = {
        factor: factor.capitalize() for factor in FACTORS if scale.has_detection or factor != "detection"
    }
    titles["rpn"] = scale.risk_title
    if scale.has_action_priority:
        titles["action_priority"] = "Action Priority"

    def cell(key: str, ratings: Record | None, stage: str) -> Record:
        value = ratings[key] if ratings else None
        carried = seen["action"].get(f"{stage}_{key}", value) is None and value is not None
        return {
            "value": value,
            "carried": carried,
            "top": key == "severity" and is_top_severity(value, scale),
        }

    columns = stages or rating_stages(seen)
    return [
        {
            "key": key,
            "title": title,
            "cells": [cell(key, ratings, stage.lower()) for stage, ratings in columns.items()],
        }
        for key, title in titles.items()
    ]
