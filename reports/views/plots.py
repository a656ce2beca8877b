"""Coordinates for the charts of the analysis page. Templates draw them as SVG, so every bar is a link."""

import math
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from reports.analysis.history import SignOff
from reports.analysis.ranking import Ranking
from reports.axes import pareto_axis, round_step
from scales.pareto import Bar

# The plotting area, within the viewBox of each template.
LEFT, RIGHT, TOP, BOTTOM = 56, 556, 16, 336
TIMELINE_RIGHT, TIMELINE_BOTTOM = 1040, 216
OUTLINE_HEIGHT = 48
OUTLINE_STEPS = 250
WIDEST_BAR = 72


def pareto_bars(entries: Sequence[Mapping[str, Any]], ranking: Ranking) -> dict[str, Any]:
    """`entries` are one page of the ranking's bars."""
    full, grid = pareto_axis(entries[0]["rpn"], sum(bar.rpn for bar in ranking.bars), bars=len(ranking.bars))
    pitch = (RIGHT - LEFT) / len(entries)
    width = min(pitch * 0.74, WIDEST_BAR)

    def y(share: float) -> float:
        return round(BOTTOM - share * (BOTTOM - TOP), 1)

    bars = [
        {
            **entry,
            "x": round(LEFT + pitch * (index + 0.5) - width / 2, 1),
            "middle": round(LEFT + pitch * (index + 0.5), 1),
            "y": y(entry["rpn"] / full),
            "height": round(BOTTOM - y(entry["rpn"] / full), 1),
            "line_y": y(entry["cumulative_percent"] / 100),
        }
        for index, entry in enumerate(entries)
    ]
    return {
        "bars": bars,
        "width": round(width, 1),
        "grid": [line._asdict() | {"y": y(line.percent / 100)} for line in grid],
        "line": " ".join(f"{bar['middle']},{bar['line_y']}" for bar in bars),
        "cutoff_y": y(ranking.cutoff / 100),
    }


def pareto_outline(bars: Sequence[Bar], per_page: int) -> list[dict[str, Any]]:
    """The whole ranking in small, as a strip for each page of bars, or for a run of pages."""
    pages = math.ceil(len(bars) / per_page)
    span = per_page * math.ceil(pages / OUTLINE_STEPS)
    stride = max(1, len(bars) // OUTLINE_STEPS)

    def x(index: int) -> float:
        return round(LEFT + (RIGHT - LEFT) * index / len(bars), 1)

    def outline(indexes: Sequence[int], stop: int) -> str:
        return "".join(
            f"M{x(index)} {OUTLINE_HEIGHT}v{-OUTLINE_HEIGHT * bars[index].rpn / bars[0].rpn:.1f}"
            f"H{x(min(index + stride, stop))}V{OUTLINE_HEIGHT}z"
            for index in indexes
        )

    strips = []
    for start in range(0, len(bars), span):
        stop = min(start + span, len(bars))
        drawn = range(start, stop, stride)
        strips.append(
            {
                "page": start // per_page + 1,
                "first": start + 1,
                "last": stop,
                "x": x(start),
                "width": round(x(stop) - x(start), 1),
                "vital": outline([index for index in drawn if bars[index].vital], stop),
                "others": outline([index for index in drawn if not bars[index].vital], stop),
            }
        )
    return strips


def timeline(versions: Sequence[Mapping[str, Any]], sign_offs: Sequence[SignOff]) -> dict[str, Any]:
    """`versions` are in order and end with today's."""
    start = min([versions[0]["at"], *(point["at"] for point in sign_offs)])
    end = versions[-1]["at"]
    totals = [version["totals"][stage]["total"] for version in versions for stage in ("original", "achieved")]
    removed = [0, *(point["removed_so_far"] for point in sign_offs)]
    step = round_step(max(*totals, *removed), 4)

    def x(moment: datetime) -> float:
        share = (moment - start) / (end - start) if end > start else 1
        return round(LEFT + 12 + (TIMELINE_RIGHT - LEFT - 24) * share, 1)

    def y(value: int) -> float:
        return round(TIMELINE_BOTTOM - (TIMELINE_BOTTOM - TOP) * max(value, 0) / (4 * step), 1)

    points = [
        {
            **version,
            "x": x(version["at"]),
            "original": y(version["totals"]["original"]["total"]),
            "achieved": y(version["totals"]["achieved"]["total"]),
        }
        for version in versions
    ]
    room_until = math.inf
    for point in reversed(points):  # names that would overlap a later one are left to the table
        if point["x"] <= room_until:
            point["named"], room_until = True, point["x"] - 80
    steps = "".join(f"H{x(point['at'])}V{y(point['removed_so_far'])}" for point in sign_offs)
    return {
        "start": start,
        "end": end,
        "points": points,
        "ticks": [{"y": y(index * step), "value": index * step} for index in range(5)],
        "original": " ".join(f"{point['x']},{point['original']}" for point in points),
        "achieved": " ".join(f"{point['x']},{point['achieved']}" for point in points),
        "removed": f"M{x(start)} {y(0)}{steps}H{x(end)}" if sign_offs else "",
    }
