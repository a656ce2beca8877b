"""Adopting a signed result: it becomes the row's current state, from which the next action starts."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from fmea_site.errors import Conflict
from worksheets.basis import Basis, words_of
from worksheets.decisions import COMPLETED
from worksheets.failure_net import highest_severity
from worksheets.rows import Row, decisions_of, row_of_cause, rows_of_mode
from worksheets.tree import Record, Tree

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

_OF_THE_CAUSE = ("occurrence", "detection")


def adoptable_ratings(row: Row, siblings: Sequence[Row], results: dict[str, int]) -> dict[str, int]:
    """Those of the results that adopting would change.

    Severity belongs to the effects. It is taken only where no other row would fall with it.
    """
    own = row.risk.ratings._asdict()
    taken = {factor: rating for factor, rating in results.items() if rating != own[factor]}
    if severity := taken.get("severity"):
        shared = {effect["id"] for other in siblings if other.id != row.id for effect in other.effects}
        above = _effects_above(row, severity)
        if not above or any(effect["id"] in shared or "inherited_from" in effect for effect in above):
            del taken["severity"]
    return taken


class SeverityReach(NamedTuple):
    """What a result's lower severity bears on."""

    effects: list[Record]  # the row's that are above it
    sharing: list[Row]  # the other causes that lead to those, which keep it from being adopted
    inheriting: list[Row]  # the rows further down the failure net, whose inherited effect falls with it


def severity_reach(tree: Tree, row: Row, siblings: Sequence[Row], severity: int) -> SeverityReach:
    effects = _effects_above(row, severity)
    ids = {effect["id"] for effect in effects}
    sharing = [
        other for other in siblings if other.id != row.id and any(each["id"] in ids for each in other.effects)
    ]
    inheriting = {each.id: each for each in _inheriting(tree, row)} if effects else {}
    return SeverityReach(effects, sharing, list(inheriting.values()))


def _inheriting(tree: Tree, row: Row) -> Iterator[Row]:
    """A loop, not recursion: a net may be deep, and may reach one row by many paths."""
    waiting, followed = [row], {row.id}
    while waiting:
        upper = waiting.pop()
        for link in tree.children("failure_link", upper.id) if upper.cause else ():
            mode = tree.get("failure_mode", link["failure_mode"])
            for lower in rows_of_mode(tree, mode) if mode else ():
                others = [effect for effect in lower.effects if effect["id"] != link["id"]]
                if len(others) == len(lower.effects):
                    continue
                yield lower
                own = highest_severity(effect for effect in others if "inherited_from" not in effect)
                if own != lower.risk.severity and lower.id not in followed:
                    followed.add(lower.id)
                    waiting.append(lower)


def adopt(edit: "Edit", action: Record, *, control: str) -> bool:
    """False if the cause already has the result's ratings. `control` is the text of the one it becomes."""
    cause = edit.require("cause", action["cause"])
    row = row_of_cause(edit.tree, cause)
    assert row.failure_mode
    decisions = decisions_of(row, edit.tree.scale)
    if (drift := decisions.drift_of(action)).outdated:
        message = f"This result is outdated. {drift.text} A manager must confirm it before it is adopted."
        raise Conflict(message, field="adopt_ratings", action=action["id"])
    taken = adoptable_ratings(
        row, rows_of_mode(edit.tree, row.failure_mode), decisions.signed_results_of(action)
    )
    if not taken:
        return False

    lowered = _effects_above(row, taken["severity"]) if "severity" in taken else []
    for effect in lowered:
        edit.update("effect", effect["id"], {"severity": taken["severity"]})
    edit.update("cause", cause["id"], {factor: taken[factor] for factor in _OF_THE_CAUSE if factor in taken})

    earlier, before = action["adoption"] or {}, row.risk.ratings._asdict()
    adoption = {
        "seq": edit.seq,
        "before": earlier.get("before", before),
        "after": before | taken,
        "effects": {effect["id"]: effect["severity"] for effect in lowered} | earlier.get("effects", {}),
    }
    # From now on the result holds only while the row is no worse than the result itself.
    basis = _with_ratings(action["basis"], taken)
    if "effects" in basis:
        basis["effects"] = basis["effects"] | {effect["id"]: taken["severity"] for effect in lowered}
    if (controls := basis["words"].get("controls")) is not None:
        controls = sorted({*controls, *words_of(controls=[control])["controls"]})
        basis["words"] = basis["words"] | {"controls": controls}
    _amend(edit, action, basis=basis, adoption=adoption)
    # A result worse than the first ratings was in the revised figures already, so it outdates no other.
    raised = {factor: rating for factor, rating in taken.items() if rating > (before[factor] or 0)}
    for other in row.actions if raised else ():
        if (
            other["id"] != action["id"]
            and other["status"] in COMPLETED
            and not decisions.drift_of(other).outdated
        ):
            seen = other["basis"]["ratings"]
            highest = {factor: max(rating, seen[factor]) for factor, rating in raised.items()}
            _amend(edit, other, basis=_with_ratings(other["basis"], highest))
    return True


def take_back(edit: "Edit", action: Record) -> None:
    """A reopened result no longer counts, so ratings that still stand on it go back to the first ones."""
    if not (adoption := action["adoption"]):
        return
    cause, before, after = edit.require("cause", action["cause"]), adoption["before"], adoption["after"]
    standing = [
        factor
        for factor in _OF_THE_CAUSE
        if cause[factor] and cause[factor] == after[factor] == action[f"result_{factor}"]
    ]

    def if_it_fits(rating: int | None) -> int | None:
        """The worksheet may have adopted a shorter scale since, and a rating is never converted."""
        return rating if rating and rating <= edit.tree.scale.points else None

    edit.update("cause", cause["id"], {factor: if_it_fits(before[factor]) for factor in standing})
    for effect_id, severity in adoption["effects"].items():
        if (effect := edit.get("effect", effect_id)) and effect["severity"] == after["severity"]:
            edit.update("effect", effect_id, {"severity": if_it_fits(severity)})
    for later in list(edit.tree.children("action", cause["id"])):
        if later["adoption"] and later["adoption"]["seq"] > adoption["seq"]:
            _hand_on(edit, action, later)


def _hand_on(edit: "Edit", reopened: Record, later: Record) -> None:
    """A later adoption that started from the reopened result must not lead back to it when it is reopened."""
    first, adoption = reopened["adoption"], later["adoption"]
    before = {
        factor: first["before"][factor]
        for factor, rating in adoption["before"].items()
        if rating and rating == first["after"][factor] == reopened[f"result_{factor}"]
        if rating != adoption["after"][factor]
    }
    effects = {
        id_: first["effects"][id_]
        for id_, severity in adoption["effects"].items()
        if id_ in first["effects"] and severity == first["after"]["severity"]
    }
    handed_on = {"before": adoption["before"] | before, "effects": adoption["effects"] | effects}
    _amend(edit, later, adoption=adoption | handed_on)


def _effects_above(row: Row, severity: int) -> list[Record]:
    return [effect for effect in row.effects if (effect["severity"] or 0) > severity]


def _with_ratings(basis: Basis, ratings: dict[str, int]) -> Basis:
    return basis | {"ratings": basis["ratings"] | ratings}


def _amend(edit: "Edit", action: Record, **fields: object) -> None:
    edit.unlocked.add(action["id"])
    edit.update("action", action["id"], {}, protected=fields)
