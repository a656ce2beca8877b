"""An action's files and links."""

from django.urls import path
from drf_spectacular.utils import extend_schema, extend_schema_view

from worksheets.api.documents import DocumentViewSet, bodies
from worksheets.api.serializers import answer_serializer
from worksheets.models import Evidence
from worksheets.services import evidence


@extend_schema_view(create=extend_schema(request=bodies("Evidence")))
class EvidenceViewSet(DocumentViewSet):
    """A file or a link that shows an action was taken."""

    type = "evidence"
    queryset = Evidence.objects.none()
    serializer_class = answer_serializer("evidence")
    attach = staticmethod(evidence.attach)


_view = EvidenceViewSet.as_view
urlpatterns = [
    path("actions/<uuid:pk>/evidence/", _view({"get": "list", "post": "create"}), name="action-evidence"),
    path("evidence/<uuid:pk>/", _view({"get": "retrieve", "delete": "destroy"}), name="evidence-detail"),
    path("evidence/<uuid:pk>/file/", _view({"get": "file"}), name="evidence-file"),
]
