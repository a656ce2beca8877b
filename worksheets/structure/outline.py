"""Reads a pasted indented list or bill of materials."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from fmea_site.errors import Invalid
from worksheets.models.parts import ItemLevel

MAX_LINES = 5000
MAX_CHARACTERS = 2_000_000

_TITLES = {
    meaning: re.compile(pattern)
    for meaning, pattern in {
        "depth": r"(bom |structure |indent )?(level|lvl|lv|depth|indenture)",
        "number": r"(item|line|find) (no|number|#)|no|#|pos|position|wbs",
        "parent": r"parent( (part|item|assembly))?( (no|number|id|name))?",
        "part_number": r"(part|material|article|op|operation|step) ?(no|num|number|#|id)|p/?n|sku|id|number",
        "name": r"((part|item|component|step) )?name|title|item|(process )?step|operation",
        "description": r"((part|item|material) )?(description|desc)",
        "type": r"(item )?type",
        "path": r"(sub[- ]?)?(system|assembly|function)|component|part|process|work element|level \d+",
    }.items()
}
_LEAD = re.compile(r"(?:[\s│├└─]|[|+`\\]--+|\|(?=\s))*(?:[-*•◦▪–]\s+)?")
_LIST_NUMBER = re.compile(r"(?:[0-9]{1,4}|[a-z])[.)]\s+")
_OUTLINE_NUMBER = re.compile(r"([0-9]{1,6}(?:\.[0-9]{1,6})*)\.?(?:\s+|$)")
_LEVEL_NUMBER = re.compile(r"[.…\s]*([0-9]{1,3})")
_LEVELS = {re.sub(r"[\W_]", "", level): level for level in ItemLevel.values}

Line = tuple[int, list[str]]  # its number, and its cells


@dataclass
class Entry:
    line: int
    name: str
    part_number: str = ""
    description: str = ""
    level: str = ""
    depth: int = 0


def read_outline(text: str) -> list[Entry]:
    """Parents come before what is inside them, and no entry is more than one deeper than the last."""
    text = text.lstrip("\ufeff")
    first = next((line for line in text.splitlines() if line.strip()), "")
    delimiter = next((mark for mark in "\t;," if _are_titles(_cells(first, mark)[0][1])), "") if first else ""
    lines = [line for line in _cells(text, delimiter or "\t") if any(cell.strip() for cell in line[1])]
    if len(lines) > MAX_LINES:
        raise Invalid(f"Has {len(lines):,} lines; the limit is {MAX_LINES:,}.", field="text")
    entries = _read_table(lines[0][1], lines[1:]) if delimiter else _read_list(lines)
    if not entries:
        raise Invalid("Paste at least one item.", field="text")
    return _stepped(entries)


def _cells(text: str, delimiter: str) -> list[Line]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    try:
        return [(reader.line_num, cells) for cells in reader]
    except csv.Error:  # quotes that no spreadsheet wrote, as in: "Tee" fitting
        return [(number, line.split(delimiter)) for number, line in enumerate(text.splitlines(), 1)]


def _meaning(title: str) -> str:
    plain = " ".join(title.casefold().replace(".", " ").replace("_", " ").split())
    return next((meaning for meaning, pattern in _TITLES.items() if pattern.fullmatch(plain)), "")


def _are_titles(cells: Sequence[str]) -> bool:
    meanings = list(filter(None, map(_meaning, cells)))
    return len(meanings) > 1 and not {"name", "path", "description", "part_number"}.isdisjoint(meanings)


def _stepped(entries: list[Entry]) -> list[Entry]:
    """Turns any measure of indentation into 0, 1, 2."""
    open_depths: list[int] = []
    for entry in entries:
        while open_depths and open_depths[-1] >= entry.depth:
            open_depths.pop()
        open_depths.append(entry.depth)
        entry.depth = len(open_depths) - 1
    return entries


def _indented(line: int, text: str) -> Entry:
    lead = _LEAD.match(text)
    assert lead
    return Entry(line, text[lead.end() :].strip(), depth=len(lead[0].expandtabs(4)))


def _read_list(lines: Sequence[Line]) -> list[Entry]:
    """With no titles, cells after the name are its part number and description."""
    if lines and all(len(cells) > 1 and cells[1].strip() for _, cells in lines):
        firsts = [cells[0].strip() for _, cells in lines]
        if all(map(_LEVEL_NUMBER.fullmatch, firsts)) or _outline_depths(firsts):
            return _read_numbered(lines, firsts)
    entries = []
    for number, cells in lines:
        start = next(index for index, cell in enumerate(cells) if cell.strip())
        entry = _indented(number, "\t" * start + cells[start])
        _add_details(entry, [cell for cell in cells[start + 1 :] if cell.strip()])
        if entry.name:
            entries.append(entry)
    depths = _outline_depths([entry.name for entry in entries])
    for index, entry in enumerate(entries):
        if found := (_OUTLINE_NUMBER if depths else _LIST_NUMBER).match(entry.name):
            entry.name = entry.name[found.end() :]
        entry.depth = depths[index] if depths else entry.depth
    return entries


def _read_numbered(lines: Sequence[Line], numbers: Sequence[str]) -> list[Entry]:
    """The first column holds outline numbers, levels, or numbers that only count, as operations' do."""
    depths = _outline_depths(numbers) or _level_depths(numbers)
    steps = [after - before for before, after in pairwise(depths)]
    nests = bool(steps) and (bool(_outline_depths(numbers)) or (max(steps) <= 1 and min(steps) <= 0))
    entries = []
    for (line, cells), number, depth in zip(lines, numbers, depths, strict=True):
        entries.append(Entry(line, cells[1].strip(), depth=depth if nests else 0))
        _add_details(entries[-1], cells[2:] if nests else [number, *cells[2:]])
    return entries


