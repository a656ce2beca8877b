"""Failure modes as their lines are read, and the records that they become."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from fmea_site.values import LONG_TEXT
from worksheets.spreadsheets.limits import MAX_CUSTOM_COLUMNS, MAX_NARROWED_EFFECTS
from worksheets.spreadsheets.warnings import Warnings
from worksheets.tree import PARENTS, Record

Kept = dict[tuple[str, int], str]  # the texts for custom columns, by title and column


class Effect(NamedTuple):
    text: str
    severity: int | None
    level: str = ""


def worst(effects: Iterable[Effect]) -> int | None:
    return max((effect.severity for effect in effects if effect.severity), default=None)


def joined(text: str, more: str, separator: str = "\n", limit: int = LONG_TEXT) -> str:
    if not text or not more or more in text.split(separator) or more == text:
        return text or more
    return f"{text}{separator}{more}"[:limit]


@dataclass(slots=True)
class Cause:
    row: int
    fields: Record = field(default_factory=lambda: {"text": "", "occurrence": None, "detection": None})
    effects: list[Effect] | None = None  # None while no line has given it a text, an O or a D
    controls: list[tuple[str, str]] = field(default_factory=list)
    actions: list[Record] = field(default_factory=list)
    kept: Kept = field(default_factory=dict)


@dataclass(slots=True)
class Mode:
    record: Record
    effects: dict[Effect, int] = field(default_factory=dict)  # with the row that first names each
    causes: list[Cause] = field(default_factory=list)

    def rate_late(self, effect: Effect) -> None:
        """The S of a merged effect turns up below its first row."""
        unrated = effect._replace(severity=None)
        if self.effects.pop(unrated, None) is not None:
            for cause in self.causes:
                cause.effects = cause.effects and [
                    effect if each == unrated else each for each in cause.effects
                ]


class Records:
    def __init__(self) -> None:
        self.by_type: dict[str, list[Record]] = {type_: [] for type_ in PARENTS}
        self.source_rows: dict[str, int] = {}
        self._count = 0

    def add(self, type_: str, parent_id: str | None, record: Record, row: int | None = None) -> Record:
        self._count += 1
        record["id"] = record["position"] = f"{self._count:08}"
        record[PARENTS[type_][0]] = parent_id
        self.by_type[type_].append(record)
        if row is not None:
            self.source_rows[record["id"]] = row + 1
        return record


class CustomColumns:
    """A column left of the causes, with one text for each failure mode, belongs to the mode."""

    def __init__(self, modes: list[Mode], causes_from: int, header_row: int, warnings: Warnings) -> None:
        varies: dict[tuple[str, int], bool] = defaultdict(bool)
        for mode in modes:
            first: Kept = {}
            for cause in mode.causes:
                for name, text in cause.kept.items():
                    varies[name] |= first.setdefault(name, text) != text
        names = sorted(varies, key=lambda name: name[1])
        for _, column in names[MAX_CUSTOM_COLUMNS:]:
            warnings.add(
                header_row,
                column,
                f"This column is left out: a worksheet holds {MAX_CUSTOM_COLUMNS} custom columns.",
            )
        self._columns = {
            name: {
                "key": f"column-{number}",
                "title": name[0],
                "on": "cause" if varies[name] or name[1] >= causes_from else "failure_mode",
            }
            for number, name in enumerate(names[:MAX_CUSTOM_COLUMNS], 1)
        }
        self.listed = list(self._columns.values())

    def values(self, kept: Kept, on: str) -> dict[str, str]:
        columns = ((self._columns.get(name), text) for name, text in kept.items())
        return {column["key"]: text for column, text in columns if column and column["on"] == on}


def add_mode(mode: Mode, records: Records, custom: CustomColumns) -> None:
    mode_id = mode.record["id"]
    ids = {effect: records.add("effect", mode_id, effect._asdict())["id"] for effect in mode.effects}
    _place_loose_effects(mode)
    for cause in mode.causes:
        fields = cause.fields
        if cause.kept:
            if own := custom.values(cause.kept, "failure_mode"):
                mode.record["custom"] = mode.record.get("custom", {}) | own
            if own := custom.values(cause.kept, "cause"):
                fields["custom"] = own
        if cause.effects is None and not (cause.controls or cause.actions or any(fields.values())):
            continue
        led_to = {ids[effect] for effect in cause.effects or ()}
        fields["effects"] = _narrowed(led_to, cause, ids) if 0 < len(led_to) < len(ids) else None
        cause_id = records.add("cause", mode_id, fields, cause.row)["id"]
        for kind, text in cause.controls:
            records.add("control", cause_id, {"kind": kind, "text": text})
        for action in cause.actions:
            records.add("action", cause_id, action)


def _narrowed(led_to: set[str], cause: Cause, ids: dict[Effect, str]) -> list[str]:
    if len(led_to) <= MAX_NARROWED_EFFECTS:
        return sorted(led_to)
    worst_first = sorted(cause.effects or (), key=lambda effect: -(effect.severity or 0))
    return sorted({ids[effect] for effect in worst_first[:MAX_NARROWED_EFFECTS]})


def _place_loose_effects(mode: Mode) -> None:
    """An effect on a line with no cause joins the causes whose S it does not raise."""
    if len(mode.effects) < 2 or not mode.causes or not all(cause.effects for cause in mode.causes):
        return
    reached = {effect for cause in mode.causes for effect in cause.effects or ()}
    loose = [effect for effect in mode.effects if effect not in reached]
    if not loose:
        return
    for cause in mode.causes:
        severity = worst(cause.effects or ()) or 0
        milder = [effect for effect in loose[:MAX_NARROWED_EFFECTS] if (effect.severity or 0) <= severity]
        cause.effects = [*(cause.effects or ()), *milder]
