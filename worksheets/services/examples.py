"""Putting an example worksheet into a project, and giving a newcomer a project to put things in."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.utils import timezone

from fmea_site.accounts.access import Actor, memberships_of, require_role
from fmea_site.accounts.models import Project, Role
from fmea_site.accounts.projects import create_project
from fmea_site.values import clean_choice
from worksheets import examples
from worksheets.models import Worksheet
from worksheets.models.parts import ActionStatus
from worksheets.services.creation import create_from_tree
from worksheets.tree import Record

EXAMPLES_PROJECT = "Examples"


def add_example(key: Any, *, actor: Actor, project_id: UUID | None = None) -> Worksheet:
    """With no project, it goes into the actor's own project for examples."""
    if project_id:
        require_role(actor, project_id, Role.EDITOR)
    tree = examples.tree_of(clean_choice(key, field="example", choices=list(examples.KEYS)))
    for action in list(tree.records["action"].values()):
        tree.put("action", _brought_up_to_date(action, actor))
    return create_from_tree(tree, actor=actor, project_id=project_id or _own_project(actor).pk, via="example")


def _brought_up_to_date(action: Record, actor: Actor) -> Record:
    """Nobody here completed the finished action, so the newcomer may sign it."""
    action = dict(action)
    action["due"] = (timezone.localdate() + timedelta(days=action.pop("due_in_days"))).isoformat()
    if action.get("status") == ActionStatus.DONE:
        action["completed_at"] = timezone.now()
    if not action.get("owner_text"):
        action["owner"] = actor.user.email
    return action


def _own_project(actor: Actor) -> Project:
    managed = memberships_of(actor).filter(role=Role.MANAGER, project__name=EXAMPLES_PROJECT)
    member = managed.select_related("project").first()
    return member.project if member else create_project({"name": EXAMPLES_PROJECT}, actor=actor)
