"""Search, suggestions and the starter library."""

from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.pagination import limit_parameter, next_url, requested_limit
from fmea_site.rest.views import ApiView
from fmea_site.values import SHORT_TEXT, clean_choice, clean_id, clean_text
from worksheets.models.parts import ControlKind
from worksheets.search import library
from worksheets.search.hits import TYPES, Hit, Search
from worksheets.search.suggestions import SOURCES, SUGGESTED_TYPES, Question, suggest

_SHORT = {"type": "string", "maxLength": SHORT_TEXT}


def _text(help_text: str = "", **options: Any) -> serializers.CharField:
    return serializers.CharField(allow_blank=True, help_text=help_text, **options)


def _texts() -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField())


class SearchHitSerializer(serializers.Serializer[Any]):
    type = serializers.ChoiceField(list(TYPES))
    id = serializers.UUIDField()
    text = _text("Its text, then any other field that matched. A long text is cut to the match.")
    item = _text("The name of the item that it is in.", allow_null=True)
    failure_mode = _text("The text of the failure mode that it is under.", allow_null=True)
    worksheet = serializers.UUIDField()
    worksheet_title = _text()
    archived = serializers.BooleanField(help_text="The worksheet is archived.")
    project = serializers.UUIDField()
    project_name = _text()
    url = serializers.CharField(help_text="The path of its row in the editor.")


class SearchPageSerializer(serializers.Serializer[Any]):
    next = serializers.CharField(allow_null=True, help_text="The URL of the next page.")
    results = SearchHitSerializer(many=True)


class SearchView(ApiView):
    @extend_schema(
        operation_id="search",
        summary="Search everything that you may read",
        parameters=[
            OpenApiParameter("q", _SHORT, required=True, description="Words, or their beginnings."),
            OpenApiParameter("type", enum=list(TYPES)),
            OpenApiParameter("project", UUID),
            OpenApiParameter("worksheet", UUID),
            OpenApiParameter("cursor", description="As given in `next`."),
            limit_parameter(),
        ],
        responses=SearchPageSerializer,
    )
    def get(self, request: Request) -> Response:
        """The objects that have every word: by type, and the newest first within a type."""
        asked, limit = request.query_params, requested_limit(request)
        within = {
            name: clean_id(asked[name], field=name) for name in ("project", "worksheet") if name in asked
        }
        search = Search(self.actor, asked.get("q", ""), **within)
        types, after = list(TYPES), None
        if "type" in asked:
            types = [clean_choice(asked["type"], field="type", choices=types)]
        if "cursor" in asked:
            type_, _, id_ = asked["cursor"].partition(":")
            after = clean_id(id_, field="cursor")
            types = types[types.index(clean_choice(type_, field="cursor", choices=types)) :]

        hits: list[Hit] = []
        for type_ in types:
            hits += search.hits(type_, limit=limit + 1 - len(hits), after=after)
            after = None
            if len(hits) > limit:
                break
        last = hits[limit - 1] if len(hits) > limit else None
        following = last and next_url(request, cursor=f"{last.type}:{last.id}")
        return Response({"next": following, "results": [asdict(hit) for hit in hits[:limit]]})


class SuggestionSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    source = serializers.ChoiceField(SOURCES)  # type: ignore[assignment]
    item = _text("The item, or the library's part, that it was said of.")
    failure_mode = _text("The failure mode that it was said of.")
    hint = _text("The question that a prompt asks.")
    worksheet = serializers.UUIDField(allow_null=True)
    worksheet_title = _text()


class SuggestionsSerializer(serializers.Serializer[Any]):
    suggestions = SuggestionSerializer(many=True)


class SuggestionsView(ApiView):
    @extend_schema(
        summary="Suggest texts for a cell",
        parameters=[
            OpenApiParameter("type", enum=SUGGESTED_TYPES, required=True),
            OpenApiParameter("q", _SHORT, description="What has been typed so far."),
            OpenApiParameter("item", _SHORT, description="The name of the item that the cell is in."),
            OpenApiParameter("failure_mode", _SHORT, description="The text of the cell's failure mode."),
            OpenApiParameter(
                "kind", enum=ControlKind.values, description="Of a control. Default: prevention."
            ),
        ],
        responses=SuggestionsSerializer,
    )
    def get(self, request: Request, pk: UUID) -> Response:
        """From worksheets that you may read, the library and the failure prompts. The best first."""
        asked = request.query_params
        typed, item, mode = (
            clean_text(asked.get(name, ""), field=name, limit=SHORT_TEXT)
            for name in ("q", "item", "failure_mode")
        )
        type_ = clean_choice(asked.get("type"), field="type", choices=SUGGESTED_TYPES)
        kind = clean_choice(asked.get("kind", "prevention"), field="kind", choices=ControlKind.values)
        found = suggest(self.actor, pk, Question(type_, typed, item, mode, kind))
        return Response({"suggestions": [suggestion._asdict() for suggestion in found]})


class FailurePromptSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    hint = serializers.CharField()


class LibraryFailureModeSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    effects = _texts()
    causes = _texts()
    prevention = _texts()
    detection = _texts()


class LibraryPartSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    keywords = _texts()
    functions = _texts()
    failure_modes = LibraryFailureModeSerializer(many=True)


class LibrarySerializer(serializers.Serializer[Any]):
    prompts = FailurePromptSerializer(many=True)
    parts = LibraryPartSerializer(many=True)


class LibraryView(ApiView):
    @extend_schema(summary="Read the failure prompts and the starter library", responses=LibrarySerializer)
    def get(self, request: Request) -> Response:
        return Response(library.contents())


urlpatterns = [
    path("search/", SearchView.as_view(), name="search"),
    path("library/", LibraryView.as_view(), name="library"),
    path("worksheets/<uuid:pk>/suggestions/", SuggestionsView.as_view(), name="worksheet-suggestions"),
]
