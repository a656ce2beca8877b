from django import template

from worksheets.audit.comparison import Difference
from worksheets.audit.wording import noun
from worksheets.models.parts import ActionStatus
from worksheets.rating.wording import HAPPENINGS

register = template.Library()

_VERBS = {"create": "added", "update": "changed", "delete": "deleted"}
_NOTES = {"signature": "Signed", "voiding": "Signature voided", "revision": "Revision released"} | HAPPENINGS


@register.filter
def happening(line: Difference) -> str:
    if line["op"] == "note":
        return _NOTES.get(line["type"]) or noun(line["type"])
    if (line["type"], line["op"]) == ("worksheet", "create"):
        return "Worksheet created"
    return f"{noun(line['type'])} {_VERBS[line['op']]}"


@register.filter
def status_label(status: str) -> str:
    return str(ActionStatus(status).label)
