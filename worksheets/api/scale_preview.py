"""The preview of adopting another scale set."""

from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.views import ApiView
from scales.api import LevelChangeSerializer, PropertyChangeSerializer
from scales.risk import FACTORS
from worksheets.services.rescaling import adopting
from worksheets.services.rescaling.fit import LISTED

_FIRST = f"The first {LISTED}."


class AffectedSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(help_text="A row's or an effect's id, or a finding's key.")
    row = serializers.UUIDField()
    place = serializers.CharField()
    detail = serializers.CharField(allow_blank=True)


class AffectedListSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField()
    first = AffectedSerializer(many=True, help_text=_FIRST)


class MisfitSerializer(serializers.Serializer[Any]):
    type = serializers.CharField()
    id = serializers.UUIDField()
    field = serializers.CharField()
    rating = serializers.CharField(help_text="In words, such as `target O 7`.")
    place = serializers.CharField(allow_blank=True)


class MisfitListSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField()
    first = MisfitSerializer(many=True, help_text=_FIRST)


class UsedLevelChangeSerializer(LevelChangeSerializer):
    rows = AffectedListSerializer(help_text="Those with such a rating, target or result.")


class AffectedRoundSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    title = serializers.CharField()
    factors = serializers.ListField(
        child=serializers.ChoiceField(FACTORS), help_text="Those whose votes could no longer be agreed."
    )


class AdoptionPreviewSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(help_text="Send it as `If-Match` to adopt exactly what is shown.")
    properties = PropertyChangeSerializer(many=True)
    levels = UsedLevelChangeSerializer(many=True)
    misfits = MisfitListSerializer(
        help_text="Ratings outside the new scales. With any, flags, results and findings are empty."
    )
    flags_gained = AffectedListSerializer(help_text="Top-severity flags.")
    flags_lost = AffectedListSerializer()
    results_outdated = AffectedListSerializer()
    findings_gained = AffectedListSerializer()
    findings_lost = AffectedListSerializer()
    rounds = AffectedRoundSerializer(many=True, help_text="Unfinished blind rating rounds.")


class AdoptionPreviewView(ApiView):
    @extend_schema(
        summary="Preview adopting another scale set",
        parameters=[OpenApiParameter("scale_set", UUID, required=True)],
        responses=AdoptionPreviewSerializer,
    )
    def get(self, request: Request, pk: UUID) -> Response:
        """Changes nothing. A manager adopts the set by changing the worksheet's `scale_set`."""
        _, preview = adopting.preview(pk, actor=self.actor, scale_set=request.query_params.get("scale_set"))
        return Response(AdoptionPreviewSerializer(preview).data)


urlpatterns = [
    path("worksheets/<uuid:pk>/scale-preview/", AdoptionPreviewView.as_view(), name="worksheet-scale-preview")
]
