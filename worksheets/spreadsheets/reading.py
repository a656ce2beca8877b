"""Reading a file into worksheets. A child process does it, so that no file can exhaust the server."""

import os
import pickle
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from fmea_site.errors import Invalid, TooLarge
from worksheets.spreadsheets import limits
from worksheets.spreadsheets.results import Corrections, FileReading

_PACKAGES = Path(__file__).resolve().parents[2]


def read_file(
    path: Path,
    *,
    name: str = "",
    sheets: Sequence[Corrections] = (Corrections(),),
    remembered: Mapping[str, Mapping[str, str]] | None = None,
    strict: bool = True,
) -> FileReading:
    """`remembered` has column meanings by fingerprint. `strict` refuses a sheet that has a problem."""
    request = {
        "path": path,
        "name": name or path.name,
        "sheets": sheets,
        "remembered": remembered or {},
        "strict": strict,
    }
    search_path = os.pathsep.join(filter(None, [str(_PACKAGES), os.environ.get("PYTHONPATH")]))
    try:
        child = subprocess.run(
            [sys.executable, "-P", "-m", "worksheets.spreadsheets.child", str(limits.MAX_MEMORY_BYTES)],
            input=pickle.dumps(request),
            capture_output=True,
            timeout=limits.MAX_SECONDS,
            env=os.environ | {"PYTHONPATH": search_path},
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise TooLarge(
            f"Reading the file takes more than {limits.MAX_SECONDS} seconds. Split it up.", field="file"
        ) from None
    if child.returncode:
        raise _cause_of_death(child.returncode, child.stderr.decode(errors="replace"))
    answer = pickle.loads(child.stdout)
    if isinstance(answer, FileReading):
        return answer
    refusal, message, field = answer
    raise refusal(message, field=field)


def _cause_of_death(code: int, errors: str) -> Exception:
    if code < 0 or "MemoryError" in errors or "memory allocation" in errors:
        size = f"{limits.MAX_MEMORY_BYTES / 1024**3:.2g} GB"
        return TooLarge(f"Reading the file takes more than {size} of memory. Split it up.", field="file")
    if "PanicException" in errors:
        return Invalid("The file is damaged. Open it in a spreadsheet and save it again.", field="file")
    return RuntimeError(f"The file reader failed:\n{errors[-3000:]}")
