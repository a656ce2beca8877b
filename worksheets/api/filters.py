"""What lists of worksheets and their parts can be narrowed by."""

from django_filters import rest_framework as filters

from worksheets.models.parts import ActionStatus
from worksheets.models.worksheet import WorksheetKind
from worksheets.tree import PARENTS, REFERENCES


class WorksheetFilters(filters.FilterSet):
    project = filters.UUIDFilter()
    external_id = filters.CharFilter(strip=False)
    kind = filters.ChoiceFilter(choices=WorksheetKind.choices)
    archived = filters.BooleanFilter()


class PartFilters(filters.FilterSet):
    project = filters.UUIDFilter("worksheet__project")
    worksheet = filters.UUIDFilter()
    external_id = filters.CharFilter(strip=False)
    source = filters.CharFilter(strip=False, help_text="The sync source that made it.")


class ActionFilters(PartFilters):
    cause = filters.UUIDFilter()
    status = filters.MultipleChoiceFilter(
        choices=ActionStatus.choices, distinct=False, help_text="Repeat it for any of several."
    )
    owner = filters.CharFilter("owner__email", "iexact", help_text="A member's email.")
    due = filters.DateFilter()
    due_before = filters.DateFilter("due", "lte", help_text="Due on or before this day.")
    due_after = filters.DateFilter("due", "gte", help_text="Due on or after this day.")


def filters_for(type_: str) -> type[PartFilters]:
    if type_ == "action":
        return ActionFilters
    pointers = filter(None, [PARENTS[type_], REFERENCES.get(type_)])
    return type("PartFilters", (PartFilters,), {field: filters.UUIDFilter() for field, _ in pointers})
