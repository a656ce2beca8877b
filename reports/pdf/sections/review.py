"""What the review checks find, what was waived, and who took part in blind rating."""

from datetime import datetime

from django.utils import timezone

from fmea_site.dates import date_text
from reports.edition import Edition
from reports.pdf.parts import Section
from reports.pdf.tables import Cell, Column, TableRow, table_parts
from scales.risk import FACTORS, Ratings
from worksheets.checks.findings import Finding
from worksheets.checks.outcome import Check
from worksheets.rating.results import Results, agreed_ratings, participants_in, ratings_in
from worksheets.rating.rows import name_of
from worksheets.rating.wording import agreement_remarks, person_text, ratings_text, votes_text
from worksheets.tree import Record

LISTED_PER_CHECK = 10


def findings(edition: Edition) -> Section | None:
    if not edition.snapshot.rows:
        return None
    outcome, title = edition.checks, "Review findings"
    stages = "; ".join(
        f"{stage.title.lower()}, {stage.done:,} of {stage.total:,}" for stage in outcome.progress
    )
    note = f"Open on {date_text(edition.as_of)}. Rows that have passed each stage: {stages}."
    columns = [Column("Check", 22), Column("Open", 4, narrow=True), Column("Where, and what", 78)]
    rows = [_check_row(check) for check in outcome.checks if check.open] or [
        TableRow("none", [Cell("Every check", "strong"), Cell("0"), Cell("Nothing is open.")])
    ]
    rows += map(_waived_row, outcome.waived)
    return Section(title, table_parts(title, columns, rows, paper=edition.paper, note=note))


def _check_row(check: Check) -> TableRow:
    lines = [
        f"{finding.place}: {finding.message}{' An earlier waiver has lapsed.' if finding.waiver else ''}"
        for finding in check.open[:LISTED_PER_CHECK]
    ]
    if more := len(check.open) - len(lines):
        lines.append(f"And {more:,} more, which the Excel workbook lists.")
    return TableRow(
        check.code, [Cell(check.title, "strong"), Cell(f"{len(check.open):,}"), Cell("\n".join(lines))]
    )


def _waived_row(finding: Finding) -> TableRow:
    waiver = finding.waiver
    assert waiver
    decision = f"Waived by {waiver['name']}, {_day(waiver['at'])}: {waiver['reason']}"
    text = f"{finding.place}: {finding.message}\n{decision}"
    return TableRow(
        finding.key, [Cell(f"Waived: {finding.title.lower()}", owner=finding.code), Cell(), Cell(text)]
    )


def blind_rating(edition: Edition) -> Section | None:
    if not edition.rating_rounds:
        return None
    risk = edition.scale.risk_title
    columns = [
        Column("Round", 14),
        Column("Failure mode and cause", 26),
        Column(f"Votes, with each person's {risk}", 28),
        Column("Spread and median", 18),
        Column("Agreed", 18),
    ]
    today = ratings_in(edition.snapshot.tree, edition.rating_rounds)
    rows = [
        _vote_row(results, row, today.get(row["id"]))
        for results in edition.rating_rounds
        for row in results.rows
        if row["votes"]
    ]
    people = "; ".join(map(person_text, participants_in(edition.rating_rounds)))
    title = "Blind rating"
    note = (
        f"Who took part: {people}. Each voted in private. In each round, the widest disagreement comes first."
    )
    return Section(title, table_parts(title, columns, rows, paper=edition.paper, note=note))


def _vote_row(results: Results, row: Record, today: Ratings | None) -> TableRow:
    round_, agreed = results.round, agreed_ratings(row)
    outcome = [ratings_text(agreed), agreed.get("reason"), *agreement_remarks(row, today)]
    heading = f"{round_.title}\n{_day(results.revealed_at)}\nLed by {results.facilitator}"
    spreads = [
        f"{factor[0].upper()} {summary['low']}–{summary['high']}, median {summary['median']}"
        if summary["spread"]
        else f"{factor[0].upper()} {summary['low']}, no spread"
        for factor in FACTORS
        if (summary := row[factor])
    ]
    cells = [
        Cell(heading, owner=round_.pk),
        Cell(f"{row['item_path'][-1]} › {name_of(row)}"),
        Cell(votes_text(row["votes"])),
        Cell("\n".join(spreads)),
        Cell("\n".join(filter(None, outcome)) or "Not agreed"),
    ]
    return TableRow(f"{round_.pk} {row['id']}", cells)


def _day(moment: str) -> str:
    return date_text(timezone.localdate(datetime.fromisoformat(moment)))
