"""`fmea inspect`: how a file would import. It needs no settings, database or data folder."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NoReturn

from fmea_site.errors import Invalid, Refusal
from worksheets.spreadsheets.meanings import MEANINGS
from worksheets.spreadsheets.reading import read_file
from worksheets.spreadsheets.results import Corrections, FileReading

HELP = "Shows how a file would import. Stores nothing."


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise Invalid(message)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="xlsx, xlsm, xls, ods, CSV, TSV or Markdown")
    parser.add_argument("--sheet", help="the sheet to read, in place of the likeliest")
    parser.add_argument("--json", action="store_true", help="print one JSON document")


def main(arguments: list[str]) -> None:
    parser = _Parser(prog="fmea inspect", description=HELP)
    add_arguments(parser)
    options = parser.parse_args(arguments)
    text = inspect(options.file, options.sheet, as_json=options.json)
    sys.stdout.buffer.write(f"{text}\n".encode(sys.stdout.encoding, "replace"))


def inspect(path: Path, sheet: str | None, *, as_json: bool) -> str:
    try:
        file = read_file(path, sheets=[Corrections(sheet=sheet)])
    except Refusal as refusal:
        raise Invalid(" ".join(refusal.message.split())) from refusal
    document = _document(file)
    return json.dumps(document) if as_json else "\n".join(_lines(document))


def _document(file: FileReading) -> dict[str, Any]:
    reading = file.readings[0]
    scale = reading.tree.scale
    return {
        "sheet": reading.name,
        "sheets": [sheet.name for sheet in file.sheets],
        "header": reading.tree.header,
        "header_rows": reading.header_rows,
        "columns": [{"letter": c.letter, "title": c.title, "meaning": c.meaning} for c in reading.columns],
        "scale": {
            "points": scale.points,
            "has_detection": scale.has_detection,
            "stated": reading.scale_stated,
        },
        "rows": reading.rows(),
        "warning_count": reading.warning_count,
        "warnings": [warning._asdict() for warning in reading.warnings],
    }


def _lines(document: dict[str, Any]) -> Iterator[str]:
    scale, rows = document["scale"], document["rows"]
    yield f"Sheet    {_fit(document['sheet'])} (of {len(document['sheets'])})"
    yield f"Title    {_fit(document['header']['title'])}"
    yield f"Header   row {', '.join(map(str, document['header_rows']))}"
    detection = "" if scale["has_detection"] else ", no detection"
    yield f"Scale    {scale['points']} points{detection} ({'stated' if scale['stated'] else 'assumed'})"
    yield "\nColumns"
    for column in document["columns"]:
        yield f"{column['letter']:>5}  {_fit(column['title'], 45):45}  {MEANINGS[column['meaning']]}"
    yield f"\nRows ({len(rows):,})"
    yield f"{'Row':>5}  {'Item':26}  {'Failure mode':26}  {'Cause':26}   S   O   D   RPN"
    for row in rows:
        named = (row["item_path"][-1], row["failure_mode"], row["cause"])
        texts = "  ".join(f"{_fit(text, 26):26}" for text in named)
        ratings = "".join(f"{row[factor] or '-':>4}" for factor in ("severity", "occurrence", "detection"))
        yield f"{row['source_row']:>5}  {texts}{ratings}{row['rpn'] or '-':>6}"
    yield f"\nWarnings ({document['warning_count']:,})"
    for warning in document["warnings"]:
        yield f"{warning['cell']:>5}  {_fit(warning['message'], 400)}"


def _fit(text: str | None, width: int = 100) -> str:
    """On one line, and with nothing that a terminal would obey."""
    text = "".join(filter(str.isprintable, " ".join((text or "").split())))
    return text if len(text) <= width else f"{text[: width - 1]}…"
