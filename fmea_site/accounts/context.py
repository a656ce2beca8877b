"""What templates/projects/base.html needs. It also finds and authorises the project."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest

from fmea_site.accounts.access import actor_of, require_role
from fmea_site.accounts.models import Project, Role


def project_context(
    request: HttpRequest, project_id: UUID, *, tab: str, needed: Role = Role.VIEWER
) -> dict[str, Any]:
    role = require_role(actor_of(request), project_id, needed)
    return {
        "project": Project.objects.get(pk=project_id),
        "tab": tab,
        "role": role,
        "can_edit": role.covers(Role.EDITOR),
        "can_manage": role.covers(Role.MANAGER),
    }
