"""Reading a file into worksheets."""

from typing import Any

from worksheets.spreadsheets.results import FileReading


def read_file(*arguments: Any, **options: Any) -> FileReading:
    raise NotImplementedError
