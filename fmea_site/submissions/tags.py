"""Template tags that every page has without loading them."""

from django import template
from django.template.defaulttags import CsrfTokenNode
from django.utils.html import format_html

from fmea_site.submissions import keys, stale

register = template.Library()

_HIDDEN = '<input type="hidden" name="{}" value="{}">'


@register.simple_tag(takes_context=True)
def csrf_token(context: template.Context) -> str:
    """Django's tag, and the form's key. Every form that is posted has this tag, so none can lack a key."""
    token, request = CsrfTokenNode().render(context), getattr(context, "request", None)
    return format_html("{}" + _HIDDEN, token, keys.FIELD, keys.new_key(request)) if request else token


@register.simple_tag
def shown(facts: stale.Facts, field: str = stale.FIELD) -> str:
    """What the page shows, for `refuse_if_changed` to compare when the form comes back."""
    return format_html(_HIDDEN, field, stale.encoded(facts))