def _add_details(entry: Entry, cells: Sequence[str]) -> None:
    entry.part_number, *rest = [cell.strip() for cell in cells] or [""]
    entry.description = "\n".join(filter(None, rest))


def _outline_depths(texts: Sequence[str]) -> list[int]:
    """From 1, 1.1, 1.2, 2. None unless each number's parent came before: “1.5 mm screw” is a name."""
    seen: set[tuple[str, ...]] = {()}
    depths = []
    for text in texts:
        found = _OUTLINE_NUMBER.match(text)
        parts = tuple(found[1].removesuffix(".0").split(".")) if found else ()
        if not parts or parts[:-1] not in seen:
            return []
        seen.add(parts)
        depths.append(len(parts))
    return depths if len(set(depths)) > 1 else []


def _level_depths(texts: Sequence[str]) -> list[int]:
    """From 0, 1, 2 or .1, ..2, or the names of levels."""
    numbers = [_LEVEL_NUMBER.fullmatch(text) for text in texts]
    if all(numbers):
        return [int(number[1]) for number in numbers if number]
    levels = [_level(text) for text in texts]
    return [ItemLevel.values.index(level) for level in levels] if all(levels) else []


def _level(text: str) -> str:
    return _LEVELS.get(re.sub(r"[\W_]", "", text.casefold()), "")


