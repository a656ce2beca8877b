"""Settings that let a process start, but are probably mistakes. Those that do not are in environment.py."""

import logging
import os
from collections.abc import Iterator
from urllib.parse import urlsplit

from django.conf import settings
from django.core.cache import cache
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils.crypto import salted_hmac

from fmea_site.environment import is_this_machine
from fmea_site.errors import Invalid
from fmea_site.monitoring.services import redis_fault
from fmea_site.values import new_id

logger = logging.getLogger(__name__)

SHORTEST_KEY = 50
FEWEST_KEY_CHARACTERS = 5


def check_installation() -> None:
    """For a server or a worker, once the database is migrated."""
    for warning in (*_address(), *_secret_key(), *_redis(), *_file_store()):
        logger.warning(warning)


def _address() -> Iterator[str]:
    if settings.BASE_URL.startswith("http:") and not is_this_machine(urlsplit(settings.BASE_URL).hostname):
        yield (
            f"Passwords and cookies reach {settings.BASE_URL} unencrypted. "
            "Put an HTTPS proxy in front, and give its address in FMEA_BASE_URL."
        )
    if not os.environ.get("FMEA_BASE_URL") and settings.MAIL_ENABLED:
        yield f"FMEA_BASE_URL is not set, so links in mail will point to {settings.BASE_URL}."


def _secret_key() -> Iterator[str]:
    key = settings.SECRET_KEY
    if len(key) < SHORTEST_KEY or len(set(key)) < FEWEST_KEY_CHARACTERS:
        yield "FMEA_SECRET_KEY could be guessed. Make one with `openssl rand -hex 32`."
    fingerprint = salted_hmac("fmea.startup", "secret key", algorithm="sha256").hexdigest()
    if cache.get("startup:secret-key", fingerprint) != fingerprint:
        yield (
            "The secret key is not that of the last process to start on this database. Unless you have just "
            "changed it, give every process the same FMEA_SECRET_KEY, or people will keep being signed out."
        )
    cache.set("startup:secret-key", fingerprint, timeout=None)


def _redis() -> Iterator[str]:
    if settings.REDIS_URL and (fault := redis_fault()):
        yield f"REDIS_URL does not answer, so jobs wait and browsers poll until it does: {fault}"


def _file_store() -> Iterator[str]:
    """The first process leaves a mark in the store, and its name in the database for the others."""
    try:
        if mark := cache.get("startup:file-store"):
            is_shared = default_storage.exists(mark)
        else:
            mark, is_shared = (
                default_storage.save(f"installation/{new_id()}", ContentFile(b"Team FMEA\n")),
                True,
            )
            cache.set("startup:file-store", mark, timeout=None)
    except Exception as error:  # each storage has errors of its own
        raise Invalid(
            f"The file store cannot be used: {error}. Check FMEA_STORAGE_URL or FMEA_DATA_DIR."
        ) from error
    if not is_shared:
        yield (
            f"This file store lacks {mark}, so it is not the one that this database was first used with. "
            "Give every process the same FMEA_STORAGE_URL, or the same volume as FMEA_DATA_DIR."
        )
