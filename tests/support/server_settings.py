"""For a server that shares the tests' database, and so their quick password hashes."""

from fmea_site.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
