"""How long LibreOffice Calc takes to load a table."""

import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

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


@contextmanager
def calc_loading(rows: Iterable[Sequence[object]]) -> Iterator[Callable[[], list[float]]]:
    """Gives a function that times one run from start to exit, and its loading alone. The xlsx is plain."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with Workbook(folder / "table.xlsx") as workbook:
            sheet = workbook.add_worksheet()
            for index, cells in enumerate(rows):
                sheet.write_row(index, 0, cells)

        def run(argument: str) -> None:
            command = ["soffice", f"-env:UserInstallation={folder.as_uri()}/profile", "--headless", argument]
            subprocess.run(command, check=True, capture_output=True, timeout=300)

        def load() -> list[float]:
            whole = seconds(lambda: run("macro:///Standard.Module1.Main"))
            return [whole, int((folder / "milliseconds").read_text()) / 1000]

        run("--terminate_after_init")  # makes the profile
        (folder / "profile/user/basic/Standard/Module1.xba").write_text(_MACRO.format(folder=folder.as_uri()))
        yield load
