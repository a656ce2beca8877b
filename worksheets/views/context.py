"""What templates/worksheets/base.html needs. It also finds and authorises the worksheet."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from worksheets.selectors import get_worksheet


def worksheet_context(
    request: HttpRequest, worksheet_id: UUID, *, tab: str, needed: Role = Role.VIEWER
) -> dict[str, Any]:
    worksheet = get_worksheet(actor_of(request), worksheet_id)
    context = project_context(request, worksheet.project_id, tab=tab, needed=needed)
    return context | {"worksheet": worksheet, "can_edit": context["can_edit"] and not worksheet.archived}
