"""Filters for showing an action's records, whose dates and choices are plain JSON."""

from django import template
from django.db.models import TextChoices

from fmea_site.dates import date_text, moment_text
from scales.risk import FACTORS, Scale, is_top_severity
from worksheets.models.parts import ActionAim, ActionType, ControlKind
from worksheets.reviews import Seen
from worksheets.tree import Record

register = template.Library()

_CHOICES: list[type[TextChoices]] = [ActionAim, ActionType, ControlKind]
_LABELS = {value: str(label) for choices in _CHOICES for value, label in choices.choices}

register.filter("day", date_text)
register.filter("moment", moment_text)


@register.filter
def choice_label(value: str) -> str:
    return _LABELS.get(value, value)


@register.filter
def name_in(email: str | None, names: dict[str, str]) -> str:
    return names.get(email, email) if email else ""


@register.simple_tag
def rating_lines(seen: Seen) -> list[Record]:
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

    stages = {"original": seen["before"], "target": seen["target"], "result": seen["after"]}
    return [
        {
            "key": key,
            "title": title,
            "cells": [cell(key, ratings, stage) for stage, ratings in stages.items()],
        }
        for key, title in titles.items()
    ]
