"""The rows under a header: lines of the FMEA with their sections, and what is left out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from worksheets.spreadsheets.grid import Merge, Sheet
from worksheets.spreadsheets.layout.sorting import Sorter
from worksheets.spreadsheets.layout.tables import Table


class Line(NamedTuple):
    row: int
    texts: list[str]  # with merged cells filled in
    merged: dict[int, int]  # for each cell that is merged with the one above, the row that holds its text
    sections: tuple[str, ...] = ()  # the outermost first


@dataclass
class Body:
    lines: list[Line] = field(default_factory=list)
    left_out: list[int] = field(default_factory=list)  # rows
    run_on: list[int] = field(default_factory=list)  # rows whose texts were joined to the line above
    named: int = 0  # lines that name a failure mode or a cause
    rated: int = 0  # and have a rating too


def read_body(sheet: Sheet, table: Table, sections: tuple[str, ...]) -> Body:
    sorter = Sorter(sheet, table)
    lines = [line for line in _with_merges(sheet, table) if sorter.says_something(line.row)]
    end = _last_sure_row(lines, sorter)
    body, previous, has_ended = Body(), table.body.start - 1, False
    names: list[str] = []  # of the section rows since the last line
    for line in lines:
        row, texts, merged, _ = line
        follows = row == previous + 1 or bool(merged)
        if row < end and (name := sorter.section_name(row, merged)):
            names.append(name)
        elif row > end and (has_ended or sorter.is_footer(row, texts, follows=follows)):
            has_ended = has_ended or (bool(body.lines) and sorter.ends_table(row))
            body.left_out.append(row)
            continue
        elif row < end and sorter.is_aside(row, texts):
            body.left_out.append(row)
        elif follows and body.lines and not (names or merged) and sorter.runs_on(texts, body.lines[-1].texts):
            joined = [f"{a} {b}".strip() for a, b in zip(body.lines[-1].texts, texts, strict=True)]
            body.lines[-1] = body.lines[-1]._replace(texts=joined)
            body.run_on.append(row)
        else:
            if names:
                sections, names = (*sections[: -len(names)], *names), []
            body.lines.append(Line(row, texts, merged, sections) if sections else line)
            if sorter.is_named(sheet.texts[row]):
                body.named += 1
                body.rated += sorter.count_ratings(texts) > 0
        previous = row
    return body


def _last_sure_row(lines: list[Line], sorter: Sorter) -> int:
    """The last rated line, or the last of the unrated ones that follow it before any footer."""
    last = next((index for index in reversed(range(len(lines))) if sorter.is_solid(lines[index].texts)), -1)
    for index in range(last + 1, len(lines)):
        if sorter.ends_table(lines[index].row):
            break
        if sorter.is_unrated_line(lines[index].texts):
            last = index
    return lines[last].row if last >= 0 else -1


def _with_merges(sheet: Sheet, table: Table) -> Iterator[Line]:
    running: list[Merge] = []
    for row in table.body:
        texts, merged = sheet.texts[row], {}
        if running:
            running = [merge for merge in running if merge.bottom >= row]
        if running and texts:
            texts = texts.copy()
            for top, left, _, _ in running:
                if texts[left] in ("", text := sheet.text(top, left)):
                    texts[left], merged[left] = text, top
        if texts and row not in table.guidance:
            yield Line(row, texts, merged)
        running += [merge for merge in sheet.merges_from(row) if merge.left < sheet.width]
