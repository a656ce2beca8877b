"""A scale set as a form with one line for each rating. A line left empty extends the level before it."""

import re
from collections.abc import Iterator
from typing import Any

from django import forms

from fmea_site.errors import Invalid
from scales.content import MAX_CRITERIA, RAREST
from scales.models import ScaleSet
from scales.resizing import resized_levels, resized_top_severity
from scales.risk import FACTORS, MAX_POINTS, MIN_POINTS

RATINGS = range(1, MAX_POINTS + 1)
_LEVEL_PATH = re.compile(r"(\w+)\[(\d+)\]\.(\w+)")


class OneInField(forms.IntegerField):
    widget = forms.TextInput

    def to_python(self, value: Any) -> int | None:
        # A point is refused, or Django would read "2.000" as two.
        text = re.sub(r"[, ](?=\d{3}(\D|$))", "", str(value or "").strip())
        if text and not text.isdecimal():
            raise forms.ValidationError("Write a whole number, such as 2000 or 2,000.")
        return super().to_python(text)


class ScaleSetForm(forms.Form):
    name = forms.CharField(max_length=200)
    points = forms.TypedChoiceField(choices=[(n, n) for n in RATINGS[MIN_POINTS - 1 :]], coerce=int)
    top_severity = forms.IntegerField(
        label="Top severity from",
        min_value=1,
        help_text="Such a row is flagged whatever its RPN.",
        show_hidden_initial=True,
    )
    has_detection = forms.BooleanField(
        label="Rate detection too", required=False, help_text="Without it, the risk number is S × O."
    )
    # The number of points that the lines on the page were written for.
    lines = forms.IntegerField(
        min_value=MIN_POINTS, max_value=MAX_POINTS, required=False, widget=forms.HiddenInput
    )

    def __init__(self, source: ScaleSet, data: Any, *, name: str) -> None:
        super().__init__(data)
        self.initial = {
            "name": name,
            "points": source.points,
            "lines": source.points,
            "top_severity": source.top_severity,
            "has_detection": source.detection is not None,
        }
        for factor in FACTORS:
            for rating in RATINGS:
                self._add_line(factor, rating)
            for level in getattr(source, factor) or []:
                shown = level | {"one_in": f"{level['one_in']:,}" if level.get("one_in") else ""}
                self.initial |= {f"{factor}_{level['low']}_{part}": shown[part] for part in _parts(factor)}

    def _add_line(self, factor: str, rating: int) -> None:
        fields = {
            "label": forms.CharField(label="label", max_length=200, required=False),
            "criteria": forms.CharField(
                label="criteria", max_length=MAX_CRITERIA, required=False, widget=forms.Textarea({"rows": 1})
            ),
            "one_in": OneInField(label="rate, one in", min_value=1, max_value=RAREST, required=False),
        }
        if rating > 1:
            fields["label"].widget.attrs["placeholder"] = f"Same level as {rating - 1}"
        for part in _parts(factor):
            fields[part].widget.attrs["aria-label"] = f"{factor.capitalize()} {rating} {fields[part].label}"
            self.fields[f"{factor}_{rating}_{part}"] = fields[part]

    def tables(self) -> Iterator[tuple[str, list[list[forms.BoundField]]]]:
        shown = RATINGS[: self._line_count() if self.is_bound else self.initial["lines"]]
        for factor in FACTORS:
            yield factor, [[self[f"{factor}_{rating}_{part}"] for part in _parts(factor)] for rating in shown]

    def _line_count(self) -> int:
        return int(self.cleaned_data.get("lines") or self.cleaned_data.get("points") or MAX_POINTS)

    def refitted(self) -> "ScaleSetForm | None":
        """If the points were changed: a new form with what was typed, spread over them, to be checked."""
        given, old_points = self.cleaned_data, self._line_count()
        points, top = given["points"], given["top_severity"]
        if points == old_points:
            return None
        if top > points or "top_severity" not in self.changed_data:
            top = resized_top_severity(top, self._levels("severity"), points)
        levels = {factor: resized_levels(self._levels(factor), points) for factor in FACTORS}
        form = ScaleSetForm(ScaleSet(points=points, top_severity=top, **levels), None, name=given["name"])
        form.initial["has_detection"] = given["has_detection"]
        return form

    def clean(self) -> None:
        """The page has no lines past the last point, so a mistake there could not be mended."""
        for rating in RATINGS[self._line_count() :]:
            self.errors.pop(f"occurrence_{rating}_one_in", None)

    def content(self) -> dict[str, Any]:
        given = self.cleaned_data
        rated = FACTORS if given["has_detection"] else FACTORS[:2]
        levels = {factor: self._levels(factor) if factor in rated else None for factor in FACTORS}
        return {name: given[name] for name in ("name", "points", "top_severity")} | levels

    def _levels(self, factor: str) -> list[Any]:
        levels: list[dict[str, Any]] = []
        for rating in RATINGS[: self._line_count()]:
            line = {part: self.cleaned_data[f"{factor}_{rating}_{part}"] for part in _parts(factor)}
            if levels and not any(line.values()):
                levels[-1]["high"] = rating
            else:
                criteria = line["criteria"].replace("\r\n", "\n")
                levels.append(line | {"low": rating, "high": rating, "criteria": criteria})
        return levels

    def show(self, refusal: Invalid) -> None:
        """The service names a level by its place in the list; the form, by its lowest rating."""
        name = refusal.field
        if path := _LEVEL_PATH.fullmatch(name):
            name = f"{path[1]}_{self._levels(path[1])[int(path[2])]['low']}_{path[3]}"
        self.add_error(name if name in self.fields else None, refusal.message)


def _parts(factor: str) -> tuple[str, ...]:
    return ("label", "criteria", "one_in") if factor == "occurrence" else ("label", "criteria")
