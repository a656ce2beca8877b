from uuid import UUID

from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.downloads import download
from fmea_site.errors import NotFound
from fmea_site.jobs.api import JobSerializer, accepted
from fmea_site.rest.schema import file_answer
from fmea_site.rest.views import ApiViewSet
from fmea_site.values import clean_id
from reports.analysis.ranking import DEFAULT_GROUPING, DEFAULT_STAGE, GROUPINGS, PARETO_STAGES
from reports.layouts import DEFAULT_LAYOUT, LAYOUTS
from reports.models import Report
from reports.options import CONTENTS, DEFAULT_PAPER, FORMATS
from reports.pdf.paper import PAPERS
from reports.services import reports_of, request_report
from scales.pareto import DEFAULT_CUTOFF
from worksheets.selectors import get_worksheet


class ReportOrderSerializer(serializers.Serializer[object]):
    format = serializers.ChoiceField(list(FORMATS))
    revision = serializers.UUIDField(
        required=False, allow_null=True, help_text="By default, today's version."
    )
    contents = serializers.ChoiceField(list(CONTENTS), default="full", help_text="For a PDF.")
    layout = serializers.ChoiceField(list(LAYOUTS), default=DEFAULT_LAYOUT, help_text="For a PDF or xlsx.")
    paper = serializers.ChoiceField(list(PAPERS), default=DEFAULT_PAPER, help_text="For a PDF.")
    by = serializers.ChoiceField(list(GROUPINGS), default=DEFAULT_GROUPING, help_text="For the Pareto chart.")
    cutoff = serializers.FloatField(min_value=1, max_value=100, default=DEFAULT_CUTOFF)
    stage = serializers.ChoiceField(
        list(PARETO_STAGES), default=DEFAULT_STAGE, help_text="For the Pareto chart."
    )


class ReportSerializer(serializers.ModelSerializer[Report]):
    url = serializers.HyperlinkedIdentityField("api:report-file", help_text="Takes the same credentials.")
    options = serializers.DictField(read_only=True, help_text="The choices that apply to its format.")
    created_by = serializers.CharField(source="created_by.name", read_only=True)

    class Meta:
        model = Report
        fields = read_only_fields = [
            "id",
            "worksheet",
            "seq",
            "revision",
            "format",
            "options",
            "filename",
            "size",
            "pages",
            "url",
            "created_by",
            "created_at",
        ]


class ReportViewSet(mixins.RetrieveModelMixin, ApiViewSet):
    """Finished reports, exports and charts."""

    queryset = Report.objects.none()
    serializer_class = ReportSerializer

    def get_queryset(self) -> QuerySet[Report]:
        return reports_of(self.actor)

    @extend_schema(parameters=[OpenApiParameter("worksheet", UUID)])
    def list(self, request: Request) -> Response:
        reports = self.get_queryset()
        if "worksheet" in request.query_params:
            reports = reports.filter(
                worksheet__pk=clean_id(request.query_params["worksheet"], field="worksheet")
            )
        return self.get_paginated_response(
            self.get_serializer(self.paginate_queryset(reports), many=True).data
        )

    @extend_schema(responses=file_answer(*(each.content_type for each in FORMATS.values())))
    @action(detail=True)
    def file(self, request: Request, pk: UUID) -> FileResponse:
        report: Report = self.get_object()
        try:
            file = default_storage.open(report.file)
        except FileNotFoundError:
            raise NotFound("This report's file is no longer in storage. Ask for the report again.") from None
        return download(file, filename=report.filename, content_type=FORMATS[report.format].content_type)


class WorksheetReportViewSet(ApiViewSet):
    queryset = Report.objects.none()
    serializer_class = ReportSerializer

    def list(self, request: Request, pk: UUID) -> Response:
        """The worksheet's finished reports."""
        reports = reports_of(self.actor).filter(worksheet=get_worksheet(self.actor, pk))
        return self.get_paginated_response(
            self.get_serializer(self.paginate_queryset(reports), many=True).data
        )

    @extend_schema(request=ReportOrderSerializer, responses={202: JobSerializer})
    def create(self, request: Request, pk: UUID) -> Response:
        """Any member may ask. The job's `result` has `url`, `filename`, `report` (its id) and `seq`."""
        get_worksheet(self.actor, pk)
        origin = request.build_absolute_uri("/").rstrip("/")
        return accepted(request_report(pk, actor=self.actor, fields=self.body, origin=origin))
