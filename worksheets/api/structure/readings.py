"""The state of screening, and the effects that failure modes share."""

from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.views import ApiView
from worksheets.structure import screening
from worksheets.structure.queries import snapshot_asked
from worksheets.structure.shared_effects import shared_effects

REVISION = OpenApiParameter("revision", UUID, description="Read this released revision instead.")


class WorstRiskSerializer(serializers.Serializer[Any]):
    """The highest of each, which need not come from one row."""

    rows = serializers.IntegerField(help_text="How many rows with a failure mode it covers.")
    severity = serializers.IntegerField(allow_null=True)
    top_severity = serializers.BooleanField()
    rpn = serializers.IntegerField(allow_null=True)
    action_priority = serializers.CharField(allow_null=True, help_text="H, M or L.")
    over_threshold = serializers.BooleanField(help_text="At or above the worksheet's RPN threshold.")


class ScreeningEntrySerializer(serializers.Serializer[Any]):
    item_id = serializers.UUIDField()
    item = serializers.CharField(allow_blank=True)
    depth = serializers.IntegerField()
    screening_state = serializers.ChoiceField(screening.State.choices)
    reason = serializers.CharField(allow_blank=True)
    risk = WorstRiskSerializer()


class ScreeningWalkSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    next_item_id = serializers.UUIDField(allow_null=True, help_text="The item to ask about next.")
    entries = ScreeningEntrySerializer(many=True)


class SharingModeSerializer(serializers.Serializer[Any]):
    failure_mode_id = serializers.UUIDField()
    failure_mode = serializers.CharField(allow_blank=True)
    item_id = serializers.UUIDField()
    item = serializers.CharField(allow_blank=True)
    severity = serializers.IntegerField(allow_null=True)
    inherited = serializers.BooleanField(help_text="It has the effect through a failure link.")


class SharedEffectSerializer(serializers.Serializer[Any]):
    effect = serializers.CharField()
    severity = serializers.IntegerField(allow_null=True)
    severities_differ = serializers.BooleanField()
    failure_modes = SharingModeSerializer(many=True)


class SharedEffectsSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    entries = SharedEffectSerializer(many=True)


class ScreeningView(ApiView):
    """Every item with its place in top-down screening. To answer, set an item's `screening`."""

    @extend_schema(parameters=[REVISION], responses=ScreeningWalkSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        snapshot = snapshot_asked(self.actor, pk, request.query_params)
        stops = screening.walk(snapshot.tree, snapshot.rows)
        question = screening.next_question(stops)
        entries = [
            {
                "item_id": stop.item["id"],
                "item": stop.item["name"],
                "depth": stop.depth,
                "screening_state": stop.state.value,
                "reason": stop.item["screening_reason"],
                "risk": stop.risk,
            }
            for stop in stops
        ]
        return Response(
            {"seq": snapshot.seq, "next_item_id": question and question.item["id"], "entries": entries}
        )


class SharedEffectsView(ApiView):
    """The effects that two failure modes or more have, the most severe first."""

    @extend_schema(parameters=[REVISION], responses=SharedEffectsSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        snapshot = snapshot_asked(self.actor, pk, request.query_params)
        entries = [
            {
                "effect": shared.text,
                "severity": shared.severity,
                "severities_differ": shared.severities_differ,
                "failure_modes": [
                    {
                        "failure_mode_id": mode["id"],
                        "failure_mode": mode["text"],
                        "item_id": item["id"],
                        "item": item["name"],
                        "severity": severity,
                        "inherited": inherited,
                    }
                    for item, mode, severity, inherited in shared.sharers
                ],
            }
            for shared in shared_effects(snapshot.tree, snapshot.rows)
        ]
        return Response({"seq": snapshot.seq, "entries": entries})


urlpatterns = [
    path("worksheets/<uuid:pk>/screening/", ScreeningView.as_view(), name="worksheet-screening"),
    path(
        "worksheets/<uuid:pk>/shared-effects/", SharedEffectsView.as_view(), name="worksheet-shared-effects"
    ),
]
