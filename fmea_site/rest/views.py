"""The bases of every API view."""

from functools import cached_property, partial
from http import HTTPStatus
from typing import Any

from django.db.models import QuerySet
from rest_framework import views, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.access import Actor, actor_of
from fmea_site.rest import idempotency
from fmea_site.rest.etags import unless_unchanged
from fmea_site.values import clean_object


class ApiView(views.APIView):
    # Keys of an answer that hold a secret. An Idempotency-Key never stores them, and replays them as null.
    shown_once: tuple[str, ...] = ()

    @cached_property
    def actor(self) -> Actor:
        return actor_of(self.request)

    @property
    def body(self) -> dict[str, Any]:
        return clean_object(self.request.data, field="body")

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method == "POST" and idempotency.HEADER in request.headers and hasattr(self, "post"):
            self.post: Any = partial(idempotency.once, self, self.post)

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response = super().finalize_response(request, response, *args, **kwargs)
        if request.method in ("GET", "HEAD") and response.status_code == HTTPStatus.OK:
            return unless_unchanged(request, response)
        return response


class ApiViewSet(ApiView, viewsets.GenericViewSet[Any]):
    lookup_value_converter = "uuid"
    # For the schema: by action, a body that differs from `serializer_class`.
    request_serializers: dict[str, Any] = {}

    def listed(self, queryset: QuerySet[Any]) -> Response:
        page = self.paginate_queryset(queryset)
        return self.get_paginated_response(self.get_serializer(page, many=True).data)
