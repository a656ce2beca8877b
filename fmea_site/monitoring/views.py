"""The addresses that a load balancer, an orchestrator and Prometheus ask."""

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.utils.crypto import constant_time_compare
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from fmea_site.monitoring.metrics import exposition


def healthz(request: HttpRequest) -> HttpResponse:
    """Ready for requests. Redis is not asked, since people can work without it."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except Error:
        return _text("The database does not answer.", status=503)
    return _text("ok")


def livez(request: HttpRequest) -> HttpResponse:
    """Running. An outage of the database is no reason to restart this process."""
    return _text("ok")


def metrics(request: HttpRequest) -> HttpResponse:
    if not settings.METRICS_TOKEN:
        return _text("Metrics are off until FMEA_METRICS_TOKEN is set.", status=404)
    if not constant_time_compare(
        request.headers.get("Authorization", ""), f"Bearer {settings.METRICS_TOKEN}"
    ):
        response = _text("Send FMEA_METRICS_TOKEN as a bearer token.", status=401)
        response["WWW-Authenticate"] = "Bearer"
        return response
    return HttpResponse(exposition(), content_type=CONTENT_TYPE_PLAIN_0_0_4)


def _text(line: str, *, status: int = 200) -> HttpResponse:
    return HttpResponse(f"{line}\n", status=status, content_type="text/plain")


urlpatterns = [
    path(view.__name__, login_not_required(never_cache(require_safe(view))), name=view.__name__)
    for view in (healthz, livez, metrics)
]
PROBES = {f"/{pattern.pattern}" for pattern in urlpatterns}
