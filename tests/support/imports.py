"""Importing files through the REST interface."""

import csv
import io
import json

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import TestCase
from django.test.client import MULTIPART_CONTENT
from xlsxwriter import Workbook

from worksheets.models import Worksheet

PEN = [
    ["Item", "Function", "Failure mode", "Effect", "Severity", "Cause", "Occurrence", "Detection"],
    ["Ball", "Spread ink", "Sticks", "No line", 8, "Dried ink", 6, 9],
    ["Ball", "Spread ink", "Sticks", "No line", 8, "Ball too large", 2, 4],
    ["Clip", "Hold the pen", "Snaps", "Pen is lost", 4, "Brittle plastic", 3, 4],
]
PEN_RPNS = [432, 64, 48]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def as_xlsx(**sheets):
    file = io.BytesIO()
    with Workbook(file) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()


def post_file(person, project, content, *, name=None, route="imports/", **fields):
    """The response, once any job that it started has run."""
    form = {
        key: json.dumps(value) if isinstance(value, dict | list) else value for key, value in fields.items()
    }
    if content is not None:
        form["file"] = SimpleUploadedFile(
            name or ("fmea.xlsx" if content[:2] == b"PK" else "fmea.csv"), content
        )
    with TestCase.captureOnCommitCallbacks(execute=True):
        return person.api.post(f"projects/{project.pk}/{route}", form, MULTIPART_CONTENT)


def finished_job(person, project, content, **options):
    response = post_file(person, project, content, **options)
    assert response.status_code == 202, response.content
    return person.api.get(response["Location"]).json()


def import_file(person, project, content, **options):
    """The new worksheet. Its `import_report` has the warnings."""
    job = finished_job(person, project, content, **options)
    assert job["status"] == "done", job["error"]
    return Worksheet.objects.get(pk=job["result"]["worksheet"])


def preview_file(person, project, content, **options):
    job = finished_job(person, project, content, route="imports/preview/", **options)
    assert job["status"] == "done", job["error"]
    return job["result"]
