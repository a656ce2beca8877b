"""What the rows of one version add up to: the matrix, priorities, and risk before and after actions."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, TypedDict

from reports.analysis.ranking import item_label, text_of
from reports.analysis.stages import RATINGS_AT, achieved_ratings, expected_ratings, is_revised, target_ratings
from scales.risk import Ratings, Scale, action_priority, is_top_severity, rpn
from worksheets.rows import Row, targeted_ratings, with_effects_without_cause

PRIORITIES = ("H", "M", "L")
STAGES = tuple(RATINGS_AT)


class StageTotals(TypedDict):
    total: int
    highest: int | None
    top_severities: int
    priorities: dict[str, int] | None


class Totals(TypedDict):
    rows: int
    rated: int
    unrated: int
    provisional: int
    outdated: int
    original: StageTotals
    target: StageTotals
    expected: StageTotals
    achieved: StageTotals


class MatrixCell(TypedDict):
    severity: int
    occurrence: int
    rows: int
    highest_priority: str | None
    top_severity: bool


def totals_of(rows: Sequence[Row], scale: Scale) -> Totals:
    rated = [row for row in rows if row.risk.rpn is not None]

    without_cause = sum(
        is_top_severity(row.risk.severity_without_cause, scale) for row in rows if row.effects_without_cause
    )

    def stage(name: str) -> StageTotals:
        ratings = list(map(RATINGS_AT[name], rows))
        # Every stage sums the same rows, so that rating a row late never looks like a rise in risk.
        counted = Counter(each for each, row in zip(ratings, rows, strict=True) if row.risk.rpn is not None)
        priorities: Counter[str | None] = Counter()
        for each, count in counted.items():
            priorities[action_priority(each, scale)] += count
        return {
            "total": sum((rpn(each, scale) or 0) * count for each, count in counted.items()),
            "highest": max((rpn(each, scale) or 0 for each in counted), default=None),
            "top_severities": sum(is_top_severity(each.severity, scale) for each in ratings) + without_cause,
            "priorities": {name: priorities[name] for name in PRIORITIES}
            if scale.has_action_priority
            else None,
        }

    return {
        "rows": len(rows),
        "rated": len(rated),
        "unrated": len(rows) - len(rated),
        "provisional": sum(is_revised(row) and not row.risk.revised_confirmed for row in rated),
        "outdated": sum(row.risk.result_outdated or row.risk.decision_outdated for row in rows),
        "original": stage("original"),
        "target": stage("target"),
        "expected": stage("expected"),
        "achieved": stage("achieved"),
    }


def matrix_of(ratings: Iterable[Ratings], scale: Scale) -> list[MatrixCell]:
    """The cells that hold any row. A row needs only its S and O to be placed."""
    cells: dict[tuple[int, int], Counter[str | None]] = {}
    for each, count in Counter(ratings).items():
        if each.severity and each.occurrence:
            cell = cells.setdefault((each.severity, each.occurrence), Counter())
            cell[action_priority(each, scale)] += count
    return [
        {
            "severity": severity,
            "occurrence": occurrence,
            "rows": found.total(),
            "highest_priority": next((name for name in PRIORITIES if found[name]), None),
            "top_severity": is_top_severity(severity, scale),
        }
        for (severity, occurrence), found in sorted(cells.items(), reverse=True)
    ]


def matrices_of(rows: Sequence[Row], scale: Scale) -> dict[str, list[MatrixCell]]:
    return {
        "before": matrix_of((row.risk.ratings for row in rows), scale),
        "after": matrix_of(map(achieved_ratings, rows), scale),
        "expected": matrix_of(map(expected_ratings, rows), scale),
    }


def matrix_lines(cells: Iterable[MatrixCell], scale: Scale) -> list[dict[str, Any]]:
    """For drawing: a line for each severity, highest first, with None where no row falls."""
    found = {(cell["severity"], cell["occurrence"]): cell for cell in cells}
    ratings = range(1, scale.points + 1)
    return [
        {
            "severity": severity,
            "top": is_top_severity(severity, scale),
            "cells": [found.get((severity, occurrence)) for occurrence in ratings],
        }
        for severity in reversed(ratings)
    ]


def top_severities(rows: Iterable[Row], scale: Scale | None = None) -> list[Row]:
    """Rated or not: the highest severity first, then the highest RPN.

    Effects that no cause leads to are among them, given the scale to judge them by.
    """
    flagged = (
        row for row in (with_effects_without_cause(rows, scale) if scale else rows) if row.risk.top_severity
    )
    return sorted(flagged, key=lambda row: (row.risk.severity, row.risk.rpn or 0), reverse=True)


def acted_on(rows: Iterable[Row]) -> list[Row]:
    """The rated rows with a target or a result, the highest RPN first."""
    found = (row for row in rows if row.risk.rpn and (is_revised(row) or _has_target(row)))
    return sorted(found, key=lambda row: row.risk.rpn or 0, reverse=True)


def _has_target(row: Row) -> bool:
    return bool(row.actions and targeted_ratings(row.risk.ratings, row.actions))


def digest_of(row: Row, scale: Scale) -> dict[str, Any]:
    """A row in brief, for the lists of an analysis."""
    risk = row.risk
    return {
        "id": row.id,
        "item": item_label(row),
        "failure_mode": text_of(row.failure_mode),
        "effect": text_of(max(row.effects, key=lambda effect: effect["severity"] or 0, default=None)),
        "cause": text_of(row.cause),
        "severity": risk.severity,
        "occurrence": risk.occurrence,
        "detection": risk.detection,
        "rpn": risk.rpn,
        "action_priority": risk.action_priority,
        "top_severity": risk.top_severity,
        "target_rpn": rpn(target_ratings(row), scale) if _has_target(row) else None,
        "revised_rpn": risk.revised_rpn,
        "revised_confirmed": risk.revised_confirmed,
        "achieved_rpn": risk.achieved_rpn,
        "result_outdated": risk.result_outdated,
        "decision_outdated": risk.decision_outdated,
        "has_cause": row.cause is not None,
        "actions": len(row.actions),
    }
