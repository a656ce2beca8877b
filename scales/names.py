"""Within a project, one name stands for one scale set."""

import re
from collections.abc import Mapping
from itertools import count
from typing import Any
from uuid import UUID

from scales.content import CONTENT
from scales.models import ScaleSet
from scales.selectors import offered_scale_sets

_STEM = 190  # leaves room for a number in a name of 200 characters


def free_name(project_id: UUID | str, content: Mapping[str, Any], *, family: UUID | None = None) -> str:
    """The name in `content`, numbered if a different set has it: "Assembly (2)"."""
    others = [other for other in offered_scale_sets(project_id) if other.family != family]
    taken = {other.name.casefold() for other in others if not _rates_alike(other, content)}
    name: str = content["name"]
    candidates = (f"{name[:_STEM]} ({number})" if number > 1 else name for number in count(1))
    return next(candidate for candidate in candidates if candidate.casefold() not in taken)


def equals_of(project_id: UUID | str, content: Mapping[str, Any]) -> list[ScaleSet]:
    """The project's sets with this content, under its name or a numbered one. The newest version first."""
    name = str(content.get("name"))
    named = re.compile(rf"{re.escape(name)}|{re.escape(name[:_STEM])} \(\d+\)")
    alike = offered_scale_sets(project_id).filter(name__startswith=name[:_STEM]).order_by("-version", "pk")
    return [each for each in alike if named.fullmatch(each.name) and _rates_alike(each, content)]


def _rates_alike(scale_set: ScaleSet, content: Mapping[str, Any]) -> bool:
    return all(getattr(scale_set, name) == content.get(name) for name in CONTENT if name != "name")
