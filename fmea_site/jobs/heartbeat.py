"""A sign of life from a process that listens on no port."""

from pathlib import Path
from typing import Any

from django.core.management import CommandParser


def add_argument(parser: CommandParser) -> None:
    parser.add_argument(
        "--heartbeat-file", type=Path, metavar="FILE", help="Touched every few seconds, for a health check."
    )


def touch_on(signal: Any, path: Path | None) -> None:
    if path:
        signal.connect(lambda **_signal: path.touch(), weak=False)
