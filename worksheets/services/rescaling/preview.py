"""What would change if a worksheet adopted another scale set."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils import timezone

from scales.comparison import LevelChange, changed_levels, changed_properties
from scales.models import ScaleSet
from scales.risk import FACTORS, is_top_severity
from worksheets.checks.findings import place_of
from worksheets.checks.outcome import Outcome, run_checks
from worksheets.models import Worksheet
from worksheets.models.rating import UNFINISHED
from worksheets.rating.wording import ratings_text
from worksheets.rows import Row, build_rows, with_effects_without_cause
from worksheets.services.fields import rating_fields
from worksheets.services.rescaling.fit import LISTED, misfits_of
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record, Tree

CONSEQUENCES = ("flags_gained", "flags_lost", "results_outdated", "findings_gained", "findings_lost")


class Rated(NamedTuple):
    """A row, or the effects of a failure mode that no cause leads to."""

    id: str
    place: str
    severity: int | None
    ratings: set[tuple[str, int | None]]  # by factor, with those of its effects, targets and results


def preview_of(tree: StoredTree, chosen: ScaleSet) -> Record:
    """`tree` is the whole worksheet. Each list is cut to its first entries, with its full `count`."""
    current, rows = tree.worksheet.scale_set, build_rows(tree)
    rated, levels = list(_rated(tree, rows)), changed_levels(current, chosen)
    misfits = list(misfits_of(tree, chosen.scale))
    consequences = (
        {name: [] for name in CONSEQUENCES} if misfits else _consequences(tree, rows, rated, chosen)
    )
    return {
        "seq": tree.worksheet.seq,
        "properties": [change._asdict() for change in changed_properties(current, chosen)],
        "levels": [
            change._asdict() | {"title": change.title, "rows": _cut(_using(change, rated))}
            for change in levels
        ],
        "misfits": {"count": len(misfits), "first": [each.describe(tree) for each in misfits[:LISTED]]},
        **{name: _cut(found) for name, found in consequences.items()},
        "rounds": rounds_rescaled_by(tree.worksheet, chosen),
    }


def _cut(found: Sequence[Record]) -> Record:
    return {"count": len(found), "first": found[:LISTED]}


def _entry(id_: str, row_id: str, place: str, detail: str = "") -> Record:
    return {"id": id_, "row": row_id, "place": place, "detail": detail}


def _rated(tree: Tree, rows: Sequence[Row]) -> Iterator[Rated]:
    of_actions = rating_fields("action").items()
    for row in with_effects_without_cause(rows, tree.scale):
        ratings = {
            *zip(FACTORS, row.risk.ratings, strict=True),
            *(("severity", effect["severity"]) for effect in row.effects),
            *((factor, action[name]) for action in row.actions for name, factor in of_actions),
        }
        yield Rated(row.id, place_of(row), row.risk.severity, ratings)


def _using(change: LevelChange, rated: Sequence[Rated]) -> list[Record]:
    ratings = {(change.factor, rating) for rating in range(change.low, change.high + 1)}
    return [_entry(each.id, each.id, each.place) for each in rated if not ratings.isdisjoint(each.ratings)]


def _consequences(
    tree: Tree, rows: Sequence[Row], rated: Sequence[Rated], chosen: ScaleSet
) -> dict[str, list[Record]]:
    """The worksheet is assessed twice by the usual code, so the preview cannot differ from the outcome."""
    moved = Tree(tree.header | {"scale_set": str(chosen.pk)}, chosen.scale)
    for type_, records in tree.objects().items():
        moved.add_all(type_, records)
    moved_rows, today = build_rows(moved), timezone.localdate()
    before, after = run_checks(tree, rows, today), run_checks(moved, moved_rows, today)
    flags = defaultdict(list)
    for each in rated:
        was, will_be = (is_top_severity(each.severity, side.scale) for side in (tree, moved))
        flags[was, will_be].append(_entry(each.id, each.id, each.place, f"S {each.severity}"))
    return {
        "flags_gained": flags[False, True],
        "flags_lost": flags[True, False],
        "results_outdated": list(_outdated_results(rows, moved_rows)),
        "findings_gained": _open_only_in(after, before),
        "findings_lost": _open_only_in(before, after),
    }


def _outdated_results(rows: Sequence[Row], moved_rows: Sequence[Row]) -> Iterator[Record]:
    for row, moved in zip(rows, moved_rows, strict=True):
        if _outdated_actions(moved) - _outdated_actions(row):
            yield _entry(row.id, row.id, place_of(row), f"{_result_text(row)} becomes {_result_text(moved)}")


def _outdated_actions(row: Row) -> set[str]:
    return {id_ for id_, notice in (row.risk.notices or {}).items() if notice["state"] == "result_outdated"}


def _result_text(row: Row) -> str:
    risk = row.risk
    figures = ratings_text({factor: getattr(risk, f"revised_{factor}") for factor in FACTORS})
    state = "outdated" if risk.result_outdated else "confirmed" if risk.revised_confirmed else "not signed"
    return f"{figures}{f' = {risk.revised_rpn}' if risk.revised_rpn else ''} ({state})"


def _open_only_in(outcome: Outcome, other: Outcome) -> list[Record]:
    known, waived = ({finding.key for finding in found} for found in (other.open, other.waived))
    return [
        _entry(
            each.key, each.row.id, each.place, each.title + (" (its waiver lapses)" * (each.key in waived))
        )
        for each in outcome.open
        if each.key not in known
    ]


def rounds_rescaled_by(worksheet: Worksheet, chosen: ScaleSet) -> list[Record]:
    """The unfinished rounds, each with the factors whose votes could no longer be agreed."""
    unfinished = worksheet.rating_rounds.filter(status__in=UNFINISHED).select_related("scale_set")
    return [
        {"id": str(round_.pk), "title": round_.title, "factors": factors}
        for round_ in unfinished.defer("rows", "bases").order_by("pk")
        if (factors := round_.factors_rescaled_by(chosen))
    ]
