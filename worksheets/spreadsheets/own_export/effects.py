"""A mode's effects, and which of them each cause leads to, from what the mode's lines show."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from worksheets.spreadsheets.own_export.notation import read_effects, read_list
from worksheets.spreadsheets.own_export.structure import checksum
from worksheets.spreadsheets.own_export.table import Cells
from worksheets.spreadsheets.own_export.values import Values
from worksheets.tree import Record

Details = Sequence[dict[str, Any]]


class Shown(NamedTuple):
    """An effect as one cell shows it."""

    text: str
    severity: int | None
    number: int | None  # the exported effect that it stands for
    custom: dict[str, str]


@dataclass
class ModeEffects:
    records: dict[tuple[str, int | None, int], Record] = field(default_factory=dict)
    numbers: dict[int, int | None] = field(default_factory=dict)  # by id() of the record
    lists: list[list[Record]] = field(default_factory=list)
    of_all_causes: list[Record] = field(default_factory=list)

    def add(self, shown: Sequence[Shown], details: Details) -> list[Record]:
        found: list[Record] = []
        alike: Counter[tuple[str, int | None]] = Counter()
        for effect in shown:
            hidden = {} if effect.number is None else details[effect.number]
            twin = max(hidden.get("twin", 0), alike[effect[:2]])
            alike[effect[:2]] = twin + 1
            new = {"text": effect.text, "severity": effect.severity, "level": hidden.get("level", "")}
            record = self.records.setdefault((effect.text, effect.severity, twin), new)
            record["custom"] = effect.custom | record.get("custom", {})
            self.numbers.setdefault(id(record), effect.number)
            found.append(record)
        self.lists.append(found)
        return found

    def in_order(self) -> list[Record]:
        """As a cell that lists them all has them; failing that, as they were exported."""
        whole = next((listed for listed in self.lists if len(listed) == len(self.records)), None)
        return whole or sorted(
            self.records.values(),
            key=lambda record: (self.numbers[id(record)] is None, self.numbers[id(record)]),
        )


def pair(texts: Sequence[str], numbers: Sequence[int], details: Details) -> list[int | None]:
    """Which exported object each entry of a cell is: the one with its text, or else the one in its place."""
    left = list(numbers)
    paired: list[int | None] = []
    for text in texts:
        same = next((number for number in left if details[number].get("text", 0) == checksum(text)), None)
        paired.append(same)
        if same is not None:
            left.remove(same)
    if paired.count(None) == len(left):
        return [left.pop(0) if number is None else number for number in paired]
    return paired


def read_shown(
    cells: Cells,
    values: Values,
    *,
    exported: Sequence[int],
    exported_severity: int | None,
    details: Details,
    custom_keys: Sequence[str],
) -> list[Shown]:
    severity = values.rating(cells, "severity")
    effects = read_effects(cells["effects"], severity)
    if any(own is not None and not 1 <= own <= values.scale.points for _, own in effects):
        values.set_aside(cells, "effects", f"has a severity that is not from 1 to {values.scale.points}")
        effects = [(text, own if own and own <= values.scale.points else None) for text, own in effects]
    highest = max((own for _, own in effects if own), default=None)
    if severity and highest != severity and severity != exported_severity:
        effects = [
            (text, severity if own == highest or (own or 0) > severity else own) for text, own in effects
        ]
        values.warn(
            cells, "severity", f"The effects listed stated another severity; the worst now has {severity}."
        )
    elif highest != severity:
        values.warn(cells, "severity", f"S is taken from the effects listed, which give {highest or 'none'}.")

    customs = {key: read_list(cells[f"custom.{key}"]) for key in custom_keys}
    if not effects and any(customs.values()):
        effects = [("", None)]
    last = len(effects) - 1
    numbers = pair([text for text, _ in effects], exported, details)
    shown = []
    for index, ((text, own), number) in enumerate(zip(effects, numbers, strict=True)):
        own_texts = {
            key: texts[index : None if index == last else index + 1] for key, texts in customs.items()
        }
        shown.append(Shown(text, own, number, {key: "\n".join(t) for key, t in own_texts.items() if any(t)}))
    return shown
