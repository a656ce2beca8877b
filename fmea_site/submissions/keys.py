"""The hidden field that tells one rendering of a form from another, and names the page it stood on."""

import secrets
from urllib.parse import urlsplit

from django.http import HttpRequest
from django.utils.http import url_has_allowed_host_and_scheme

FIELD = "form_key"
_FORM_TYPES = ("application/x-www-form-urlencoded", "multipart/form-data")


def new_key(request: HttpRequest) -> str:
    return f"{secrets.token_urlsafe(16)}:{page_of(request)}"


def key_of(request: HttpRequest) -> str:
    """Empty for anything but a form of one of our pages."""
    is_form = request.method == "POST" and request.content_type in _FORM_TYPES
    return request.POST.get(FIELD, "") if is_form and not request.path.startswith("/api/") else ""


def page_of(request: HttpRequest) -> str:
    """The address of the page that the user is on. The answer to a form counts as the form's page."""
    if key := key_of(request):
        return own_address(key.partition(":")[2])
    if whole_page := request.headers.get("HX-Current-URL"):
        return own_address(urlsplit(whole_page)._replace(scheme="", netloc="", fragment="").geturl())
    return request.get_full_path()


def own_address(address: str) -> str:
    is_ours = address.startswith("/") and url_has_allowed_host_and_scheme(address, allowed_hosts=None)
    return address if is_ours and address.isprintable() else "/"
