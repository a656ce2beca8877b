"""Rows just under a header that explain or number its columns, and are no part of the FMEA."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise

from worksheets.spreadsheets.cells import is_level, is_none, read_rating
from worksheets.spreadsheets.grid import Sheet
from worksheets.spreadsheets.layout.headers import Heading
from worksheets.spreadsheets.titles import read_title
from worksheets.spreadsheets.vocabulary import look_up, words_of

MOST_GUIDANCE_ROWS = 4
_COLUMN_NUMBER = re.compile(r"[(\[]?(\d{1,2}|[a-zA-Z])\d?[)\].]?")
_BRACKETED = re.compile(r"[(\[<{].*[)\]>}]", re.DOTALL)
_RANGE = re.compile(r"(?<![\d.])[01]\s*(?:[-–~]|to|à|a|bis|\.\.+)\s*(?:[3-9]|10+)(?!\d)")


def guidance_rows(sheet: Sheet, body: range, headings: Sequence[Heading]) -> list[int]:
    rows = list(islice((row for row in body if sheet.texts[row]), 30))
    found = []
    for index, row in enumerate(rows[:MOST_GUIDANCE_ROWS]):
        texts = [text for _, text in sheet.filled(row)]
        if len(texts) < 2:
            continue
        if not (
            _numbers_columns(texts)
            or _instructs(texts)
            or _defines_titles(sheet, row, headings)
            or _explains_ratings(sheet, row, rows[index + 1 :])
        ):
            break
        found.append(row)
    return found


def _numbers_columns(texts: list[str]) -> bool:
    marks = [found[1].lower() for text in texts if (found := _COLUMN_NUMBER.fullmatch(text))]
    places = [int(mark) if mark.isdigit() else ord(mark) for mark in marks]
    return len(marks) >= max(4, 0.8 * len(texts)) and all(a <= b for a, b in pairwise(places))


def _instructs(texts: list[str]) -> bool:
    wordy = [text for text in texts if not text.isdigit() and len(text) > 1]
    asking = sum(map(_is_instruction, wordy))
    return asking >= 2 and asking * 2 >= len(wordy)


def _is_instruction(text: str) -> bool:
    if ("?" in text or "？" in text) and len(text) > 8:
        return True
    if _BRACKETED.fullmatch(text) or (len(text) < 20 and _RANGE.search(text)):
        return True
    words = words_of(text[:40])
    return bool(words) and look_up("instructions", words[0]) is not None


def _defines_titles(sheet: Sheet, row: int, headings: Sequence[Heading]) -> bool:
    """Under "Cause" it speaks of the cause, under "Effect" of the effect, and so on."""
    wordy = [(headings[column].title, text) for column, text in sheet.filled(row) if len(text) > 15]
    echoes = sum(bool(title.subjects & read_title(text).subjects - {"failure"}) for title, text in wordy)
    return echoes >= max(3, 0.6 * len(wordy))


def _explains_ratings(sheet: Sheet, row: int, below: list[int]) -> bool:
    """It has words about ratings in several columns where the rows below have numbers."""
    explained = rated = 0
    for column, text in sheet.filled(row):
        others = [other for other in (sheet.text(lower, column) for lower in below) if other]
        if others and sum(map(str.isdigit, others)) * 2 > len(others):
            is_about = _RANGE.search(text) or len(text) > 20 or read_title(text).is_known
            if read_rating(text).value is not None and not _RANGE.search(text) and text.count("=") < 2:
                rated += 1
            elif is_about and not is_none(text) and not is_level(text):
                explained += 1
    return explained >= 2 and explained > rated
