from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import routers, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.views import ApiViewSet
from fmea_site.values import clean_choice, clean_id, clean_list
from worksheets.models.notifications import Notification
from worksheets.services.notifications import mark_read, notifications_of

MAX_IDS = 500


class NotificationSerializer(serializers.ModelSerializer[Notification]):
    message = serializers.CharField(source="__str__")
    path = serializers.CharField(source="get_absolute_url", help_text="The page that shows its subject.")

    class Meta:
        model = Notification
        fields = [
            *("id", "kind", "message", "worksheet", "object_id", "label", "count", "detail"),
            *("actor_name", "created_at", "read", "path"),
        ]


class MarkReadSerializer(serializers.Serializer[object]):
    ids = serializers.ListField(
        child=serializers.UUIDField(), required=False, max_length=MAX_IDS, help_text="By default, all."
    )


class NotificationViewSet(ApiViewSet):
    """Your own notifications, from the projects that you are in."""

    queryset = Notification.objects.none()
    serializer_class = NotificationSerializer

    @extend_schema(parameters=[OpenApiParameter("read", bool)])
    def list(self, request: Request) -> Response:
        found = notifications_of(self.actor)
        if "read" in request.query_params:
            read = clean_choice(request.query_params["read"], field="read", choices=["true", "false"])
            found = found.filter(read=read == "true")
        page = self.paginate_queryset(found)
        return self.get_paginated_response(NotificationSerializer(page, many=True).data)

    @extend_schema(request=MarkReadSerializer, responses={204: None})
    @action(detail=False, methods=["post"], url_path="mark-read")
    def mark_read(self, request: Request) -> Response:
        ids = None
        if "ids" in self.body:
            ids = [
                clean_id(id_, field="ids") for id_ in clean_list(self.body["ids"], field="ids", limit=MAX_IDS)
            ]
        mark_read(actor=self.actor, ids=ids)
        return Response(status=204)


router = routers.SimpleRouter(use_regex_path=False)
router.register("notifications", NotificationViewSet, basename="notification")
urlpatterns = router.urls
