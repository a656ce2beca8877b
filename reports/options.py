"""What can be asked for in a report."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from fmea_site.errors import Invalid
from fmea_site.values import clean_choice
from reports.analysis.ranking import clean_ranking_choices, clean_stage
from reports.layouts import DEFAULT_LAYOUT, LAYOUTS
from reports.pdf.paper import PAPERS

Options = dict[str, Any]


class Format(NamedTuple):
    title: str
    extension: str
    content_type: str
    options: tuple[str, ...]  # the ones that change the file


FORMATS = {
    "pdf": Format("PDF", "pdf", "application/pdf", ("contents", "layout", "paper", "by", "cutoff", "stage")),
    "xlsx": Format(
        "Excel workbook",
        "xlsx",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        ("layout", "stage"),
    ),
    "csv": Format("CSV", "csv", "text/csv; charset=utf-8", ()),
    "pareto-svg": Format("Pareto chart (SVG)", "svg", "image/svg+xml", ("by", "cutoff", "stage")),
    "pareto-png": Format("Pareto chart (PNG)", "png", "image/png", ("by", "cutoff", "stage")),
}
CHART_FORMATS = ("pareto-svg", "pareto-png")
CONTENTS = {"full": "Full report", "summary": "Management summary"}
DEFAULT_PAPER = "a4"
_FIELDS = ("format", "revision", *FORMATS["pdf"].options)


def clean_options(fields: Mapping[str, Any]) -> tuple[str, Options]:
    """The format, and the options that apply to it. Any other that is given must still be valid."""
    if unknown := fields.keys() - _FIELDS:
        raise Invalid(f"Is not a field of a report. These are: {', '.join(_FIELDS)}.", field=min(unknown))

    def choice(name: str, choices: Mapping[str, Any], default: str | None = None) -> str:
        return clean_choice(fields.get(name, default), field=name, choices=list(choices))

    chosen = choice("format", FORMATS)
    by, cutoff = clean_ranking_choices(fields)
    options = {
        "contents": choice("contents", CONTENTS, "full"),
        "layout": choice("layout", LAYOUTS, DEFAULT_LAYOUT),
        "paper": choice("paper", PAPERS, DEFAULT_PAPER),
        "by": by,
        "cutoff": cutoff,
        "stage": clean_stage(fields),
    }
    return chosen, {name: options[name] for name in FORMATS[chosen].options}
