from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.views import ApiView
from worksheets.models.saved_view import GridLayout
from worksheets.selectors import get_worksheet
from worksheets.services.saved_view import MAX_WIDTH, MIN_WIDTH, save_view, view_of


class SavedViewSerializer(serializers.Serializer[Any]):
    layout = serializers.ChoiceField(GridLayout.choices, default=GridLayout.CLASSIC.value)
    shown = serializers.DictField(
        child=serializers.BooleanField(), required=False, help_text="Columns shown or hidden, by key."
    )
    widths = serializers.DictField(
        child=serializers.IntegerField(min_value=MIN_WIDTH, max_value=MAX_WIDTH),
        required=False,
        help_text="Pixels by column key.",
    )


class SavedViewView(ApiView):
    """The caller's own layout, hidden columns and column widths in the editor."""

    @extend_schema(summary="Read your view of a worksheet", responses=SavedViewSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return Response(view_of(get_worksheet(self.actor, pk), actor=self.actor))

    @extend_schema(
        summary="Replace your view of a worksheet", request=SavedViewSerializer, responses=SavedViewSerializer
    )
    def put(self, request: Request, pk: UUID) -> Response:
        return Response(save_view(pk, request.data, actor=self.actor))


urlpatterns = [path("worksheets/<uuid:pk>/view/", SavedViewView.as_view(), name="worksheet-view")]
