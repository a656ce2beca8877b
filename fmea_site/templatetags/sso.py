from django import template
from django.conf import settings
from django.urls import reverse
from django.utils.http import urlencode

register = template.Library()


@register.simple_tag
def sso_name() -> str:
    """Empty where single sign-on is not set up."""
    return str(settings.OIDC_NAME) if settings.OIDC_ISSUER else ""


@register.simple_tag(takes_context=True)
def signing_action(context: template.RequestContext, target: str) -> str:
    """Where a form that signs is posted: someone with no password goes by way of the provider."""
    if context["user"].has_usable_password():
        return target
    return f"{reverse('sso-sign')}?{urlencode({'next': target})}"
