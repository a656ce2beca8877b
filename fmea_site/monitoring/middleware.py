import logging
import secrets
import time
from collections.abc import Callable
from http import HTTPMethod

from django.http import HttpRequest, HttpResponse
from django.utils.functional import SimpleLazyObject

from fmea_site.monitoring import logs, metrics
from fmea_site.monitoring.views import PROBES

logger = logging.getLogger("fmea_site.requests")


class MonitoringMiddleware:
    """Counts and logs each request, under an id that its answer and any other log line of it carry."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path in PROBES:
            return self.get_response(request)
        start, token = time.perf_counter(), logs.request_id.set(secrets.token_hex(8))
        try:
            response = self.get_response(request)
            response["X-Request-Id"] = logs.request_id.get()
            _record(request, response.status_code, time.perf_counter() - start)
            return response
        finally:
            logs.request_id.reset(token)


def _record(request: HttpRequest, status: int, seconds: float) -> None:
    # Labels come from fixed sets, so that no client can make the metrics grow.
    view = request.resolver_match.view_name if request.resolver_match else ""
    method = request.method if request.method in HTTPMethod.__members__ else "other"
    metrics.REQUESTS.labels(view, method, status).inc()
    metrics.SECONDS.labels(view).observe(seconds)
    if logger.isEnabledFor(logging.INFO):
        facts = {
            "method": method,
            "route": logs.route_of(request),
            "status": status,
            "ms": round(seconds * 1000, 1),
            "user": _known_user_id(request),
            "address": request.META.get("REMOTE_ADDR"),
        }
        logger.info("request", extra={"facts": facts})


def _known_user_id(request: HttpRequest) -> object:
    """Never looks the user up: the database may be the reason that the request failed."""
    user = getattr(request, "user", None)
    if type(user) is SimpleLazyObject:
        user = getattr(request, "_cached_user", None)
    return getattr(user, "pk", None)
