"""Turns environment variables into settings, and explains the ones that are wrong."""

import os
import secrets
import sys
import tempfile
from contextlib import suppress
from ipaddress import IPv4Network, IPv6Network, ip_address, ip_network
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit
from zoneinfo import ZoneInfo

import environ
import platformdirs

from fmea_site.errors import Invalid
from fmea_site.values import clean_choice, clean_integer

DEFAULT_PORTS = {"http": 80, "https": 443}
URL_SETTINGS = ("DATABASE_URL", "REDIS_URL", "EMAIL_URL", "FMEA_STORAGE_URL")
SECRET_SETTINGS = ("FMEA_METRICS_TOKEN", "FMEA_OIDC_CLIENT_SECRET", "AWS_SECRET_ACCESS_KEY", "PGPASSWORD")


def count(name: str, default: int) -> int:
    return clean_integer(os.environ.get(name) or default, field=name, low=1, high=10**9)


def choice(name: str, choices: list[str], default: str) -> str:
    return clean_choice((os.environ.get(name) or default).lower(), field=name, choices=choices)


def networks(name: str, default: str = "") -> list[IPv4Network | IPv6Network]:
    texts = (os.environ.get(name) or default).replace(",", " ").split()
    try:
        return [ip_network(text, strict=False) for text in texts]
    except ValueError:
        raise Invalid("Must list networks, as in 10.0.0.0/8,192.168.1.20.", field=name) from None


def url_parts(name: str, default: str = "") -> SplitResult:
    try:
        parts = urlsplit(os.environ.get(name, "").strip() or default)
        parts.port  # noqa: B018 (raises if it is no number)
    except ValueError:
        message = "Is not a valid URL. In a password, write / as %2F, # as %23 and ? as %3F."
        raise Invalid(message, field=name) from None
    return parts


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
    """As a browser writes an origin, since origins are compared with it."""
    parts = url_parts("FMEA_BASE_URL", "http://127.0.0.1:8000")
    extras = parts.path.strip("/") or parts.query or parts.fragment or parts.username
    if parts.scheme not in DEFAULT_PORTS or not parts.hostname or extras:
        raise Invalid("Must look like https://fmea.example.com, with no path.", field="FMEA_BASE_URL")
    return f"{parts.scheme}://{parts.netloc.lower()}".removesuffix(f":{DEFAULT_PORTS[parts.scheme]}")


def time_zone() -> str:
    name = os.environ.get("FMEA_TIME_ZONE") or "UTC"
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise Invalid("Must name a time zone, as in Europe/Berlin.", field="FMEA_TIME_ZONE") from None
    return name


def database(folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "")
    scheme = url_parts("DATABASE_URL").scheme
    if scheme in {"postgres", "postgresql"}:
        config: dict[str, Any] = environ.Env.db_url_config(url)
        pool = {"min_size": 1, "max_size": count("FMEA_DATABASE_CONNECTIONS", 20), "timeout": 20}
        options = {"connect_timeout": 5} | config.get("OPTIONS", {}) | {"pool": pool}
        return config | {"ENGINE": "fmea_site.postgresql", "CONN_MAX_AGE": 0, "OPTIONS": options}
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
    if url and url_parts("REDIS_URL").scheme not in {"redis", "rediss"}:
        raise Invalid("Must start with redis:// or rediss://.", field="REDIS_URL")
    return url


def email() -> dict[str, Any]:
    """Django's EMAIL_* settings. With no EMAIL_URL, mail is dropped and pages show links instead."""
    url = os.environ.get("EMAIL_URL") or "dummymail://"
    if url_parts("EMAIL_URL", url).scheme not in environ.Env.EMAIL_SCHEMES:
        raise Invalid("Must look like smtp+tls://user:password@host:587.", field="EMAIL_URL")
    config: dict[str, Any] = environ.Env.email_url_config(url)
    return {name: value for name, value in config.items() if name.startswith("EMAIL_")}


def is_this_machine(host: str | None) -> bool:
    try:
        return ip_address(host or "").is_loopback
    except ValueError:
        return host == "localhost"


def single_sign_on() -> dict[str, Any]:
    """Our OIDC_* settings, and allauth's for the one provider."""
    parts, name = url_parts("FMEA_OIDC_ISSUER"), os.environ.get("FMEA_OIDC_NAME") or "single sign-on"
    issuer = parts.geturl().removesuffix("/.well-known/openid-configuration").rstrip("/")
    # ID tokens are believed because they come straight from the issuer, so the way there must be safe.
    if (
        issuer
        and parts.scheme != "https"
        and not (parts.scheme == "http" and is_this_machine(parts.hostname))
    ):
        raise Invalid("Must look like https://login.example.com/realms/company.", field="FMEA_OIDC_ISSUER")
    app = {"provider_id": "sso", "name": name, "settings": {"server_url": issuer, "oauth_pkce_enabled": True}}
    for key, variable in (("client_id", "FMEA_OIDC_CLIENT_ID"), ("secret", "FMEA_OIDC_CLIENT_SECRET")):
        app[key] = os.environ.get(variable, "")
        if issuer and not app[key]:
            raise Invalid("Must be set along with FMEA_OIDC_ISSUER.", field=variable)
    provider = {"provider_class": "fmea_site.accounts.sso.provider.Provider", "APPS": [app] if issuer else []}
    return {
        "OIDC_ISSUER": issuer,
        "OIDC_NAME": name,
        "OIDC_DOMAINS": os.environ.get("FMEA_OIDC_DOMAINS", "").lower().replace(",", " ").split(),
        "SOCIALACCOUNT_PROVIDERS": {"openid_connect": provider},
    }


def file_store() -> dict[str, Any]:
    parts = url_parts("FMEA_STORAGE_URL")
    if not parts.geturl():
        return {"BACKEND": "django.core.files.storage.FileSystemStorage"}
    given = dict(parse_qsl(parts.query))
    if parts.scheme != "s3" or not parts.hostname or parts.username or given.keys() - {"endpoint", "region"}:
        message = "Must look like s3://bucket/folder?region=eu-west-1&endpoint=https://s3.example.com."
        raise Invalid(message, field="FMEA_STORAGE_URL")
    options = {
        "bucket_name": parts.hostname,
        "location": parts.path.strip("/"),
        "endpoint_url": given.get("endpoint"),
        "region_name": given.get("region"),
        "max_memory_size": 8 * 2**20,  # by default, a file that is read is held in memory whole
    }
    return {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": options}


def logging(secret_key: str) -> dict[str, Any]:
    level = choice("FMEA_LOG_LEVEL", ["info", "warning", "error"], "warning").upper()
    is_terminal = bool(sys.stderr and sys.stderr.isatty())
    passwords = [url_parts(name).password or "" for name in URL_SETTINGS]
    formatter = {
        "()": "fmea_site.monitoring.logs.Formatter",
        "as_json": choice("FMEA_LOG_FORMAT", ["json", "text"], "text" if is_terminal else "json") == "json",
        "secrets": [
            secret_key,
            *map(unquote, passwords),
            *(os.environ.get(name, "") for name in SECRET_SETTINGS),
        ],
    }
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"line": formatter},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "line"}},
        # Below warnings, libraries log paths and arguments.
        "root": {"handlers": ["stderr"], "level": "ERROR" if level == "ERROR" else "WARNING"},
        "loggers": {
            "fmea_site": {"level": level},
            "django": {"handlers": [], "level": "WARNING"},
            "django.request": {"level": "ERROR"},  # its warnings are every 4xx
            "channels_redis": {"level": "CRITICAL"},  # a traceback a second while Redis is away
        },
    }
