"""Are the ratings there, and can they be believed?"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from scales.criticality import ratios_add_up
from scales.risk import FACTORS, Scale
from worksheets.checks.findings import Finding, extent_of, is_written, on_row, place_of, shortened
from worksheets.checks.scope import Mode
from worksheets.failure_net import highest_severity
from worksheets.rows import Row
from worksheets.tree import Record, Tree

_NO_CLASS = {"", "-", "–", "—", "n/a", "na", "no", "none"}


def check_row(row: Row, scale: Scale) -> Iterator[Finding]:
    risk = row.risk
    if risk.rpn is None:
        needed = FACTORS if scale.has_detection else FACTORS[:2]
        missing = [factor for factor in needed if getattr(risk, factor) is None]
        *first, last = missing
        message = f"Rate its {', '.join(first)}{' and ' if first else ''}{last}."
        flags = {f"no_{factor}": 1 for factor in missing}
        yield on_row("rating_missing", message, row, missing[0], **flags)
    if risk.detection and risk.detection <= scale.points // 2 and not any(map(_detects, row.controls)):
        message = f"Detection is rated {risk.detection}, but no control detects the cause or the failure."
        claimed = scale.points - risk.detection
        yield on_row("detection_without_control", message, row, "detection", claimed=claimed)


def _detects(control: Record) -> bool:
    return control["kind"] != "prevention" and is_written(control)


def check_mode(mode: Mode) -> Iterator[Finding]:
    whole = mode.row
    assert whole.failure_mode
    for effect in _unrated_effects(mode):
        message = f"Rate the severity of “{shortened(effect['text'])}”."
        yield Finding("rating_missing", message, whole, "effect", effect, extent_of(whole.risk), "severity")
    symbol = whole.failure_mode["classification"].strip()
    if symbol.casefold() not in _NO_CLASS and not any(
        is_written(control) for row in mode.rows for control in row.controls
    ):
        message = f"It is classed “{shortened(symbol)}”, but none of its causes has a control."
        yield on_row("special_characteristic_without_control", message, whole, "classification")


def _unrated_effects(mode: Mode) -> Iterator[Record]:
    """One may hide behind a rated one. Teams often rate only the end effect, so the others may be blank."""
    any_rated = highest_severity(mode.row.effects) is not None
    if not any_rated and mode.rows[0].cause:
        return  # each cause's own finding says so
    for effect in mode.row.effects:
        on_the_way = any_rated and effect["level"] in ("local", "next_level")
        if (
            not effect["severity"]
            and not on_the_way
            and "inherited_from" not in effect
            and is_written(effect)
        ):
            yield effect


def check_shared_effects(tree: Tree, modes: Sequence[Mode]) -> Iterator[Finding]:
    """Those that differ from the effect's commonest severity; among equally common ones, from the highest."""
    by_text: dict[str, list[tuple[Row, Record]]] = defaultdict(list)
    for mode in modes:
        for effect in tree.children("effect", mode.row.id):
            if effect["severity"] and (text := " ".join(effect["text"].casefold().split()).rstrip(".")):
                by_text[text].append((mode.row, effect))
    for places in by_text.values():
        if len(places) == 1:
            continue
        counts = Counter(effect["severity"] for _, effect in places)
        _, usual = max((count, severity) for severity, count in counts.items())
        elsewhere = place_of(next(row for row, effect in places if effect["severity"] == usual))
        for row, effect in places:
            if (here := effect["severity"]) != usual:
                message = (
                    f"“{shortened(effect['text'])}” has severity {here} here, but {usual} at {elsewhere}."
                )
                extent = {"severity": max(counts), "difference": abs(here - usual)}
                yield Finding("effect_rated_differently", message, row, "effect", effect, extent, "severity")


def check_mode_ratios(tree: Tree, path: tuple[Record, ...]) -> Iterator[Finding]:
    """An item with neither a rate nor a ratio is analysed by probability levels, which need none."""
    item = path[-1]
    ratios = [
        mode["mode_ratio"]
        for function in tree.children("function", item["id"])
        for mode in tree.children("failure_mode", function["id"])
    ]
    if ratios and (item["failure_rate"] or any(ratios)):
        total = sum(map(Decimal, filter(None, ratios)), Decimal(0))
        if not ratios_add_up(total):
            message = f"The ratios α of its failure modes add up to {total.normalize():f}, not to 1."
            extent = {"millionths_off": int(abs(total - 1) * 1_000_000)}
            yield Finding("mode_ratios_do_not_add_up", message, Row(path), "item", item, extent)
