"""Copying a whole worksheet, into the same project or another."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.db import transaction

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from fmea_site.jobs.models import Job
from fmea_site.jobs.queue import enqueue
from fmea_site.values import SHORT_TEXT, clean_id, clean_text
from scales.models import ScaleSet
from scales.names import equals_of, free_name
from scales.risk import FACTORS
from scales.selectors import offered_scale_sets
from scales.services import content_of, create_scale_set
from worksheets.models import Worksheet
from worksheets.selectors import get_worksheet, load_tree
from worksheets.services import creation
from worksheets.services.copying.preview import VIA, clean_wanted, origin_of, preview_of, select
from worksheets.services.copying.selection import Selection, matching_factors
from worksheets.services.edit import editing
from worksheets.services.fields import editable_fields
from worksheets.stored_tree import StoredTree

COPY_JOB = "copy-worksheet"
# These say which document it is and who stands behind it, and so are not true of a copy.
_LEFT_BEHIND = {
    *("number", "prepared_by", "reviewed_by", "key_date", "original_date", "revision", "revision_date"),
    *("external_id", "archived"),
}


def default_title(source: Worksheet) -> str:
    return f"Copy of {source.title}"[:SHORT_TEXT]


class WorksheetCopy:
    """`options`: project, title, scale_set, and those of `Wanted`. All have defaults."""

    def __init__(self, worksheet_id: UUID | str, options: dict[str, Any], *, actor: Actor) -> None:
        self._actor, self._options = actor, options
        self._source = source = get_worksheet(actor, worksheet_id)
        self._wanted = clean_wanted(options, others=["project", "title", "scale_set"])
        self._project_id = UUID(clean_id(options.get("project", source.project_id), field="project"))
        require_role(actor, self._project_id, Role.EDITOR, field="project")
        title = options.get("title", default_title(source))
        self._title = clean_text(title, field="title", limit=SHORT_TEXT, required=True)
        self._scale_set = self._choose_scale_set(options.get("scale_set"))

    def preview(self) -> dict[str, Any]:
        return preview_of(self._select(load_tree(self._actor, self._source.pk)), self._scale_set)

    def start(self) -> Job:
        arguments = {"source": str(self._source.pk), "options": self._options}
        return enqueue(COPY_JOB, arguments, actor=self._actor, project_id=self._project_id)

    def carry_out(self, progress: Callable[[float], None]) -> Worksheet:
        source = load_tree(self._actor, self._source.pk)
        selection = self._select(source)
        header = {name: source.header[name] for name in editable_fields("worksheet") - _LEFT_BEHIND}
        header |= {"project": self._project_id, "title": self._title, "scale_set": self._scale_set.pk}
        if selection.tally["threshold_left"]:
            del header["rpn_threshold"]
        with creation.published_together() as made:
            with transaction.atomic():
                if self._scale_set._state.adding:
                    fields = content_of(self._source.scale_set)
                    added = create_scale_set(actor=self._actor, project_id=self._project_id, fields=fields)
                    header["scale_set"] = added.pk
                copy = creation.create_worksheet(actor=self._actor, fields=header, via=VIA, hidden=True)
                with editing(copy.pk, actor=self._actor, via=VIA, hidden=True) as edit:
                    edit.update("worksheet", copy.pk, {}, protected={"copied_from": origin_of(source)})
            made.append(copy)
            creation.fill(copy, selection.tree, actor=self._actor, via=VIA, progress=progress)
        return copy

    def _choose_scale_set(self, chosen: Any) -> ScaleSet:
        """By default the source's: itself, that project's equal of it, or a set yet to be saved."""
        usable, own = offered_scale_sets(self._project_id), self._source.scale_set
        if chosen is not None:
            if scale_set := usable.filter(pk=clean_id(chosen, field="scale_set")).first():
                return scale_set
            raise Invalid("There is no such scale set in that project.", field="scale_set")
        if own.project_id in (None, self._project_id):
            return own
        content = content_of(own)
        if equals := equals_of(self._project_id, content):
            return equals[0]
        return ScaleSet(
            project_id=self._project_id, **content | {"name": free_name(self._project_id, content)}
        )

    def _select(self, source: StoredTree) -> Selection:
        selection = select(
            source,
            list(source.children("item", None)),
            self._wanted,
            project_id=self._project_id,
            scale_set=self._scale_set,
            column_keys={column["key"]: column["key"] for column in source.header["custom_columns"]},
        )
        same_scales = len(matching_factors(source.worksheet.scale_set, self._scale_set)) == len(FACTORS)
        selection.tally["threshold_left"] = int(bool(source.header["rpn_threshold"]) and not same_scales)
        if self._scale_set._state.adding:
            renamed = self._scale_set.name != source.worksheet.scale_set.name
            selection.tally["scale_set_renamed" if renamed else "scale_set_copied"] = 1
        return selection
