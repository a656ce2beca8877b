"""Lists are {"next", "results"}. The cursor is the last id, so inserts and deletes never shift a page."""

from typing import Any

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
