from django import template
from django.urls import reverse
from django.utils.html import format_html

register = template.Library()


@register.simple_tag(takes_context=True)
def tab(context: template.Context, name: str, label: str, url_name: str, *arguments: object) -> str:
    """A navigation link, marked as the current page when the view's `tab` is `name`."""
    url = reverse(url_name, args=arguments)
    current = "page" if context.get("tab") == name else "false"
    return format_html('<a href="{}" aria-current="{}">{}</a>', url, current, label)
