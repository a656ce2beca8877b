"""An OpenID Connect provider on loopback."""

import logging
import threading
from contextlib import contextmanager
from unittest import mock

import httpx
from oidc_provider_mock import app
from werkzeug.serving import make_server


class Provider:
    def __init__(self, url):
        self.url = url
        self.env = {
            "FMEA_OIDC_ISSUER": url,
            "FMEA_OIDC_CLIENT_ID": "team-fmea",
            "FMEA_OIDC_CLIENT_SECRET": "known-to-the-mock",
            "FMEA_OIDC_NAME": "Company login",
            "no_proxy": "127.0.0.1",
        }

    def register(self, subject, email, **claims):
        """A claim that is None is left out."""
        given = {"email": email, "email_verified": True, "name": subject.title()} | claims
        stated = {name: value for name, value in given.items() if value is not None}
        httpx.put(f"{self.url}/users/{subject}", json=stated, trust_env=False).raise_for_status()

    def answer(self, address, **form):
        """Fill in the login page at that address. Returns where the browser is sent next."""
        back = httpx.URL(httpx.post(address, data=form, trust_env=False).headers["Location"])
        return str(back.copy_set_param("state", httpx.URL(address).params["state"]))  # its refusals lack this


@contextmanager
def running_provider():
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    with mock.patch.dict("os.environ", AUTHLIB_INSECURE_TRANSPORT="1"):
        server = make_server("127.0.0.1", 0, app(), threaded=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield Provider(f"http://127.0.0.1:{server.server_port}")
        finally:
            server.shutdown()
