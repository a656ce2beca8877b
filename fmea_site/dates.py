"""Dates as pages and reports write them. Records hold them as ISO text."""

from datetime import date, datetime

from django.utils import dateformat, timezone


def date_text(day: date | str | None) -> str:
    """With the month in letters, which reads the same on both sides of the Atlantic."""
    return dateformat.format(date.fromisoformat(str(day)), "j M Y") if day else ""


def moment_text(moment: datetime | str | None) -> str:
    """With its time zone, which an auditor will ask for."""
    if not moment:
        return ""
    return dateformat.format(timezone.localtime(datetime.fromisoformat(str(moment))), "j M Y, H:i T")
