"""The one place that turns a worksheet into rows. The editor, the API, reports and exports all use it.

A row is one cause, or a failure mode, function or item with nothing below it yet.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from scales.risk import FACTORS, Ratings, Scale, action_priority, is_top_severity, rpn
from worksheets.failure_net import effects_of, highest_severity, narrowed
from worksheets.tree import Record, Tree

COMPLETED = ("done", "closed")
DROPPED = ("not_implemented", "no_action_needed")
ACTION_FIELDS = ("id", "text", "owner", "owner_text", "due", "due_text", "status", "taken")


class Risk(NamedTuple):
    """What the arithmetic says of a row. What is unrated is None."""

    severity: int | None = None
    occurrence: int | None = None
    detection: int | None = None
    rpn: int | None = None
    action_priority: str | None = None
    top_severity: bool = False
    revised_severity: int | None = None
    revised_occurrence: int | None = None
    revised_detection: int | None = None
    revised_rpn: int | None = None
    revised_action_priority: str | None = None
    revised_confirmed: bool = False
    target_action_priority: str | None = None

    @property
    def ratings(self) -> Ratings:
        return Ratings(self.severity, self.occurrence, self.detection)


@dataclass(slots=True)
class Row:
    items: tuple[Record, ...]  # from the top level down
    function: Record | None = None
    failure_mode: Record | None = None
    effects: Sequence[Record] = ()  # the ones that this row leads to
    cause: Record | None = None
    controls: Sequence[Record] = ()
    actions: Sequence[Record] = ()
    risk: Risk = Risk()  # noqa: RUF009 (immutable)

    @property
    def id(self) -> str:
        return str((self.cause or self.failure_mode or self.function or self.items[-1])["id"])

    @property
    def item_path(self) -> list[str]:
        return [item["name"] for item in self.items]

    def as_json(self) -> dict[str, Any]:
        function, mode, cause = self.function or {}, self.failure_mode or {}, self.cause or {}
        return {
            "id": self.id,
            "item_path": self.item_path,
            "function": function.get("text"),
            "failure_mode": mode.get("text"),
            "effects": [effect["text"] for effect in self.effects],
            "cause": cause.get("text"),
            **self.risk._asdict(),
            "requirement": function.get("requirement"),
            "category": mode.get("category"),
            "classification": mode.get("classification"),
            "remarks": cause.get("remarks"),
            "controls": [{"kind": control["kind"], "text": control["text"]} for control in self.controls],
            "actions": [{name: action.get(name) for name in ACTION_FIELDS} for action in self.actions],
            "item_id": self.items[-1]["id"],
            "function_id": function.get("id"),
            "failure_mode_id": mode.get("id"),
            "cause_id": cause.get("id"),
        }


def build_rows(tree: Tree) -> list[Row]:
    """Every row, in worksheet order: an item's own functions come before the items inside it."""
    return [row for item in tree.children("item", None) for row in _rows_of_item(tree, (item,))]


def _rows_of_item(tree: Tree, items: tuple[Record, ...]) -> Iterator[Row]:
    functions, inner_items = (
        tree.children("function", items[-1]["id"]),
        tree.children("item", items[-1]["id"]),
    )
    if not functions and not inner_items:
        yield Row(items)
    for function in functions:
        modes = tree.children("failure_mode", function["id"])
        if not modes:
            yield Row(items, function)
        for mode in modes:
            yield from _rows_of_mode(tree, items, function, mode)
    for item in inner_items:
        yield from _rows_of_item(tree, (*items, item))


def rows_of_mode(tree: Tree, mode: Record) -> list[Row]:
    function, *items = (record for _, record in tree.ancestors("failure_mode", mode))
    return list(_rows_of_mode(tree, tuple(reversed(items)), function, mode))


def row_of_cause(tree: Tree, cause: Record) -> Row:
    mode = tree.parent("cause", cause)
    assert mode
    return next(row for row in rows_of_mode(tree, mode) if row.id == cause["id"])


def _rows_of_mode(tree: Tree, items: tuple[Record, ...], function: Record, mode: Record) -> Iterator[Row]:
    for cause, effects, actions, risk in _assessed(tree, mode):
        controls = tree.children("control", cause["id"]) if cause else ()
        yield Row(items, function, mode, effects, cause, controls, actions, risk)


def risks_of_mode(tree: Tree, mode: Record) -> dict[str, Risk]:
    """By the id of each of its rows, reading nothing that does not bear on them."""
    return {(cause or mode)["id"]: risk for cause, _, _, risk in _assessed(tree, mode)}


def _assessed(
    tree: Tree, mode: Record
) -> Iterator[tuple[Record | None, Sequence[Record], Sequence[Record], Risk]]:
    """The cause, effects, actions and risk of each of the mode's rows."""
    effects, causes = effects_of(tree, mode["id"]), tree.children("cause", mode["id"])
    worst = highest_severity(effects)
    if not causes:
        yield None, effects, (), assess(Ratings(worst), (), tree.scale)
    for cause in causes:
        led_to, severity = effects, worst
        if cause["effects"] is not None:
            led_to = narrowed(effects, cause)
            severity = highest_severity(led_to)
        actions, ratings = (
            tree.children("action", cause["id"]),
            Ratings(severity, cause["occurrence"], cause["detection"]),
        )
        yield cause, led_to, actions, assess(ratings, actions, tree.scale)


def assess(ratings: Ratings, actions: Sequence[Record], scale: Scale) -> Risk:
    own = (
        *ratings,
        rpn(ratings, scale),
        action_priority(ratings, scale),
        is_top_severity(ratings.severity, scale),
    )
    if not actions:
        return Risk(*own)
    targeted = targeted_ratings(ratings, actions)
    target = action_priority(targeted, scale) if targeted else None
    sources = _latest_results(actions)
    if not sources:
        return Risk(*own)._replace(target_action_priority=target)
    revised = ratings._replace(**{factor: action[f"result_{factor}"] for factor, action in sources.items()})
    confirmed = all(action["status"] == "closed" for action in sources.values())
    return Risk(*own, *revised, rpn(revised, scale), action_priority(revised, scale), confirmed, target)


def targeted_ratings(ratings: Ratings, actions: Sequence[Record]) -> Ratings | None:
    """Each factor's lowest target among the actions not dropped, or else its own. None with no target."""
    pursued = [action for action in actions if action["status"] not in DROPPED]
    lowest = {
        factor: min(targets)
        for factor in FACTORS
        if (targets := [target for action in pursued if (target := action.get(f"target_{factor}"))])
    }
    return ratings._replace(**lowest) if lowest else None


def _latest_results(actions: Sequence[Record]) -> dict[str, Record]:
    """For each factor, the most recently completed action whose result states it."""
    completed = [action for action in actions if action["status"] in COMPLETED]
    completed.sort(key=lambda action: action["completed_at"] or "")
    return {factor: action for action in completed for factor in FACTORS if action[f"result_{factor}"]}


def ranked(rows: Iterable[Row]) -> list[Row]:
    """The rated rows, worst first. Ties go to the higher S, then the higher O, then worksheet order."""
    rated = [row for row in rows if row.risk.rpn is not None]
    return sorted(rated, key=lambda row: (row.risk.rpn, row.risk.severity, row.risk.occurrence), reverse=True)
