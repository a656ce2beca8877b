"""Writing a round's agreed ratings into the worksheet.

An agreement must be confirmed first if it goes beyond what the room saw: if its row was reworded since the
ballot, if its severity reaches other rows, or if it lowers a rating that was raised since, or a severity
that was agreed on another row.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Any
from uuid import UUID

import orjson

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict, Invalid
from fmea_site.values import clean_text
from worksheets.basis import Drift
from worksheets.failure_net import highest_severity
from worksheets.models.rating import RatingRound, RoundStatus
from worksheets.rating.coverage import Coverage, coverage_of
from worksheets.rating.proposals import not_covered, proposal_for
from worksheets.rating.results import AGREEMENT, agreed_ratings, results_of, with_current
from worksheets.rating.rows import name_of, rewordings
from worksheets.services.edit import Edit
from worksheets.services.log import content_hash
from worksheets.services.rating.holding import clean_ratings, holding
from worksheets.services.rating.severity import Reach, set_severities
from worksheets.tree import Record

MAX_REASON = 2000

Agreed = dict[str, dict[str, int]]  # by row id, then by factor


class Unconfirmed(Conflict):
    """Takes `effects` and `rows` that would change, what was `reworded` or `raised`, and a `confirmation`."""

    code = "unconfirmed"


def agree(
    round_id: UUID | str,
    *,
    actor: Actor,
    ratings: Any,
    reason: Any = None,
    confirmation: Any = None,
    check: Callable[[list[Record]], None] | None = None,
) -> RatingRound:
    """All or none. A row that states no factor takes the proposed ones; a null factor stays as it is.

    Under the lock, `check` gets the rows of `with_current`, and may refuse.
    """
    with holding(round_id, actor=actor, status=RoundStatus.REVEALED) as (edit, round_):
        stated = {row["id"]: values for row, values in clean_ratings(round_, ratings, field="ratings")}
        if not stated:
            raise Invalid("Name at least one row.", field="ratings")
        reason = clean_text("" if reason is None else reason, field="reason", limit=MAX_REASON).strip()
        results = results_of(round_)
        if check:
            check(with_current(results))
        rows, coverage = (
            {row["id"]: row for row in results.rows},
            coverage_of(edit.tree, round_.rows, round_.bases),
        )
        if not (agreed := _agreed(stated, rows, coverage)):
            return round_
        for id_, values in agreed.items():
            if own := {factor: rating for factor, rating in values.items() if factor != "severity"}:
                edit.update("cause", id_, own)
        severities = {id_: values["severity"] for id_, values in agreed.items() if "severity" in values}
        reach = set_severities(edit, round_, severities, coverage)
        _require_confirmation(agreed, rows, coverage, reach, confirmation)
        moved = dict(_moved_agreements(edit, severities, rows, coverage))
        for id_, values in agreed.items():
            facts = {"round": str(round_.pk), **values, "reason": reason, **_remarks(values, coverage[id_])}
            if id_ in severities and (apart := _rows_apart(id_, rows, coverage)):
                facts["rows_apart"] = apart
            if moved and id_ in severities:
                facts["other_rows"], moved = moved, {}
            edit.note(AGREEMENT, id_, name_of(rows[id_]), facts)
        round_.seqs = [*round_.seqs, edit.seq]
        round_.save(update_fields=["seqs", "bases"])
        return round_


def _agreed(
    stated: Mapping[str, Record], rows: Mapping[str, Record], coverage: Mapping[str, Coverage]
) -> Agreed:
    """Leaves out a row whose only median is a severity that has been agreed already."""
    chosen = {rows[id_]["severity_group"] for id_, values in stated.items() if values.get("severity")}
    agreed = {}
    for id_, values in stated.items():
        row, name = rows[id_], f"“{name_of(rows[id_])[:80]}”"
        if id_ not in coverage:
            raise Conflict(f"{name} is no longer in the worksheet.", field="ratings")
        medians = {factor: row[factor]["proposed"] for factor in row["factors"] if row[factor]}
        wanted = {factor: rating for factor, rating in (values or medians).items() if rating}
        if not wanted:
            raise Invalid(f"Set a rating for {name}.", field="ratings")
        refused = [why for factor, why in not_covered(coverage[id_]).items() if factor in wanted]
        if refused and (values or len(refused) == len(wanted)):
            raise Conflict(f"{name}: {refused[0]}", field="ratings")
        if not values:
            wanted = proposal_for(row, list(rows.values()), coverage).ratings
            if row["severity_group"] in chosen:
                wanted.pop("severity", None)
        if wanted:
            agreed[id_] = wanted
    return agreed


def _require_confirmation(
    agreed: Agreed, rows: Mapping[str, Record], coverage: Mapping[str, Coverage], reach: Reach, given: Any
) -> None:
    reworded = [
        {"id": id_, "name": name_of(rows[id_]), **change}
        for id_, values in agreed.items()
        for change in rewordings(rows[id_], coverage[id_].row, coverage[id_].reworded_for(values))
    ]
    groups = {rows[id_]["severity_group"] for id_, values in agreed.items() if "severity" in values}

    def is_expected(moved: Record) -> bool:
        """A row that shared the vote follows it, unless a higher severity was agreed on that very row."""
        row = rows.get(moved["id"])
        if row is None or row["severity_group"] not in groups:
            return False
        standing = row["agreed_severity"]
        is_own = standing and standing["row"] == row["id"] and "severity" not in agreed.get(row["id"], {})
        return not (is_own and moved["after"] < standing["severity"])

    others = [moved for moved in reach.rows if not is_expected(moved)]
    reasons = ["The wording has changed since the vote."] if reworded else []
    raised = list(_raised_ratings(agreed, rows, coverage))
    if raised:
        reasons.append("This lowers a rating that was raised since the round was opened.")
    if others or reach.several:
        count = f"{len(others):,} other row{'' if len(others) == 1 else 's'}"
        further = f"the severity of {count}" if others else "several effects"
        reasons.append(f"Severity belongs to effects, so this also changes {further}.")
    # Not over the effects' ids: a blank effect made here gets a new one at each try.
    seen = [[effect["place"], effect["text"], effect["before"], effect["after"]] for effect in reach.effects]
    expected = content_hash(orjson.dumps([seen, others, reworded, raised]).decode())
    if reasons and given != expected:
        raise Unconfirmed(
            " ".join(reasons),
            field="confirmation",
            effects=reach.effects,
            rows=others,
            reworded=reworded,
            raised=raised,
            confirmation=expected,
        )


def _raised_ratings(
    agreed: Agreed, rows: Mapping[str, Record], coverage: Mapping[str, Coverage]
) -> Iterator[Record]:
    for id_, values in agreed.items():
        for factor, (then, now) in coverage[id_].raised(agreed_ratings(rows[id_])).items():
            if values.get(factor, now) < now:
                about = {"id": id_, "name": name_of(rows[id_]), "factor": factor}
                yield about | {"at_opening": then or None, "before": now, "after": values[factor]}


def _rows_apart(row_id: str, rows: Mapping[str, Record], coverage: Mapping[str, Coverage]) -> list[str]:
    """Rows that shared this row's vote on severity, but have since been deleted or left its effects."""
    own = {effect["id"] for effect in coverage[row_id].effects}
    sharing = {id_ for id_, each in coverage.items() if any(effect["id"] in own for effect in each.effects)}
    group = rows[row_id]["severity_group"]
    return sorted(id_ for id_, row in rows.items() if row["severity_group"] == group and id_ not in sharing)


def _moved_agreements(
    edit: Edit, severities: Mapping[str, int], rows: Mapping[str, Record], coverage: Mapping[str, Coverage]
) -> Iterator[tuple[str, int]]:
    """Rows that took another vote and had an agreed severity, which these severities have just replaced."""
    groups = {rows[id_]["severity_group"] for id_ in severities}
    for id_, covered in coverage.items():
        if rows[id_]["agreed_severity"] and rows[id_]["severity_group"] not in groups:
            now = highest_severity(edit.require("effect", effect["id"]) for effect in covered.effects)
            if now and now != highest_severity(covered.effects):
                yield id_, now


def _remarks(values: Mapping[str, int], coverage: Coverage) -> Record:
    remarks = {
        "changed": Drift(reworded=coverage.reworded_for(values)).text,
        "other_effects": [effect["text"] for effect in coverage.others] if "severity" in values else [],
    }
    return {name: remark for name, remark in remarks.items() if remark}
