"""The schema, and the page on which it can be read and tried."""

from functools import cache
from typing import Any

import orjson
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import conditional_page, require_safe
from drf_spectacular.generators import SchemaGenerator


@cache
def _schema() -> bytes:
    document: Any = SchemaGenerator().get_schema(public=True)
    return orjson.dumps(document, default=str)


# It holds nothing but the product's routes, and client generators fetch it without credentials.
@login_not_required
@require_safe
@gzip_page
@conditional_page
def schema(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_schema(), "application/json")


@require_safe
def docs(request: HttpRequest) -> HttpResponse:
    return render(request, "api/reference.html", {"tab": "api"})
