"""The append-only log of who was given which role, and by whom."""

from uuid import UUID

from django.db.models import QuerySet

from fmea_site.accounts.access import Actor, get_project, require_admin
from fmea_site.accounts.models import Project, RoleChange, User


def log_role(user: User, before: str, after: str, *, by: User | None, project: Project | None = None) -> None:
    if before != after:
        RoleChange.objects.create(
            project=project,
            email=user.email,
            name=user.name,
            before=before,
            after=after,
            by_email=by.email if by else "",
            by_name=by.name if by else "",
        )


def project_role_changes(actor: Actor, project_id: UUID) -> QuerySet[RoleChange]:
    return get_project(actor, project_id).role_changes.all()


def standing_changes(actor: Actor) -> QuerySet[RoleChange]:
    require_admin(actor)
    return RoleChange.objects.filter(project=None)
