"""Copies of a worksheet or of an item, each with a preview that takes the same body."""

from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.jobs.api import JobSerializer, accepted
from fmea_site.rest.etags import tagged
from fmea_site.rest.views import ApiView
from fmea_site.values import SHORT_TEXT
from worksheets.api.feed_serializers import RowSerializer
from worksheets.api.serializers import answer_serializer, shape
from worksheets.services.copying.item import ItemCopy
from worksheets.services.copying.notes import NOTES
from worksheets.services.copying.preview import COUNTED, ROWS_SHOWN
from worksheets.services.copying.worksheet import WorksheetCopy


class CopyOptionsSerializer(serializers.Serializer[Any]):
    ratings = serializers.BooleanField(default=True, help_text="Those on matching scales.")
    actions = serializers.BooleanField(default=True, help_text="As open actions, without their results.")
    attachments = serializers.BooleanField(default=True)


class WorksheetCopySerializer(CopyOptionsSerializer):
    project = serializers.UUIDField(required=False, help_text="Default: the source's.")
    title = serializers.CharField(required=False, max_length=SHORT_TEXT)
    scale_set = serializers.UUIDField(
        required=False,
        allow_null=True,
        help_text="Default: the source's, which is added to the project if it lacks it.",
    )


class ItemCopySerializer(CopyOptionsSerializer):
    worksheet = serializers.UUIDField(help_text="Where the copy goes. It may be the item's own.")
    parent = serializers.UUIDField(  # type: ignore[assignment]
        required=False, allow_null=True, help_text="An item there. Default: the top level."
    )


class CopyNoteSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text=f"{', '.join(NOTES)}. More may follow.")
    count = serializers.IntegerField()
    message = serializers.CharField()


class CopyPreviewSerializer(serializers.Serializer[Any]):
    scale_set_name = serializers.CharField()
    risk_title = serializers.CharField(help_text="RPN, or S × O where the scale set has no detection.")
    counts = shape("CopyCounts", {f"{type_}s": serializers.IntegerField() for type_ in COUNTED})()
    row_count = serializers.IntegerField()
    rated_count = serializers.IntegerField()
    rows = RowSerializer(
        many=True, help_text=f"The first {ROWS_SHOWN} as they will be, with the source's ids."
    )
    notes = CopyNoteSerializer(many=True, help_text="Each way in which the copy departs from its source.")


class WorksheetCopyView(ApiView):
    @extend_schema(
        summary="Copy a worksheet", request=WorksheetCopySerializer, responses={202: JobSerializer}
    )
    def post(self, request: Request, pk: UUID) -> Response:
        """The job's `result` has `worksheet`. It takes the editor role in the project that gets the copy."""
        return accepted(WorksheetCopy(pk, self.body, actor=self.actor).start())


class WorksheetCopyPreviewView(ApiView):
    @extend_schema(
        summary="Preview a worksheet's copy", request=WorksheetCopySerializer, responses=CopyPreviewSerializer
    )
    def post(self, request: Request, pk: UUID) -> Response:
        return Response(WorksheetCopy(pk, self.body, actor=self.actor).preview())


class ItemCopyView(ApiView):
    @extend_schema(
        summary="Copy an item and all below it",
        request=ItemCopySerializer,
        responses={201: answer_serializer("item")},
    )
    def post(self, request: Request, pk: UUID) -> Response:
        item = ItemCopy(pk, self.body, actor=self.actor).carry_out()
        return tagged(item, item["version"], status=201)


class ItemCopyPreviewView(ApiView):
    @extend_schema(
        summary="Preview an item's copy", request=ItemCopySerializer, responses=CopyPreviewSerializer
    )
    def post(self, request: Request, pk: UUID) -> Response:
        return Response(ItemCopy(pk, self.body, actor=self.actor).preview())


urlpatterns = [
    path("worksheets/<uuid:pk>/copy/", WorksheetCopyView.as_view(), name="worksheet-copy"),
    path(
        "worksheets/<uuid:pk>/copy/preview/",
        WorksheetCopyPreviewView.as_view(),
        name="worksheet-copy-preview",
    ),
    path("items/<uuid:pk>/copy/", ItemCopyView.as_view(), name="item-copy"),
    path("items/<uuid:pk>/copy/preview/", ItemCopyPreviewView.as_view(), name="item-copy-preview"),
]
