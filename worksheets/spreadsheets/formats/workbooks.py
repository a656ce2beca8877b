"""xlsx, xlsm, xls and ods. Calamine reads the values; xlsx.py and ods.py add what it leaves out."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from fmea_site.errors import Invalid, TooLarge
from worksheets.spreadsheets.formats import ods, xlsx
from worksheets.spreadsheets.formats.extent import Survey, without_strays
from worksheets.spreadsheets.grid import Merge, Sheet
from worksheets.spreadsheets.limits import MAX_SHEETS, MAX_UNZIPPED_BYTES

OLE_SIGNATURE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_PROTECTED = "The file is password-protected. Save a copy without the password, and import that."
_DAMAGED = "The file is damaged or has been cut short. Open it in a spreadsheet and save it again."


def read_workbook(content: bytes) -> list[Sheet]:
    try:
        if not content.startswith(OLE_SIGNATURE):
            return _read_values(*_survey_package(content))
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise Invalid(_PROTECTED, field="file")
        if "WordDocument".encode("utf-16-le") in content and "Workbook".encode("utf-16-le") not in content:
            raise Invalid("The file is a Word document, not a spreadsheet.", field="file")
        return _read_values(content, {})
    except PasswordError as error:
        raise Invalid(_PROTECTED, field="file") from error
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        SyntaxError,
        KeyError,
        ValueError,
    ) as error:
        if "limit exceeded" in str(error):
            raise TooLarge("A sheet spans more cells than can be read.", field="file") from error
        raise Invalid(_DAMAGED, field="file") from error


def _survey_package(content: bytes) -> tuple[bytes, dict[str, Survey]]:
    """The package without its stray cells, and for each sheet what calamine does not report."""
    package = zipfile.ZipFile(io.BytesIO(content))
    parts, names = package.infolist(), set(package.namelist())
    # zipfile never unpacks more of a part than its stated size, and fails where that is untrue.
    if (size := sum(part.file_size for part in parts)) > MAX_UNZIPPED_BYTES:
        message = f"Unzipped, the file has {size >> 20:,} MB; the limit is {MAX_UNZIPPED_BYTES >> 20} MB."
        raise TooLarge(message, field="file")
    if any(part.flag_bits & 1 for part in parts) or ods.is_encrypted(package):
        raise Invalid(_PROTECTED, field="file")
    if "xl/workbook.xml" in names:
        sheets, changed = xlsx.survey(package)
    elif "content.xml" in names and b"spreadsheet" in package.read("mimetype"):
        sheets, changed = ods.survey(package)
    elif "xl/workbook.bin" in names:
        sheets, changed = {}, {}
    else:
        kind = "a Word document" if "word/document.xml" in names else "a zip archive"
        raise Invalid(f"The file is {kind}, not a spreadsheet.", field="file")
    if changed:
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as copy:
            for name in package.namelist():
                copy.writestr(name, changed.get(name) or package.read(name))
        content = buffer.getvalue()
    return content, sheets


def _read_values(content: bytes, surveyed: dict[str, Survey]) -> list[Sheet]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    listed = [about for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    if len(listed) > MAX_SHEETS:
        raise TooLarge(f"The file has {len(listed):,} sheets; the limit is {MAX_SHEETS}.", field="file")
    sheets = []
    for about in listed:
        survey = surveyed.get(about.name) or Survey(Sheet(about.name, []), {})
        source, sheet = workbook.get_sheet_by_name(about.name), survey.sheet
        sheet.cells = list(_rows(source))
        sheet.merges += [Merge(*first, *last) for first, last in source.merged_cell_ranges or ()]
        sheet.hidden = about.visible != SheetVisibleEnum.Visible
        survey.take_back_strays()
        sheets.append(without_strays(sheet))
    return sheets


def _rows(source: CalamineSheet) -> Iterator[list[Any]]:
    for row in source.to_python(skip_empty_area=False):
        yield row if row.count("") < len(row) else []
