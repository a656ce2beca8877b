"""One description of a table, from which its page, its part of the PDF and its sheet are all made."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from scales.criticality import exact, number_text
from worksheets.storage import TABLES
from worksheets.tree import Record

Value = str | int | Decimal | date | None
Kind = Literal["text", "number", "date", "choice"]
SHOWN_DIGITS = 8


@dataclass(frozen=True)
class Column:
    """An entry has an `id`, and a record as an attribute for each `level` that the columns name."""

    title: str
    width: float  # about the number of characters that it should hold on a line
    value: Callable[[Any], Value]
    level: str = ""  # adjacent entries with the same record of this type share the cell
    kind: Kind = "text"
    field: str = ""  # of that record, if the cell can be typed in
    mark: Callable[[Any], str] = lambda entry: ""  # "strong", "filled", or "top" for a top severity
    query: Callable[[Any], str] | None = None  # leads to the entry's rows in the worksheet

    def owner(self, entry: Any) -> str | None:
        return getattr(entry, self.level)["id"] if self.level else None

    def text(self, entry: Any) -> str:
        value = self.value(entry)
        if isinstance(value, Decimal):
            return number_text(value) if self.field else number_text(value, SHOWN_DIGITS)
        return "" if value is None else str(value)


class Table(NamedTuple):
    title: str
    note: str  # one printed line
    columns: Sequence[Column]
    entries: Sequence[Any]


def choices_of(type_: str, field: str) -> dict[str, str]:
    return {str(value): str(label) for value, label in TABLES[type_].fields[field].flatchoices}


def stored(level: str, field: str, title: str, width: float, kind: Kind = "text") -> Column:
    """A column that shows a field, and edits it."""
    readers: dict[Kind, Callable[[Any], Value]] = {
        "text": str,
        "number": exact,
        "date": lambda day: date.fromisoformat(day) if day else None,
        "choice": choices_of(level, field).get,
    }
    read = readers[kind]
    return Column(title, width, lambda entry: read(getattr(entry, level)[field]), level, kind, field)


def path_text(items: Sequence[Record]) -> str:
    return " › ".join(item["name"].strip() or "Unnamed item" for item in items)


def item_column(title: str, width: float, remark: Callable[[Any], str] = lambda entry: "") -> Column:
    return Column(
        title,
        width,
        lambda entry: f"{path_text(entry.items)}\n{remark(entry)}".strip(),
        "item",
        query=lambda entry: f"in={entry.item['id']}&own=1",
    )
