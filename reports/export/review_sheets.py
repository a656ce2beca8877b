"""Review findings and revealed votes. No column is titled like the form's, so an import passes them by."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import Any

from django.utils import timezone

from fmea_site.dates import date_text
from reports.edition import Edition
from reports.export.book import Book, Heading
from scales.risk import FACTORS, Ratings
from worksheets.checks.findings import Finding
from worksheets.rating.results import Results, agreed_ratings, ratings_in, results_up_to
from worksheets.rating.rows import name_of
from worksheets.rating.wording import agreement_remarks, discipline_text
from worksheets.tree import Record

FINDINGS_SHEET = "Review findings"
VOTES_SHEET = "Blind rating"


def write_findings_sheet(book: Book) -> None:
    edition = Edition(book.snapshot)
    outcome = edition.checks
    rows = [
        *(
            _finding_cells(finding, "Open; waiver lapsed" if finding.waiver else "Open")
            for finding in outcome.open
        ),
        *(_finding_cells(finding, "Waived") for finding in outcome.waived),
    ]
    if rows:
        titles = {"Check": 30, "Where": 48, "What was found": 58, "Standing": 11, "Why waived": 34}
        headings = [
            *map(Heading, titles, titles.values()),
            Heading("Waived by", 16),
            Heading("Waived on", 11),
        ]
        note = f"{len(outcome.open):,} open and {len(outcome.waived):,} waived, on {date_text(edition.as_of)}"
        _write(book, FINDINGS_SHEET, note, headings, rows)


def write_votes_sheet(book: Book) -> None:
    rounds = results_up_to(book.snapshot.worksheet, book.snapshot.seq)
    if rounds:
        headings = [
            Heading("Round", 18),
            Heading("Revealed on", 11),
            Heading("Where", 48),
            Heading("Vote of", 20),
            Heading("Discipline", 13),
            *(Heading(f"Voted {factor[0].upper()}", 8, "rating") for factor in FACTORS),
            Heading("Multiplied", 10, "risk"),
            Heading("Why agreed", 34),
        ]
        today = ratings_in(book.snapshot.tree, rounds)
        rows = [
            cells
            for results in rounds
            for row in results.rows
            if row["votes"]
            for cells in _votes(results, row, today.get(row["id"]))
        ]
        _write(book, VOTES_SHEET, "In each round, the widest disagreement comes first", headings, rows)


def _write(book: Book, name: str, note: str, headings: list[Heading], rows: list[list[Any]]) -> None:
    sheet = book.add_sheet(name)
    book.write_title(sheet, name, note)
    end = book.write_table(sheet, 2, headings, rows)
    sheet.autofilter(2, 0, end - 1, len(headings) - 1)
    sheet.freeze_panes(3, 0)
    sheet.repeat_rows(2)


def _finding_cells(finding: Finding, standing: str) -> list[Any]:
    waiver = finding.waiver
    waived = [waiver["reason"], waiver["name"], _day(waiver["at"])] if waiver else [None] * 3
    return [finding.title, finding.place, finding.message, standing, *waived]


def _votes(results: Results, row: Record, today: Ratings | None) -> Iterator[list[Any]]:
    about = [results.round.title, _day(results.revealed_at), f"{row['item_path'][-1]} › {name_of(row)}"]
    for vote in row["votes"]:
        yield [
            *about,
            vote["name"],
            discipline_text(vote["discipline"]),
            *map(vote.get, FACTORS),
            vote["rpn"],
            None,
        ]
    for measure in ("spread", "median"):
        figures = [row[factor] and row[factor][measure] for factor in FACTORS]
        yield [*about, f"({measure.capitalize()})", None, *figures, None, None]
    if agreed := agreed_ratings(row):
        why = "\n".join(filter(None, [agreed.get("reason"), *agreement_remarks(row, today)]))
        yield [*about, "(Agreed)", None, *map(agreed.get, FACTORS), None, why]


def _day(moment: str) -> date:
    return timezone.localdate(datetime.fromisoformat(moment))
