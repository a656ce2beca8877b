import os

import pytest
from django.core.cache import caches
from django.db import connection
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from fmea_site.accounts.models import Project, Role
from fmea_site.append_only import drop_triggers
from fmea_site.collector import tune_collector
from tests.support.cast import Person
from tests.support.worksheets import add_compressor, new_worksheet

pytest_plugins = ["tests.support.network"]

hypothesis_settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=list(HealthCheck),
)
hypothesis_settings.load_profile("seeded")

ON_POSTGRES = os.environ.get("TEST_DATABASE") == "postgres"
DATABASE_FIXTURES = {"db", "transactional_db"}


def pytest_collection_modifyitems(config, items):
    """Each test runs in the pass, or both passes, that it belongs to. None is skipped."""

    def belongs(item):
        markers = {marker.name for marker in item.iter_markers()}
        if "postgres" in markers:
            return ON_POSTGRES
        uses_database = "django_db" in markers or DATABASE_FIXTURES & set(item.fixturenames)
        slow = {"browser", "once"} & markers or "chromium" in item.fixturenames
        return not ON_POSTGRES or (uses_database and not slow)

    config.hook.pytest_deselected(items=[item for item in items if not belongs(item)])
    items[:] = filter(belongs, items)


def pytest_collection_finish():
    tune_collector()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"Nothing may be skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def _fresh_rate_limits():
    caches["process"].clear()


@pytest.fixture
def committed(transactional_db):
    """Real commits, for threads, a server or on_commit work. Use this, not transactional_db."""
    yield
    drop_triggers()  # so that the tables can be emptied; emptying them installs the triggers again
    caches["default"].clear()


@pytest.fixture
def shared_env(committed, settings):
    """The environment for a product process that works on this test's database and files."""
    name = connection.settings_dict["NAME"]
    url = (
        f"{os.environ['TEST_POSTGRES_URL'].rpartition('/')[0]}/{name}" if ON_POSTGRES else f"sqlite:///{name}"
    )
    return {
        "DATABASE_URL": url,
        "FMEA_DATA_DIR": settings.DATA_DIR,
        "DJANGO_SETTINGS_MODULE": "tests.support.server_settings",
    }


@pytest.fixture
def project(db):
    return Project.objects.create(name="Plant utilities")


@pytest.fixture
def manager(project):
    return Person("Manager", project, Role.MANAGER)


@pytest.fixture
def editor(project):
    return Person("Editor", project, Role.EDITOR)


@pytest.fixture
def colleague(project):
    return Person("Second editor", project, Role.EDITOR)


@pytest.fixture
def viewer(project):
    return Person("Viewer", project, Role.VIEWER)


@pytest.fixture
def other_project(db):
    return Project.objects.create(name="Another project")


@pytest.fixture
def outsider(other_project):
    """A manager, but of another project."""
    return Person("Outsider", other_project, Role.MANAGER)


@pytest.fixture
def worksheet(editor, project):
    return new_worksheet(editor, project)


@pytest.fixture
def compressor(editor, worksheet):
    return add_compressor(editor, worksheet)
