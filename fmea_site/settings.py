"""Settings for both ways of running. DATABASE_URL and REDIS_URL choose; see docs/operations.md."""

import os
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext

from fmea_site import assets, environment
from fmea_site.rest.settings import *  # noqa: F403

django_stubs_ext.monkeypatch()

_package = Path(__file__).resolve().parent
ASSET_DIR = _package if (_package / "templates").is_dir() else _package.parent
DATA_DIR = environment.data_dir()
BASE_URL = environment.base_url()
REDIS_URL = environment.redis_url()

DEBUG = False
SECRET_KEY = environment.secret_key(DATA_DIR)
ALLOWED_HOSTS = [str(urlsplit(BASE_URL).hostname), "localhost", "127.0.0.1", "[::1]"]
ROOT_URLCONF = "fmea_site.urls"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "fmea_site",
    "fmea_site.accounts",
    "fmea_site.jobs",
    "fmea_site.rest",
    "scales",
    "worksheets",
    "reports",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
]

MIDDLEWARE = [
    "fmea_site.monitoring.middleware.MonitoringMiddleware",
    "fmea_site.proxy.ProxyMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "csp.middleware.CSPMiddleware",
    "fmea_site.submissions.middleware.SubmissionMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "fmea_site.slashes.SlashMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "fmea_site.error_pages.RefusalMiddleware",
    "worksheets.views.deleted_objects.DeletedObjectMiddleware",  # last, so that it sees a refusal first
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSET_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["fmea_site.submissions.tags"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
FORM_RENDERER = "fmea_site.forms.FormRenderer"

LANGUAGE_CODE = "en-gb"
TIME_ZONE = environment.time_zone()
USE_TZ = True

# Data

DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
MEDIA_ROOT = DATA_DIR / "files"
STORAGES = {
    "default": environment.file_store(),
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
CACHES = {
    # Counts of password attempts are shared by all processes and outlive an outage of Redis.
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "fmea_cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},
    },
    "process": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 20_000},
    },
}

STATICFILES_DIRS = [ASSET_DIR / "static"]
STATIC_URL = f"/static/{assets.fingerprint(STATICFILES_DIRS[0])}/"
SERVESTATIC_ALLOW_ALL_ORIGINS = False
SERVESTATIC_USE_FINDERS = True
SERVESTATIC_USE_MANIFEST = False
SERVESTATIC_MAX_AGE = 365 * 24 * 60 * 60

# Accounts

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
AUTH_PASSWORD_VALIDATORS: list[dict[str, Any]] = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "django.contrib.auth.password_validation.NumericPasswordValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
ACCOUNT_ADAPTER = "fmea_site.accounts.adapter.AccountAdapter"
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_SESSION_REMEMBER = True
ACCOUNT_LOGIN_ON_PASSWORD_RESET = True
ACCOUNT_FORMS = {
    "login": "fmea_site.accounts.views.sign_in.SignInForm",
    "reset_password_from_key": "fmea_site.accounts.views.sign_in.NewPasswordForm",
}
# A room full of people signs in from one address, so the tight limit is the one for each account.
ACCOUNT_RATE_LIMITS = {
    "login": "200/m/ip",
    "login_failed": "30/m/ip,5/5m/key",
    "reset_password": "20/m/ip,3/15m/key",
}
PASSWORD_RESET_TIMEOUT = 24 * 3600

MFA_TOTP_ISSUER = "Team FMEA"
MFA_TOTP_TOLERANCE = 1  # a phone's clock may be half a minute off
_sso = environment.single_sign_on()
OIDC_ISSUER, OIDC_NAME, OIDC_DOMAINS = _sso["OIDC_ISSUER"], _sso["OIDC_NAME"], _sso["OIDC_DOMAINS"]
SOCIALACCOUNT_PROVIDERS = _sso["SOCIALACCOUNT_PROVIDERS"]
SOCIALACCOUNT_ADAPTER = "fmea_site.accounts.sso.adapter.SingleSignOnAdapter"

# Browser security

_https = BASE_URL.startswith("https:")
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = _https
if _https:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")  # see proxy.py
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
# HSTS preloading binds a company's whole domain for good, which is not ours to ask for.
SILENCED_SYSTEM_CHECKS = ["security.W021"]
TRUSTED_PROXIES = environment.networks("FMEA_TRUSTED_PROXIES", "127.0.0.1,::1")
CSRF_TRUSTED_ORIGINS = [BASE_URL]
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:", "blob:"],
        "base-uri": ["'none'"],
        # This governs where a form is redirected too, and a provider may pass people on to another.
        "form-action": ["'self'", *([f"{urlsplit(OIDC_ISSUER).scheme}:"] if OIDC_ISSUER else [])],
        "object-src": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

# Mail

MAIL_ENABLED = bool(os.environ.get("EMAIL_URL"))
DEFAULT_FROM_EMAIL = os.environ.get("FMEA_MAIL_FROM") or f"Team FMEA <fmea@{urlsplit(BASE_URL).hostname}>"
EMAIL_TIMEOUT = 20
vars().update(environment.email())

# Jobs and live updates

JOB_RUNNER = "celery" if REDIS_URL else "embedded"
CELERY_BROKER_URL = REDIS_URL or "memory://"
CELERY_TASK_IGNORE_RESULT = True
# The job row, not the broker, makes work durable: the sweep sends again whatever got lost.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 1, "socket_timeout": 5, "max_retries": 0}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = CELERY_WORKER_REDIRECT_STDOUTS = False

CHANNEL_LAYERS: dict[str, dict[str, Any]] = {
    "default": {
        "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
        "CONFIG": {"hosts": [{"address": REDIS_URL, "socket_connect_timeout": 1, "socket_timeout": 30}]},
    }
    if REDIS_URL
    else {"BACKEND": "channels.layers.InMemoryChannelLayer", "CONFIG": {"capacity": 1000}}
}

# Monitoring

LOGGING = environment.logging(SECRET_KEY)
METRICS_TOKEN = os.environ.get("FMEA_METRICS_TOKEN", "")
