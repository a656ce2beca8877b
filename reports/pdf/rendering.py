"""One part's source in, its PDF out. Only workers import this module: it loads WeasyPrint."""

import base64
import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import orjson
from django.template.loader import render_to_string
from weasyprint import CSS, HTML, URLFetcher
from weasyprint.text.fonts import FontConfiguration

from reports.pdf import paper as papers
from reports.pdf.figures import draw_figures
from reports.pdf.paper import PAPERS, Paper
from reports.pdf.stamping import ALPHABET
from reports.pdf.typesetting import typeset
from reports.pdf.wrapping import FONT_FAMILIES


def render(source: str) -> bytes:
    part = orjson.loads(source)
    paper, context = PAPERS[part["paper"]], part["context"]
    with _collector_paused():
        if prepare := PREPARATIONS.get(part["template"]):
            context |= prepare(context, paper)
        html = render_to_string(f"reports/pdf/{part['template']}", context | {"alphabet": ALPHABET})
        return to_pdf(html, paper)


def to_pdf(html: str, paper: Paper) -> bytes:
    # Our own pictures are in data: URLs. Nothing else can be opened, on this machine or any other.
    document = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
    return bytes(document.write_pdf(stylesheets=[_stylesheet(paper)], font_config=_fonts()))


def _draw_pareto(context: dict[str, Any], paper: Paper) -> dict[str, Any]:
    from reports.charts import draw_pareto

    if not context["chart"]["rpns"]:
        return {}
    svg = draw_pareto(context["chart"], "svg", standalone=False)
    return {"picture": f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"}


def _typeset(context: dict[str, Any], paper: Paper) -> dict[str, Any]:
    return typeset(context, paper, _fonts())


# Work too slow for planning, done only when a part is not in the cache. Each adds to a template's context.
PREPARATIONS: dict[str, Callable[[dict[str, Any], Paper], dict[str, Any]]] = {
    "table.html": _typeset,
    "pareto.html": _draw_pareto,
    "figures.html": draw_figures,
}


@cache
def _fonts() -> FontConfiguration:
    return FontConfiguration()


@cache
def _stylesheet(paper: Paper) -> CSS:
    context = {
        "paper": paper,
        "margins": f"{papers.TOP_MARGIN}pt {papers.SIDE_MARGIN}pt {papers.BOTTOM_MARGIN}pt",
        "side": papers.SIDE_MARGIN,
        "families": ", ".join(FONT_FAMILIES),
    }
    return CSS(string=render_to_string("reports/pdf/report.css", context), font_config=_fonts())


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes a million objects that all live to its end; searching them for garbage is wasted."""
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        gc.enable()
