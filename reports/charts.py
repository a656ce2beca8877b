"""The Pareto chart, for downloads and for the PDF. Only workers import this module: it loads Matplotlib.

Up to LABELLED bars are named beneath. Any more are numbered by rank, and a key names the first of them.
"""

import re
import unicodedata
import warnings
from functools import cache
from io import BytesIO
from itertools import accumulate
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator, PercentFormatter, StrMethodFormatter

from reports.axes import FEW_BARS, pareto_axis

LABELLED = FEW_BARS
SEPARATE = 40  # more bars than this touch, as one stepped area
VITAL, OTHER, INK, MUTED, GRID = "#3152cc", "#b9c1ce", "#1a1e26", "#565f6e", "#e4e7ec"

Chart = dict[str, Any]  # see Ranking.chart

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")


def draw_pareto(chart: Chart, format: str, *, standalone: bool = True) -> bytes:
    """A standalone chart has its own title and key; in the PDF the page has those."""
    with mpl.rc_context(_style()), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        count = len(chart["rpns"])
        keyed = standalone and count > LABELLED
        figure = Figure(figsize=((13.5 if keyed else 10, 6.4) if standalone else (6.6, 6.2)))
        if standalone:
            figure.text(0.02, 0.945, fold(chart["title"], 100)[0], size=14, weight="bold")
            figure.text(0.02, 0.905, fold(chart["subtitle"], 150)[0], color=MUTED)
        if count:
            left, right = 0.85 / figure.get_figwidth(), 0.75 / figure.get_figwidth()
            bottom, top = 0.2 if count <= LABELLED else 0.1, 0.8 if standalone else 0.92
            axes = figure.add_axes((left, bottom, (0.56 if keyed else 1) - left - right, top - bottom))
            _plot(axes, chart)
            _name_bars(axes, chart, inches=axes.get_position().width * figure.get_figwidth())
        if keyed:
            _key(figure, chart)
        file = BytesIO()
        figure.savefig(file, format=format, dpi=160, metadata={"Date": None} if format == "svg" else None)
        return file.getvalue()


def fold(text: str, width: int, most: int = 1) -> list[str]:
    """At most `most` lines, each `width` Latin letters wide. An ellipsis shows where text was left out."""
    rest = " ".join(_UNPRINTABLE.sub(" ", text[:2000]).split())
    lines: list[str] = []
    while rest and len(lines) < most:
        widths = accumulate(1.8 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in rest)
        end = max(1, sum(total <= width for total in widths))
        if end < len(rest) and len(lines) < most - 1 and (space := rest.rfind(" ", 0, end + 1)) > 0:
            end = space
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    if rest:
        lines[-1] = f"{lines[-1][:-1].rstrip()}…"
    return lines or [""]


def _plot(axes: Axes, chart: Chart) -> None:
    rpns, vital = chart["rpns"], chart["vital"]
    count, total = len(rpns), sum(rpns)
    ranks = range(1, count + 1)
    if count <= SEPARATE:
        bars = axes.bar(ranks, rpns, 0.72, color=[VITAL] * vital + [OTHER] * (count - vital))
        if count <= LABELLED:
            first, *_ = axes.bar_label(bars, [f"{rpn:,}" for rpn in rpns], padding=4)
            first.set(color="white", position=(0, -16))  # inside its bar, since the line starts above it
    else:
        _steps(axes, rpns, 0, vital, VITAL)
        _steps(axes, rpns, vital, count, OTHER)
    full, grid = pareto_axis(rpns[0], total, bars=count)
    axes.set(xlim=(0.4, count + 0.6), ylim=(0, full * 1.08))
    axes.set_yticks([line.value for line in grid], [line.label for line in grid])
    axes.set_ylabel(chart["unit"])
    axes.grid(axis="y", color=GRID, linewidth=0.8)

    share = axes.twinx()
    shares = [100 * running / total for running in accumulate(rpns)]
    marker = "o" if count <= SEPARATE else ""
    share.plot(ranks, shares, color=INK, linewidth=1.4, marker=marker, markersize=4)
    share.axhline(chart["cutoff"], color=MUTED, linewidth=1, linestyle="--")
    share.set(ylim=(0, 108), yticks=[line.percent for line in grid])
    share.yaxis.set_major_formatter(PercentFormatter(decimals=0))
    if 1 < count <= LABELLED:
        for rank, height, (_, _, percent) in list(zip(ranks, shares, chart["leaders"], strict=True))[1:]:
            share.annotate(
                f"{percent:.1f}%", (rank, height), (-9, 6), textcoords="offset points", ha="center"
            )
    handles = [
        Patch(color=VITAL, label="Vital few"),
        Patch(color=OTHER, label="Others"),
        Line2D([], [], color=INK, marker=marker, markersize=4, label="Cumulative share"),
        Line2D([], [], color=MUTED, linewidth=1, linestyle="--", label=f"{chart['cutoff']:g}% cut-off"),
    ]
    axes.legend(handles=handles, loc="lower left", bbox_to_anchor=(0, 1), ncols=4, frameon=False)


