"""Attachments, screening, the block diagram and the failure net. Each is left out where it is not used."""

from collections.abc import Iterator, Sequence
from itertools import islice

from django.template.defaultfilters import filesizeformat, pluralize

from reports.edition import Edition
from reports.pdf.parts import Part, Section
from reports.pdf.sections.records import MAX_INDENT
from reports.pdf.tables import Cell, Column, TableRow, table_parts
from worksheets.diagrams.shapes import Diagram
from worksheets.structure import net_diagram
from worksheets.structure.block_diagram import BlockDiagrams
from worksheets.structure.breakdown import NOUNS, branches, breakdown_of, name_of
from worksheets.structure.net_diagram import text_of
from worksheets.structure.screening import State, Stop, walk
from worksheets.structure.shared_effects import shared_effects
from worksheets.tree import Record

MAX_DIAGRAMS = 60  # of each kind; the tables after them are always complete
DIAGRAMS_PER_PART = 10


def attachments(edition: Edition) -> Section | None:
    tree = edition.snapshot.tree
    if not tree.records["attachment"]:
        return None
    rows = [
        TableRow(
            piece["id"],
            [
                _item_cell(branch.item),
                Cell(piece["name"]),
                Cell(piece["url"] or f"{filesizeformat(piece['size'])}, SHA-256 {piece['sha256']}"),
            ],
        )
        for branch in branches(tree)
        for piece in tree.children("attachment", branch.item["id"])
    ]
    columns = [
        _item_column(edition),
        Column("Attachment", 28),
        Column("Link, or the file's size and hash", 48),
    ]
    note = "The drawings, specifications and records that the team worked from."
    return Section("Attachments", table_parts("Attachments", columns, rows, paper=edition.paper, note=note))


def screening(edition: Edition) -> Section | None:
    tree = edition.snapshot.tree
    if not any(item["screening"] for item in tree.records["item"].values()):
        return None
    rows = [_screening_row(edition, stop) for stop in walk(tree, edition.snapshot.rows)]
    columns = [_item_column(edition), Column("Answer", 14), Column("Reason", 40), Column("Rows under it", 24)]
    if not any(row.cells[-1].text for row in rows):
        columns, rows = columns[:-1], [row._replace(cells=row.cells[:-1]) for row in rows]
    note = "Would its failure bring an intolerable loss? A no ends that branch, but its rows stay ranked."
    return Section("Screening", table_parts("Screening", columns, rows, paper=edition.paper, note=note))


def _screening_row(edition: Edition, stop: Stop) -> TableRow:
    risk, grey, facts = stop.risk, "muted" if stop.is_greyed else "", []
    if stop.state == State.TOLERABLE and risk["rows"]:
        facts = [
            f"{risk['rows']:,} row{pluralize(risk['rows'])}, still ranked",
            f"worst {edition.scale.risk_title} {risk['rpn']}" if risk["rpn"] else "",
            f"top severity {risk['severity']}" if risk["top_severity"] else "",
        ]
    cells = [
        Cell(name_of(stop.item), grey, stop.item["id"], min(stop.depth, MAX_INDENT)),
        Cell(str(stop.state.label), "strong" if stop.state == State.TOLERABLE else grey),
        Cell(stop.item["screening_reason"]),
        Cell("; ".join(filter(None, facts)), "top" if facts and risk["top_severity"] else ""),
    ]
    return TableRow(stop.item["id"], cells)


def block_diagram(edition: Edition) -> Section | None:
    tree = edition.snapshot.tree
    source = BlockDiagrams(tree, edition.snapshot.rows)
    if not source.connections and not source.is_flow:
        return None
    overview = source.diagram()
    if not source.connections and not overview["lines"]:
        return None
    parts = _figure_parts(edition, list(islice(_opened_in_turn(source, overview), MAX_DIAGRAMS)))
    rows = [
        TableRow(
            connection["id"],
            [
                _item_cell(start),
                Cell(name_of(end)),
                Cell(connection["kind"]),
                Cell("Flows one way" if connection["flows"] else "Joined"),
            ],
        )
        for connection, start, end in source.connections
    ]
    if rows:
        columns = [Column("From", 28), Column("To", 28), Column("Kind", 30), Column("Direction", 14)]
        note = "How the items are joined, or what flows between them."
        parts += table_parts("Connections", columns, rows, paper=edition.paper, note=note)
    return Section(source.title, parts)


