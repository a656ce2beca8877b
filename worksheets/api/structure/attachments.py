"""An item's files and links."""

from uuid import UUID

from django.http import FileResponse
from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.request import Request

from fmea_site.downloads import download
from fmea_site.errors import NotFound
from fmea_site.rest.views import ApiView
from worksheets.api.documents import FILE_ANSWER, DocumentViewSet, bodies
from worksheets.api.serializers import answer_serializer
from worksheets.models.structure import Attachment
from worksheets.services import attachments
from worksheets.services.documents import open_file
from worksheets.snapshots import load_snapshot


@extend_schema_view(create=extend_schema(request=bodies("Attachment")))
class AttachmentViewSet(DocumentViewSet):
    """A file or a link on an item: a drawing, a specification, a failure history."""

    type = "attachment"
    queryset = Attachment.objects.none()
    serializer_class = answer_serializer("attachment")
    attach = staticmethod(attachments.attach)


class ReleasedFileView(ApiView):
    """A file that was attached when the revision was released, even if it has been removed since."""

    @extend_schema(operation_id="worksheets_revisions_attachment_file", responses=FILE_ANSWER)
    def get(self, request: Request, pk: UUID, revision_id: UUID, attachment_id: UUID) -> FileResponse:
        piece = load_snapshot(self.actor, pk, revision_id).tree.get("attachment", str(attachment_id))
        if piece is None:
            raise NotFound("This revision has no such attachment.")
        return download(open_file(piece), filename=piece["name"])


_view = AttachmentViewSet.as_view
urlpatterns = [
    path("items/<uuid:pk>/attachments/", _view({"get": "list", "post": "create"}), name="item-attachments"),
    path("attachments/<uuid:pk>/", _view({"get": "retrieve", "delete": "destroy"}), name="attachment-detail"),
    path("attachments/<uuid:pk>/file/", _view({"get": "file"}), name="attachment-file"),
    path(
        "worksheets/<uuid:pk>/revisions/<uuid:revision_id>/attachments/<uuid:attachment_id>/file/",
        ReleasedFileView.as_view(),
        name="released-attachment-file",
    ),
]
