"""The worksheet as one flat table, with every parent repeated, for other programs to read."""

import csv
import io
from typing import IO

from reports.layouts import Value, columns_for
from reports.lines import lines_of
from worksheets.snapshots import Snapshot

_STARTS_A_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def write_csv(snapshot: Snapshot, file: IO[bytes]) -> None:
    lines = lines_of(snapshot)
    columns = columns_for(snapshot.tree, lines)
    # Excel takes a file with no byte order mark to be in the machine's own code page.
    text = io.TextIOWrapper(file, encoding="utf-8-sig", newline="")
    writer = csv.writer(text)
    writer.writerow(_as_text(column.title) for column in columns)
    writer.writerows([_as_text(column.value(line)) for column in columns] for line in lines)
    text.detach()


def _as_text(value: Value) -> Value:
    """A leading apostrophe keeps a spreadsheet from running a text as a formula."""
    if isinstance(value, str) and (value.lstrip().startswith(_STARTS_A_FORMULA) or value[:1] in ("\t", "\r")):
        return f"'{value}"
    return value
