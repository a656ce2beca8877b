"""What accepting a row's medians would write, given today's worksheet and what has been agreed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from worksheets.rating.coverage import Coverage
from worksheets.tree import Record

OTHER_SCALES = "The worksheet has adopted other scales for {} since this vote. Open a new round."
NO_EFFECT_COVERED = "None of the effects that it leads to now was on the ballot, so it takes no severity."


class Proposal(NamedTuple):
    ratings: dict[str, int]
    held_back: dict[str, str]  # by factor, why its median is not among them


def proposal_for(row: Record, rows: Sequence[Record], coverage: Mapping[str, Coverage]) -> Proposal:
    """`row` is one of a round's result `rows`, and is still in the worksheet."""
    medians = {factor: row[factor]["proposed"] for factor in row["factors"] if row[factor]}
    held_back = not_covered(coverage[row["id"]])
    if "severity" in medians and (standing := _standing_severity(row, rows, coverage)):
        where = "this row" if standing["row"] == row["id"] else f"“{standing['row_name'][:80]}”"
        reason = (
            f"Severity {standing['severity']} was agreed on {where}. No median of these effects replaces it."
        )
        held_back.setdefault("severity", reason)
    return Proposal({factor: medians[factor] for factor in medians if factor not in held_back}, held_back)


def not_covered(coverage: Coverage) -> dict[str, str]:
    """The factors on which nothing can be agreed, each with the reason."""
    rescaled = coverage.drift.rescaled
    reasons = dict.fromkeys(rescaled, OTHER_SCALES.format(", ".join(rescaled)))
    return reasons if coverage.takes_severity else {"severity": NO_EFFECT_COVERED} | reasons


def _standing_severity(
    row: Record, rows: Sequence[Record], coverage: Mapping[str, Coverage]
) -> Record | None:
    """The agreed severity of another row that this row's median would replace."""
    median, own = row["severity"]["proposed"], coverage[row["id"]].effects
    after = {effect["id"]: min(effect["severity"] or 0, median) for effect in own}
    if after:
        after[max(after, key=after.__getitem__)] = median
    for other in rows:
        if other is row or not (agreed := other["agreed_severity"]):
            continue
        effects = coverage[other["id"]].effects if other["id"] in coverage else ()
        now = {effect["id"]: effect["severity"] or 0 for effect in effects}
        moves = bool(now) and max(now.values()) != max(after.get(id_, now[id_]) for id_ in now)
        if moves or other["severity_group"] == row["severity_group"]:
            return dict(agreed)
    return None
