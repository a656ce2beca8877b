"""Rebuilds the tree from a table's lines, so that each row keeps the S, O and D that the file gives it."""

from fmea_site.values import SHORT_TEXT
from scales.risk import FACTORS, Ratings
from worksheets.spreadsheets import cells
from worksheets.spreadsheets.content.actions import ActionReader
from worksheets.spreadsheets.content.drafts import Cause, Effect, Mode, Records, joined, worst
from worksheets.spreadsheets.content.effects import EffectReader
from worksheets.spreadsheets.content.values import Values
from worksheets.spreadsheets.layout.lines import Line
from worksheets.spreadsheets.limits import MAX_DEPTH
from worksheets.spreadsheets.meanings import CONTROL_KINDS
from worksheets.spreadsheets.own_export.notation import read_path
from worksheets.tree import Record

_OUTLINE = ("item", "function", "requirement", "failure_mode")


class Hierarchy:
    """Items merge by path; functions and failure modes only across adjacent lines."""

    def __init__(self, subject: str) -> None:
        self.records = Records()
        self.modes: list[Mode] = []
        self._subject = subject
        self._items: dict[tuple[str, ...], Record] = {}
        self._function: Record | None = None
        self._mode: Mode | None = None
        self._effects = EffectReader()
        self._sections: tuple[str, ...] = ()
        self._outline: dict[int, str] = {}  # the latest text in each column down to the failure mode

    def add_table(self, values: Values, lines: list[Line]) -> None:
        table = values.table
        self._values, self._actions = values, ActionReader(values)
        columns = table.columns(*_OUTLINE)
        self._outline = {column: self._outline.get(column, "") for column in columns}
        self._item_columns = table.columns("item")

        self._control_columns = [(c, CONTROL_KINDS[table.meanings[c]]) for c in table.columns(*CONTROL_KINDS)]
        self._remark_columns = table.columns("remarks")
        self._custom_columns = table.columns("custom") + values.severity_columns
        self._risk_meanings = [
            name for name in ("rpn", "action_priority", "revised_rpn") if name in values.at
        ]
        own = {"item", "function", "requirement", "part_number", "custom", "ignore", "rpn", "revised_rpn"}
        self._failure_columns = [column for column, meaning in table.meanings.items() if meaning not in own]
        self._stating_risk: list[tuple[Line, Cause, list[Effect]]] = []
        for line in lines:
            values.move_to(line)
            self._add_line(line)
        # Only now is it known which effects each cause leads to.
        for line, cause, effects in self._stating_risk:
            values.move_to(line)
            _check_stated_risk(values, cause, effects)
            _hand_over(values, cause)

    def _add_line(self, line: Line) -> None:
        values = self._values
        self._follow_outline(line)
        item = self._item(line)
        for column in self._custom_columns:
            if line.texts[column]:
                values.keep(column)
        has_failure = any(line.texts[column] for column in self._failure_columns)
        has_failure = has_failure or (
            any(not text.isdigit() for text in values.kept.values()) and self._is_continued()
        )
        if has_failure or self._named("function") or self._named("requirement"):
            function = self._place_function(item, line)
            if has_failure:
                self._add_failure(self._place_mode(function, line), line)
        for (title, _), text in values.kept.items():  # of a line that only names an item or a function
            item["description"] = joined(item.get("description", ""), f"{title}: {text}")
        values.kept.clear()

    def _is_continued(self) -> bool:
        return bool(self._mode and self._named("failure_mode"))

    def _follow_outline(self, line: Line) -> None:
        """A blank repeats the cell above, unless something to its left has changed."""
        has_changed, self._sections = line.sections != self._sections, line.sections
        for column, above in self._outline.items():
            text = self._values.cell(column)
            if text or has_changed:
                self._outline[column] = text
                has_changed = has_changed or text != above

    def _named(self, meaning: str) -> str:
        return self._outline.get(self._values.at.get(meaning, -1), "")

    def _item(self, line: Line) -> Record:
        names = [*line.sections, *(self._outline[column] for column in self._item_columns)]
        path = tuple(name for name in names if name) or (self._subject,)
        if path not in self._items:
            steps = [step for name in path for step in read_path(name)]
            steps = [step for index, step in enumerate(steps) if not index or step != steps[index - 1]]
            steps[MAX_DEPTH - 1 :] = [" › ".join(steps[MAX_DEPTH - 1 :])] if len(steps) >= MAX_DEPTH else []
            parent_id = None
            for depth, name in enumerate(steps, 1):
                key = tuple(steps[:depth])
                if key not in self._items:
                    self._items[key] = self.records.add("item", parent_id, {"name": name}, line.row)
                parent_id = self._items[key]["id"]
            self._items[path] = self._items[tuple(steps)]
        item = self._items[path]
        if number := self._values.short("part_number"):
            item["part_number"] = joined(item.get("part_number", ""), number, ", ", SHORT_TEXT)
        return item

    def _place_function(self, item: Record, line: Line) -> Record:
        text, requirement, above = self._named("function"), self._named("requirement"), self._function
        if above and (above["item"], above["text"], above["requirement"]) == (item["id"], text, requirement):
            return above
        self._function = self.records.add(
            "function", item["id"], {"text": text, "requirement": requirement}, line.row
        )
        return self._function

    def _place_mode(self, function: Record, line: Line) -> Mode:
        text, mode = self._named("failure_mode"), self._mode
        if not mode or (mode.record["function"], mode.record["text"]) != (function["id"], text):
            mode = self._mode = Mode(
                self.records.add("failure_mode", function["id"], {"text": text}, line.row)
            )
            self.modes.append(mode)
        for name in ("category", "classification"):
            if more := self._values.short(name):
                mode.record[name] = joined(mode.record.get(name, ""), more, ", ", SHORT_TEXT)
        return mode

    def _add_failure(self, mode: Mode, line: Line) -> None:
        values = self._values
        occurrence, detection = values.rating("occurrence"), values.rating("detection")
        above = mode.causes[-1] if mode.causes else None
        is_new = self._starts_cause(above)
        effects = self._effects.read(values, mode, (occurrence, detection))
        for effect in effects:
            mode.effects.setdefault(effect, line.row)
            if effect.severity and any(column in line.merged for column, _ in values.effect_columns):
                mode.rate_late(effect)
        # Until a line names a cause, a blank one holds what the mode's lines say of controls and actions.
        if above is None or (is_new and above.effects is not None):
            mode.causes.append(Cause(line.row))
        cause = mode.causes[-1]
        if is_new:
            cause.row, cause.effects = line.row, list(effects)
            cause.fields |= {"text": values.text("cause"), "occurrence": occurrence, "detection": detection}
        elif cause.effects is not None and any(map(values.is_merged, ("cause", "occurrence", "detection"))):
            cause.effects += effects
            cause.fields["occurrence"] = cause.fields["occurrence"] or occurrence
            cause.fields["detection"] = cause.fields["detection"] or detection
        self._add_details(cause, line, is_new=is_new or above is None)
        if any(map(values.text if is_new else values.is_fresh, self._risk_meanings)):
            self._stating_risk.append((line, cause, effects))
        _hand_over(values, cause)

    def _starts_cause(self, above: Cause | None) -> bool:
        values = self._values
        own = ("cause", "occurrence", "detection")
        if above is None or above.effects is None:
            return any(map(values.text, own))
        # In a tall record, the ratings need not stand on its first row.
        had = {"severity": worst(above.effects), **above.fields}
        if values.is_merged("cause") and not any(
            had[factor] for factor in FACTORS if values.is_fresh(factor)
        ):
            return False
        is_rated_afresh = (
            values.is_fresh("severity") and values.is_fresh("rpn") and any(map(values.text, own))
        )
        return is_rated_afresh or any(map(values.is_fresh, own))

    def _add_details(self, cause: Cause, line: Line, *, is_new: bool) -> None:
        values = self._values
        for column, kind in self._control_columns:
            if (
                (text := values.cell(column))
                and not cells.is_none(text)
                and (kind, text) not in cause.controls
            ):
                cause.controls.append((kind, text))
        for column in self._remark_columns:
            if text := values.cell(column):
                cause.fields["remarks"] = joined(cause.fields.get("remarks", ""), text)
        if mechanism := values.short("mechanism"):
            cause.fields["mechanism"] = joined(cause.fields.get("mechanism", ""), mechanism, ", ", SHORT_TEXT)
        self._actions.add_to(cause.actions, is_new_cause=is_new)


def _check_stated_risk(values: Values, cause: Cause, effects: list[Effect]) -> None:
    ratings = Ratings(worst(cause.effects or effects), cause.fields["occurrence"], cause.fields["detection"])
    values.check_product("rpn", ratings)
    values.check_priority(ratings)
    if values.is_fresh("revised_rpn"):
        results = {
            f: rating for action in cause.actions for f in FACTORS if (rating := action[f"result_{f}"])
        }
        values.check_product("revised_rpn", ratings._replace(**results))


def _hand_over(values: Values, cause: Cause) -> None:
    for name, text in values.kept.items():
        cause.kept[name] = joined(cause.kept.get(name, ""), text)
    values.kept.clear()
