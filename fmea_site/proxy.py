"""What stands between the browser and us: a proxy that ends HTTPS, and the name that was asked for."""

import logging
from collections.abc import Callable
from urllib.parse import urlsplit

from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse

from fmea_site.error_pages import answer_without_database
from fmea_site.errors import Refusal
from fmea_site.monitoring.views import PROBES

logger = logging.getLogger(__name__)


class ProxyMiddleware:
    """A proxy that is set up wrongly shows only in its requests. Each kind of mistake is logged once."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response
        self.explained: set[str] = set()

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if settings.SECURE_SSL_REDIRECT:
            # Only a proxy that says "http" earns a redirect. One that says nothing would loop for ever.
            request.META.setdefault("HTTP_X_FORWARDED_PROTO", "https")
        if request.path in PROBES:
            request.META["HTTP_HOST"] = "localhost"  # probes come by a container's name or address
            return self.get_response(request)
        try:
            host = request.get_host()
        except DisallowedHost:
            self._explain(
                "A request came for a host name other than the one in FMEA_BASE_URL, and was refused."
            )
            message = (
                f"This server is set up as {settings.BASE_URL}, but was asked under another name. "
                "Use that address, or have the administrator correct FMEA_BASE_URL."
            )
            return answer_without_database(request, Refusal(message))
        if forwarded_for := request.META.get("HTTP_X_FORWARDED_FOR"):
            self._check_proxy(request, host, forwarded_for)
        return self.get_response(request)

    def _check_proxy(self, request: HttpRequest, host: str, forwarded_for: str) -> None:
        if host != urlsplit(settings.BASE_URL).netloc:
            self._explain(
                "The proxy's Host header differs from FMEA_BASE_URL, so links in API answers are wrong. "
                "Correct FMEA_BASE_URL, or have the proxy pass Host on."
            )
        if request.META.get("HTTP_X_FORWARDED_PROTO") == "https" and not settings.SECURE_SSL_REDIRECT:
            self._explain(
                "The proxy serves HTTPS but FMEA_BASE_URL says http:, so cookies are not marked secure."
            )
        # The server has put the visitor's address in the proxy's place, if it trusts the proxy.
        if (address := request.META.get("REMOTE_ADDR", "")) not in forwarded_for:
            self._explain(
                "A proxy is not in FMEA_TRUSTED_PROXIES, so everyone behind it shares one limit on sign-ins.",
                address=address,
            )

    def _explain(self, mistake: str, **facts: str) -> None:
        if mistake not in self.explained:
            self.explained.add(mistake)
            logger.warning(mistake, extra={"facts": facts})
