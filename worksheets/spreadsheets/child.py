"""The process that reading.py starts. Its request is on standard input, its answer on standard output."""

import gc
import pickle
import sys
from contextlib import suppress

from fmea_site.errors import Refusal
from worksheets.spreadsheets.workbook import read_workbook


def main() -> None:
    with suppress(ImportError, ValueError, OSError):  # Windows and macOS have no such cap
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv[1]),) * 2)
    gc.disable()  # nearly all that is built here is needed until the end
    answer: object
    try:
        answer = read_workbook(**pickle.load(sys.stdin.buffer))
    except Refusal as refusal:
        answer = type(refusal), refusal.message, refusal.field
    pickle.dump(answer, sys.stdout.buffer, pickle.HIGHEST_PROTOCOL)


if __name__ == "__main__":
    main()