def _read_table(titles: Sequence[str], lines: Sequence[Line]) -> list[Entry]:
    meanings = [_meaning(title) for title in titles]
    has_paths = meanings.count("path") > 1
    columns = {meaning: meanings.index(meaning) for meaning in meanings if meaning}
    if not has_paths and "path" in columns:
        columns.setdefault("name", columns.pop("path"))
    lines = [(number, cells + [""] * (len(titles) - len(cells))) for number, cells in lines]
    paths = [index for index, meaning in enumerate(meanings) if has_paths and meaning == "path"]
    entries = [_table_entry(line, titles, columns, paths) for line in lines]
    if has_paths:
        return list(_along_paths(entries, [cells for _, cells in lines], titles, paths))

    def column(meaning: str) -> list[str]:
        return [cells[columns[meaning]].strip() for _, cells in lines] if meaning in columns else []

    depths = _outline_depths(column("depth")) or _level_depths(column("depth"))
    if any(column("depth")) and not depths:
        texts = zip(entries, column("depth"), strict=True)
        odd = next((entry for entry, text in texts if not _LEVEL_NUMBER.fullmatch(text)), entries[0])
        raise Invalid(f"Line {odd.line}: write the level as a number, such as 2 or 1.3.", field="text")
    if not depths and any(column("parent")):
        return _under_parents(entries, column("parent"))
    for entry, depth in zip(entries, depths or _outline_depths(column("number")), strict=False):
        entry.depth = depth
    return entries


def _table_entry(line: Line, titles: Sequence[str], columns: dict[str, int], paths: Sequence[int]) -> Entry:
    """A column with no place of its own, such as a quantity, is kept in the description."""
    number, cells = line
    given = {meaning: cells[index] for meaning, index in columns.items()}
    name, description = given.get("name", ""), given.get("description", "")
    if not name.strip() and not paths:
        name, description = (description.strip() and description) or given.get("part_number", ""), ""
    entry = _indented(number, name)
    entry.part_number = given.get("part_number", "").strip()
    entry.level = _level(given.get("type", "")) or _level(given.get("depth", ""))
    placed = {*paths, *(index for meaning, index in columns.items() if meaning != "type" or entry.level)}
    others = [
        f"{titles[index].strip()}: {cell.strip()}" if index < len(titles) else cell.strip()
        for index, cell in enumerate(cells)
        if cell.strip() and index not in placed
    ]
    entry.description = "\n".join(filter(None, [description.strip(), *others]))
    return entry


def _along_paths(
    entries: Sequence[Entry], rows: Sequence[Sequence[str]], titles: Sequence[str], columns: Sequence[int]
) -> Iterator[Entry]:
    """A column for each level. A blank cell before a filled one, or a repeated name, means “as above”."""
    above: dict[int, str] = {}
    for entry, cells in zip(entries, rows, strict=True):
        steps = [(column, cells[column].strip(), _level(titles[column])) for column in columns]
        *parents, last = [step for step in [*steps, (len(titles), entry.name, entry.level)] if step[1]] or [
            (len(titles), "", "")
        ]
        for depth, name, level in parents:
            if above.get(depth) != name:
                above = {other: text for other, text in above.items() if other < depth} | {depth: name}
                yield Entry(entry.line, name, level=level, depth=depth)
        entry.depth, entry.name, entry.level = last
        above = {other: text for other, text in above.items() if other < entry.depth} | {last[0]: last[1]}
        yield entry


def _under_parents(entries: Sequence[Entry], parents: Sequence[str]) -> list[Entry]:
    """Each line names its parent, by part number or by name. A parent with no line of its own is added."""
    known = {key: entry for entry in reversed(entries) for key in (entry.name, entry.part_number) if key}
    inside: dict[int, list[Entry]] = {}
    tops = []
    for entry, parent in zip(entries, parents, strict=True):
        if parent and parent not in known:
            known[parent] = Entry(entry.line, parent)
            tops.append(known[parent])
        (inside.setdefault(id(known[parent]), []) if parent else tops).append(entry)
    ordered: dict[int, Entry] = {}
    waiting = [(0, entry) for entry in reversed(tops)]
    while waiting:
        depth, entry = waiting.pop()
        entry.depth, ordered[id(entry)] = depth, entry
        waiting += [(depth + 1, inner) for inner in reversed(inside.get(id(entry), []))]
    if circular := [entry for entry in entries if id(entry) not in ordered]:
        raise Invalid(f"Line {circular[0].line}: its parents lead in a circle.", field="text")
    return list(ordered.values())
