"""What all the pages of the Structure tab start from."""

from functools import cached_property
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.core.paginator import Page, Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.safestring import mark_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role
from worksheets.diagrams.drawing import Controls, Picture
from worksheets.diagrams.layout import TooTangled
from worksheets.diagrams.shapes import Diagram
from worksheets.models.worksheet import Breakdown
from worksheets.structure.breakdown import NOUNS, breakdown_of
from worksheets.structure.queries import snapshot_asked
from worksheets.views import revisions
from worksheets.views.context import worksheet_context

PER_PAGE = 300


class StructurePage:
    """It finds and authorises the worksheet. A POST needs an editor, and is never about a revision."""

    def __init__(self, request: HttpRequest, worksheet_id: UUID) -> None:
        self.request, self.worksheet_id, self.actor = request, worksheet_id, actor_of(request)
        self.posted = request.POST if request.method == "POST" else None
        needed = Role.VIEWER if self.posted is None else Role.EDITOR
        self.context = worksheet_context(request, worksheet_id, tab="structure", needed=needed)
        self.snapshot = snapshot_asked(self.actor, worksheet_id, request.GET if self.posted is None else {})
        self.tree, self.revision = self.snapshot.tree, self.snapshot.revision
        self.can_edit = self.context["can_edit"] and not self.revision

    def address(self, name: str, *arguments: object, query: dict[str, Any] | None = None) -> str:
        """Of a route of this worksheet, in the version that is shown."""
        asked = (query or {}) | {"revision": self.revision and self.revision.pk}
        search = urlencode({key: value for key, value in asked.items() if value})
        return reverse(name, args=[self.worksheet_id, *arguments]) + (f"?{search}" if search else "")

    def rows_of(self, id_: str) -> str:
        """The address at which to read the rows of an item, a failure mode, a cause or an effect."""
        if self.revision:
            index, row_id = self._first_rows.get(id_, (0, ""))
            return f"{self.revision.get_absolute_url()}?page={index // revisions.PER_PAGE + 1}#row-{row_id}"
        return self.address("worksheet", query={"in" if self.tree.get("item", id_) else "row": id_})

    @cached_property
    def _first_rows(self) -> dict[str, tuple[int, str]]:
        return {
            record["id"]: (index, row.id)
            for index, row in reversed(list(enumerate(self.snapshot.rows)))
            for record in (*row.items, row.failure_mode, row.cause, *row.effects)
            if record
        }

    def paged(self, entries: list[Any], *, per_page: int = PER_PAGE, usual: int = 1) -> "Page[Any]":
        return Paginator(entries, per_page).get_page(self.request.GET.get("page", usual))

    def picture(self, diagram: Diagram, controls: Controls) -> dict[str, Any]:
        """What parts/picture.html needs."""
        try:
            return {"diagram": diagram, "svg": mark_safe(Picture(diagram).for_page(controls))}
        except TooTangled as refusal:
            return {"diagram": diagram, "not_drawn": refusal.message}

    def render(self, template: str, context: dict[str, Any]) -> HttpResponse:
        breakdown = breakdown_of(self.tree.header)
        titles = {
            "structure": "Breakdown",
            "screening": "Screening",
            "block-diagram": "Process flow" if breakdown == Breakdown.PROCESS else "Block diagram",
            "failure-net": "Failure net",
            "shared-effects": "Shared effects",
        }
        shared = {
            "structure": self,
            "can_edit": self.can_edit,
            "revision": self.revision,
            "breakdown": breakdown,
            "noun": NOUNS[breakdown],
            "scale": self.tree.scale,
            "sub_pages": [(name, title, self.address(name)) for name, title in titles.items()],
        }
        return render(self.request, f"structure/{template}", self.context | shared | context)
