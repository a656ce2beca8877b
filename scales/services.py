"""A project's own scale sets. A stored set never changes: an edit is the next version."""

from typing import Any
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, transaction
from django.db.models.deletion import Collector, ProtectedError

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.accounts.projects import lock_project
from fmea_site.errors import Conflict, Forbidden, Invalid
from fmea_site.values import clean_integer, refuse_unknown
from scales.content import CONTENT, clean_content
from scales.models import DeletedScaleSet, ScaleSet
from scales.names import free_name
from scales.resizing import resized_levels, resized_top_severity
from scales.risk import FACTORS, MAX_POINTS, MIN_POINTS
from scales.selectors import get_scale_set, latest_version_of, scale_sets_for

MAX_PER_PROJECT = 2000  # versions included
USERS_NAMED = 5


@transaction.atomic
def create_scale_set(*, actor: Actor, project_id: UUID | str, fields: dict[str, Any]) -> ScaleSet:
    """`fields` are CONTENT. `top_severity` and `detection` may be left out."""
    require_role(actor, project_id, Role.EDITOR, field="project")
    lock_project(actor, UUID(str(project_id)), Role.EDITOR)
    return _store(actor, project_id, clean_content(fields))


def copy_scale_set(
    scale_set_id: UUID, *, actor: Actor, project_id: UUID | str, fields: dict[str, Any]
) -> ScaleSet:
    source = get_scale_set(actor, scale_set_id)
    named = {"name": name_for_copy(source)} | fields
    return create_scale_set(actor=actor, project_id=project_id, fields=_laid_over(source, named))


def name_for_copy(source: ScaleSet) -> str:
    return f"{source.name[:190]} (copy)"


def lock_scale_set(actor: Actor, scale_set_id: UUID) -> ScaleSet:
    project_id = get_scale_set(actor, scale_set_id).project_id
    if project_id is None:
        raise Forbidden("A built-in set cannot be edited. Copy it into a project, and edit the copy.")
    lock_project(actor, project_id, Role.EDITOR)
    return get_scale_set(actor, scale_set_id)


@transaction.atomic
def revise_scale_set(scale_set_id: UUID, *, actor: Actor, fields: dict[str, Any]) -> ScaleSet:
    """Worksheets keep the version they have until a manager adopts the new one."""
    current = lock_scale_set(actor, scale_set_id)
    content = clean_content(_laid_over(current, fields))
    if latest_version_of(current) != current:
        raise Conflict(f"“{current.name}” has a newer version than {current.version}. Edit that one.")
    if content == content_of(current):
        raise Invalid("Nothing was changed, so there is no new version.")
    assert current.project_id
    return _store(
        actor, current.project_id, content | {"family": current.family, "version": current.version + 1}
    )


@transaction.atomic
def delete_scale_set(scale_set_id: UUID, *, actor: Actor) -> ScaleSet:
    """With all its versions, unless a worksheet or a rating round is on one of them."""
    if get_scale_set(actor, scale_set_id).project_id is None:
        raise Forbidden("A built-in set cannot be deleted.")
    scale_set = lock_scale_set(actor, scale_set_id)
    # The lock waits for `take_into_use`, so that a worksheet made at this moment is seen.
    versions = list(ScaleSet.objects.select_for_update(no_key=True).filter(family=scale_set.family))
    if users := users_of(versions):
        more = f" and {len(users) - USERS_NAMED:,} more" if len(users) > USERS_NAMED else ""
        raise Conflict(f"“{scale_set.name}” is used by {', '.join(users[:USERS_NAMED])}{more}.")
    DeletedScaleSet.objects.create(family=scale_set.family, deleted_by=actor.user)
    return scale_set


def users_of(versions: list[ScaleSet]) -> list[str]:
    """What points at any of them, in words. Django finds it, because this app knows no worksheets."""
    try:
        Collector(using=DEFAULT_DB_ALIAS).collect(versions)
    except ProtectedError as error:
        return sorted(f"the {user._meta.verbose_name} “{user}”" for user in error.protected_objects)
    return []


def take_into_use(project_id: UUID | str, scale_set_id: UUID | str, *, revive: bool = False) -> ScaleSet:
    """Call this in the transaction that puts a worksheet on the set. `revive` brings back a deleted one."""
    scale_set = scale_sets_for(project_id).filter(pk=scale_set_id).first()
    if scale_set is None:
        raise Invalid("There is no such scale set in this project.", field="scale_set")
    if scale_set.project_id:
        ScaleSet.objects.select_for_update(no_key=True).get(pk=scale_set_id)
        deletion = DeletedScaleSet.objects.filter(family=scale_set.family)
        if revive:
            deletion.delete()
        elif deletion.exists():
            raise Invalid(f"The scale set “{scale_set.name}” has been deleted.", field="scale_set")
    return scale_set


def content_of(scale_set: ScaleSet) -> dict[str, Any]:
    return {name: getattr(scale_set, name) for name in CONTENT}


def _laid_over(source: ScaleSet, fields: dict[str, Any]) -> dict[str, Any]:
    refuse_unknown(fields, CONTENT)
    content = content_of(source)
    if fields.get("points", source.points) != source.points:
        points = clean_integer(fields["points"], field="points", low=MIN_POINTS, high=MAX_POINTS)
        content |= {factor: resized_levels(content[factor], points) for factor in FACTORS if content[factor]}
        # The top severity follows its levels. With other levels it would mean something else.
        follows = resized_top_severity(source.top_severity, source.severity, points)
        content["top_severity"] = None if "severity" in fields else follows
    return content | fields


def _store(actor: Actor, project_id: UUID | str, fields: dict[str, Any]) -> ScaleSet:
    if ScaleSet.objects.filter(project__pk=project_id).count() >= MAX_PER_PROJECT:
        raise Invalid(f"The project already has {MAX_PER_PROJECT:,} scale sets and versions.")
    named = fields | {"name": free_name(project_id, fields, family=fields.get("family"))}
    return ScaleSet.objects.create(project_id=project_id, created_by=actor.user, **named)
