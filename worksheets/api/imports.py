"""Importing a spreadsheet, previewing it first, and reading the warnings afterwards."""

import re
from typing import Any
from uuid import UUID

import orjson
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.access import require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid
from fmea_site.jobs.api import JobSerializer, accepted
from fmea_site.rest.codec import JSONParser
from fmea_site.rest.views import ApiView
from fmea_site.values import SHORT_TEXT
from scales.risk import MAX_POINTS, MIN_POINTS
from worksheets.models.imports import ImportReport
from worksheets.models.worksheet import WorksheetKind
from worksheets.services.imports import uploads
from worksheets.services.imports.importing import get_report
from worksheets.spreadsheets.meanings import MEANINGS

MAX_SHEETS_AT_ONCE = 100
ROOM_FOR_FIELDS = 2**20
_LETTERS = re.compile("[A-Za-z]{1,3}")


class SheetChoicesSerializer(serializers.Serializer[Any]):
    """What is left out is found from the file."""

    sheet = serializers.CharField(
        required=False, allow_blank=True, max_length=SHORT_TEXT, trim_whitespace=False
    )
    header_row = serializers.IntegerField(
        required=False, min_value=1, max_value=2**20, help_text="As the spreadsheet numbers it."
    )
    columns = serializers.DictField(
        child=serializers.ChoiceField(list(MEANINGS)),
        required=False,
        help_text='Meanings by column letter, such as {"C": "cause"}. In a form, send it as JSON text.',
    )
    points = serializers.IntegerField(required=False, min_value=MIN_POINTS, max_value=MAX_POINTS)
    has_detection = serializers.BooleanField(required=False)
    scale_set = serializers.UUIDField(required=False)
    title = serializers.CharField(required=False, max_length=SHORT_TEXT)
    kind = serializers.ChoiceField(WorksheetKind.choices, required=False)

    def validate_columns(self, columns: dict[str, str]) -> dict[str, str]:
        if not all(map(_LETTERS.fullmatch, columns)):
            raise serializers.ValidationError("Name each column by its letter, such as C.")
        return {letter.upper(): meaning for letter, meaning in columns.items()}

    def validate_scale_set(self, scale_set_id: UUID) -> str:
        return str(scale_set_id)


class ImportSerializer(SheetChoicesSerializer):
    file = serializers.FileField(required=False, help_text="xlsx, xlsm, xls, ods, CSV, TSV or Markdown.")
    upload = serializers.UUIDField(required=False, help_text="In place of the file: the id from its preview.")
    sheets = serializers.ListField(
        child=SheetChoicesSerializer(),
        required=False,
        min_length=1,
        max_length=MAX_SHEETS_AT_ONCE,
        help_text="Several sheets together, each with its own corrections. In a form, send it as JSON text.",
    )


class ImportWarningSerializer(serializers.Serializer[Any]):
    cell = serializers.CharField()
    message = serializers.CharField()


class ImportedColumnSerializer(serializers.Serializer[Any]):
    letter = serializers.CharField()
    title = serializers.CharField()
    meaning = serializers.CharField()


class ImportReportSerializer(serializers.ModelSerializer[ImportReport]):
    columns = ImportedColumnSerializer(many=True, read_only=True)
    warnings = ImportWarningSerializer(many=True, read_only=True)

    class Meta:
        model = ImportReport
        fields = read_only_fields = [
            *("worksheet", "file_name", "sheet", "created_at", "rows", "columns", "warning_count", "warnings")
        ]


class _StartsJob(ApiView):
    parser_classes = [MultiPartParser, JSONParser]

    def start(self, kind: str, project_id: UUID) -> Response:
        require_role(self.actor, project_id, Role.EDITOR)
        length = self.request.headers.get("Content-Length", "")
        uploads.refuse_size(int(length) - ROOM_FOR_FIELDS if length.isdecimal() else 0)
        serializer = ImportSerializer(data=self._fields())
        serializer.is_valid(raise_exception=True)
        choices = dict(serializer.validated_data)
        file, upload, sheets = (choices.pop(name, None) for name in ("file", "upload", "sheets"))
        if (file is None) == (upload is None):
            raise Invalid("Send a file, or else the `upload` that its preview gave.", field="file")
        # What is said outside the list holds for every sheet in it.
        sheets = [choices | own for own in sheets or [{}]]
        return accepted(
            uploads.start(kind, actor=self.actor, project_id=project_id, source=upload or file, sheets=sheets)
        )

    def _fields(self) -> dict[str, Any]:
        """A plain dictionary, or a form's missing tick box would read as false."""
        fields = {name: value for name, value in self.body.items() if value not in ("", None)}
        for name in ("columns", "sheets"):
            if isinstance(fields.get(name), str):
                try:
                    fields[name] = orjson.loads(fields[name])
                except orjson.JSONDecodeError as error:
                    raise Invalid(f"Is not valid JSON: {error}.", field=name) from None
        return fields


class ImportView(_StartsJob):
    @extend_schema(
        operation_id="projects_imports_create", request=ImportSerializer, responses={202: JobSerializer}
    )
    def post(self, request: Request, id: UUID) -> Response:
        """Import a file, all or nothing. The job's result has `worksheet`, `worksheets` and `warnings`."""
        return self.start(uploads.IMPORT_JOB, id)


class ImportPreviewView(_StartsJob):
    @extend_schema(
        operation_id="projects_imports_preview", request=ImportSerializer, responses={202: JobSerializer}
    )
    def post(self, request: Request, id: UUID) -> Response:
        """See how a file would import. The job's result has `upload`, `sheets` and `previews`."""
        return self.start(uploads.PREVIEW_JOB, id)


class ImportReportView(ApiView):
    @extend_schema(operation_id="worksheets_import_report", responses=ImportReportSerializer)
    def get(self, request: Request, id: UUID) -> Response:
        """The file that a worksheet was imported from, and the import's warnings."""
        return Response(ImportReportSerializer(get_report(self.actor, id)).data)


urlpatterns = [
    path("projects/<uuid:id>/imports/", ImportView.as_view(), name="project-imports"),
    path("projects/<uuid:id>/imports/preview/", ImportPreviewView.as_view(), name="project-import-preview"),
    path("worksheets/<uuid:id>/import-report/", ImportReportView.as_view(), name="worksheet-import-report"),
]
