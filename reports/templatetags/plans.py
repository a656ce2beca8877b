from django import template
from django.urls import reverse

from reports.plans.selection import PLAN_BY_KIND
from worksheets.models import Worksheet

register = template.Library()


@register.simple_tag
def plan_pages(worksheet: Worksheet) -> list[dict[str, str]]:
    """The pages of plans that suit the worksheet: two at most."""
    pages = [(plan.page, plan.title)] if (plan := PLAN_BY_KIND.get(worksheet.kind)) else []
    if worksheet.has_criticality:
        pages.append(("criticality", "Criticality"))
    return [{"url": reverse(page, args=[worksheet.pk]), "title": title} for page, title in pages]
