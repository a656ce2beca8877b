"""Items from an indented list or a bill of materials."""

from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import Role
from fmea_site.rest.views import ApiView
from fmea_site.values import clean_boolean
from worksheets.selectors import get_worksheet
from worksheets.services import outlines
from worksheets.structure.outline import MAX_LINES


class OutlineSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return {
            "text": serializers.CharField(help_text=f"Up to {MAX_LINES:,} lines."),
            "parent": serializers.UUIDField(
                required=False, allow_null=True, help_text="The item to put them in."
            ),
            "dry_run": serializers.BooleanField(default=False, help_text="Only say what would be added."),
        }


class OutlineItemSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        texts = ("name", "part_number", "description", "level")
        return {
            "id": serializers.UUIDField(),
            "parent": serializers.UUIDField(allow_null=True),
            **{name: serializers.CharField(allow_blank=True) for name in texts},
            "depth": serializers.IntegerField(help_text="0 for the outermost of the list."),
            "exists": serializers.BooleanField(help_text="It was there already, and is left as it was."),
        }


class OutlineOutcomeSerializer(serializers.Serializer[Any]):
    created = serializers.IntegerField()
    items = OutlineItemSerializer(many=True)


class OutlineView(ApiView):
    """Adds the items of an indented list or a bill of materials, all or none, as one change."""

    @extend_schema(request=OutlineSerializer, responses=OutlineOutcomeSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        get_worksheet(self.actor, pk, Role.EDITOR)
        dry_run = clean_boolean(self.body.get("dry_run", False), field="dry_run")
        service = outlines.preview if dry_run else outlines.add
        items = service(pk, actor=self.actor, text=self.body.get("text"), parent=self.body.get("parent"))
        return Response({"created": sum(not item["exists"] for item in items), "items": items})


urlpatterns = [path("worksheets/<uuid:pk>/outline/", OutlineView.as_view(), name="worksheet-outline")]
