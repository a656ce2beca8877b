"""The bases of every API view."""

from typing import Any

from rest_framework import views, viewsets

from fmea_site.accounts.access import Actor, actor_of
from fmea_site.values import clean_object


class ApiView(views.APIView):
    @property
    def actor(self) -> Actor:
        return actor_of(self.request)

    @property
    def body(self) -> dict[str, Any]:
        return clean_object(self.request.data, field="body")


class ApiViewSet(ApiView, viewsets.GenericViewSet[Any]):
    lookup_value_converter = "uuid"
