"""What the routes of evidence and attachments have in common."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.http import FileResponse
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
from fmea_site.rest.schema import file_answer
from fmea_site.rest.views import ApiViewSet
from worksheets import storage
from worksheets.api.serializers import shape
from worksheets.models.parts import Document
from worksheets.selectors import NO_SUCH_OBJECT, get_worksheet, parts_of, worksheet_id_of
from worksheets.services import documents
from worksheets.tree import PARENTS, Record

FILE_ANSWER = file_answer()


@extend_schema_field(OpenApiTypes.BINARY)
class _Upload(serializers.FileField):
    pass


def bodies(title: str) -> dict[str, Any]:
    name = serializers.CharField(required=False, help_text="By default, the file's name or the link itself.")
    file = _Upload(help_text=f"Up to {documents.MAX_FILE_MB} MB.")
    url = serializers.CharField(help_text="An http or https link.")
    return {
        "multipart/form-data": shape(f"{title}File", {"file": file, "name": name}),
        "application/json": shape(f"{title}Link", {"url": url, "name": name}),
    }


class DocumentViewSet(ApiViewSet):
    """In `list` and `create`, `pk` is the object that holds the documents."""

    type: str
    attach: Callable[..., list[Record]]
    parser_classes = [JSONParser, parsers.MultiPartParser]

    def list(self, request: Request, pk: UUID) -> Response:
        field, holder_type = PARENTS[self.type]
        worksheet_id_of(self.actor, holder_type, pk)
        page = self.paginate_queryset(storage.TABLES[self.type].objects.filter(**{field: pk})) or []
        return self.get_paginated_response([self._as_json(piece) for piece in page])

    def create(self, request: Request, pk: UUID) -> Response:
        get_worksheet(self.actor, worksheet_id_of(self.actor, PARENTS[self.type][1], pk), Role.EDITOR)
        url, name = self.body.get("url"), self.body.get("name")
        files = request.FILES.getlist("file") if request.FILES else []
        if len(files) + bool(url) > 1:
            raise Invalid("Send one file or one link at a time.", field="file")
        (piece,) = self.attach(pk, actor=self.actor, files=files, url=url, name=name)
        return tagged(piece, piece["version"], status=201)

    def retrieve(self, request: Request, pk: UUID) -> Response:
        piece = self._find(pk)
        return tagged(piece, piece["version"])

    def destroy(self, request: Request, pk: UUID) -> Response:
        """Takes it off. A signature or revision that covers its file can still give that."""
        piece = self._find(pk)
        get_worksheet(self.actor, piece["worksheet"], Role.EDITOR)
        check_if_match(request, piece["version"])
        documents.remove(self.type, pk, actor=self.actor)
        return Response(status=204)

    @extend_schema(responses=FILE_ANSWER)
    def file(self, request: Request, pk: UUID) -> FileResponse:
        """The file, always as a download."""
        piece = self._find(pk)
        return download(documents.open_file(piece), filename=piece["name"])

    def _find(self, pk: UUID) -> Record:
        piece = parts_of(self.actor, self.type).filter(pk=pk).first()
        if piece is None:
            raise NotFound(NO_SUCH_OBJECT)
        return self._as_json(piece)

    def _as_json(self, piece: Document) -> Record:
        return storage.record_of(self.type, piece) | {"worksheet": piece.worksheet_id}
