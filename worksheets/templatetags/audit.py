from django import template

from worksheets.audit import wording
from worksheets.audit.comparison import Difference, is_only_derived
from worksheets.models.parts import ActionStatus

register = template.Library()
register.filter(is_only_derived)


@register.filter
def happening(line: Difference) -> str:
    return wording.happening(line["op"], line["type"])


@register.filter
def planned(line: Difference) -> str:
    """What a restore will do to the object."""
    verbs = {"create": "comes back", "update": "changes", "delete": "is deleted"}
    return f"{wording.noun(line['type'])} {verbs[line['op']]}"


@register.filter
def status_label(status: str) -> str:
    return str(ActionStatus(status).label)
