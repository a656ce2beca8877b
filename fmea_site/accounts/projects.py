"""Projects and their members. Every change holds the project's row, so guards cannot race."""

from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet

from fmea_site.accounts.access import (
    Actor,
    access_changed,
    get_project,
    memberships_of,
    require_admin,
    require_role,
    require_whole_account,
)
from fmea_site.accounts.models import Discipline, Membership, Project, Role, User
from fmea_site.accounts.role_log import log_role
from fmea_site.accounts.users import get_active_user
from fmea_site.errors import Conflict, Invalid, NotFound
from fmea_site.values import clean_boolean, clean_choice, clean_name, refuse_unknown

MAX_MANAGED_PROJECTS = 5000


@transaction.atomic
def create_project(fields: dict[str, Any], *, actor: Actor) -> Project:
    require_whole_account(actor)
    if memberships_of(actor).filter(role=Role.MANAGER).count() >= MAX_MANAGED_PROJECTS:
        raise Invalid(f"You already manage {MAX_MANAGED_PROJECTS:,} projects, which is the limit.")
    project = _save_settings(Project(), fields)
    admit(project, actor.user, Role.MANAGER, by=actor.user)
    return project


def lock_project(actor: Actor, project_id: UUID, needed: Role = Role.MANAGER) -> Project:
    # The role is read after the lock, so a manager who has just been dismissed is refused.
    project = Project.objects.select_for_update(no_key=True).filter(pk=project_id).first()
    require_role(actor, project_id, needed)
    assert project, "a project with a member exists"
    return project


@transaction.atomic
def change_project(project_id: UUID, fields: dict[str, Any], *, actor: Actor) -> Project:
    project = lock_project(actor, project_id)
    project.version += 1
    return _save_settings(project, fields)


def _save_settings(project: Project, fields: dict[str, Any]) -> Project:
    refuse_unknown(fields, ["name", "allow_self_sign_off"])
    project.name = clean_name(fields.get("name", project.name))
    project.allow_self_sign_off = clean_boolean(
        fields.get("allow_self_sign_off", project.allow_self_sign_off), field="allow_self_sign_off"
    )
    project.save()
    return project


def clean_role(value: Any) -> str:
    return clean_choice(value, field="role", choices=Role.values)


def admit(project: Project, user: User, role: str, *, by: User | None) -> Membership:
    """The caller holds the project's lock and has checked that `by` may do this."""
    member = Membership.objects.create(project=project, user=user, role=role)
    log_role(user, "", role, by=by, project=project)
    return member


def get_member(actor: Actor, project_id: UUID, member_id: UUID) -> Membership:
    member = get_project(actor, project_id).memberships.select_related("user").filter(pk=member_id).first()
    if member is None:
        raise NotFound("The project has no such member.")
    return member


def lock_member(actor: Actor, project_id: UUID, member_id: UUID) -> Membership:
    """Your own membership, or anyone's if you are a manager."""
    is_own = memberships_of(actor).filter(pk=member_id).exists()
    lock_project(actor, project_id, Role.VIEWER if is_own else Role.MANAGER)
    return get_member(actor, project_id, member_id)


@transaction.atomic
def change_member(project_id: UUID, member_id: UUID, fields: dict[str, Any], *, actor: Actor) -> Membership:
    member = lock_member(actor, project_id, member_id)
    if "role" in fields:
        require_role(actor, project_id, Role.MANAGER)
        _change_role(member, clean_role(fields["role"]), by=actor.user)
    refuse_unknown(fields, ["role", "discipline"])
    member.discipline = clean_choice(
        fields.get("discipline", member.discipline), field="discipline", choices=["", *Discipline.values]
    )
    member.version += 1
    member.save()
    return member


@transaction.atomic
def remove_member(project_id: UUID, member_id: UUID, *, actor: Actor) -> Membership:
    member = lock_member(actor, project_id, member_id)
    _change_role(member, "", by=actor.user)
    member.delete()
    return member


def _change_role(member: Membership, role: str, *, by: User) -> None:
    others = _active_managers().filter(project=member.project).exclude(pk=member.pk)
    if member.role == Role.MANAGER and role != Role.MANAGER and not others.exists():
        raise Conflict(
            f"{member.user.name} is the project's only manager. Make someone else a manager first."
        )
    log_role(member.user, member.role, role, by=by, project=member.project)
    member.role = role
    access_changed(member.user_id)


def unmanaged_projects(actor: Actor) -> QuerySet[Project]:
    """Those whose managers have all been deactivated."""
    require_admin(actor)
    return Project.objects.exclude(pk__in=_active_managers().values("project"))


@transaction.atomic
def appoint_manager(project_id: UUID, email: Any, *, actor: Actor) -> Membership:
    """An administrator's only power over a project."""
    project = unmanaged_projects(actor).select_for_update(no_key=True).filter(pk=project_id).first()
    if project is None:
        raise NotFound("There is no such project, or it has a manager.")
    user = get_active_user(email)
    member = project.memberships.filter(user=user).first()
    if member is None:
        if not user.email_confirmed:
            raise Conflict(f"Nobody has confirmed who holds {user.email}. Confirm that first.", field="email")
        return admit(project, user, Role.MANAGER, by=actor.user)
    _change_role(member, Role.MANAGER, by=actor.user)
    member.version += 1
    member.save()
    return member


def _active_managers() -> QuerySet[Membership]:
    return Membership.objects.filter(role=Role.MANAGER, user__is_active=True)
