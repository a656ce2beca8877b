"""Reads a file's sheets, in this process. reading.py does the same within limits of memory and time."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from fmea_site.errors import Invalid
from worksheets.spreadsheets import own_export
from worksheets.spreadsheets.content.sheet import NO_FMEA, read_sheet
from worksheets.spreadsheets.formats.opening import open_sheets
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.layout.survey import Layout, find_layout
from worksheets.spreadsheets.layout.tables import Remembered
from worksheets.spreadsheets.own_export.structure import SHEET_NAME as OWN_HIDDEN_SHEET
from worksheets.spreadsheets.results import Corrections, FileReading, SheetReading, SheetSummary
from worksheets.spreadsheets.vocabulary import mentions
from worksheets.spreadsheets.warnings import Warnings


def read_workbook(
    path: Path, *, name: str, sheets: Sequence[Corrections], remembered: Remembered, strict: bool
) -> FileReading:
    workbook = _Workbook(open_sheets(path, name), name, remembered)
    readings = [workbook.read(corrections) for corrections in sheets]
    if strict and (problem := next((reading.problem for reading in readings if reading.problem), "")):
        is_any_form = any(workbook.layout(name).parts for name in workbook.names)
        if len(workbook.names) > 1 and not is_any_form:
            problem = f"None of the file's {len(workbook.names)} sheets looks like an FMEA: {NO_FMEA}."
        raise Invalid(problem, field="file")
    return FileReading([workbook.summary(name) for name in workbook.names], readings)


class _Workbook:
    def __init__(self, sheets: Mapping[str, Sheet], file_name: str, remembered: Remembered) -> None:
        self._sheets, self._file_name, self._remembered = sheets, file_name, remembered
        self.names = [
            name for name, sheet in sheets.items() if not (name == OWN_HIDDEN_SHEET and sheet.hidden)
        ]
        if not self.names:
            raise Invalid("The file has no sheets.", field="file")
        self.layout = cache(lambda name: find_layout(sheets[name], Corrections(), remembered))
        self._exported = cache(lambda name: own_export.read(sheets[name], sheets))
        self._is_own = any(map(self._exported, self.names))

    def summary(self, name: str) -> SheetSummary:
        if exported := self._exported(name):
            rows, filled = exported.row_count, True
        else:
            rows = 0 if self._is_own else self.layout(name).named
            filled = rows > 0
        is_example = len(self.names) > 1 and "example" in mentions("prose", name)
        return SheetSummary(name, filled, rows, self._sheets[name].hidden, is_example)

    def read(self, corrections: Corrections) -> SheetReading:
        name = self._named(corrections.sheet) if corrections.sheet else self._likeliest()
        exported = self._exported(name)
        if exported and not corrections.changes_layout and corrections.agrees_with(exported.tree.scale):
            return exported
        sheet, warnings = self._sheets[name], Warnings()
        layout: Layout = (
            find_layout(sheet, corrections, self._remembered)
            if corrections.changes_layout
            else self.layout(name)
        )
        others = [summary for summary in map(self.summary, self.names) if summary.name != name]
        filled = [f"“{other.name}”" for other in others if other.filled and not other.example]
        if filled and not corrections.sheet:
            warnings.add(0, 0, f"Only “{name}” is read. There is also an FMEA on {', '.join(filled[:10])}.")
        legends = [self._sheets[other.name] for other in others if not other.filled]
        return read_sheet(layout, legends, corrections, self._file_name, warnings)

    def _named(self, wanted: str) -> str:
        alike = (name for name in self.names if name.strip().casefold() == wanted.strip().casefold())
        if name := wanted if wanted in self.names else next(alike, None):
            return name
        listed = ", ".join(f"“{name}”" for name in self.names[:20])
        raise Invalid(f"The file has no sheet “{wanted}”. It has {listed}.", field="sheet")

    def _likeliest(self) -> str:
        """The first filled form, passing over examples, summaries and mere beginnings."""
        if self._is_own:
            return next(filter(self._exported, self.names))

        def merit(name: str) -> tuple[bool | int, ...]:
            layout, summary = self.layout(name), self.summary(name)
            is_whole = bool(layout.main and layout.main.telling & {"cause", "effect"})
            is_form = bool(layout.parts)
            return (
                layout.rated > 0,
                summary.filled,
                not summary.example,
                not summary.hidden,
                is_form,
                is_whole,
                bool(layout.main),
            )

        best = max(map(merit, self.names))
        sizes = {name: self.layout(name).named for name in self.names if merit(name) == best}
        return next(name for name, size in sizes.items() if size * 3 >= max(sizes.values()))
