"""Answers to forms, kept for a few minutes in the table of idempotency keys.

An answer may hold a new token or a session cookie. So it is encrypted with a secret that only the browser
can bring back, and its row is found by a digest of that secret.
"""

import zlib
from base64 import urlsafe_b64encode
from functools import partial
from typing import NamedTuple, Self
from uuid import UUID

import orjson
from cryptography.fernet import Fernet
from django.http import HttpResponse, HttpResponseRedirect
from django.utils.crypto import salted_hmac


class Answer(NamedTuple):
    status: int
    headers: dict[str, str]
    cookies: list[str]
    content: str
    senders: list[str]  # who may be given it

    @classmethod
    def of(cls, response: HttpResponse, senders: list[str]) -> Self:
        cookies = [cookie.OutputString() for cookie in response.cookies.values()]
        return cls(response.status_code, dict(response.headers), cookies, response.text, senders)

    def response(self) -> HttpResponse:
        location = self.headers.get("Location")
        make = partial(HttpResponseRedirect, location) if location else HttpResponse
        response: HttpResponse = make(content=self.content, status=self.status, headers=self.headers)
        for cookie in self.cookies:
            response.cookies.load(cookie)
        return response


class Secret:
    def __init__(self, text: str) -> None:
        self.row_id = UUID(bytes=_derived("row", text)[:16])
        self._cipher = Fernet(urlsafe_b64encode(_derived("cipher", text)))

    def encrypt(self, answer: Answer) -> str:
        return self._cipher.encrypt(zlib.compress(orjson.dumps(list(answer)))).decode()

    def decrypt(self, body: str) -> Answer:
        return Answer(*orjson.loads(zlib.decompress(self._cipher.decrypt(body))))


def _derived(purpose: str, text: str) -> bytes:
    return salted_hmac(f"{__name__}.{purpose}", text, algorithm="sha256").digest()