def _steps(axes: Axes, rpns: list[int], start: int, stop: int, colour: str) -> None:
    """Equal neighbours make one step, which keeps thousands of bars quick to draw."""
    if starts := [index for index in range(start, stop) if index == start or rpns[index] != rpns[index - 1]]:
        edges = [index + 0.5 for index in [*starts, stop]]
        heights = [rpns[index] for index in [*starts, stop - 1]]
        axes.fill_between(edges, heights, step="post", color=colour, linewidth=0)


def _name_bars(axes: Axes, chart: Chart, *, inches: float) -> None:
    count = len(chart["rpns"])
    if count <= LABELLED:
        letters = min(40, int(inches * 16 / (count + 0.2)))
        names = [name for name, _, _ in chart["leaders"]]
        # Slanted labels are better than words broken in two.
        slanted = any(len(word) > letters for name in names for word in name.split())
        labels = ["\n".join(fold(name, 20, 2) if slanted else fold(name, letters, 6)) for name in names]
        slant: dict[str, Any] = {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if slanted else {}
        axes.set_xticks(range(1, count + 1), labels, size=8, color=INK, **slant)
        return
    if count <= 20:
        axes.set_xticks(range(1, count + 1))
    else:
        steps = MaxNLocator(8, integer=True, steps=[1, 2, 5, 10]).tick_values(1, count)
        axes.set_xticks([1, *(step for step in steps if 1 < step <= count)])
    axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))
    axes.set_xlabel(f"{chart['plural'].capitalize()}, by rank")


def _key(figure: Figure, chart: Chart) -> None:
    def line(y: float, texts: tuple[str, ...], **style: Any) -> None:
        for x, text, align in zip((0.585, 0.595, 0.925, 0.985), texts, "rlrr", strict=True):
            figure.text(x, y, text, ha="right" if align == "r" else "left", **style)

    line(0.825, ("#", chart["singular"], chart["unit"], "Cumul."), weight="bold")
    for rank, (label, rpn, percent) in enumerate(chart["leaders"], 1):
        texts = (str(rank), fold(label, 58)[0], f"{rpn:,}", f"{percent:.1f}%")
        line(0.825 - rank * 0.036, texts, color=INK if rank <= chart["vital"] else MUTED)
    if more := len(chart["rpns"]) - len(chart["leaders"]):
        figure.text(0.595, 0.825 - (len(chart["leaders"]) + 1) * 0.036, f"and {more:,} more", color=MUTED)


@cache
def _style() -> dict[Any, Any]:
    installed = {font.name for font in fontManager.ttflist}
    wanted = ("Noto Sans", "Noto Sans CJK SC", "Noto Sans CJK JP", "DejaVu Sans")
    return {
        "font.family": [*(name for name in wanted if name in installed), "sans-serif"],
        "font.size": 9,
        "text.parse_math": False,
        "text.color": INK,
        "svg.fonttype": "none",  # text stays text, to be searched and copied
        "svg.hashsalt": "fmea",
        "axes.axisbelow": True,
        "axes.edgecolor": OTHER,
        "axes.labelcolor": MUTED,
        "axes.spines.top": False,
        "axes.spines.left": False,
        "axes.spines.right": False,
        "xtick.color": MUTED,
        "ytick.color": MUTED,
        "xtick.major.size": 0,
        "ytick.major.size": 0,
    }
