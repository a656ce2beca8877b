"""Runs every check, sets the waived findings aside, and says how far the work has come."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from worksheets.checks import actions, listing, ratings
from worksheets.checks.findings import CHECKS, Finding
from worksheets.checks.scope import items_in_scope, modes_of
from worksheets.rows import Row
from worksheets.tree import Record, Tree

STAGES = {"list": "List the failures", "rate": "Rate them", "act": "Act", "rate_again": "Rate again"}


class Stage(NamedTuple):
    stage: str
    title: str
    done: int
    total: int


@dataclass
class Check:
    """What one check found, in worksheet order."""

    code: str
    title: str
    open: list[Finding]
    waived: list[Finding]


@dataclass
class Outcome:
    checks: list[Check]  # the gravest first
    progress: list[Stage]

    @property
    def open(self) -> list[Finding]:
        return [finding for check in self.checks for finding in check.open]

    @property
    def waived(self) -> list[Finding]:
        return [finding for check in self.checks for finding in check.waived]


def run_checks(tree: Tree, rows: Sequence[Row], today: date) -> Outcome:
    paths = items_in_scope(tree)
    in_scope = {path[-1]["id"] for path in paths}
    analysed = [row for row in rows if row.items[-1]["id"] in in_scope]
    checks = {code: Check(code, title, [], []) for code, title in CHECKS.items()}
    for found in (_check_analysis(tree, paths, analysed), _check_risks(tree, rows, today)):
        for finding in found:
            check, waiver = checks[finding.code], finding.waiver
            covered = waiver and finding.is_covered_by(waiver, tree.header, tree.scale)
            (check.waived if covered else check.open).append(finding)
    return Outcome(list(checks.values()), _progress(tree, rows, analysed, checks))


def _check_analysis(
    tree: Tree, paths: Sequence[tuple[Record, ...]], rows: Sequence[Row]
) -> Iterator[Finding]:
    modes = list(modes_of(tree, rows))
    yield from listing.check_items(tree, paths)
    for mode in modes:
        yield from listing.check_mode(tree, mode)
        yield from ratings.check_mode(mode)
        for row in mode.rows:
            if row.cause:
                yield from ratings.check_row(row, tree.scale)
    yield from ratings.check_shared_effects(tree, modes)
    for path in paths if tree.header["has_criticality"] else ():
        yield from ratings.check_mode_ratios(tree, path)


def _check_risks(tree: Tree, rows: Sequence[Row], today: date) -> Iterator[Finding]:
    for row in rows:
        yield from actions.check_risk(tree, row)
        if row.effects_without_cause:
            yield from listing.check_effects_without_cause(row)
        if row.risk.notices:
            yield from actions.check_bases(row)
        for action in row.actions:
            yield from actions.check_action(row, action, today)


def _progress(
    tree: Tree, rows: Sequence[Row], analysed: Sequence[Row], checks: dict[str, Check]
) -> list[Stage]:
    """Each stage counts rows: those that have passed it, of those that must."""

    def open_on(codes: Sequence[str]) -> set[str]:
        return {finding.subject["id"] for code in codes for finding in checks[code].open}

    def at_rest(row: Row) -> bool:
        return not any(
            each["status"] in actions.UNDER_WAY for each in filter(actions.is_pursued, row.actions)
        )

    unlisted, unaddressed = open_on(listing.CODES), open_on(actions.UNADDRESSED)
    unlisted |= {finding.row.id for finding in checks["effect_without_cause"].open}
    threshold = tree.header["rpn_threshold"]
    acted_on = {row.id: row for row in rows if row.actions and any(map(actions.is_pursued, row.actions))}
    passed = {
        "list": [
            unlisted.isdisjoint((row.id, row.failure_mode and row.failure_mode["id"])) for row in analysed
        ],
        "rate": [row.risk.rpn is not None for row in analysed if row.failure_mode],
        "act": [
            row.id not in unaddressed and at_rest(row)
            for row in rows
            if actions.calls_for_action(row.risk, threshold) or row.id in acted_on
        ],
        "rate_again": [
            row.risk.revised_rpn is not None and not row.risk.result_outdated and at_rest(row)
            for row in acted_on.values()
        ],
    }
    return [Stage(stage, STAGES[stage], sum(marks), len(marks)) for stage, marks in passed.items()]
