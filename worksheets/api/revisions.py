from typing import Any
from uuid import UUID

from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.identity import PROOF
from fmea_site.errors import NotFound
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import clean_id
from worksheets.api.history import DifferenceSerializer
from worksheets.audit.comparison import compare
from worksheets.models.signatures import Revision
from worksheets.selectors import get_worksheet
from worksheets.services.revisions import release
from worksheets.snapshots import load_snapshot, revisions_of


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    released_by = serializers.CharField(source="signature.signer_name")
    released_at = serializers.DateTimeField(source="signature.signed_at")
    meaning = serializers.CharField(source="signature.meaning")

    class Meta:
        model = Revision
        fields = [
            "id",
            "worksheet",
            "seq",
            "name",
            "summary",
            "hash",
            "signature",
            "released_by",
            "released_at",
            "meaning",
        ]


class ReleaseSerializer(serializers.Serializer[object]):
    name = serializers.CharField(max_length=100)
    summary = serializers.CharField()
    password = serializers.CharField(help_text=PROOF)
    seq = serializers.IntegerField(
        min_value=0, help_text="The worksheet's seq as reviewed. If it has moved on: 412."
    )


class ComparisonSerializer(serializers.Serializer[object]):
    from_seq = serializers.IntegerField()
    to_seq = serializers.IntegerField()
    differences = DifferenceSerializer(many=True)


class RevisionViewSet(ApiViewSet):
    """Released, frozen copies. Their rows are at `rows/?revision=`."""

    queryset = Revision.objects.none()
    serializer_class = RevisionSerializer

    def list(self, request: Request, pk: UUID) -> Response:
        page = self.paginate_queryset(revisions_of(get_worksheet(self.actor, pk)))
        return self.get_paginated_response(RevisionSerializer(page, many=True).data)

    def retrieve(self, request: Request, pk: UUID, revision_id: UUID) -> Response:
        revision = revisions_of(get_worksheet(self.actor, pk)).filter(pk=revision_id).first()
        if revision is None:
            raise NotFound("This worksheet has no such revision.")
        return Response(RevisionSerializer(revision).data)

    @extend_schema(request=ReleaseSerializer, responses={201: RevisionSerializer})
    def create(self, request: Request, pk: UUID) -> Response:
        stated: dict[str, Any] = {name: self.body.get(name) for name in ReleaseSerializer().get_fields()}
        return Response(RevisionSerializer(release(pk, actor=self.actor, **stated)).data, status=201)

    @extend_schema(
        operation_id="worksheets_comparison",
        parameters=[
            OpenApiParameter(name, OpenApiTypes.UUID, description="A revision; by default, today.")
            for name in ("from", "to")
        ],
        responses=ComparisonSerializer,
    )
    def comparison(self, request: Request, pk: UUID) -> Response:
        """What differs between two revisions, or between one and today."""
        get_worksheet(self.actor, pk)
        ids = [
            clean_id(id_, field=name) if (id_ := request.query_params.get(name)) else None
            for name in ("from", "to")
        ]
        old, new = (load_snapshot(self.actor, pk, id_) for id_ in ids)
        return Response({"from_seq": old.seq, "to_seq": new.seq, "differences": compare(old, new)})


urlpatterns = [
    path(
        "worksheets/<uuid:pk>/revisions/",
        RevisionViewSet.as_view({"get": "list", "post": "create"}),
        name="worksheet-revisions",
    ),
    path(
        "worksheets/<uuid:pk>/revisions/<uuid:revision_id>/",
        RevisionViewSet.as_view({"get": "retrieve"}),
        name="worksheet-revision",
    ),
    path(
        "worksheets/<uuid:pk>/comparison/",
        RevisionViewSet.as_view({"get": "comparison"}),
        name="worksheet-comparison",
    ),
]
