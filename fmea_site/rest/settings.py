"""The API's settings. fmea_site/settings.py takes them over."""

import os
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import Any

from fmea_site.errors import Invalid
from fmea_site.values import clean_integer


def _count(name: str, default: int) -> int:
    return clean_integer(os.environ.get(name) or default, field=name, low=1, high=10**9)


def _networks(name: str) -> list[IPv4Network | IPv6Network]:
    try:
        return [ip_network(text, strict=False) for text in os.environ.get(name, "").replace(",", " ").split()]
    except ValueError:
        raise Invalid("Must list networks, as in 10.0.0.0/8,192.168.1.20.", field=name) from None


WEBHOOK_ALLOWED_NETWORKS = _networks("FMEA_WEBHOOK_ALLOWED_NETWORKS")
API_BURST = _count("FMEA_API_BURST", 6000)
API_REQUESTS_PER_SECOND = _count("FMEA_API_REQUESTS_PER_SECOND", 20)

REST_FRAMEWORK: dict[str, Any] = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "fmea_site.accounts.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["fmea_site.accounts.authentication.WithinTokenScope"],
    "DEFAULT_THROTTLE_CLASSES": ["fmea_site.rest.rate_limit.RateLimit"],
    "DEFAULT_PARSER_CLASSES": ["fmea_site.rest.codec.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["fmea_site.rest.codec.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "fmea_site.rest.codec.AlwaysJSON",
    "DEFAULT_PAGINATION_CLASS": "fmea_site.rest.pagination.CursorPagination",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_SCHEMA_CLASS": "fmea_site.rest.schema.ConventionalSchema",
    "DEFAULT_METADATA_CLASS": None,  # the schema says what OPTIONS would
    "EXCEPTION_HANDLER": "fmea_site.rest.problems.handle_exception",
    "URL_FORMAT_OVERRIDE": None,
}

SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "Team FMEA",
    "VERSION": "1",
    "DESCRIPTION": (
        "Send `Authorization: Bearer TOKEN`, with a token made under **API tokens**. "
        "Errors are RFC 9457 problem documents that name the field. "
        "Lists are `{next, results}`: follow `next` until it is null."
    ),
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    # Leaves out the stock hook that names enums after their field: `level` and `kind` mean several things.
    "POSTPROCESSING_HOOKS": ["fmea_site.rest.schema.add_shared_components"],
}
