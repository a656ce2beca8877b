"""What lists of worksheets and their parts can be narrowed by."""

from django.db.models import Q, QuerySet
from django_filters import rest_framework as filters

from worksheets.decisions import DECIDED
from worksheets.models.parts import Action, ActionStatus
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
    outdated = filters.BooleanFilter(
        method="by_outdated", help_text="Its result or decision no longer holds for the row as it is today."
    )

    def by_outdated(self, actions: QuerySet[Action], name: str, wanted: bool) -> QuerySet[Action]:
        """A reopened action keeps its mark until it is decided again."""
        outdated = Q(outdated=True, status__in=DECIDED)
        return actions.filter(outdated if wanted else ~outdated)


def filters_for(type_: str) -> type[PartFilters]:
    if type_ == "action":
        return ActionFilters
    pointers = filter(None, [PARENTS[type_], REFERENCES.get(type_)])
    return type("PartFilters", (PartFilters,), {field: filters.UUIDFilter() for field, _ in pointers})
