"""A burst of requests, then a steady rate. Each server process counts for itself."""

import math
import threading
import time
from typing import TYPE_CHECKING

from django.conf import settings
from django.core.cache import caches
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from fmea_site.errors import TooOften

if TYPE_CHECKING:
    from rest_framework.views import APIView

_lock = threading.Lock()


class RateLimit(BaseThrottle):
    """A token bucket, kept as one number: the moment at which it will be full again."""

    def allow_request(self, request: Request, view: "APIView") -> bool:
        # A user's scripts and their browser count apart, so a runaway script never stops their typing.
        key = f"rate:{request.user.pk}:{'token' if request.auth else 'browser'}"
        rate, cache = settings.API_REQUESTS_PER_SECOND, caches["process"]
        with _lock:
            now = time.monotonic()
            owed = max(cache.get(key, now) - now, 0) + 1 / rate
            wait = owed - settings.API_BURST / rate
            if wait > 0:
                message = f"The limit is a burst of {settings.API_BURST:,} requests, then {rate:,} a second."
                raise TooOften(message, retry_after=math.ceil(wait))
            cache.set(key, now + owed, math.ceil(owed))
        return True
