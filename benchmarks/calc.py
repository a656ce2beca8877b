"""How long LibreOffice Calc takes to load a table."""

import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import median

from xlsxwriter import Workbook

from benchmarks.measuring import seconds

_MACRO = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script"
  script:name="Module1" script:language="StarBasic">
Sub Main
  started = GetSystemTicks()
  book = StarDesktop.loadComponentFromURL("{folder}/table.xlsx", "_blank", 0, Array())
  taken = GetSystemTicks() - started
  Open "{folder}/milliseconds" For Output As #1
  Print #1, taken
  Close #1
  book.close(True)
  StarDesktop.terminate()
End Sub
</script:module>"""


def seconds_to_load(rows: Iterable[Sequence[object]], *, rounds: int = 3) -> tuple[float, float]:
    """The medians for a run from start to exit, and for its loading alone. The xlsx has no formatting."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with Workbook(folder / "table.xlsx") as workbook:
            sheet = workbook.add_worksheet()
            for index, cells in enumerate(rows):
                sheet.write_row(index, 0, cells)

        def run(argument: str) -> None:
            command = ["soffice", f"-env:UserInstallation={folder.as_uri()}/profile", "--headless", argument]
            subprocess.run(command, check=True, capture_output=True, timeout=300)

        def load() -> tuple[float, float]:
            whole = seconds(lambda: run("macro:///Standard.Module1.Main"))
            return whole, int((folder / "milliseconds").read_text()) / 1000

        run("--terminate_after_init")  # makes the profile
        (folder / "profile/user/basic/Standard/Module1.xba").write_text(_MACRO.format(folder=folder.as_uri()))
        wholes, loadings = zip(*(load() for _ in range(rounds)), strict=True)
    return median(wholes), median(loadings)
