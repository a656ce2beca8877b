"""The one place that turns a worksheet into rows. The editor, the API, reports and exports all use it.

A row is one cause, or a failure mode, function or item with nothing below it yet.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from scales.risk import FACTORS, Ratings, Scale, action_priority, is_top_severity, rpn
from worksheets.basis import Basis, Words, basis_of, words_of
from worksheets.decisions import COMPLETED as COMPLETED
from worksheets.decisions import DECIDED, Decisions, Notice
from worksheets.decisions import DROPPED as DROPPED
from worksheets.failure_net import effects_of, highest_severity, narrowed
from worksheets.tree import Record, Tree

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
    # The revised figures are what is expected. These rest only on signed results that still hold.
    achieved_severity: int | None = None
    achieved_occurrence: int | None = None
    achieved_detection: int | None = None
    achieved_rpn: int | None = None
    achieved_action_priority: str | None = None
    result_outdated: bool = False
    decision_outdated: bool = False
    notices: dict[str, Notice] | None = None  # by the id of each action that needs another look
    severity_without_cause: int | None = None  # the highest among the mode's effects that no cause leads to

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
    effects_without_cause: Sequence[Record] = ()  # its failure mode's, on the last row of that mode

    @property
    def id(self) -> str:
        return str((self.cause or self.failure_mode or self.function or self.items[-1])["id"])

    @property
    def item_path(self) -> list[str]:
        return [item["name"] for item in self.items]

    def notice_of(self, action: Record) -> Notice | None:
        return self.risk.notices.get(action["id"]) if self.risk.notices else None

    def as_json(self) -> dict[str, Any]:
        function, mode, cause = self.function or {}, self.failure_mode or {}, self.cause or {}
        return {
            "id": self.id,
            "item_path": self.item_path,
            "function": function.get("text"),
            "failure_mode": mode.get("text"),
            "effects": [effect["text"] for effect in self.effects],
            "effects_without_cause": [effect["text"] for effect in self.effects_without_cause],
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


def with_effects_without_cause(rows: Iterable[Row], scale: Scale) -> Iterator[Row]:
    """The rows, and one more for each failure mode with effects that no cause leads to. Those still count."""
    for row in rows:
        yield row
        if effects := row.effects_without_cause:
            risk = assess(Ratings(highest_severity(effects)), (), scale)
            yield Row(row.items, row.function, row.failure_mode, effects, risk=risk)


def _rows_of_mode(tree: Tree, items: tuple[Record, ...], function: Record, mode: Record) -> Iterator[Row]:
    assessed, without_cause = _assessed(tree, mode)
    for number, (cause, effects, actions, risk) in enumerate(assessed, 1):
        controls = tree.children("control", cause["id"]) if cause else ()
        rest = without_cause if number == len(assessed) else ()
        yield Row(items, function, mode, effects, cause, controls, actions, risk, rest)


def risks_of_mode(tree: Tree, mode: Record) -> dict[str, Risk]:
    """By the id of each of its rows, reading nothing that does not bear on them."""
    return {(cause or mode)["id"]: risk for cause, _, _, risk in _assessed(tree, mode)[0]}


_Assessed = tuple[Record | None, Sequence[Record], Sequence[Record], Risk]


def _assessed(tree: Tree, mode: Record) -> tuple[list[_Assessed], Sequence[Record]]:
    """The cause, effects, actions and risk of each of the mode's rows, and the effects that are in none."""
    effects, causes = effects_of(tree, mode["id"]), tree.children("cause", mode["id"])
    worst = highest_severity(effects)
    if not causes:
        return [(None, effects, (), assess(Ratings(worst), (), tree.scale))], ()
    without_cause = _without_cause(effects, causes)
    unreached = highest_severity(without_cause) if without_cause else None
    assessed: list[_Assessed] = []
    for cause in causes:
        led_to, severity = effects, worst
        if cause["effects"] is not None:
            led_to = narrowed(effects, cause)
            severity = highest_severity(led_to)
        actions = tree.children("action", cause["id"])
        words = partial(_words_around, tree, cause, led_to) if actions else None
        ratings = Ratings(severity, cause["occurrence"], cause["detection"])
        risk = assess(ratings, actions, tree.scale, words, led_to)
        assessed.append(
            (cause, led_to, actions, risk._replace(severity_without_cause=unreached) if unreached else risk)
        )
    return assessed, without_cause


