"""The API's settings. fmea_site/settings.py takes them over."""

from typing import Any

from fmea_site import environment

WEBHOOK_ALLOWED_NETWORKS = environment.networks("FMEA_WEBHOOK_ALLOWED_NETWORKS")
API_BURST = environment.count("FMEA_API_BURST", 6000)
API_REQUESTS_PER_SECOND = environment.count("FMEA_API_REQUESTS_PER_SECOND", 20)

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
