"""The worksheet itself, in the classic or AIAG-VDA form."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from fmea_site.dates import date_text
from reports import layouts
from reports.edition import Edition
from reports.lines import Line
from reports.pdf.parts import Section
from reports.pdf.tables import Cell, Column, TableRow, table_parts
from scales.risk import Scale, is_top_severity
from worksheets.spreadsheets.own_export.notation import write_effects
from worksheets.tree import Record, Tree

# Paper is narrower than a spreadsheet, so some columns share a cell:
# the key of the column that takes others in, its new title, and the others with the words that lead them.
Folds = dict[str, tuple[str, dict[str, str]]]
FOLDS: Folds = {
    "function": ("", {"requirement": "Requirement: "}),
    "failure_mode": ("", {"category": "Category: "}),
    "cause": ("", {"mechanism": "Mechanism: "}),
    "owner": ("Owner, due, status", {"due": "", "status": "", "notice": ""}),
    "taken": ("", {"completed": "Completed "}),
}
SMALL_PAPER_FOLDS: Folds = {
    "higher_item": ("{}, and its function", {"higher_functions": "Function: "}),
    "focus_item": ("{}, and its function", {"function": "Function: "}),
    "lower_items": ("{}, and its function", {"lower_functions": "Function: "}),
}
NARROW_EMS = {"rating": 2.1, "priority": 2.2, "risk": 3.3}
FLAGGED_EMS = 2.9
EMPTY_WIDTH = 15  # for a column with nothing in it
TITLES = {"Recommended action": "Action"}
BOOKMARK_DEPTH = 3


def form(edition: Edition) -> Section:
    note = (
        f"{layouts.LAYOUTS[edition.options['layout']]} form. ▲ marks a severity of "
        f"{edition.scale.top_severity} or more, and * a result that awaits sign-off or is outdated. "
        "Grey text is repeated from the page before."
    )
    parts = table_parts("Worksheet", *table(edition), paper=edition.paper, note=note, dense=True)
    return Section("Worksheet", parts)


def table(edition: Edition) -> tuple[list[Column], list[TableRow]]:
    columns = layouts.columns_for(edition.snapshot.tree, edition.lines, edition.options["layout"])
    columns = [replace(column, value=_effects) if column.key == "effects" else column for column in columns]
    columns = [replace(column, value=_notice) if column.key == "notice" else column for column in columns]
    columns = _folded(columns, FOLDS)
    if edition.paper != "a3":
        columns = _folded(columns, SMALL_PAPER_FOLDS)
    rows = list(_rows(edition.lines, columns, edition.scale))
    printed = [
        _printed(column, filled=any(row.cells[index].text for row in rows))
        for index, column in enumerate(columns)
    ]
    return printed, rows


def _effects(line: Line) -> str:
    return write_effects(
        [(_marked_if_inherited(effect, line.tree), effect["severity"]) for effect in line.row.effects]
    )


def _notice(line: Line) -> str:
    """Only its title. The list of actions says what has changed."""
    notice = line.action and line.row.notice_of(line.action)
    return notice["title"] if notice else ""


def _marked_if_inherited(effect: Record, tree: Tree) -> str:
    if "inherited_from" not in effect:
        return str(effect["text"])
    upper_mode = tree.records["failure_mode"][effect["inherited_from"]]
    item = tree.records["item"][tree.records["function"][upper_mode["function"]]["item"]]
    origin = item["name"].strip() or "an unnamed item"
    return f"{effect['text'].strip() or 'Unnamed failure mode'} (inherited from {origin})"


def _folded(columns: Sequence[layouts.Column], folds: Folds) -> list[layouts.Column]:
    by_key = {column.key: column for column in columns}
    for key, (title, leads) in folds.items():
        if key in by_key and (
            guests := [(by_key.pop(name), leads[name]) for name in leads if name in by_key]
        ):
            by_key[key] = _shared(by_key[key], title, guests)
    return list(by_key.values())


def _shared(host: layouts.Column, title: str, guests: list[tuple[layouts.Column, str]]) -> layouts.Column:
    def value(line: Line) -> str:
        pieces = ((lead, _text(column.value(line))) for column, lead in [(host, ""), *guests])
        return "\n".join(lead + text for lead, text in pieces if text)

    last = guests[-1][0]
    width = max(host.width, last.width, 15)
    return replace(
        host, title=title.format(host.title) or host.title, value=value, level=last.level, width=width
    )


def _printed(column: layouts.Column, *, filled: bool) -> Column:
    title, band = TITLES.get(column.title, column.title), column.group
    if column.key.startswith("revised_"):
        title, band = title.removeprefix("New "), "New ratings"
    elif column.key == "remarks":
        band = ""
    if column.key.endswith("severity"):
        return Column(title, FLAGGED_EMS, narrow=True, band=band)
    if column.kind in NARROW_EMS:
        return Column(title, NARROW_EMS[column.kind], narrow=True, band=band)
    if column.key == "classification":
        return Column(title, 3.5, narrow=True, band=band)
    return Column(title, column.width if filled else min(column.width, EMPTY_WIDTH), band=band)


def _rows(lines: Sequence[Line], columns: Sequence[layouts.Column], scale: Scale) -> Iterator[TableRow]:
    levels = {column.level for column in columns}
    cells = [Cell()] * len(columns)
    items_above: Sequence[Record] = ()
    for line in lines:
        owners = {level: line.merge_key(level) for level in levels}
        cells = [
            above if above.owner == owners[column.level] else _cell(line, column, owners[column.level], scale)
            for above, column in zip(cells, columns, strict=True)
        ]
        items = line.row.items[:BOOKMARK_DEPTH]
        bookmarks = [
            (" ".join(item["name"].split())[:100] or "Unnamed item", depth)
            for depth, item in enumerate(items)
            if depth >= len(items_above) or items_above[depth] is not item
        ]
        items_above = items
        yield TableRow(line.action["id"] if line.action else line.row.id, cells, bookmarks)


def _cell(line: Line, column: layouts.Column, owner: object, scale: Scale) -> Cell:
    value = column.value(line)
    text, mark = _text(value), ""
    if not text:
        pass
    elif column.key in ("severity", "revised_severity") and is_top_severity(int(text), scale):
        text, mark = f"▲{text}", "top"
    elif column.kind == "priority":
        mark = f"priority-{text.lower()}"
    elif column.kind == "risk":
        provisional = column.key == "revised_rpn" and not line.row.risk.revised_confirmed
        text, mark = text + "*" * provisional, "strong"
    return Cell(text, mark, owner)


def _text(value: layouts.Value) -> str:
    return date_text(value) if isinstance(value, date) else "" if value is None else str(value)
