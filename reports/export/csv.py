"""The worksheet as one flat table, with every parent repeated, for other programs to read."""

import csv
import io
from typing import IO

from fmea_site.csv_text import as_text
from reports.layouts import NOTICE, STANDING, columns_for
from reports.lines import lines_of
from worksheets.snapshots import Snapshot


def write_csv(snapshot: Snapshot, file: IO[bytes]) -> None:
    lines = lines_of(snapshot)
    # These two come last, so that a program finds the other columns in the same place with or without them.
    columns = [column for column in columns_for(snapshot.tree, lines) if column.key != NOTICE.key]
    columns += [column for column in (STANDING, NOTICE) if any(map(column.value, lines))]
    # Excel takes a file with no byte order mark to be in the machine's own code page.
    text = io.TextIOWrapper(file, encoding="utf-8-sig", newline="")
    writer = csv.writer(text)
    writer.writerow(as_text(column.title) for column in columns)
    writer.writerows([as_text(column.value(line)) for column in columns] for line in lines)
    text.detach()
