"""Asking for reports, and reading them."""

import subprocess
from functools import lru_cache
from io import BytesIO
from xml.etree import ElementTree

from pypdf import PdfReader

from tests.support.cast import PASSWORD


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


@lru_cache(maxsize=4)
def pages_of(pdf):
    """Each page's text, with every run of white space as one space."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def text_of(pdf):
    return " ".join(pages_of(pdf))


def words_of(pdf):
    """For each page, its size and every word with its box: (text, left, top, right, bottom)."""
    boxes = subprocess.run(
        ["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout
    for page in ElementTree.fromstring(boxes).iterfind(".//{*}page"):
        words = [
            (word.text, *(float(word.get(edge)) for edge in ("xMin", "yMin", "xMax", "yMax")))
            for word in page
        ]
        yield float(page.get("width")), float(page.get("height")), words


def release(manager, worksheet, name, summary="First issue"):
    url = f"worksheets/{worksheet.pk}/"
    seq = manager.api.get(url).json()["seq"]
    return manager.api.create(f"{url}revisions/", name=name, summary=summary, password=PASSWORD, seq=seq)


def section_pages(pdf, title):
    """The text of the pages that the section is on. A short one may share them with its neighbours."""
    reader = PdfReader(BytesIO(pdf))
    starts = {
        entry.title: reader.get_destination_page_number(entry)
        for entry in reader.outline
        if not isinstance(entry, list)
    }
    pages, stop = pages_of(pdf), min((each for each in starts.values() if each > starts[title]), default=None)
    running_head = f" {title} As of "
    return pages[starts[title] : stop and stop + (running_head in pages[stop])]


def section_text(pdf, title):
    return " ".join(section_pages(pdf, title))
