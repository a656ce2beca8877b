import pytest
from django.core.cache import cache

from fmea_site import environment
from fmea_site.errors import Invalid
from fmea_site.startup import check_installation
from tests.support.services import free_port, run_fmea

READERS = {
    "FMEA_BASE_URL": environment.base_url,
    "FMEA_TIME_ZONE": environment.time_zone,
    "FMEA_STORAGE_URL": environment.file_store,
    "FMEA_LOG_LEVEL": lambda: environment.logging(""),
    "FMEA_TRUSTED_PROXIES": lambda: environment.networks("FMEA_TRUSTED_PROXIES"),
    "DATABASE_URL": lambda: environment.database(environment.data_dir()),
    "REDIS_URL": environment.redis_url,
    "EMAIL_URL": environment.email,
}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("FMEA_BASE_URL", "fmea.example.com"),
        ("FMEA_BASE_URL", "https://example.com/fmea"),
        ("FMEA_BASE_URL", "https://example.com:port"),
        ("FMEA_BASE_URL", "https://[::1"),
        ("FMEA_TIME_ZONE", "Berlin"),
        ("FMEA_STORAGE_URL", "s3://key:hunter2@bucket"),
        ("FMEA_STORAGE_URL", "s3://bucket?regoin=eu-west-1"),
        ("FMEA_LOG_LEVEL", "loud"),
        ("FMEA_TRUSTED_PROXIES", "nginx"),
        ("DATABASE_URL", "mysql://fmea:hunter2@db/fmea"),
        ("DATABASE_URL", "postgresql://fmea:hunter2/x@db/fmea"),
        ("REDIS_URL", "localhost:6379"),
        ("EMAIL_URL", "mail.example.com"),
    ],
)
def test_a_wrong_setting_is_named_but_not_repeated(monkeypatch, name, value):
    monkeypatch.setenv(name, value)

    with pytest.raises(Invalid, match=name) as refusal:
        READERS[name]()
    assert "hunter2" not in str(refusal.value)


def test_the_base_url_is_written_as_a_browser_writes_an_origin(monkeypatch):
    monkeypatch.setenv("FMEA_BASE_URL", "HTTPS://FMEA.Example.com:443/")

    assert environment.base_url() == "https://fmea.example.com"


def test_likely_mistakes_are_explained(db, settings, caplog, tmp_path):
    def warnings():
        caplog.clear()
        check_installation()
        return caplog.text

    cache.clear()
    settings.MEDIA_ROOT = tmp_path / "shared"
    assert warnings() == warnings() == ""

    settings.SECRET_KEY, settings.BASE_URL = "secret", "http://fmea.example.com"
    settings.REDIS_URL, settings.MEDIA_ROOT = f"redis://127.0.0.1:{free_port()}", tmp_path / "its-own"
    said = warnings()

    for mistake in (
        "could be guessed",
        "same FMEA_SECRET_KEY",
        "unencrypted",
        "REDIS_URL does not",
        "file store lacks",
    ):
        assert mistake in said


def test_a_database_that_is_away_is_one_line_with_the_true_cause(tmp_path):
    env = {
        "FMEA_DATA_DIR": tmp_path,
        "DATABASE_URL": f"postgresql://fmea:hunter2@127.0.0.1:{free_port()}/fmea",
    }

    result = run_fmea("serve", "--port", 0, env=env)

    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "Connection refused" in result.stderr
    assert "hunter2" not in result.stderr


def test_the_deployment_checks_find_nothing(tmp_path):
    env = {"FMEA_DATA_DIR": tmp_path, "FMEA_BASE_URL": "https://fmea.example.com"}

    result = run_fmea("check", "--deploy", "--fail-level", "WARNING", env=env)

    assert result.returncode == 0, result.stderr
