"""A project's own scale sets. A stored set never changes: an edit is the next version."""

from typing import Any
from uuid import UUID

from django.db import transaction

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.accounts.projects import lock_project
from fmea_site.errors import Conflict, Forbidden, Invalid
from fmea_site.values import refuse_unknown
from scales.content import CONTENT, clean_content
from scales.models import ScaleSet
from scales.selectors import get_scale_set, latest_version_of

MAX_PER_PROJECT = 2000  # versions included


def create_scale_set(*, actor: Actor, project_id: UUID | str, fields: dict[str, Any]) -> ScaleSet:
    """`fields` are CONTENT. `top_severity` and `detection` may be left out."""
    require_role(actor, project_id, Role.EDITOR, field="project")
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


def content_of(scale_set: ScaleSet) -> dict[str, Any]:
    return {name: getattr(scale_set, name) for name in CONTENT}


def _laid_over(source: ScaleSet, fields: dict[str, Any]) -> dict[str, Any]:
    refuse_unknown(fields, CONTENT)
    content = content_of(source)
    if fields.get("points", source.points) != source.points:
        del content["top_severity"]  # it means something else on a scale of another length
    return content | fields


def _store(actor: Actor, project_id: UUID | str, fields: dict[str, Any]) -> ScaleSet:
    if ScaleSet.objects.filter(project__pk=project_id).count() >= MAX_PER_PROJECT:
        raise Invalid(f"The project already has {MAX_PER_PROJECT:,} scale sets and versions.")
    return ScaleSet.objects.create(project_id=project_id, created_by=actor.user, **fields)
