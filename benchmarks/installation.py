"""A migrated installation in this process. Call `set_up` before importing anything that needs Django."""

import os
from typing import Any

import django
from django.core.management import call_command


def set_up(**env: str) -> tuple[Any, Any]:
    """A manager (a tests.support.cast.Person) and their project. `env` may name PostgreSQL and Redis."""
    os.environ.update(env)
    django.setup()
    call_command("migrate", verbosity=0)

    from django.conf import settings

    from fmea_site.accounts.models import Project, Role
    from tests.support.cast import Person

    settings.ALLOWED_HOSTS.append("testserver")
    project = Project.objects.create(name="Benchmarks")
    return Person("Manager", project, Role.MANAGER), project


def server_env() -> dict[str, str]:
    """For a Server or Worker on the same installation."""
    return {
        name: os.environ[name]
        for name in ("FMEA_DATA_DIR", "DATABASE_URL", "REDIS_URL")
        if name in os.environ
    }
