"""Adds a missing slash to an address without turning a write into a read."""

from http import HTTPStatus

from django.http import HttpResponsePermanentRedirect
from django.middleware.common import CommonMiddleware


class _SameRequestElsewhere(HttpResponsePermanentRedirect):
    # Clients follow a 301 with GET, so a POST would seem to succeed and store nothing.
    status_code = HTTPStatus.PERMANENT_REDIRECT


class SlashMiddleware(CommonMiddleware):
    response_redirect_class = _SameRequestElsewhere
