from collections.abc import Sequence

import orjson
from django import template

from scales.risk import FACTORS
from worksheets.rating import wording
from worksheets.rating.rows import name_of
from worksheets.tree import Record

register = template.Library()
register.filter("discipline", wording.discipline_text)
register.filter("person", wording.person_text)
register.filter("row_name", name_of)


@register.filter
def as_json(value: Record) -> str:
    return orjson.dumps(value).decode()


@register.filter
def by_factor(record: Record | None, factors: Sequence[str] = FACTORS) -> list[object]:
    return [(record or {}).get(factor) for factor in factors]


@register.filter
def part_title(part: str) -> str:
    return part.replace("_", " ").capitalize()
