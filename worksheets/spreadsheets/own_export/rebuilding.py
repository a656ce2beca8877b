"""Rebuilds the tree from the form's lines. The cells say what there is; the keys only settle doubts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fmea_site.values import LONG_TEXT
from worksheets.spreadsheets.own_export.actions import (
    ACTION_KEYS,
    REVISED_KEYS,
    apply_revised,
    identify_effects,
    read_actions,
)
from worksheets.spreadsheets.own_export.controls import CONTROL_KEYS, read_controls
from worksheets.spreadsheets.own_export.effects import ModeEffects, Shown, read_shown
from worksheets.spreadsheets.own_export.notation import read_path
from worksheets.spreadsheets.own_export.structure import DERIVED_COLUMNS, HIDDEN_FIELDS, PLAN_FIELDS, checksum
from worksheets.spreadsheets.own_export.table import Cells
from worksheets.spreadsheets.own_export.values import Values
from worksheets.tree import PARENTS, Record

UNREAD_TITLE = "Unread values"
_KEYS = {
    "item": ["item", "higher_item", "focus_item"],
    "function": ["function", "requirement"],
    "failure_mode": ["failure_mode", "category", "classification"],
    "effect": ["effects", "severity"],
    "cause": [
        "cause",
        "mechanism",
        "occurrence",
        "detection",
        "remarks",
        *CONTROL_KEYS.values(),
        *REVISED_KEYS,
    ],
    "action": [*ACTION_KEYS],
}


class Exported(NamedTuple):
    """The objects that a line showed when it was exported, by their numbers."""

    items: Sequence[int] = ()
    function: int | None = None
    failure_mode: int | None = None
    effects: Sequence[int] = ()
    severity: int | None = None
    cause: int | None = None
    action: int | None = None


@dataclass
class _Placed:
    record: Record
    texts: list[str]


@dataclass
class _Cause(_Placed):
    cells: Cells
    hidden: dict[str, Any]
    effects: list[Record] = field(default_factory=list)
    actions: list[Record] = field(default_factory=list)
    action_numbers: set[int | None] = field(default_factory=set)


class Rebuilding:
    def __init__(
        self,
        values: Values,
        document: dict[str, Any],
        custom_columns: list[Record],
        listed: dict[int, tuple[Cells, Values]],
    ) -> None:
        self.records: dict[str, list[Record]] = {type_: [] for type_ in PARENTS}
        self.source_rows: dict[str, int] = {}
        self.cause_cells: dict[str, Cells] = {}
        self.custom_columns = custom_columns
        self._values, self._listed = values, listed
        self._details, self._lines = document["objects"], document["lines"]
        self._custom = {on: [c["key"] for c in custom_columns if c["on"] == on] for on in _KEYS}
        self._keys = {
            on: [*keys, *(f"custom.{key}" for key in self._custom[on])] for on, keys in _KEYS.items()
        }
        self._alike: dict[tuple[Any, ...], _Placed] = {}
        self._by_number: dict[int, Any] = {}
        self._above: dict[str, Any] = {}  # the latest object of each type
        self._was_above = Exported()
        self._path: list[tuple[str, dict[str, Any]]] = []
        self._shown: tuple[str, list[str], list[Record]] = ("", [], [])
        self._effects: dict[str, ModeEffects] = {}
        self._causes: list[_Cause] = []
        self._row = 0

    def add_line(self, cells: Cells) -> None:
        was = Exported() if cells.exported_as is None else Exported(*self._lines[cells.exported_as])
        self._row = cells.row + 1
        has_action = cells.filled(*self._keys["action"])
        has_cause = has_action or self._shows(cells, "cause", was.cause)
        has_mode = (
            has_cause
            or cells.filled(*self._keys["effect"])
            or self._shows(cells, "failure_mode", was.failure_mode)
        )
        has_function = has_mode or self._shows(cells, "function", was.function)
        if not has_function and not self._shows(cells, "item", was.items[-1] if was.items else None):
            return
        last = self._item(cells, was)
        if has_function:
            last = self._place("function", last, cells, was.function)
        if has_mode:
            mode = last = self._place("failure_mode", last, cells, was.failure_mode)
            effects = self._add_effects(mode, cells, was)
            if has_cause:
                cause = self._cause(mode, cells, was, has_action=has_action)
                cause.effects += effects
                last = cause.record
                if has_action:
                    self._add_actions(cause, cells, was)
            elif cells.exported_as is None and "effects" not in cells.covered:
                self._effects[mode["id"]].of_all_causes += effects
        self._keep_unread("cause" if has_cause else "failure_mode", last)
        self._was_above = was if was.items else self._was_above

    def finish(self) -> None:
        for mode_id, effects in self._effects.items():
            for effect in effects.in_order():
                self._add("effect", mode_id, effect)
        for cause in self._causes:
            effects = self._effects[cause.record["failure_mode"]]
            narrowed = cause.hidden.get("narrowed")
            led_to = {effect["id"] for effect in cause.effects + ([] if narrowed else effects.of_all_causes)}
            cause.record["effects"] = (
                sorted(led_to) if narrowed or len(led_to) < len(effects.records) else None
            )
            revised = cause.hidden.get("revised", [None] * len(REVISED_KEYS))
            for action in apply_revised(cause.cells, self._values, revised, cause.actions):
                identify_effects(action, {each["id"]: effects.numbers[id(each)] for each in cause.effects})
                self._add("action", cause.record["id"], action)
            self._keep_unread("cause", cause.record)

    def _hidden(self, number: int | None) -> dict[str, Any]:
        return {} if number is None else dict(self._details[number])

    def _shows(self, cells: Cells, type_: str, number: int | None) -> bool:
        """An object whose cells have been cleared is gone. One that was exported blank is not."""
        return cells.filled(*self._keys[type_]) or bool(self._hidden(number).get("blank"))

    def _add(self, type_: str, parent_id: str | None, record: Record) -> Record:
        count = len(self.records[type_])
        record.update({"id": f"{type_}{count}", "position": f"{count:08}", PARENTS[type_][0]: parent_id})
        self.records[type_].append(record)
        self.source_rows[record["id"]] = self._row
        return record

    def _custom_of(self, type_: str, cells: Cells) -> dict[str, str]:
        return {key: text for key in self._custom[type_] if (text := cells[f"custom.{key}"])}

    def _keep(self, type_: str, record: Record, key: str, title: str, text: str) -> None:
        """In a custom column of its own, which is made when first needed."""
        if all(column["key"] != key for column in self.custom_columns):
            self.custom_columns.append({"key": key, "title": title, "on": type_})
        record["custom"][key] = "\n".join(filter(None, [record["custom"].get(key), text]))[:LONG_TEXT]

    def _keep_unread(self, type_: str, record: Record) -> None:
        if unread := self._values.unread:
            self._keep(type_, record, f"unread-{type_}", UNREAD_TITLE, "\n".join(unread))
            unread.clear()

    def _item(self, cells: Cells, was: Exported) -> Record:
        self._path = self._path_of(cells, was)
        parent_id = None
        for name, hidden in self._path:
            identity = ("item", parent_id, name, hidden.get("twin", 0))
            if identity not in self._alike:
                fields = _carried("item", hidden)
                custom = {
                    key: text for key, text in hidden.get("custom", {}).items() if key in self._custom["item"]
                }
                record = self._add("item", parent_id, fields | {"name": name, "custom": custom})
                self._alike[identity] = _Placed(record, [])
            item = self._alike[identity].record
            parent_id = item["id"]
        item["custom"] = self._custom_of("item", cells) | item["custom"]
        for key in DERIVED_COLUMNS:
            typed = checksum(cells[key]) not in (0, self._path[-1][1].get("cells", {}).get(key))
            if typed and key not in cells.covered and cells.exported_as is not None:
                title = self._values.table.titles[self._values.table.columns[key]]
                self._values.warn(
                    cells, key, f"This is not part of the structure; it is kept under “{title}”."
                )
                self._keep("item", item, f"typed-{key}", title, cells[key])
        return item

    def _path_of(self, cells: Cells, was: Exported) -> list[tuple[str, dict[str, Any]]]:
        """The names from the top level down. A blank cell repeats the line above, unless its key differs."""
        above, exported, exported_above = [name for name, _ in self._path], was.items, self._was_above.items
        repeats = not exported or exported == exported_above
        if "focus_item" in self._values.table.columns:
            same_parent = not exported or exported[:-1] == exported_above[:-1]
            blank_parent = [""] if len(exported) == 2 and self._hidden(exported[0]).get("blank") else []
            higher = cells["higher_item"]
            names = read_path(higher) if higher else above[:-1] if same_parent and above else blank_parent
            names = [*names, cells["focus_item"] or (above[-1] if repeats and above else "")]
        else:
            names = read_path(cells["item"]) if cells["item"] or not (repeats and above) else above
        if not exported and names == above:
            return self._path
        hidden = [self._hidden(number) for number in exported]
        if len(hidden) != len(names):
            hidden = [*[{}] * (len(names) - 1), hidden[-1] if hidden else {}]
        return list(zip(names, hidden, strict=True))

    def _continues(self, type_: str, parent: Record, number: int | None) -> Any:
        """The object that this line's key, or else the line above, suggests."""
        placed = self._above.get(type_) if number is None else self._by_number.get(number)
        return placed if placed and placed.record[PARENTS[type_][0]] == parent["id"] else None

    def _place(self, type_: str, parent: Record, cells: Cells, number: int | None) -> Record:
        texts = [cells[key] for key in self._keys[type_]]
        placed: _Placed | None = self._continues(type_, parent, number)
        if not placed or not _repeats(texts, placed.texts):
            identity = (type_, parent["id"], self._hidden(number).get("twin", 0), *texts)
            if identity not in self._alike:
                read = Cells.__getitem__ if type_ == "function" else self._values.short_text
                fields = {key: read(cells, key) for key in _KEYS[type_][1:]}
                fields |= _carried(type_, self._hidden(number))
                record = fields | {"text": cells[type_], "custom": self._custom_of(type_, cells)}
                self._alike[identity] = _Placed(self._add(type_, parent["id"], record), texts)
            placed = self._alike[identity]
        self._remember(type_, number, placed)
        return placed.record

    def _remember(self, type_: str, number: int | None, placed: _Placed) -> None:
        self._above[type_] = placed
        if number is not None:
            self._by_number[number] = placed

    def _add_effects(self, mode: Record, cells: Cells, was: Exported) -> list[Record]:
        texts = [cells[key] for key in self._keys["effect"]]
        mode_above, texts_above, effects = self._shown
        may_repeat = not was.items or list(was.effects) == list(self._was_above.effects)
        if not (mode_above == mode["id"] and may_repeat and _repeats(texts, texts_above)):
            shown: list[Shown] = read_shown(
                cells,
                self._values,
                exported=was.effects,
                exported_severity=was.severity,
                details=self._details,
                custom_keys=self._custom["effect"],
            )
            effects = self._effects.setdefault(mode["id"], ModeEffects()).add(shown, self._details)
            self._shown = mode["id"], texts, effects
        return effects

    def _cause(self, mode: Record, cells: Cells, was: Exported, *, has_action: bool) -> _Cause:
        texts = [cells[key] for key in self._keys["cause"]]
        cause: _Cause | None = self._continues("cause", mode, was.cause)
        another_action = (
            has_action and cause and (was.action is None or was.action not in cause.action_numbers)
        )
        same = cause and (texts == cause.texts or not cells.filled(*self._keys["cause"]))
        if not (cause and same and (another_action or "cause" in cells.covered)):
            record: Record = {
                "text": cells["cause"],
                "mechanism": self._values.short_text(cells, "mechanism"),
                "occurrence": self._values.rating(cells, "occurrence"),
                "detection": self._values.rating(cells, "detection"),
                "remarks": cells["remarks"],
                "custom": self._custom_of("cause", cells),
            }
            cause = _Cause(self._add("cause", mode["id"], record), texts, cells, self._hidden(was.cause))
            self._causes.append(cause)
            self.cause_cells[record["id"]] = cells
            for control in read_controls(cells, cause.hidden.get("controls", []), self._details):
                plan = control.pop("plan")
                self._add("control", cause.record["id"], control)
                if plan:
                    self._add(
                        "plan", control["id"], {name: plan[name] for name in PLAN_FIELDS if name in plan}
                    )
        self._remember("cause", was.cause, cause)
        return cause

    def _add_actions(self, cause: _Cause, cells: Cells, was: Exported) -> None:
        listed = (
            None if was.action is None or cells.exported_as is None else self._listed.get(cells.exported_as)
        )
        cause.action_numbers.add(was.action)
        for action in read_actions(cells, self._values, self._hidden(was.action), listed):
            cause.actions.append(action | {"custom": self._custom_of("action", cells)})


def _carried(type_: str, hidden: dict[str, Any]) -> Record:
    return {name: hidden[name] for name in HIDDEN_FIELDS[type_] if name in hidden}


def _repeats(texts: list[str], above: list[str]) -> bool:
    return all(text == before or not text for text, before in zip(texts, above, strict=True))
