"""Writing a round's agreed ratings into the worksheet.

Occurrence and detection are the cause's own. Severity belongs to effects, which other causes may share
and lower failure modes may inherit, so an agreement that reaches further must first be confirmed.
"""

from collections.abc import Mapping, Sequence
from typing import Any
from uuid import UUID

import orjson

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict, Invalid
from fmea_site.values import clean_text
from worksheets.checks.findings import place_of
from worksheets.live.updates import with_modes_below
from worksheets.models.rating import RatingRound, RoundStatus
from worksheets.rating.results import AGREEMENT, results_of
from worksheets.rating.rows import find_rows, name_of, severity_sources
from worksheets.rows import Row, rows_of_mode
from worksheets.services.edit import Edit
from worksheets.services.log import content_hash
from worksheets.services.rating.holding import clean_ratings, holding
from worksheets.tree import Record

MAX_REASON = 2000


class Unconfirmed(Conflict):
    """Takes the `effects` and other `rows` that would change, and the `confirmation` to send back."""

    code = "unconfirmed"


def agree(
    round_id: UUID | str, *, actor: Actor, ratings: Any, reason: Any = None, confirmation: Any = None
) -> RatingRound:
    """All or none. A row that states no factor takes the proposed ones; a null factor stays as it is."""
    with holding(round_id, actor=actor, status=RoundStatus.REVEALED) as (edit, round_):
        agreed = _agreed(round_, ratings)
        reason = clean_text("" if reason is None else reason, field="reason", limit=MAX_REASON).strip()
        if round_.scale_set_id != edit.worksheet.scale_set_id:
            raise Conflict("The worksheet has adopted other scales since this vote. Open a new round.")
        asked, rows = {row["id"]: row for row in round_.rows}, find_rows(edit.tree, list(agreed))
        for id_, values in agreed.items():
            if id_ not in rows:
                raise Conflict(
                    f"“{name_of(asked[id_])[:80]}” is no longer in the worksheet.", field="ratings"
                )
            if own := {factor: rating for factor, rating in values.items() if factor != "severity"}:
                edit.update("cause", id_, own)
            edit.note(
                AGREEMENT, id_, name_of(asked[id_]), {"round": str(round_.pk), **values, "reason": reason}
            )
        severities = {id_: values["severity"] for id_, values in agreed.items() if "severity" in values}
        groups = {asked[id_]["severity_group"] for id_ in severities}
        voted_on = {id_ for id_, row in asked.items() if row["severity_group"] in groups}
        _set_severities(edit, severities, voted_on=voted_on, confirmation=confirmation)
        round_.seqs = [*round_.seqs, edit.seq]
        round_.save(update_fields=["seqs"])
        return round_


def _agreed(round_: RatingRound, ratings: Any) -> dict[str, dict[str, int]]:
    stated = clean_ratings(round_, ratings, field="ratings")
    if not stated:
        raise Invalid("Name at least one row.", field="ratings")
    tallies = {row["id"]: row for row in results_of(round_).rows}
    agreed = {}
    for row, values in stated:
        tally = tallies[row["id"]]
        proposed = {factor: tally[factor]["proposed"] for factor in row["factors"] if tally[factor]}
        agreed[row["id"]] = {factor: rating for factor, rating in (values or proposed).items() if rating}
        if not agreed[row["id"]]:
            raise Invalid(f"Set a rating for “{name_of(row)[:80]}”.", field="ratings")
    return agreed


def _set_severities(
    edit: Edit, severities: Mapping[str, int], *, voted_on: set[str], confirmation: Any
) -> None:
    tree, ids = edit.tree, list(severities)
    rows = find_rows(tree, ids).values()
    mode_ids = {effect["failure_mode"] for row in rows for effect in severity_sources(tree, row)}
    modes = with_modes_below(
        tree, sorted(mode_ids | {row.failure_mode["id"] for row in rows if row.failure_mode})
    )
    tree.load_with_ancestors({"failure_mode": [mode["id"] for mode in modes]})
    tree.load_below("failure_mode", [mode["id"] for mode in modes])
    before = {row.id: row.risk.severity for mode in modes for row in rows_of_mode(tree, mode)}

    sources = {id_: _sources(edit, id_) for id_ in ids}
    changes = _effect_changes(sources, severities, rows={row.id: row for row in rows})
    effects = [_change_effect(edit, id_, severity) for id_, severity in changes.items()]
    others = [
        {"id": row.id, "place": place_of(row), "before": before[row.id], "after": row.risk.severity}
        for mode in modes
        for row in rows_of_mode(tree, mode)
        if row.id not in voted_on and row.risk.severity != before[row.id]
    ]
    several = any(sum(effect["id"] in changes for effect in own) > 1 for own in sources.values())
    # Not over the effects' ids: a blank effect made here gets a new one at each try.
    seen = [[effect["place"], effect["text"], effect["before"], effect["after"]] for effect in effects]
    expected = content_hash(orjson.dumps([seen, others]).decode())
    if (others or several) and confirmation != expected:
        count = f"{len(others):,} other row{'' if len(others) == 1 else 's'}"
        reach = f"the severity of {count}" if others else "several effects"
        raise Unconfirmed(
            f"Severity belongs to effects, so this also changes {reach}.",
            field="confirmation",
            effects=effects,
            rows=others,
            confirmation=expected,
        )


def _sources(edit: Edit, row_id: str) -> list[Record]:
    """A row with no effect gets a blank one to carry its severity, as in an import."""
    row = find_rows(edit.tree, [row_id])[row_id]
    assert row.failure_mode
    if sources := severity_sources(edit.tree, row):
        return sources
    if row.cause and row.cause["effects"] is not None:
        message = (
            f"“{place_of(row)}” leads to no effect that could carry a severity. Choose its effects first."
        )
        raise Conflict(message, field="ratings")
    return [edit.create("effect", {"failure_mode": row.failure_mode["id"]})]


def _effect_changes(
    sources: Mapping[str, Sequence[Record]], severities: Mapping[str, int], *, rows: Mapping[str, Row]
) -> dict[str, int]:
    """Effects above a row's agreed severity come down to it, or else its worst effect goes up."""
    ceilings: dict[str, int] = {}
    for row_id, effects in sources.items():
        for effect in effects:
            ceilings[effect["id"]] = min(severities[row_id], ceilings.get(effect["id"], severities[row_id]))
    old = {effect["id"]: effect["severity"] or 0 for effects in sources.values() for effect in effects}
    new = {id_: min(severity, ceilings[id_]) for id_, severity in old.items()}
    for row_id, effects in sources.items():
        free = [effect["id"] for effect in effects if ceilings[effect["id"]] == severities[row_id]]
        if not free:
            message = (
                f"“{place_of(rows[row_id])}” cannot have severity {severities[row_id]}: it shares "
                "its effects with a row that is to have a lower one. Agree them one at a time."
            )
            raise Conflict(message, field="ratings")
        new[max(free, key=new.__getitem__)] = severities[row_id]
    return {id_: severity for id_, severity in new.items() if severity != old[id_]}


def _change_effect(edit: Edit, effect_id: str, severity: int) -> Record:
    effect = edit.require("effect", effect_id)
    edit.update("effect", effect_id, {"severity": severity})
    mode_id = effect["failure_mode"]
    place = place_of(find_rows(edit.tree, [mode_id])[mode_id])
    return {
        "id": effect_id,
        "text": effect["text"],
        "place": place,
        "before": effect["severity"],
        "after": severity,
    }
