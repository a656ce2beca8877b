"""Dates, read only where they cannot be misread."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from worksheets.spreadsheets.vocabulary import look_up

_SERIAL = re.compile(r"[45][0-9]{4}")  # a spreadsheet's number for a day from 2009 to 2064
_DAY_ZERO = date(1899, 12, 30)
_TIME = r"(?:[T ,]+\d\d?:\d\d(?::[\d.]+)? ?(?:[AP]M|Z|[-+]\d\d:?\d\d)?)?"
_YEAR_FIRST = r"(?P<y>\d{4}) ?[-/.年년] ?(?P<m>\d\d?) ?[-/.月월] ?(?P<d>\d\d?)[日일.]?"
_YEAR_LAST = r"(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<second>\d\d?)(?P=mark) ?(?P<y>\d{4}|\d\d)"
_DAY = r"(?P<d>\d\d?)(?:st|nd|rd|th|er|\.)?"
_MONTH = r"(?P<month>[^\W\d]{3,12})\.?"
_GAP = r"(?:[-/ ]|, ?| de )"
_FORMS = [
    re.compile(rf"(?<![\d/.]){form}{_TIME}(?![\d/])", re.IGNORECASE)
    for form in (
        _YEAR_FIRST,
        _YEAR_LAST,
        rf"{_DAY}{_GAP}?{_MONTH}{_GAP}?(?P<y>\d{{4}}|\d\d)",
        rf"{_MONTH}{_GAP}{_DAY}{_GAP}(?P<y>\d{{4}})",
        rf"(?P<y>\d{{4}}){_GAP}{_MONTH}{_GAP}{_DAY}",
        r"(?P<y>20\d\d)(?P<m>[01]\d)(?P<d>[0-3]\d)",
    )
]


class Dates:
    """03/04/2027 is read only where the sheet's other dates show which comes first, day or month."""

    def __init__(self, texts: Iterable[str]) -> None:
        matches = (_FORMS[1].search(text) for text in set(texts))
        pairs = [(int(match["first"]), int(match["second"])) for match in matches if match]
        orders = {first > 12 for first, second in pairs if (first > 12) != (second > 12)}
        self._day_first = orders.pop() if len(orders) == 1 else None

    def read(self, text: str) -> str | None:
        if _SERIAL.fullmatch(text):
            return (_DAY_ZERO + timedelta(int(text))).isoformat()
        matches = (form.fullmatch(text) for form in _FORMS)
        return next((day for match in matches if match and (day := self._date(match))), None)

    def split(self, text: str) -> tuple[str, str]:
        """A text such as "Design lead, 15.03.2027" without its one date, and that date as written."""
        for form in _FORMS:
            found = [match for match in form.finditer(text) if self._is_date(match)]
            if len(found) == 1:
                before, after = text[: found[0].start()], text[found[0].end() :]
                rest = f"{before.rstrip(' ,;/-–(&:')} {after.lstrip(' ,;/-–).')}"
                return rest.strip(" \n,;/"), found[0][0]
        return text, ""

    def _is_date(self, match: re.Match[str]) -> bool:
        return "first" in match.groupdict() or bool(self._date(match))

    def _date(self, match: re.Match[str]) -> str | None:
        parts = match.groupdict()
        if "first" in parts:
            first, second = int(parts["first"]), int(parts["second"])
            if max(first, second) > 12 or first == second:
                day_first: bool | None = first > 12
            else:
                day_first = True if self._day_first is None and parts["mark"] == "." else self._day_first
            if day_first is None:
                return None
            day, month = (first, second) if day_first else (second, first)
        else:
            day, month = int(parts["d"]), int(parts.get("m") or look_up("months", parts["month"]) or 0)
        year = int(parts["y"])
        try:
            return date(year if year > 99 else year + (2000 if year < 70 else 1900), month, day).isoformat()
        except ValueError:
            return None
