"""Are the failures listed, from each item down to its causes?"""

from collections.abc import Iterator, Sequence

from worksheets.checks.findings import Finding, is_written, on_row, shortened
from worksheets.checks.scope import Mode
from worksheets.rows import Row
from worksheets.tree import Record, Tree

CODES = (
    "item_without_function",
    "function_without_failure_mode",
    "failure_mode_without_effect",
    "failure_mode_without_cause",
    "cause_without_effect",
)


def check_items(tree: Tree, paths: Sequence[tuple[Record, ...]]) -> Iterator[Finding]:
    """An item that is divided into others in scope is analysed through them."""
    divided = {outer["id"] for path in paths for outer in path[:-1]}
    for path in paths:
        item, functions = path[-1], tree.children("function", path[-1]["id"])
        extent = {"intolerable": int(item["screening"] == "intolerable")}
        if not functions and item["id"] not in divided:
            message = "Say what it must do, or screen it out with a reason."
            yield Finding("item_without_function", message, Row(path), "item", item, extent)
        for function in functions:
            if not tree.children("failure_mode", function["id"]):
                row, message = Row(path, function), "List how this function can fail."
                yield Finding("function_without_failure_mode", message, row, "function", function, extent)


def check_mode(tree: Tree, mode: Mode) -> Iterator[Finding]:
    if not any("inherited_from" in effect or is_written(effect) for effect in mode.row.effects):
        message = "No effect is written down. Say what happens when it fails this way."
        yield on_row("failure_mode_without_effect", message, mode.row)
    if not any(_is_named(tree, row.cause) for row in mode.rows if row.cause):
        message = "No cause is written down. Say why it could fail this way."
        yield on_row("failure_mode_without_cause", message, mode.row)
    for row in mode.rows:
        if row.cause and row.cause["effects"] is not None and not row.effects:
            message = "It is narrowed to none of its failure mode's effects, so it has no severity."
            yield on_row(
                "cause_without_effect", message, row, "effects", severity=mode.row.risk.severity or 0
            )


def check_effects_without_cause(row: Row) -> Iterator[Finding]:
    """Such an effect is in no RPN, so its severity would otherwise go unseen."""
    mode = Row(row.items, row.function, row.failure_mode, row.effects_without_cause)
    for effect in mode.effects:
        if effect["severity"] or is_written(effect):
            name = f"“{shortened(effect['text'])}”" if is_written(effect) else "an unnamed effect"
            rated = f" (severity {effect['severity']})" if effect["severity"] else ""
            message = f"No cause leads to {name}{rated}. Add a cause, or let an existing one lead to it."
            extent = {"severity": effect["severity"] or 0}
            yield Finding("effect_without_cause", message, mode, "effect", effect, extent)


def _is_named(tree: Tree, cause: Record) -> bool:
    return is_written(cause) or bool(tree.children("failure_link", cause["id"]))
