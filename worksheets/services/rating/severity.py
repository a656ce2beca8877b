"""Writing agreed severities. They belong to effects, which other rows may share or inherit."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fmea_site.errors import Conflict
from worksheets.checks.findings import place_of
from worksheets.live.updates import with_modes_below
from worksheets.models.rating import RatingRound
from worksheets.rating.coverage import Coverage
from worksheets.rating.rows import find_rows
from worksheets.rows import Row, rows_of_mode
from worksheets.services.edit import Edit
from worksheets.tree import Record


class Reach(NamedTuple):
    """What the severities changed."""

    effects: list[Record]
    rows: list[Record]  # every row whose severity moved
    several: bool  # whether more than one effect of a row changed


def set_severities(
    edit: Edit, round_: RatingRound, severities: Mapping[str, int], coverage: Mapping[str, Coverage]
) -> Reach:
    """By row id. Only effects that were on the ballot change."""
    tree, rows = edit.tree, {id_: coverage[id_].row for id_ in severities}
    mode_ids = {effect["failure_mode"] for id_ in rows for effect in coverage[id_].effects}
    mode_ids |= {row.failure_mode["id"] for row in rows.values() if row.failure_mode}
    modes = with_modes_below(tree, sorted(mode_ids))
    tree.load_with_ancestors({"failure_mode": [mode["id"] for mode in modes]})
    tree.load_below("failure_mode", [mode["id"] for mode in modes])
    before = {row.id: row.risk.severity for mode in modes for row in rows_of_mode(tree, mode)}

    for id_ in rows:
        if not coverage[id_].effects:
            _add_blank_effect(edit, round_, rows[id_], coverage)
    sources = {id_: coverage[id_].effects for id_ in rows}
    changes = _effect_changes(sources, severities, rows=rows)
    effects = [_change_effect(edit, id_, severity) for id_, severity in changes.items()]
    moved = [
        {"id": row.id, "place": place_of(row), "before": before[row.id], "after": row.risk.severity}
        for mode in modes
        for row in rows_of_mode(tree, mode)
        if row.risk.severity != before[row.id]
    ]
    several = any(sum(effect["id"] in changes for effect in own) > 1 for own in sources.values())
    return Reach(effects, moved, several)


def _add_blank_effect(edit: Edit, round_: RatingRound, row: Row, coverage: Mapping[str, Coverage]) -> None:
    """It carries the severity, as in an import, and from now on counts as having been on the ballot."""
    assert row.failure_mode
    if row.cause and row.cause["effects"] is not None:
        message = (
            f"“{place_of(row)}” leads to no effect that could carry a severity. Choose its effects first."
        )
        raise Conflict(message, field="ratings")
    blank = edit.create("effect", {"failure_mode": row.failure_mode["id"]})
    for id_, today in find_rows(edit.tree, list(coverage)).items():
        if not coverage[id_].effects and any(effect["id"] == blank["id"] for effect in today.effects):
            coverage[id_].effects = [blank]
            if stored := round_.bases.get(id_):
                stored["effects"].append(blank["id"])
                stored["sources"].append(blank["id"])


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
