from typing import Any
from uuid import UUID

import orjson
from django.db import transaction
from django.urls import path
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import routers, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.access import get_project
from fmea_site.accounts.models import Role
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet
from worksheets.models.webhooks import Delivery, Event, Webhook
from worksheets.services.webhooks import subscriptions


class WebhookSerializer(serializers.ModelSerializer[Webhook]):
    events = serializers.ListField(
        child=serializers.ChoiceField(Event.values), min_length=1, required=False, help_text="All by default."
    )
    created_by = serializers.CharField(source="created_by.email", read_only=True)

    class Meta:
        model = Webhook
        fields = ["id", "project", "url", "events", "active", "version", "created_by", "created_at"]
        read_only_fields = ["project", "version"]


class NewWebhookSerializer(WebhookSerializer):
    secret = serializers.CharField(
        read_only=True, allow_null=True, help_text="Verifies deliveries. Shown this once; null in a replay."
    )

    class Meta(WebhookSerializer.Meta):
        fields = [*WebhookSerializer.Meta.fields, "secret"]


class DeliveryAttemptSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    milliseconds = serializers.IntegerField()
    status = serializers.IntegerField(allow_null=True, help_text="The receiver's HTTP status.")
    answer = serializers.CharField(help_text="The start of the receiver's body.")
    error = serializers.CharField(help_text="Blank if it was delivered.")


class DeliverySerializer(serializers.ModelSerializer[Delivery]):
    payload = serializers.SerializerMethodField()
    attempts = DeliveryAttemptSerializer(many=True)

    class Meta:
        model = Delivery
        fields = ["id", "webhook", "event", "status", "created_at", "next_attempt_at", "attempts", "payload"]
        read_only_fields = ["webhook", "event", "status", "created_at", "next_attempt_at"]

    def get_payload(self, delivery: Delivery) -> dict[str, Any]:
        return dict(orjson.loads(delivery.body))


class DeliveryFilters(filters.FilterSet):
    status = filters.ChoiceFilter(choices=Delivery.Status.choices)
    event = filters.CharFilter()


class ProjectWebhookViewSet(ApiViewSet):
    """A project's webhooks. For its managers."""

    serializer_class = WebhookSerializer
    shown_once = ("secret",)

    def list(self, request: Request, pk: UUID) -> Response:
        webhooks = get_project(self.actor, pk, Role.MANAGER).webhooks.select_related("created_by")
        return self.get_paginated_response(
            WebhookSerializer(self.paginate_queryset(webhooks), many=True).data
        )

    @extend_schema(responses={201: NewWebhookSerializer})
    def create(self, request: Request, pk: UUID) -> Response:
        get_project(self.actor, pk, Role.MANAGER)
        webhook = subscriptions.create_webhook(pk, self.body, actor=self.actor)
        return tagged(NewWebhookSerializer(webhook).data, webhook.version, status=201)


class WebhookViewSet(ApiViewSet):
    """Where a project's events are sent. For its managers."""

    serializer_class = WebhookSerializer

    def retrieve(self, request: Request, pk: UUID) -> Response:
        webhook = subscriptions.get_webhook(self.actor, pk)
        return tagged(WebhookSerializer(webhook).data, webhook.version)

    @transaction.atomic
    def partial_update(self, request: Request, pk: UUID) -> Response:
        check_if_match(request, subscriptions.get_webhook(self.actor, pk, lock=True).version)
        webhook = subscriptions.change_webhook(pk, self.body, actor=self.actor)
        return tagged(WebhookSerializer(webhook).data, webhook.version)

    @transaction.atomic
    def destroy(self, request: Request, pk: UUID) -> Response:
        check_if_match(request, subscriptions.get_webhook(self.actor, pk, lock=True).version)
        subscriptions.delete_webhook(pk, actor=self.actor)
        return Response(status=204)

    @extend_schema(request=None, responses={202: DeliverySerializer})
    @action(detail=True, methods=["post"])
    def ping(self, request: Request, pk: UUID) -> Response:
        """Sends a `ping` event, to try the receiver."""
        return Response(DeliverySerializer(subscriptions.ping(pk, actor=self.actor)).data, status=202)


class DeliveryViewSet(ApiViewSet):
    """The last 30 days' deliveries, each with its attempts. Its id is the `webhook-id` header."""

    queryset = Delivery.objects.none()
    serializer_class = DeliverySerializer
    filterset_class = DeliveryFilters

    def list(self, request: Request, pk: UUID) -> Response:
        deliveries = self.filter_queryset(subscriptions.get_webhook(self.actor, pk).deliveries.all())
        return self.get_paginated_response(
            DeliverySerializer(self.paginate_queryset(deliveries), many=True).data
        )

    def retrieve(self, request: Request, pk: UUID) -> Response:
        return Response(DeliverySerializer(subscriptions.get_delivery(self.actor, pk)).data)

    @extend_schema(request=None, responses={202: DeliverySerializer})
    def redeliver(self, request: Request, pk: UUID) -> Response:
        """Sends it again now, with the same `webhook-id`."""
        return Response(DeliverySerializer(subscriptions.redeliver(pk, actor=self.actor)).data, status=202)


router = routers.SimpleRouter(use_regex_path=False)
router.register("webhooks", WebhookViewSet, basename="webhook")
urlpatterns = [
    *router.urls,
    path(
        "projects/<uuid:pk>/webhooks/",
        ProjectWebhookViewSet.as_view({"get": "list", "post": "create"}),
        name="project-webhooks",
    ),
    path(
        "webhooks/<uuid:pk>/deliveries/", DeliveryViewSet.as_view({"get": "list"}), name="webhook-deliveries"
    ),
    path("deliveries/<uuid:pk>/", DeliveryViewSet.as_view({"get": "retrieve"}), name="delivery-detail"),
    path(
        "deliveries/<uuid:pk>/redeliver/",
        DeliveryViewSet.as_view({"post": "redeliver"}),
        name="delivery-redeliver",
    ),
]
