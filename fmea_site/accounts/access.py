"""Who is acting, and what they may reach."""

import dataclasses
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpRequest

from fmea_site import broadcast
from fmea_site.accounts.models import ApiToken, Membership, Project, Role, User
from fmea_site.errors import Forbidden, NotFound
from fmea_site.precompiled import Precompiled


@dataclasses.dataclass(frozen=True)
class Actor:
    """A user, and the token they came with, which may narrow what they can do."""

    user: User
    token: ApiToken | None = None
    # By project, so that replaying a stored answer can check the same roles again.
    roles_used: dict[str, Role] = dataclasses.field(default_factory=dict, compare=False, repr=False)

    @property
    def only_project(self) -> UUID | None:
        return self.token.project_id if self.token else None


def actor_of(request: HttpRequest) -> Actor:
    assert isinstance(request.user, User), "only for views that require sign-in"
    token = getattr(request, "auth", None)
    return Actor(request.user, token if isinstance(token, ApiToken) else None)


def _held_by(user_id: UUID) -> QuerySet[Membership]:
    return Membership.objects.filter(user=user_id, user__is_active=True)


def memberships_of(actor: Actor) -> QuerySet[Membership]:
    memberships = _held_by(actor.user.pk)
    return memberships.filter(project=actor.only_project) if actor.only_project else memberships


def projects_of(actor: Actor) -> QuerySet[Project]:
    return Project.objects.filter(pk__in=memberships_of(actor).values("project"))


def roles_of(user_id: UUID) -> QuerySet[Any]:
    """Pass what this finds to `use_role`, which knows about tokens."""
    return _held_by(user_id).values_list("role")


@Precompiled
def _role(user_id: UUID, project_id: UUID) -> QuerySet[Any]:
    return roles_of(user_id).filter(project=project_id)


def require_role(actor: Actor, project_id: UUID | str, needed: Role, *, field: str = "") -> Role:
    [held] = _role.column(actor.user.pk, UUID(str(project_id))) or [None]
    return use_role(actor, project_id, held, needed, field=field)


def use_role(
    actor: Actor, project_id: UUID | str, held: str | None, needed: Role, *, field: str = ""
) -> Role:
    """The actor's role, given their user's. To someone outside a project, it does not exist."""
    if not held or actor.only_project not in (None, UUID(str(project_id))):
        raise NotFound("There is no such object, or you are not a member of its project.", field=field)
    role = Role.VIEWER if actor.token and actor.token.read_only else Role(held)
    check_role(role, needed)
    if needed.covers(actor.roles_used.get(str(project_id), needed)):
        actor.roles_used[str(project_id)] = needed
    return role


def check_role(role: Role, needed: Role) -> None:
    if not role.covers(needed):
        raise Forbidden(f"This takes the {needed.value} role; yours in this project is {role.value}.")


def get_project(
    actor: Actor, project_id: UUID | str, needed: Role = Role.VIEWER, *, field: str = ""
) -> Project:
    require_role(actor, project_id, needed, field=field)
    return Project.objects.get(pk=project_id)


def require_whole_account(actor: Actor) -> None:
    """For what lies outside any one project."""
    if actor.only_project:
        raise Forbidden("This token is limited to one project.")


def require_admin(actor: Actor) -> None:
    require_whole_account(actor)
    if not User.objects.filter(pk=actor.user.pk, is_admin=True, is_active=True).exists():
        raise Forbidden("Only an administrator may do this.")


def access_changed(user_id: UUID) -> None:
    """Have the user's open sockets check again what they may receive."""
    broadcast.send_on_commit(broadcast.user_group(user_id), lambda: {"type": "access.changed"})
