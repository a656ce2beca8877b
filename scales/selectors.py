from uuid import UUID

from django.db.models import Q, QuerySet

from scales.models import ScaleSet


def scale_sets_for(project_id: UUID | str) -> QuerySet[ScaleSet]:
    """Every version of the sets that a project's worksheets may use."""
    return ScaleSet.objects.filter(Q(project=None) | Q(project=project_id))
