"""An action's files and links."""

from uuid import UUID

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import parsers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import Role
from fmea_site.downloads import download
from fmea_site.errors import Invalid, NotFound
from fmea_site.rest.codec import JSONParser
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiViewSet
from worksheets import storage
from worksheets.api.serializers import answer_serializer, shape
from worksheets.models import Evidence
from worksheets.selectors import NO_SUCH_OBJECT, get_worksheet, parts_of, worksheet_id_of
from worksheets.services import evidence
from worksheets.tree import Record

FILE_ANSWER = {(200, "application/octet-stream"): OpenApiTypes.BINARY}


@extend_schema_field(OpenApiTypes.BINARY)
class _Upload(serializers.FileField):
    pass


_NAME = serializers.CharField(required=False, help_text="By default, the file's name or the link itself.")
_BODIES = {
    "multipart/form-data": shape(
        "EvidenceFile", {"file": _Upload(help_text=f"Up to {evidence.MAX_FILE_MB} MB."), "name": _NAME}
    ),
    "application/json": shape(
        "EvidenceLink", {"url": serializers.CharField(help_text="An http or https link."), "name": _NAME}
    ),
}


class EvidenceViewSet(ApiViewSet):
    """A file or a link that shows an action was taken."""

    queryset = Evidence.objects.none()
    serializer_class = answer_serializer("evidence")
    parser_classes = [JSONParser, parsers.MultiPartParser]

    def list(self, request: Request, pk: UUID) -> Response:
        worksheet_id_of(self.actor, "action", pk)
        page = self.paginate_queryset(Evidence.objects.filter(action=pk)) or []
        return self.get_paginated_response([_as_json(piece) for piece in page])

    @extend_schema(request=_BODIES)
    def create(self, request: Request, pk: UUID) -> Response:
        get_worksheet(self.actor, worksheet_id_of(self.actor, "action", pk), Role.EDITOR)
        url, name = self.body.get("url"), self.body.get("name")
        files = request.FILES.getlist("file") if request.FILES else []
        if len(files) + bool(url) > 1:
            raise Invalid("Send one file or one link at a time.", field="file")
        (piece,) = evidence.attach(pk, actor=self.actor, files=files, url=url, name=name)
        return tagged(piece, piece["version"], status=201)

    def retrieve(self, request: Request, pk: UUID) -> Response:
        piece = self._find(pk)
        return tagged(piece, piece["version"])

    def destroy(self, request: Request, pk: UUID) -> Response:
        """Takes it off the action. A signature that covers its file can still give that."""
        piece = self._find(pk)
        get_worksheet(self.actor, piece["worksheet"], Role.EDITOR)
        check_if_match(request, piece["version"])
        evidence.remove(pk, actor=self.actor)
        return Response(status=204)

    @extend_schema(operation_id="evidence_file", responses=FILE_ANSWER)
    def file(self, request: Request, pk: UUID) -> FileResponse:
        """The file, always as a download."""
        piece = self._find(pk)
        return download(evidence.open_file(piece), filename=piece["name"])

    def _find(self, pk: UUID) -> Record:
        piece = parts_of(self.actor, "evidence").filter(pk=pk).first()
        if piece is None:
            raise NotFound(NO_SUCH_OBJECT)
        return _as_json(piece)


def _as_json(piece: Evidence) -> Record:
    return storage.record_of("evidence", piece) | {"worksheet": piece.worksheet_id}


_view = EvidenceViewSet.as_view
urlpatterns = [
    path("actions/<uuid:pk>/evidence/", _view({"get": "list", "post": "create"}), name="action-evidence"),
    path("evidence/<uuid:pk>/", _view({"get": "retrieve", "delete": "destroy"}), name="evidence-detail"),
    path("evidence/<uuid:pk>/file/", _view({"get": "file"}), name="evidence-file"),
]
