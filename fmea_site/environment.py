"""Turns environment variables into settings, and explains the ones that are wrong."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import environ
import platformdirs

from fmea_site.errors import Invalid


def data_dir() -> Path:
    folder = Path(os.environ.get("FMEA_DATA_DIR") or platformdirs.user_data_dir("team-fmea")).expanduser()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise Invalid(f"Cannot create {folder}: {error.strerror}.", field="FMEA_DATA_DIR") from error
    return folder.resolve()


def secret_key(folder: Path) -> str:
    if given := os.environ.get("FMEA_SECRET_KEY"):
        return given
    path = folder / "secret-key"
    try:
        if not path.exists():
            # Linked into place, so that processes starting together agree on one whole key.
            with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
                draft.write(secrets.token_urlsafe(50))
                draft.flush()
                os.link(draft.name, path)
        return path.read_text().strip()
    except OSError as error:
        raise Invalid(f"Cannot use {path}: {error.strerror}.", field="FMEA_DATA_DIR") from error


def base_url() -> str:
    url = os.environ.get("FMEA_BASE_URL", "").rstrip("/") or "http://127.0.0.1:8000"
    parts = urlsplit(url)
    if parts.scheme not in {"http", "https"} or not parts.hostname or parts.path:
        raise Invalid("Must look like https://fmea.example.com, with no path.", field="FMEA_BASE_URL")
    return url


def database(folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "")
    scheme = urlsplit(url).scheme
    if scheme in {"postgres", "postgresql"}:
        config: dict[str, Any] = environ.Env.db_url_config(url)
        config.setdefault("OPTIONS", {})["pool"] = {"min_size": 1, "max_size": 20, "timeout": 10}
        return config | {"CONN_MAX_AGE": 0, "CONN_HEALTH_CHECKS": True}
    if url and scheme != "sqlite":
        raise Invalid("Must start with postgresql:// or sqlite://.", field="DATABASE_URL")
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": environ.Env.db_url_config(url)["NAME"] if url else str(folder / "fmea.sqlite3"),
        "OPTIONS": {
            # SQLite ignores select_for_update, so a write takes the database's lock from its start.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-32000",
        },
    }


def redis_url() -> str:
    url = os.environ.get("REDIS_URL", "")
    if url and urlsplit(url).scheme not in {"redis", "rediss"}:
        raise Invalid("Must start with redis:// or rediss://.", field="REDIS_URL")
    return url


def email() -> dict[str, Any]:
    """Django's EMAIL_* settings. With no EMAIL_URL, mail is dropped and pages show links instead."""
    url = os.environ.get("EMAIL_URL") or "dummymail://"
    if urlsplit(url).scheme not in environ.Env.EMAIL_SCHEMES:
        raise Invalid("Must look like smtp+tls://user:password@host:587.", field="EMAIL_URL")
    config: dict[str, Any] = environ.Env.email_url_config(url)
    return {name: value for name, value in config.items() if name.startswith("EMAIL_")}
