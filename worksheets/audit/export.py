"""The history as CSV, a line for each field."""

import csv
from collections.abc import Iterable
from typing import IO

from fmea_site.csv_text import as_text
from worksheets.audit.history import Line
from worksheets.audit.wording import noun

TITLES = [
    "Change",
    "When (UTC)",
    "Who",
    "Email",
    "Token",
    "Via",
    "Operation",
    "Type",
    "Id",
    "Where",
    "Object",
    "Field",
    "Before",
    "After",
    "Hash",
]


def write_csv(lines: Iterable[Line], file: IO[str]) -> None:
    writer = csv.writer(file)
    writer.writerow(TITLES)
    for line in lines:
        who = [line["seq"], line["at"], line["user_name"], line["user_email"], line["token"], line["via"]]
        what = [line["op"], noun(line["type"]), line["id"], line["place"], line["label"]]
        fields = [[field["title"], field["before"], field["after"]] for field in line["fields"]]
        for field in fields or [["", "", ""]]:
            writer.writerow(map(as_text, [*who, *what, *field, line["hash"]]))
