"""Every action, with what it achieved and who signed it off."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

from django.utils import timezone

from fmea_site.dates import date_text, moment_text
from reports.analysis.actions import is_overdue
from reports.analysis.ranking import item_label, mode_label, text_of
from reports.edition import Edition
from reports.layouts import STATUS_LABELS, evidence_note, notice_text
from reports.lines import Line
from reports.pdf.parts import Section
from reports.pdf.tables import Cell, Column, TableRow, table_parts
from scales.risk import FACTORS, Ratings, Scale, rpn
from worksheets.models.signatures import Signature
from worksheets.rating.wording import ratings_text
from worksheets.reviews import Seen
from worksheets.rows import Row, decisions_of
from worksheets.storage import chunked
from worksheets.tree import Record

COLUMNS = [
    Column("Item, failure mode and cause", 26),
    Column("Action", 24),
    Column("Owner, due, status", 15),
    Column("Action taken", 24),
    Column("Ratings", 19),
    Column("Signature", 22),
]


def actions(edition: Edition) -> Section | None:
    lines = [line for line in edition.lines if line.action]
    if not lines:
        return None
    signatures: dict[str, list[str]] = defaultdict(list)
    for signature in edition.snapshot.signatures().filter(subject_type=Signature.Subject.ACTION):
        signatures[str(signature.subject_id)].append(signature_text(signature, edition.snapshot.seq))
    for action_id, words in _signed_words(edition, lines).items():
        signatures[action_id].append(words)
    factors = "S × O × D = RPN" if edition.scale.has_detection else "S × O"
    note = f"Ratings are given as {factors}. A result is provisional until a manager has signed it off."
    note += " It counts for a factor only while that factor has not risen since."
    rows = [_row(edition, line, signatures) for line in lines]
    title = "Actions and signatures"
    return Section(title, table_parts(title, COLUMNS, rows, paper=edition.paper, note=note))


def _signed_words(edition: Edition, lines: list[Line]) -> dict[str, str]:
    """By action, what its latest signature covered, where the row has changed since."""
    changed = [
        line.action["id"]
        for line in lines
        if line.action and line.action["signed_ratings"] and notice_text(line)
    ]
    words = {}
    for ids in chunked(changed):
        for signature in edition.snapshot.signatures().filter(subject_id__in=ids).defer(None):
            seen = signature.as_json()["seen"]
            effects = "; ".join(effect["text"] for effect in seen["effects"])
            parts = [seen["item_path"][-1], seen["function"], seen["failure_mode"], effects, seen["cause"]]
            words[str(signature.subject_id)] = (
                f"As signed: {' › '.join(filter(None, parts))}\n{_signed_ratings(seen)}"
            )
    return words


def _signed_ratings(seen: Seen) -> str:
    """Such as "168 → 36 (S 4, O 6, D 7 → S 4, O 3, D 3)"."""
    stages = [ratings for ratings in (seen["before"], seen["after"]) if ratings]
    factors = " → ".join(ratings_text(ratings) or "Not rated" for ratings in stages)
    if not all(ratings["rpn"] for ratings in stages):
        return factors
    return f"{' → '.join(str(ratings['rpn']) for ratings in stages)} ({factors})"


def signature_text(signature: Signature, seq: int) -> str:
    """As it stood at that version."""
    lines = [signature.signer_name, moment_text(signature.signed_at), signature.meaning]
    if signature.comment:
        lines.append(f"“{signature.comment}”")
    if signature.self_signed:
        lines.append("The signer owned or completed the action.")
    if (voiding := getattr(signature, "voiding", None)) and voiding.seq <= seq:
        lines[0] = f"VOID: {lines[0]}"
        lines.append(f"Voided by {voiding.user_name}, {moment_text(voiding.at)}: {voiding.reason}")
    return "\n".join(lines)


def _row(edition: Edition, line: Line, signatures: dict[str, list[str]]) -> TableRow:
    row, action = line.row, line.action
    assert action
    failure = " › ".join(filter(None, [item_label(row), mode_label(row), text_of(row.cause)]))
    standing = [
        line.names.get(action["owner"]) or action["owner"] or action["owner_text"],
        f"Due {due}" if (due := date_text(action["due"]) or action["due_text"]) else "",
        STATUS_LABELS[action["status"]] + (", overdue" if is_overdue(action, edition.as_of) else ""),
    ]
    signed = list(signatures.get(action["id"], ()))
    if notice := notice_text(line):
        signed.insert(0, notice)
    cells = [
        Cell(failure, owner=row.id),
        Cell(action["text"], owner=action["id"]),
        Cell("\n".join(filter(None, standing))),
        Cell("\n".join(filter(None, _outcome(line, action)))),
        Cell("\n".join(_ratings(action, row, edition.scale))),
        Cell("\n\n".join(signed)),
    ]
    return TableRow(action["id"], cells)


def _outcome(line: Line, action: Record) -> Iterator[str]:
    yield (action["taken"] + evidence_note(line)).strip()
    if action["severity_reason"]:
        yield f"Why severity fell: {action['severity_reason']}"
    if action["status_reason"]:
        yield f"Reason for status: {action['status_reason']}"
    if action["completed_at"]:
        yield f"Completed {date_text(timezone.localdate(datetime.fromisoformat(action['completed_at'])))}"


def _ratings(action: Record, row: Row, scale: Scale) -> Iterator[str]:
    def product(ratings: Ratings) -> str:
        factors = " × ".join(str(rating or "–") for rating in ratings[: 3 if scale.has_detection else 2])
        return f"{factors} = {risk}" if (risk := rpn(ratings, scale)) else factors

    own, adoption, decisions = row.risk.ratings, action["adoption"], decisions_of(row, scale)
    first = decisions.first_ratings(action)
    yield f"Original {product(first)}"
    if adoption or first != own:
        yield f"Current {product(own)}"
    if targets := {factor: rating for factor in FACTORS if (rating := action[f"target_{factor}"])}:
        yield f"Target {product(own._replace(**targets))}"
    if result := decisions.ratings_after(action):
        yield f"{'Expected' if decisions.drift_of(action).outdated else 'Result'} {product(result)}"
