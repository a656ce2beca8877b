"""The structure, the revision history and the scales."""

from collections.abc import Iterator

from fmea_site.dates import moment_text
from reports.edition import Edition
from reports.pdf.parts import Part, Section
from reports.pdf.tables import Cell, Column, TableRow, table_parts
from scales.risk import FACTORS
from worksheets.models.parts import ItemLevel
from worksheets.spreadsheets.own_export.notation import write_list
from worksheets.structure.breakdown import NOUNS, breakdown_of
from worksheets.tree import Tree

LEVEL_LABELS = dict(ItemLevel.choices)
MAX_INDENT = 10


def structure(edition: Edition) -> Section | None:
    tree = edition.snapshot.tree
    rows = list(_item_rows(tree, None, 0))
    if not rows:
        return None
    columns = [
        Column(NOUNS[breakdown_of(tree.header)], 28),
        Column("Level", 10),
        Column("Part number", 11),
        Column("Functions", 34),
        Column("Description", 22),
    ]
    note = "What was studied, and what each part of it must do."
    return Section("Structure", table_parts("Structure", columns, rows, paper=edition.paper, note=note))


def _item_rows(tree: Tree, parent_id: str | None, depth: int) -> Iterator[TableRow]:
    for item in tree.children("item", parent_id):
        functions = [function["text"] for function in tree.children("function", item["id"])]
        mark = "strong" if tree.children("item", item["id"]) else ""
        cells = [
            Cell(item["name"] or "Unnamed item", mark, item["id"], min(depth, MAX_INDENT)),
            Cell(
                "Outside the boundary"
                if item["outside_boundary"]
                else str(LEVEL_LABELS.get(item["level"], ""))
            ),
            Cell(item["part_number"]),
            Cell(write_list(list(filter(None, functions)))),
            Cell(item["description"]),
        ]
        yield TableRow(item["id"], cells)
        yield from _item_rows(tree, item["id"], depth + 1)


def revisions(edition: Edition) -> Section | None:
    if not edition.revisions:
        return None
    columns = [
        Column("Revision", 10),
        Column("What changed", 42),
        Column("Signed by", 16),
        Column("Time", 15),
        Column("Meaning", 19),
    ]
    rows = [
        TableRow(
            str(revision.pk),
            [
                Cell(revision.name, "strong", revision.pk),
                Cell(revision.summary),
                Cell(revision.signature.signer_name),
                Cell(moment_text(revision.signature.signed_at)),
                Cell(revision.signature.meaning),
            ],
        )
        for revision in edition.revisions
    ]
    title = "Revision history"
    note = (
        "This report shows the last of these."
        if edition.release
        else "This draft has changes made since the last of these."
    )
    return Section(title, table_parts(title, columns, rows, paper=edition.paper, note=note))


def scales(edition: Edition) -> Section:
    scale_set = edition.snapshot.scale_set
    context = {
        "name": scale_set["name"],
        "version": scale_set["version"],
        "top_severity": scale_set["top_severity"],
        "has_priority": edition.scale.has_action_priority,
        "has_detection": edition.scale.has_detection,
        "factors": [
            (factor, sorted(scale_set[factor], key=lambda level: -level["low"]))
            for factor in FACTORS
            if scale_set[factor]
        ],
    }
    return Section("Scales", [Part("scales.html", edition.paper, context)])
