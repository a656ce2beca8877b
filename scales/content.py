"""What makes a scale set valid."""

from typing import Any

from fmea_site.errors import Invalid, Refusal
from fmea_site.values import clean_integer, clean_list, clean_name, clean_object, clean_text, refuse_unknown
from scales.rates import Level
from scales.risk import FACTORS, MAX_POINTS, MIN_POINTS, usual_top_severity

CONTENT = ("name", "points", "top_severity", *FACTORS)
MAX_CRITERIA = 2000
RAREST = 10**15


def clean_content(fields: dict[str, Any]) -> dict[str, Any]:
    refuse_unknown(fields, CONTENT)
    name = clean_name(fields.get("name"))
    points = clean_integer(fields.get("points"), field="points", low=MIN_POINTS, high=MAX_POINTS)
    top = usual_top_severity(points) if fields.get("top_severity") is None else fields["top_severity"]
    rated = [factor for factor in FACTORS if factor != "detection" or fields.get(factor) is not None]
    return {
        "name": name,
        "points": points,
        "top_severity": clean_integer(top, field="top_severity", low=1, high=points),
        "detection": None,
        **{factor: _clean_levels(fields.get(factor), factor, points) for factor in rated},
    }


def _clean_levels(value: Any, factor: str, points: int) -> list[Level]:
    levels: list[Level] = []
    for index, given in enumerate(clean_list(value, field=factor, limit=MAX_POINTS)):
        path = f"{factor}[{index}]"
        given = clean_object(given, field=path)
        try:
            levels.append(_clean_level(given, levels, factor, points))
        except Refusal as refusal:
            raise refusal.within(path) from None
    if not levels or levels[-1]["high"] != points:
        raise Invalid(f"Its levels must cover every rating from 1 to {points}.", field=factor)
    return levels


def _clean_level(given: dict[str, Any], lower: list[Level], factor: str, points: int) -> Level:
    refuse_unknown(given, list(Level.__annotations__))
    low = clean_integer(given.get("low"), field="low", low=1, high=points)
    if low != (expected := lower[-1]["high"] + 1 if lower else 1):
        raise Invalid(f"Must be {expected}: levels rise from 1, with no gap or overlap.", field="low")
    return {
        "low": low,
        "high": clean_integer(given.get("high", low), field="high", low=low, high=points),
        "label": clean_name(given.get("label"), field="label"),
        "criteria": clean_text(given.get("criteria", ""), field="criteria", limit=MAX_CRITERIA).strip(),
        "one_in": _clean_rate(given.get("one_in"), lower, factor),
    }


def _clean_rate(value: Any, lower: list[Level], factor: str) -> int | None:
    if value is None:
        return None
    if factor != "occurrence":
        raise Invalid("Only occurrence has rates.", field="one_in")
    one_in = clean_integer(value, field="one_in", low=1, high=RAREST)
    rarer = [rate for level in lower if (rate := level.get("one_in"))]
    if rarer and one_in >= rarer[-1]:
        raise Invalid(f"Must be more frequent than the 1 in {rarer[-1]:,} of a lower rating.", field="one_in")
    return one_in
