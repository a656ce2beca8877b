from uuid import UUID

from django.db.models import Exists, F, OuterRef, Q, QuerySet

from fmea_site.accounts.access import Actor, memberships_of
from fmea_site.errors import NotFound
from scales.models import DeletedScaleSet, ScaleSet

SUPERSEDED = Exists(ScaleSet.objects.filter(family=OuterRef("family"), version__gt=OuterRef("version")))
DELETED = Exists(DeletedScaleSet.objects.filter(family=OuterRef("family")))


def scale_sets_for(project_id: UUID | str) -> QuerySet[ScaleSet]:
    """Every version of the sets that a project's worksheets use, have used or may use."""
    return ScaleSet.objects.filter(Q(project=None) | Q(project=project_id))


def offered_scale_sets(project_id: UUID | str) -> QuerySet[ScaleSet]:
    """Without the deleted ones."""
    return scale_sets_for(project_id).filter(~DELETED)


def latest_scale_sets_for(project_id: UUID | str) -> QuerySet[ScaleSet]:
    """The newest version of each, built-in sets first."""
    latest = offered_scale_sets(project_id).filter(~SUPERSEDED)
    return latest.order_by(F("project").asc(nulls_first=True), "family")


def scale_sets_of(actor: Actor) -> QuerySet[ScaleSet]:
    visible = Q(project=None) | Q(project__in=memberships_of(actor).values("project"))
    return (
        ScaleSet.objects.filter(visible, ~DELETED)
        .select_related("created_by")
        .annotate(superseded=SUPERSEDED)
    )


def get_scale_set(actor: Actor, scale_set_id: UUID | str) -> ScaleSet:
    scale_set = scale_sets_of(actor).filter(pk=scale_set_id).first()
    if scale_set is None:
        raise NotFound("There is no such scale set, or you are not a member of its project.")
    return scale_set


def latest_version_of(scale_set: ScaleSet) -> ScaleSet:
    return ScaleSet.objects.filter(family=scale_set.family).latest("version")