def _without_cause(effects: Sequence[Record], causes: Sequence[Record]) -> Sequence[Record]:
    reached: set[str] = set()
    for cause in causes:
        if cause["effects"] is None:
            return ()
        reached.update(cause["effects"])
    return [effect for effect in effects if effect["id"] not in reached]


def assess(
    ratings: Ratings,
    actions: Sequence[Record],
    scale: Scale,
    words: Callable[[Record], Words] | None = None,
    effects: Sequence[Record] | None = None,
) -> Risk:
    """Without `words` and `effects`, a decision is compared by the row's ratings and scales alone."""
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
    if not any(action["status"] in DECIDED for action in actions):
        return Risk(*own)._replace(target_action_priority=target)
    decisions = Decisions(ratings, actions, scale, words, effects)
    notices = decisions.notices
    states = {notice["state"] for notice in notices.values()}
    return Risk(
        *own,
        *_figures(decisions.revised, scale),
        decisions.confirmed,
        target,
        *_figures(decisions.achieved, scale),
        "result_outdated" in states,
        "decision_outdated" in states,
        notices or None,
    )


def _figures(
    ratings: Ratings | None, scale: Scale
) -> tuple[int | None, int | None, int | None, int | None, str | None]:
    if ratings is None:
        return None, None, None, None, None
    return *ratings, rpn(ratings, scale), action_priority(ratings, scale)


def decisions_of(row: Row, scale: Scale) -> Decisions:
    return Decisions(row.risk.ratings, row.actions, scale, partial(_words_in, row), row.effects)


def basis_of_row(row: Row, scale: Scale, action: Record | None = None) -> Basis:
    """The row as it stands: what a decision made now rests on, and what an earlier one is compared with."""
    return basis_of(row.risk.ratings, scale, _words_in(row, action), row.effects if action else None)


def basis_of_action(tree: Tree, action: Record, *, seq: int) -> Basis:
    """To store with a decision that is made in the change `seq`."""
    cause = tree.parent("action", action)
    assert cause
    effects = effects_of_cause(tree, cause)
    words = _words_around(tree, cause, effects, action)
    return basis_of(ratings_of_cause(tree, cause), tree.scale, words, effects) | {"seq": seq}


def effects_of_cause(tree: Tree, cause: Record) -> Sequence[Record]:
    return narrowed(effects_of(tree, cause["failure_mode"]), cause)


def ratings_of_cause(tree: Tree, cause: Record) -> Ratings:
    severity = highest_severity(effects_of_cause(tree, cause))
    return Ratings(severity, cause["occurrence"], cause["detection"])


def _words_around(tree: Tree, cause: Record, effects: Sequence[Record], action: Record) -> Words:
    mode, function, item = (record for _, record in islice(tree.ancestors("cause", cause), 3))
    return _words_in(
        Row((item,), function, mode, effects, cause, tree.children("control", cause["id"])), action
    )


def _words_in(row: Row, action: Record | None) -> Words:
    def texts(*records: Record | None) -> list[str]:
        return [record["text"] for record in records if record]

    return words_of(
        item=[row.items[-1]["name"]],
        function=texts(row.function),
        failure_mode=texts(row.failure_mode),
        effects=texts(*row.effects),
        cause=texts(row.cause),
        controls=texts(*row.controls),
        action=texts(action),
    )


def targeted_ratings(ratings: Ratings, actions: Sequence[Record]) -> Ratings | None:
    """Each factor's lowest target among the actions not dropped, or else its own. None with no target."""
    pursued = [action for action in actions if action["status"] not in DROPPED]
    lowest = {
        factor: min(targets)
        for factor in FACTORS
        if (targets := [target for action in pursued if (target := action.get(f"target_{factor}"))])
    }
    return ratings._replace(**lowest) if lowest else None


def ranked(rows: Iterable[Row]) -> list[Row]:
    """The rated rows, worst first. Ties go to the higher S, then the higher O, then worksheet order."""
    rated = [row for row in rows if row.risk.rpn is not None]
    return sorted(rated, key=lambda row: (row.risk.rpn, row.risk.severity, row.risk.occurrence), reverse=True)
