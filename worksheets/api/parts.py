"""Items, functions, failure modes, effects, causes, controls and actions, one at a time."""

from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet
from fmea_site.transactions import consistent_read
from fmea_site.values import clean_id
from worksheets import storage
from worksheets.api.filters import filters_for
from worksheets.api.serializers import answer_serializer, request_serializers
from worksheets.selectors import get_worksheet, parts_of, worksheet_id_of
from worksheets.services.edit import editing
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Record


class PartViewSet(ApiViewSet):
    type: str
    filterset_class: Any

    def __init_subclass__(cls) -> None:
        """Filters and schema follow from `type`, unless the subclass names its own."""
        derived = {
            "queryset": storage.TABLES[cls.type].objects.none(),
            "filterset_class": filters_for(cls.type),
            "serializer_class": answer_serializer(cls.type),
            "request_serializers": request_serializers(cls.type),
        }
        for name in derived.keys() - vars(cls).keys():
            setattr(cls, name, derived[name])

    def get_queryset(self) -> QuerySet[Any]:
        return parts_of(self.actor, self.type)

    def etag(self, tree: StoredTree, record: Record) -> object:
        return record["version"]

    def answer(self, tree: StoredTree, record: Record, *, status: int = 200) -> Response:
        return tagged(record | {"worksheet": tree.header["id"]}, self.etag(tree, record), status=status)

    def list(self, request: Request) -> Response:
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or []
        return self.get_paginated_response(
            [storage.record_of(self.type, part) | {"worksheet": part.worksheet_id} for part in page]
        )

    def retrieve(self, request: Request, pk: UUID) -> Response:
        with consistent_read():
            tree = StoredTree(get_worksheet(self.actor, worksheet_id_of(self.actor, self.type, pk)))
            record = tree.get(self.type, str(pk))
            assert record
            return self.answer(tree, record)

    def create(self, request: Request) -> Response:
        with editing(self._worksheet_of_new(self.body), actor=self.actor) as edit:
            record = edit.create(self.type, self.body)
            return self.answer(edit.tree, record, status=201)

    def partial_update(self, request: Request, pk: UUID) -> Response:
        with editing(worksheet_id_of(self.actor, self.type, pk), actor=self.actor) as edit:
            check_if_match(request, self.etag(edit.tree, edit.require(self.type, pk)))
            return self.answer(edit.tree, edit.update(self.type, pk, self.body))

    def destroy(self, request: Request, pk: UUID) -> Response:
        """Deletes it and everything below it."""
        with editing(worksheet_id_of(self.actor, self.type, pk), actor=self.actor) as edit:
            check_if_match(request, self.etag(edit.tree, edit.require(self.type, pk)))
            edit.delete(self.type, pk)
        return Response(status=204)

    def _worksheet_of_new(self, fields: Record) -> UUID:
        field, parent_type = PARENTS[self.type]
        if self.type == "item" and (fields.get("worksheet") or not fields.get("parent")):
            field = parent_type = "worksheet"
        return worksheet_id_of(self.actor, parent_type, clean_id(fields.get(field), field=field), field=field)


class ItemViewSet(PartViewSet):
    """A part of the structure: a system, a component, a process step."""

    type = "item"


class FunctionViewSet(PartViewSet):
    """What an item must do."""

    type = "function"


class FailureModeViewSet(PartViewSet):
    """A way in which a function can fail."""

    type = "failure_mode"


class EffectViewSet(PartViewSet):
    """What a failure mode leads to. It holds the severity."""

    type = "effect"


class CauseViewSet(PartViewSet):
    """Why a failure mode happens. It holds the occurrence and detection."""

    type = "cause"


class ControlViewSet(PartViewSet):
    """What prevents or detects a cause today."""

    type = "control"
