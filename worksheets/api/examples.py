from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.views import ApiView
from worksheets.examples import KEYS, examples
from worksheets.services.examples import add_example


class ExampleSerializer(serializers.Serializer[Any]):
    key = serializers.ChoiceField(KEYS)
    title = serializers.CharField()
    kind = serializers.CharField()
    summary = serializers.CharField()


class ExamplesSerializer(serializers.Serializer[Any]):
    next = serializers.CharField(allow_null=True, help_text="Always null: they fit one page.")
    results = ExampleSerializer(many=True)


class ExampleChoiceSerializer(serializers.Serializer[Any]):
    example = serializers.ChoiceField(KEYS, help_text="An example's `key`.")


class AddedExampleSerializer(serializers.Serializer[Any]):
    worksheet = serializers.UUIDField()


class ExamplesView(ApiView):
    @extend_schema(responses=ExamplesSerializer)
    def get(self, request: Request) -> Response:
        """The example worksheets that come with the product."""
        return Response(ExamplesSerializer({"next": None, "results": examples()}).data)


class ProjectExamplesView(ApiView):
    @extend_schema(request=ExampleChoiceSerializer, responses={201: AddedExampleSerializer})
    def post(self, request: Request, pk: UUID) -> Response:
        """Puts a copy of an example into the project."""
        worksheet = add_example(self.body.get("example"), actor=self.actor, project_id=pk)
        return Response({"worksheet": worksheet.pk}, status=201)


urlpatterns = [
    path("examples/", ExamplesView.as_view(), name="examples"),
    path("projects/<uuid:pk>/examples/", ProjectExamplesView.as_view(), name="project-examples"),
]
