"""A worksheet's header, and its rows and changes."""

from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict
from fmea_site.rest.etags import already_has, check_if_match, tagged
from fmea_site.rest.pagination import limit_parameter, next_url, requested_limit
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import clean_id, clean_integer
from worksheets import storage
from worksheets.api.feed_serializers import ChangePageSerializer, RowPageSerializer
from worksheets.api.filters import WorksheetFilters
from worksheets.api.serializers import answer_serializer, request_serializers
from worksheets.models import Worksheet
from worksheets.selectors import get_worksheet, worksheets_of
from worksheets.services.creation import create_worksheet
from worksheets.services.edit import editing
from worksheets.snapshots import load_snapshot
from worksheets.tree import Record

DEFAULT_ROWS = 1000
MAX_FEED_CHARACTERS = 20_000_000  # a page of the feed ends early once it is this long


def as_json(worksheet: Worksheet) -> Record:
    bookkeeping = {"seq": worksheet.seq, "changed_at": storage.timestamp(worksheet.changed_at)}
    return storage.record_of("worksheet", worksheet) | bookkeeping


class WorksheetViewSet(ApiViewSet):
    """One FMEA: its header and settings. Its ETag is `seq`, the number of its last change."""

    queryset = Worksheet.objects.none()
    filterset_class = WorksheetFilters
    serializer_class = answer_serializer("worksheet")
    request_serializers = request_serializers("worksheet")

    def get_queryset(self) -> QuerySet[Worksheet]:
        return worksheets_of(self.actor)

    def list(self, request: Request) -> Response:
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or []
        return self.get_paginated_response([as_json(worksheet) for worksheet in page])

    def retrieve(self, request: Request, pk: UUID) -> Response:
        worksheet = get_worksheet(self.actor, pk)
        return tagged(as_json(worksheet), worksheet.seq)

    def create(self, request: Request) -> Response:
        worksheet = create_worksheet(actor=self.actor, fields=self.body)
        return tagged(as_json(worksheet), worksheet.seq, status=201)

    def partial_update(self, request: Request, pk: UUID) -> Response:
        with editing(pk, actor=self.actor) as edit:
            check_if_match(request, edit.worksheet.seq)
            edit.update("worksheet", pk, self.body)
        return tagged(as_json(edit.worksheet) | edit.tree.header, edit.worksheet.seq)

    def destroy(self, request: Request, pk: UUID) -> Response:
        """Archives it. A worksheet is never destroyed; set `archived` to false to unarchive it."""
        with editing(pk, actor=self.actor, role=Role.MANAGER) as edit:
            check_if_match(request, edit.worksheet.seq)
            edit.update("worksheet", pk, {"archived": True})
        return Response(status=204)

    @extend_schema(
        parameters=[
            limit_parameter(DEFAULT_ROWS),
            OpenApiParameter("cursor", UUID, description="As given in `next`."),
            OpenApiParameter("revision", UUID, description="Read this released revision instead."),
        ],
        responses=RowPageSerializer,
    )
    @action(detail=True)
    def rows(self, request: Request, pk: UUID) -> Response:
        """Every row with its ratings and RPN, in worksheet order. What is unrated is null."""
        seq = get_worksheet(self.actor, pk).seq
        limit, revision = requested_limit(request, DEFAULT_ROWS), request.query_params.get("revision")
        if revision is None and already_has(request, seq):
            return tagged(None, seq, status=304)
        snapshot = load_snapshot(
            self.actor, pk, None if revision is None else clean_id(revision, field="revision")
        )
        rows = snapshot.rows
        start = 0
        if "cursor" in request.query_params:
            cursor = clean_id(request.query_params["cursor"], field="cursor")
            start = next((index + 1 for index, row in enumerate(rows) if row.id == cursor), 0)
            if not start:
                raise Conflict("The row that this page follows is gone. Start again.", field="cursor")
        page = rows[start : start + limit]
        return tagged(
            {
                "seq": snapshot.seq,
                "count": len(rows),
                "next": next_url(request, cursor=page[-1].id) if start + limit < len(rows) else None,
                "results": [row.as_json() for row in page],
            },
            snapshot.seq,
        )

    @extend_schema(
        parameters=[limit_parameter(), OpenApiParameter("since", int, description="The last seq you have.")],
        responses=ChangePageSerializer,
    )
    @action(detail=True)
    def changes(self, request: Request, pk: UUID) -> Response:
        """The changes after `since`, in order and with no gaps. Deletions are among them."""
        worksheet = get_worksheet(self.actor, pk)
        last = clean_integer(request.query_params.get("since", 0), field="since", low=0, high=2**53)
        wanted = worksheet.changes.filter(seq__gt=last, seq__lte=worksheet.seq).order_by("seq")
        results, size = [], 0
        for change in wanted[: requested_limit(request)].iterator(chunk_size=20):
            results.append(change.as_json())
            last, size = change.seq, size + len(change.content)
            if size > MAX_FEED_CHARACTERS:
                break
        more = last < worksheet.seq
        return Response(
            {
                "seq": worksheet.seq,
                "next": next_url(request, since=last) if more else None,
                "results": results,
            }
        )
