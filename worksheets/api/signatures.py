"""Signatures, to read. They are made by signing off an action or releasing a revision."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.downloads import download
from fmea_site.errors import NotFound
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import clean_id
from worksheets.action_lists import changes_since
from worksheets.api.documents import FILE_ANSWER
from worksheets.models.signatures import Signature, Voiding
from worksheets.services.documents import open_file
from worksheets.services.sign_off import get_signature, signatures_of

_FILTERS = {"project": "worksheet__project", "worksheet": "worksheet", "action": "subject_id"}


class VoidingSerializer(serializers.ModelSerializer[Voiding]):
    class Meta:
        model = Voiding
        fields = ["user_name", "at", "reason"]


class ChangedSinceSigningSerializer(serializers.Serializer[Any]):
    outdated = serializers.BooleanField(help_text="A rating has risen, or its scale has changed.")
    text = serializers.CharField()


class SignatureSerializer(serializers.ModelSerializer[Signature]):
    voiding = VoidingSerializer(allow_null=True)
    seen = serializers.DictField(source="as_json.seen", help_text="What was signed.")
    content = serializers.CharField(help_text="The JSON text that `hash` is taken over.")
    changed_since = serializers.SerializerMethodField(
        help_text="How the action's row differs today from what was signed. Null if it does not."
    )

    class Meta:
        model = Signature
        fields = [
            *("id", "worksheet", "seq", "subject_type", "subject_id"),
            *("signer_name", "signed_at", "meaning", "comment", "self_signed"),
            *("voiding", "seen", "hash", "content", "changed_since"),
        ]

    @extend_schema_field(ChangedSinceSigningSerializer(allow_null=True))
    def get_changed_since(self, signature: Signature) -> dict[str, Any] | None:
        drift = self.context["drifts"].get(signature.pk)
        return {"outdated": drift.outdated, "text": drift.text} if drift else None


def _serialized(signatures: Sequence[Signature]) -> Any:
    return SignatureSerializer(signatures, many=True, context={"drifts": changes_since(signatures)}).data


class SignatureViewSet(ApiViewSet):
    """Voided signatures stay here, and so do those whose action has been deleted."""

    queryset = Signature.objects.none()
    serializer_class = SignatureSerializer

    @extend_schema(parameters=[OpenApiParameter(name, OpenApiTypes.UUID) for name in _FILTERS])
    def list(self, request: Request) -> Response:
        asked = request.query_params
        wanted = {
            field: clean_id(asked[name], field=name) for name, field in _FILTERS.items() if name in asked
        }
        page = self.paginate_queryset(signatures_of(self.actor).filter(**wanted))
        return self.get_paginated_response(_serialized(page or []))

    def retrieve(self, request: Request, pk: UUID) -> Response:
        return Response(_serialized([get_signature(self.actor, pk)])[0])

    @extend_schema(operation_id="signatures_file", responses=FILE_ANSWER)
    def file(self, request: Request, pk: UUID, evidence_id: UUID) -> FileResponse:
        """A file that the signature covers, even if it has since been taken off the action."""
        for piece in get_signature(self.actor, pk).as_json()["seen"].get("evidence", ()):
            if piece["id"] == str(evidence_id):
                return download(open_file(piece), filename=piece["name"])
        raise NotFound("The signature covers no such evidence.")


_view = SignatureViewSet.as_view
urlpatterns = [
    path("signatures/", _view({"get": "list"}), name="signature-list"),
    path("signatures/<uuid:pk>/", _view({"get": "retrieve"}), name="signature-detail"),
    path("signatures/<uuid:pk>/evidence/<uuid:evidence_id>/", _view({"get": "file"}), name="signature-file"),
]
