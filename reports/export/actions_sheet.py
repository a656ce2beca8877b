"""Every action on a line of its own, with what the form has no room for: targets, results, signatures."""

from collections.abc import Iterator

from django.utils import timezone

from reports.export.book import A3, Book, Heading
from reports.layouts import ACTION_PROGRESS, NOTICE, Column, Reader, columns_for, evidence_note
from scales.risk import FACTORS
from worksheets.models.parts import ActionAim, ActionType
from worksheets.models.signatures import Signature
from worksheets.spreadsheets.own_export.structure import KEY_TITLE

ACTIONS_SHEET = "Actions"
_FROM_THE_FORM = ("item", "failure_mode", "cause", "rpn", "action")


def action_columns(book: Book) -> list[Column]:
    classic = {column.key: column for column in columns_for(book.snapshot.tree, [], "classic")}
    owner, due, status, taken, completed = ACTION_PROGRESS
    return [
        *(classic[key] for key in _FROM_THE_FORM),
        Column("aim", "Aim", "action", 9, _choice("aim", dict(ActionAim.choices))),
        Column("type", "Type", "action", 13, _choice("type", dict(ActionType.choices))),
        owner,
        due,
        *_ratings(book, "target"),
        status,
        taken,
        completed,
        *_ratings(book, "result"),
        Column("reasons", "Reasons given", "action", 18, _joined("status_reason", "severity_reason")),
        Column("evidence", "Evidence", "action", 18, lambda line: evidence_note(line).partition(" ")[2]),
        Column("signature", "Signed off", "action", 20, _signature(book)),
        *([NOTICE] if NOTICE.key in {column.key for column in book.columns} else []),
    ]


def write_actions_sheet(book: Book, columns: list[Column]) -> None:
    sheet = book.add_sheet(ACTIONS_SHEET, paper=A3)
    lines = {index: line for index, line in enumerate(book.lines) if line.action}
    book.write_title(sheet, "Actions", book.header["title"] if lines else "This worksheet has no actions.")
    headings = [Heading(column.title, max(column.width, 7), column.kind) for column in columns]
    rows = ([*(column.value(line) for column in columns), book.key(index)] for index, line in lines.items())
    end = book.write_table(sheet, 2, [*headings, Heading(KEY_TITLE, 20)], rows)
    sheet.set_column(len(columns), len(columns), 20, None, {"hidden": True})
    sheet.autofilter(2, 0, end - 1, len(columns))  # with the keys, so that sorting takes them along
    sheet.freeze_panes(3, 0)
    sheet.repeat_rows(2)


def _ratings(book: Book, stage: str) -> Iterator[Column]:
    for factor in FACTORS if book.scale.has_detection else FACTORS[:2]:
        key = f"{stage}_{factor}"
        yield Column(key, f"{stage.capitalize()} {factor[0].upper()}", "action", 7, _plain(key), "rating")


def _plain(field: str) -> Reader:
    return lambda line: line.action[field] if line.action else None


def _choice(field: str, labels: dict[str, str]) -> Reader:
    return lambda line: labels.get(line.action[field]) if line.action else None


def _joined(*fields: str) -> Reader:
    return lambda line: "\n".join(filter(None, map(line.action.get, fields))) if line.action else None


def _signature(book: Book) -> Reader:
    signatures = book.snapshot.signatures().filter(subject_type=Signature.Subject.ACTION)
    # A signed action's last signature is the one that its result rests on.
    latest = {
        str(signature.subject_id): (
            f"{signature.signer_name}, {timezone.localtime(signature.signed_at):%Y-%m-%d %H:%M %Z}"
        )
        for signature in signatures
    }
    return lambda line: (
        latest.get(line.action["id"]) if line.action and line.action["signed_ratings"] else None
    )
