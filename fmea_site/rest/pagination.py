"""Lists are {"next", "results"}. The cursor is the last id, so inserts and deletes never shift a page."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.pagination import BasePagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from fmea_site.values import clean_id, clean_integer

DEFAULT_LIMIT = 100
MAX_LIMIT = 10_000


def requested_limit(request: Request, default: int = DEFAULT_LIMIT) -> int:
    return clean_integer(request.query_params.get("limit", default), field="limit", low=1, high=MAX_LIMIT)


def next_url(request: Request, **parameters: object) -> str:
    url = request.build_absolute_uri()
    for name, value in parameters.items():
        url = replace_query_param(url, name, str(value))
    return url


def limit_parameter(default: int = DEFAULT_LIMIT) -> OpenApiParameter:
    """For the schema of a list that does its own paging."""
    return OpenApiParameter("limit", _limit_schema(default), description="The most results in one page.")


def _limit_schema(default: int) -> dict[str, Any]:
    return {"type": "integer", "minimum": 1, "maximum": MAX_LIMIT, "default": default}


class CursorPagination(BasePagination):
    next: str | None = None

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> list[Any]:
        limit = requested_limit(request)
        if "cursor" in request.query_params:
            queryset = queryset.filter(pk__gt=clean_id(request.query_params["cursor"], field="cursor"))
        page = list(queryset.order_by("pk")[: limit + 1])
        if len(page) > limit:
            self.next = next_url(request, cursor=page[limit - 1].pk)
        return page[:limit]

    def get_paginated_response(self, data: Any) -> Response:
        return Response({"next": self.next, "results": data})

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        link = {"type": "string", "nullable": True, "description": "The URL of the next page."}
        return {
            "type": "object",
            "required": ["next", "results"],
            "properties": {"next": link, "results": schema},
        }

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        cursor = {"type": "string", "format": "uuid"}
        return [
            {"name": "cursor", "in": "query", "description": "As given in `next`.", "schema": cursor},
            {"name": "limit", "in": "query", "schema": _limit_schema(DEFAULT_LIMIT)},
        ]
