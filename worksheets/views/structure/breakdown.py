"""The items as a table, and each item's own page."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from fmea_site.forms import refusals_as_messages, refusals_on
from fmea_site.submissions.stale import Facts, refuse_if_changed
from worksheets.models.parts import ItemLevel
from worksheets.models.worksheet import Breakdown
from worksheets.services import attachments, documents
from worksheets.services.edit import editing
from worksheets.structure.breakdown import LEVELS, branches, breakdown_of, connections_of, path_of
from worksheets.structure.queries import require
from worksheets.structure.worst_risk import worst_by_item
from worksheets.tree import Record
from worksheets.views.action_forms import EvidenceForm
from worksheets.views.record_form import RecordForm
from worksheets.views.structure.page import StructurePage


class ItemForm(RecordForm):
    type = "item"
    titles = {
        "name": "Name",
        "level": "Level",
        "part_number": "Part number",
        "description": "Description",
        "outside_boundary": "It lies outside the boundary",
    }

    def __init__(self, item: Record, data: Any = None, *, editable: bool, breakdown: Breakdown) -> None:
        super().__init__(item, data, editable=editable)
        self.fields["name"].widget.attrs["rows"] = 1
        self.fields["outside_boundary"].help_text = "It is not studied here, only drawn as a neighbour."
        offered = [level for level in ItemLevel if level in LEVELS[breakdown] or level == item["level"]]
        self.fields["level"].widget = forms.Select(
            choices=[("", "None"), *((level.value, level.label) for level in offered)]
        )


def breakdown(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    page = StructurePage(request, worksheet_id)
    if page.posted is not None:
        with refusals_as_messages(request), editing(worksheet_id, actor=page.actor) as edit:
            refuse_if_changed(request, _facts_of(edit.tree.header))
            edit.update("worksheet", worksheet_id, {"breakdown": page.posted.get("breakdown")})
        return redirect("structure", worksheet_id)
    tree, risks = page.tree, worst_by_item(page.tree, page.snapshot.rows)
    entries = [
        (branch, risks[branch.item["id"]], tree.children("attachment", branch.item["id"]))
        for branch in branches(tree)
    ]
    context = {"page": page.paged(entries), "breakdowns": Breakdown.choices, "facts": _facts_of(tree.header)}
    return page.render("breakdown.html", context)


def _facts_of(header: Record) -> Facts:
    return {"Breakdown by": breakdown_of(header).label}


def item(request: HttpRequest, worksheet_id: UUID, item_id: UUID) -> HttpResponse:
    page = StructurePage(request, worksheet_id)
    tree, posted = page.tree, page.posted
    record = require(tree, "item", item_id, field="item")
    step = posted.get("step", "save") if posted is not None else ""
    form = ItemForm(
        record,
        posted if step == "save" else None,
        editable=page.can_edit or bool(step),
        breakdown=breakdown_of(tree.header),
    )
    data, files = (posted, request.FILES) if step == "attach" else (None, None)
    attaching = EvidenceForm(data, files, auto_id="attach_%s")
    here = page.address("structure-item", item_id)

    if form.is_valid() and form.save(worksheet_id, actor=page.actor):
        messages.success(request, "Saved.")
        return redirect(here)
    if attaching.is_valid():
        with refusals_on(attaching):
            attachments.attach(item_id, actor=page.actor, **attaching.attachments())
            return redirect(here)
    if step == "remove":
        piece = require(tree, "attachment", request.POST.get("attachment"), field="attachment")
        documents.remove("attachment", piece["id"], actor=page.actor)
        return redirect(here)

    context = {
        "item": record,
        "path": path_of(tree, record)[:-1],
        "form": form,
        "attaching": attaching,
        "attachments": tree.children("attachment", record["id"]),
        "risk": worst_by_item(tree, page.snapshot.rows)[record["id"]],
        "connections": [each for each in connections_of(tree) if record in each[1:]],
    }
    return page.render("item.html", context)
