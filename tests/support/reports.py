"""Asking for reports, and reading them."""

from io import BytesIO

from pypdf import PdfReader


def order(person, worksheet, **fields):
    """The finished job. Needs the `committed` fixture, with which jobs run before the answer comes."""
    response = person.api.post(f"worksheets/{worksheet.pk}/reports/", {"format": "pdf"} | fields)
    assert response.status_code == 202, response.content
    return response.json()


def fetch(person, job):
    assert job["status"] == "done", job["error"]
    response = person.api.get(job["result"]["url"])
    assert response.status_code == 200
    return response.getvalue()


def report(person, worksheet, **fields):
    return fetch(person, order(person, worksheet, **fields))


def pages_of(pdf):
    """Each page's text, with every run of white space as one space."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def text_of(pdf):
    return " ".join(pages_of(pdf))
