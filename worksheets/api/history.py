import io
import tempfile
from uuid import UUID

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.downloads import download
from fmea_site.rest.pagination import next_url, requested_limit
from fmea_site.rest.views import ApiView
from worksheets.audit import export, history
from worksheets.selectors import get_worksheet

FILTERS = [
    OpenApiParameter("object", OpenApiTypes.UUID, many=True, explode=True, description="Only these objects."),
    OpenApiParameter("user", OpenApiTypes.UUID),
    OpenApiParameter("type", enum=history.TYPES),
    OpenApiParameter("q", description="Words in the line: its object, parents, fields, values or people."),
    OpenApiParameter("from", OpenApiTypes.DATE),
    OpenApiParameter("to", OpenApiTypes.DATE),
]


def text(**options: bool) -> serializers.CharField:
    return serializers.CharField(allow_blank=True, **options)  # type: ignore[arg-type]


class FieldChangeSerializer(serializers.Serializer[object]):
    field = text()
    title = text()
    before = text()
    after = text()


class DifferenceSerializer(serializers.Serializer[object]):
    def get_fields(self) -> dict[str, serializers.Field]:  # type: ignore[type-arg]
        # Declared here, because a serializer already has attributes named `fields` and `label`.
        texts = {name: text() for name in ("op", "type", "label", "place")}
        return {
            **super().get_fields(),
            **texts,
            "id": serializers.UUIDField(),
            "fields": FieldChangeSerializer(many=True),
        }


class HistoryLineSerializer(DifferenceSerializer):
    cursor = text()
    seq = serializers.IntegerField()
    at = serializers.DateTimeField()
    user_name = text()
    user_email = text()
    token = text(allow_null=True)
    via = text()
    about = serializers.CharField(allow_blank=True, help_text="What kind of change it was, if no plain edit.")
    hash = text()


class HistoryPageSerializer(serializers.Serializer[object]):
    next = serializers.URLField(allow_null=True)
    results = HistoryLineSerializer(many=True)


class HistoryView(ApiView):
    @extend_schema(
        operation_id="worksheets_history",
        parameters=[*FILTERS, OpenApiParameter("limit", int), OpenApiParameter("cursor")],
        responses=HistoryPageSerializer,
    )
    def get(self, request: Request, pk: UUID) -> Response:
        """The log in words, newest first. To mirror a worksheet, use `changes/` instead."""
        worksheet = get_worksheet(self.actor, pk)
        wanted, cursor = (
            history.Filter.from_query(request.query_params),
            request.query_params.get("cursor", ""),
        )
        lines, cursor = history.page(worksheet, wanted, cursor=cursor, limit=requested_limit(request))
        return Response({"next": next_url(request, cursor=cursor) if cursor else None, "results": lines})


class HistoryFileView(ApiView):
    @extend_schema(
        operation_id="worksheets_history_csv",
        parameters=FILTERS,
        responses={(200, "text/csv"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, pk: UUID) -> FileResponse:
        """The same history as a CSV file, a line for each field."""
        lines = history.every_line(
            get_worksheet(self.actor, pk), history.Filter.from_query(request.query_params)
        )
        file = io.TextIOWrapper(tempfile.TemporaryFile(), encoding="utf-8-sig", newline="")  # noqa: SIM115 (the response closes it)
        export.write_csv(lines, file)
        file.seek(0)
        return download(file.detach(), filename="history.csv", content_type="text/csv; charset=utf-8")


urlpatterns = [
    path("worksheets/<uuid:pk>/history/", HistoryView.as_view(), name="worksheet-history"),
    path("worksheets/<uuid:pk>/history/csv/", HistoryFileView.as_view(), name="worksheet-history-csv"),
]
