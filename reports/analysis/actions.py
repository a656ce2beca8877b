"""How a worksheet's actions stand."""

from collections import Counter
from collections.abc import Iterable
from datetime import date

from worksheets.tree import Record

OPEN = ("open", "in_progress")


def is_overdue(action: Record, today: date) -> bool:
    return action["status"] in OPEN and bool(action["due"]) and action["due"] < today.isoformat()


def count_actions(actions: Iterable[Record], today: date) -> dict[str, int]:
    """The overdue are among the open; the other counts add up to the total."""
    listed = list(actions)
    statuses = Counter(action["status"] for action in listed)
    return {
        "total": len(listed),
        "open": sum(statuses[status] for status in OPEN),
        "overdue": sum(is_overdue(action, today) for action in listed),
        "unsigned": statuses["done"],
        "closed": statuses["closed"],
        "dropped": statuses["not_implemented"] + statuses["no_action_needed"],
    }
