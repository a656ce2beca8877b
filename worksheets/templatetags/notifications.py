from django import template

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import User
from worksheets.services.notifications import notifications_of

register = template.Library()


@register.simple_tag
def unread_notifications(user: User) -> int:
    return notifications_of(Actor(user)).filter(read=False).count()
