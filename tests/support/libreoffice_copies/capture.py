"""Copies cells in a real LibreOffice Calc, and saves beside this file what the X clipboard then offers.

The tests only read the saved files. To make them again, with libreoffice-calc, python3-uno, xvfb and xclip:

    xvfb-run --auto-servernum /usr/bin/python3 tests/support/libreoffice_copies/capture.py
"""

import os
import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import uno
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException, Locale

TARGETS = {"html": "text/html", "txt": "text/plain;charset=utf-8"}


def fill(sheet, rows, merged=()):
    for y, row in enumerate(rows):
        for x, value in enumerate(row):
            cell = sheet.getCellByPosition(x, y)
            if isinstance(value, str):
                cell.setFormula(value)
            elif value is not None:
                cell.setValue(value)
    for name in merged:
        sheet.getCellRangeByName(name).merge(True)
    return sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1)


def pen_table(document, sheet):
    rows = [
        ["Item", "Function", "Failure mode", "Effect", "Severity", "Cause", "Occurrence", "Detection"],
        ["Pen", "Write evenly", "Ink dries", "No line", 8, "Long storage\nin the sun", 6, 9],
        [None, None, None, None, None, 'Solvent < 5 %, "dry" mix', 4, 2],
        [None, None, "Ink floods", "Smears", 6, "Ball undersize", 6, 2],
    ]
    return fill(sheet, rows, merged=["A2:A4", "B2:B4", "C2:C3", "D2:D3", "E2:E3"])


def column(document, sheet):
    return fill(sheet, [[9], [9], [7], [8], [1]])


def merged_column(document, sheet):
    return fill(sheet, [[9], [None], [9], [7], [8], [1]], merged=["A1:A2"])


def multi_line_cell(document, sheet):
    return fill(sheet, [['Seal "A" leaks\nwhen cold']])


def formatted_row(document, sheet):
    cells = fill(sheet, [["Hose > 5 bar", "Clamp loose", 0.05, "=DATE(2027;3;14)", "=2*3"]])
    sheet.Annotations.insertNew(sheet.getCellRangeByName("B1").CellAddress, "Ask the supplier")
    date = sheet.getCellRangeByName("D1")
    date.setValue(date.getValue())
    for name, code in {"C1": "0%", "D1": "MM/DD/YY"}.items():
        key = document.NumberFormats.queryKey(code, Locale("en", "US", ""), False)
        sheet.getCellRangeByName(name).NumberFormat = key
    return cells


def service(context, name):
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", context)


def connect(address):
    resolver = service(uno.getComponentContext(), "bridge.UnoUrlResolver")
    for _ in range(240):
        try:
            return resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
        except NoConnectException:
            time.sleep(0.25)
    raise TimeoutError("LibreOffice did not start")


@contextmanager
def libreoffice():
    address = f"pipe,name=fmea-capture-{os.getpid()};urp;"
    with tempfile.TemporaryDirectory() as profile:
        options = [f"-env:UserInstallation={Path(profile).as_uri()}", f"--accept={address}"]
        command = ["soffice", "--nologo", "--nodefault", "--norestore", *options]
        with subprocess.Popen(command, env=os.environ | {"LC_ALL": "C.UTF-8"}) as office:
            context = connect(address)
            try:
                yield context
            finally:
                with suppress(DisposedException):
                    service(context, "frame.Desktop").terminate()
                office.wait(30)


def capture(context, build):
    document = service(context, "frame.Desktop").loadComponentFromURL(
        "private:factory/scalc", "_blank", 0, ()
    )
    try:
        view = document.CurrentController
        view.select(build(document, view.ActiveSheet))
        service(context, "frame.DispatchHelper").executeDispatch(view.Frame, ".uno:Copy", "", 0, ())
        time.sleep(1)  # Calc takes the clipboard over in another thread
        for suffix, target in TARGETS.items():
            offered = subprocess.check_output(["xclip", "-out", "-selection", "clipboard", "-target", target])
            Path(__file__).with_name(f"{build.__name__}.{suffix}").write_bytes(offered)
    finally:
        document.close(True)


if __name__ == "__main__":
    with libreoffice() as context:
        for build in (pen_table, column, merged_column, multi_line_cell, formatted_row):
            capture(context, build)
