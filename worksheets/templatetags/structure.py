from typing import Any

from django import template

from worksheets.models.parts import ItemLevel
from worksheets.structure.breakdown import name_of
from worksheets.structure.net_diagram import text_of
from worksheets.tree import Record

register = template.Library()
register.filter("item_name", name_of)


@register.filter
def failure_text(record: Record, type_: str) -> str:
    return text_of(type_, record)


@register.filter
def level_label(level: str) -> str:
    return str(ItemLevel(level).label) if level else ""


@register.filter
def times(count: int) -> range:
    return range(count)


@register.simple_tag(takes_context=True)
def address(context: template.Context, name: str, *arguments: object, **query: Any) -> str:
    """A link that stays in the version of the worksheet that the page shows."""
    return str(context["structure"].address(name, *arguments, query=query))


@register.simple_tag(takes_context=True)
def rows_of(context: template.Context, id_: str) -> str:
    return str(context["structure"].rows_of(id_))