def _opened_in_turn(source: BlockDiagrams, overview: Diagram) -> Iterator[Diagram]:
    """The overview, then each folded block that has lines inside it, level by level."""
    diagrams = [overview]
    for diagram in diagrams:
        if diagram["lines"] or diagram is overview:
            yield diagram
        for block in diagram["blocks"]:
            if block["folded"] and block["state"] not in ("outside", "elsewhere"):
                diagrams.append(source.diagram(source.tree.get("item", block["id"])))


def failure_net(edition: Edition) -> Section | None:
    tree = edition.snapshot.tree
    if not tree.records["failure_link"]:
        return None
    links = net_diagram.links_of(tree, edition.snapshot.rows)
    upper = {mode["id"]: mode for link in links if (mode := link.upper.failure_mode)}
    heads = [mode for mode in upper.values() if net_diagram.heads_a_net(tree, mode)]
    parts = _figure_parts(edition, [net_diagram.follow(tree, mode) for mode in heads[:MAX_DIAGRAMS]])
    columns = [
        _item_column(edition),
        Column("Failure mode", 28),
        Column("Cause", 28),
        Column("S", 2.6, narrow=True),
        Column("Lower item", 24),
        Column("Its failure mode", 28),
    ]
    note = "Each of these causes is a failure mode further down, which inherits the cause's severity."
    if len(heads) > MAX_DIAGRAMS:
        note += f" Only the first {MAX_DIAGRAMS} of the {len(heads):,} nets are drawn."
    parts += table_parts(
        "Failure links", columns, list(map(_link_row, links)), paper=edition.paper, note=note
    )
    return Section("Failure net", parts + _shared_effect_parts(edition))


def _link_row(link: net_diagram.Link) -> TableRow:
    row = link.upper
    assert row.failure_mode
    assert row.cause
    cells = [
        _item_cell(row.items[-1]),
        Cell(text_of("failure_mode", row.failure_mode), owner=row.failure_mode["id"]),
        Cell(text_of("cause", row.cause)),
        Cell(str(row.risk.severity or "")),
        Cell(name_of(link.lower_item)),
        Cell(text_of("failure_mode", link.lower_mode)),
    ]
    return TableRow(link.record["id"], cells)


def _shared_effect_parts(edition: Edition) -> list[Part]:
    rows = [
        TableRow(
            mode["id"] + shared.text,
            [
                Cell(shared.text, "strong", shared.text),
                Cell(name_of(item)),
                Cell(text_of("failure_mode", mode)),
                Cell(str(severity or "")),
            ],
        )
        for shared in shared_effects(edition.snapshot.tree, edition.snapshot.rows)
        for item, mode, severity, _ in shared.sharers
    ]
    columns = [
        Column("Effect", 36),
        _item_column(edition),
        Column("Failure mode", 36),
        Column("S", 2.6, narrow=True),
    ]
    note = "Failure modes that lead to the same effect, the most severe first."
    return table_parts("Shared effects", columns, rows, paper=edition.paper, note=note) if rows else []


def _figure_parts(edition: Edition, diagrams: Sequence[Diagram]) -> list[Part]:
    key = {
        "has_priority": edition.scale.has_action_priority,
        "threshold": edition.header["rpn_threshold"],
        "unit": edition.scale.risk_title,
    }
    return [
        Part("figures.html", edition.paper, key | {"diagrams": diagrams[start : start + DIAGRAMS_PER_PART]})
        for start in range(0, len(diagrams), DIAGRAMS_PER_PART)
    ]


def _item_column(edition: Edition) -> Column:
    return Column(NOUNS[breakdown_of(edition.header)], 24)


def _item_cell(item: Record) -> Cell:
    return Cell(name_of(item), owner=item["id"])
