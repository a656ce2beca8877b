"""Users' text stays text, and the renderer can open nothing."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

from reports.pdf.paper import PAPERS
from tests.support.reports import report, section_text, text_of
from worksheets.services.edit import editing
from worksheets.storage import TABLES

pytestmark = pytest.mark.once


@pytest.fixture
def listener():
    """A web server of our own, which notes what it is asked for."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.url = [], f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def test_markup_in_any_field_is_printed_and_not_obeyed(committed, editor, compressor, listener):
    markup = f'"><img src="{listener.url}/a"> $x^2$ &amp;'
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("worksheet", compressor.worksheet.pk, dict.fromkeys(("title", "number", "scope"), markup))
        for type_ in ("item", "function", "failure_mode", "effect", "cause", "control", "action"):
            fields = {"name", "text", "category", "remarks", "description"} & TABLES[type_].fields.keys()
            edit.update(type_, getattr(compressor, type_), dict.fromkeys(fields, markup))

    pdf = report(editor, compressor.worksheet)

    for section in ("Header and team", "Summary", "Structure", "Pareto", "Worksheet"):
        assert "<img" in section_text(pdf, section)
    assert markup in section_text(pdf, "Header and team")
    assert section_text(pdf, "Worksheet").count("&amp;") >= 8
    assert listener.asked == []


def test_even_markup_that_reached_the_renderer_could_neither_fetch_nor_read(listener, tmp_path):
    from reports.pdf.rendering import to_pdf

    Image.new("RGB", (9, 9)).save(tmp_path / "picture.png")
    (tmp_path / "style.css").write_text("p::after { content: 'was read' }")
    html = "".join(
        f'<link rel="stylesheet" href="{base}/style.css"><img src="{base}/picture.png">'
        f'<link rel="attachment" href="{base}/style.css">'
        for base in (tmp_path.as_uri(), listener.url)
    )

    pdf = to_pdf(f"{html}<p>Text</p>", PAPERS["a4"])

    reader = PdfReader(BytesIO(pdf))
    assert (text_of(pdf), list(reader.pages[0].images), dict(reader.attachments)) == ("Text", [], {})
    assert listener.asked == []
