"""The product's settings, pointed at a throw-away data folder and database."""

import atexit
import os
import shutil
import tempfile

from tests.support.services import Postgres

for _name in list(os.environ):
    if _name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL") or _name.startswith("FMEA_"):
        del os.environ[_name]
os.environ["FMEA_DATA_DIR"] = tempfile.mkdtemp(prefix="fmea-test-")
atexit.register(shutil.rmtree, os.environ["FMEA_DATA_DIR"], ignore_errors=True)

if os.environ.get("TEST_DATABASE") == "postgres":
    # The first process starts the server; pytest-xdist's workers inherit its address.
    if "TEST_POSTGRES_URL" not in os.environ:
        _postgres = Postgres().start()
        atexit.register(_postgres.remove)
        os.environ["TEST_POSTGRES_URL"] = _postgres.url
    os.environ["DATABASE_URL"] = os.environ["TEST_POSTGRES_URL"]

from fmea_site.settings import *  # noqa: E402, F403
from fmea_site.settings import DATA_DIR, DATABASES  # noqa: E402

if "DATABASE_URL" not in os.environ:
    # A file, so that threads and a server process can share it.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}

JOB_RUNNER = "inline"
PASSWORD_HASHERS = [
    "django.contrib.auth.hashers.MD5PasswordHasher",
    "django.contrib.auth.hashers.PBKDF2PasswordHasher",
]
