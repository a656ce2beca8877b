from io import BytesIO

from django.http import FileResponse
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.access import require_admin
from fmea_site.downloads import download
from fmea_site.errors import Invalid
from fmea_site.rest.schema import file_answer
from fmea_site.rest.views import ApiView
from reports import organisation


class OrganisationSerializer(serializers.Serializer[object]):
    name = serializers.CharField(max_length=200, allow_blank=True)
    logo = serializers.URLField(read_only=True, allow_null=True)


def _described(request: Request) -> Response:
    current = organisation.get_organisation()
    logo = request.build_absolute_uri(reverse("api:organisation-logo")) if current.logo else None
    return Response({"name": current.name, "logo": logo})


class OrganisationView(ApiView):
    @extend_schema(responses=OrganisationSerializer)
    def get(self, request: Request) -> Response:
        """The name and logo that head every page of a PDF."""
        return _described(request)

    @extend_schema(request=OrganisationSerializer, responses=OrganisationSerializer)
    def patch(self, request: Request) -> Response:
        """For administrators."""
        require_admin(self.actor)
        if unknown := self.body.keys() - {"name"}:
            raise Invalid("Only the name can be set here.", field=min(unknown))
        if "name" in self.body:
            organisation.rename(actor=self.actor, name=self.body["name"])
        return _described(request)


class LogoView(ApiView):
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(responses=file_answer("image/png"))
    def get(self, request: Request) -> FileResponse:
        """The logo, as a PNG."""
        content = organisation.read_logo(organisation.get_organisation())
        return download(BytesIO(content), filename="logo.png", content_type="image/png")

    @extend_schema(
        request={
            "multipart/form-data": {
                "type": "object",
                "properties": {"logo": {"type": "string", "format": "binary"}},
                "required": ["logo"],
            }
        },
        responses=OrganisationSerializer,
    )
    def post(self, request: Request) -> Response:
        """For administrators. A PNG, JPEG, GIF or WebP picture of up to 5 MB replaces the logo."""
        require_admin(self.actor)
        if (upload := request.FILES.get("logo")) is None:
            raise Invalid("Is required, as a file.", field="logo")
        organisation.set_logo(actor=self.actor, upload=upload)
        return _described(request)

    @extend_schema(responses={204: None})
    def delete(self, request: Request) -> Response:
        """For administrators."""
        organisation.set_logo(actor=self.actor, upload=None)
        return Response(status=204)
