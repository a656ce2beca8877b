"""The effects on one line, and when a blank effect or S repeats the line above."""

from worksheets.spreadsheets.cells import is_none, read_product
from worksheets.spreadsheets.content.drafts import Effect, Mode, worst
from worksheets.spreadsheets.content.values import Values

Others = tuple[int | None, int | None]  # the line's O and D


class EffectReader:
    def __init__(self) -> None:
        self._above: list[Effect] = []
        self._function_above = ""

    def read(self, values: Values, mode: Mode, others: Others) -> list[Effect]:
        self._above = self._read(values, mode, others)
        self._function_above = mode.record["function"]
        return self._above

    def _read(self, values: Values, mode: Mode, others: Others) -> list[Effect]:
        severity = values.rating("severity")
        is_stated = bool(values.text("severity")) or values.has_failed("severity")
        texts = [(text, level) for column, level in values.effect_columns if (text := values.cell(column))]
        if len(texts) > 1:
            texts = [pair for pair in texts if not is_none(pair[0])] or texts[:1]
        carries_on = bool(mode.effects) or self._stands_before_modes(values, mode)
        if not is_stated:
            is_merged = any(column in values.line.merged for column, _ in values.effect_columns)
            repeats = is_merged or (carries_on and not texts)
            severity = self._blank_severity(values, mode, others, repeats=repeats)
        if not texts and (carries_on or (severity and not is_stated)):
            texts = [(effect.text, effect.level) for effect in self._above]
        if not texts and (severity or is_stated):
            texts = [("", "")]
        return [Effect(text, severity, level) for text, level in texts]

    def _stands_before_modes(self, values: Values, mode: Mode) -> bool:
        """On the AIAG-VDA form, one effect leads a run of failure modes."""
        is_left = values.effect_columns and values.effect_columns[-1][0] < values.at["failure_mode"]
        return bool(is_left) and mode.record["function"] == self._function_above

    def _blank_severity(self, values: Values, mode: Mode, others: Others, *, repeats: bool) -> int | None:
        """The one above, where the effect or failure mode is blank too, or the RPN shows it."""
        above, stated_rpn = worst(self._above), read_product(values.text("rpn"))
        for severity in (above, worst(mode.effects)) if stated_rpn else ():
            if values.product_of((severity, *others)) == stated_rpn:
                return severity
        if repeats or not above:
            return above
        takes_it = (
            bool(mode.effects) and not values.is_fresh("failure_mode") and not values.is_merged("severity")
        )
        if any(others) and "severity" in values.at:
            outcome = f"is taken to be the {above} above" if takes_it else "stays unrated"
            values.warn(values.at["severity"], f"The severity is blank, and {outcome}.")
        return above if takes_it else None
