"""No Docker engine is needed: the file is checked against the schema, and its commands run as processes."""

import json
import re
import shlex
import signal
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import psycopg
import pytest
import yaml
from prometheus_client.parser import text_string_to_metric_families

from tests.support.imports import PEN, as_csv
from tests.support.remote import Remote, get
from tests.support.reports import text_of
from tests.support.services import FMEA, Postgres, Process, free_port, product_environment, run_fmea, wait_for

ROOT = Path(__file__).resolve().parents[2]
COMPOSE = ROOT / "docker-compose.yml"
DOT_ENV = {
    "POSTGRES_PASSWORD": "0f" * 32,
    "FMEA_SECRET_KEY": "0123456789abcdef" * 4,
    "FMEA_METRICS_TOKEN": "for-the-scraper",
}


def services(dot_env):
    def interpolate(match):
        name, operator, fallback = match.groups()
        return dot_env[name] if operator == "?" else dot_env.get(name, fallback)

    return yaml.safe_load(re.sub(r"\$\{(\w+):([?-])([^}]*)\}", interpolate, COMPOSE.read_text()))["services"]


def test_the_file_is_valid_and_has_no_default_secret():
    validator = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE]
    validation = subprocess.run(validator, capture_output=True, text=True, check=False)

    assert validation.returncode == 0, validation.stdout
    assert all("healthcheck" in service for service in services(DOT_ENV).values())
    for secret in ("POSTGRES_PASSWORD", "FMEA_SECRET_KEY"):
        with pytest.raises(KeyError, match=secret):
            services({name: value for name, value in DOT_ENV.items() if name != secret})


def test_the_image_has_the_system_packages_of_a_local_install_and_no_root():
    dockerfile = (ROOT / "Dockerfile").read_text()
    for_running = (
        (ROOT / "scripts/system-packages")
        .read_text()
        .partition("case $1")[0]
        .partition("\n\nhas_library lib")[0]
    )
    needed = set(re.findall(r"\b(?:lib[a-z0-9.-]+0|fonts-noto-\w+)(?=[ \"])", for_running)) - {
        "libpangoft2-1.0"
    }

    assert len(needed) >= 5
    assert needed <= set(shlex.split(dockerfile, comments=True))
    assert re.findall(r"^USER (.*)", dockerfile, re.MULTILINE) == ["10001"]


def test_its_commands_pass_its_health_checks_and_do_the_main_job(tmp_path):
    with Postgres() as postgres, ExitStack() as stack:
        with psycopg.connect(postgres.url, autocommit=True) as database:
            database.execute("CREATE DATABASE fmea")
        ports = {"8000": free_port(), "6379": free_port(), "5432": postgres.port}
        url, described = f"http://localhost:{ports['8000']}", services(DOT_ENV)

        def here(text, service):
            """One machine stands in for the containers: loopback, free ports and a folder of our own."""
            text = re.sub(r"0\.0\.0\.0|(?<=[@/])(postgres|redis)(?=:\d)", "127.0.0.1", str(text))
            text = re.sub(r"\b(8000|6379|5432)\b", lambda port: str(ports[port[0]]), text)
            return text.replace("/tmp/heartbeat", f"{tmp_path}/{service}-heartbeat")

        def is_healthy(service):
            assert service not in started or started[service].child.poll() is None, started[service].output
            kind, *command = (here(word, service) for word in described[service]["healthcheck"]["test"])
            command = ["sh", "-c", *command] if kind == "CMD-SHELL" else command
            return subprocess.run(command, capture_output=True, check=False).returncode == 0

        given = {name: here(value, "") for name, value in described["web"]["environment"].items()}
        env = DOT_ENV | given | {"FMEA_DATA_DIR": tmp_path / "data"}
        started = {}
        assert is_healthy("postgres")
        for stage in (["redis"], ["web"], ["worker", "scheduler"]):
            for service in stage:
                assert not is_healthy(service)
                program, *arguments = (here(word, service) for word in described[service]["command"])
                command = (
                    [*FMEA, *arguments] if program == "fmea" else [program, *arguments, "--bind", "127.0.0.1"]
                )
                started[service] = stack.enter_context(Process(command, env=env, cwd=tmp_path))
            wait_for(lambda stage=stage: all(map(is_healthy, stage)), seconds=120, what=stage)

        run_fmea("adduser", "admin@example.com", "--name", "Administrator", env=env)
        token = run_fmea("token", "admin@example.com", env=env).stdout.strip()
        with Remote(url, token) as remote:
            project = remote.json("POST", "projects/", {"name": "Pens"})
            job = remote.json(
                "POST", f"projects/{project['id']}/imports/", files={"file": ("pen.csv", as_csv(PEN))}
            )
            worksheet = remote.finished(job)["result"]["worksheet"]
            job = remote.finished(remote.json("POST", f"worksheets/{worksheet}/reports/", {"format": "pdf"}))
            assert "432" in text_of(remote.get(job["result"]["url"]).content)

        def refusals_logged():
            lines = [json.loads(line) for line in started["web"].output.splitlines() if line.startswith("{")]
            return [line["process"] for line in lines if line.get("status") == 401]

        def both_processes_have_answered():
            assert get(f"{url}/api/v1/projects/").status_code == 401
            return len(set(refusals_logged())) == 2

        wait_for(both_processes_have_answered)
        exposition = get(f"{url}/metrics", Authorization="Bearer for-the-scraper").text
        samples = [
            sample for family in text_string_to_metric_families(exposition) for sample in family.samples
        ]
        assert sum(sample.value for sample in samples if sample.labels.get("status") == "401") == len(
            refusals_logged()
        )
        assert 'fmea_jobs{status="done"} 2' in exposition
        assert "fmea_redis_up 1" in exposition

        piped = subprocess.run(
            [*FMEA, "backup", "-"], env=product_environment(env), capture_output=True, check=True
        )
        elsewhere = product_environment({"FMEA_DATA_DIR": tmp_path / "elsewhere"})
        subprocess.run([*FMEA, "restore", "-"], env=elsewhere, input=piped.stdout, check=True)

        stopping = [started[service] for service in ("scheduler", "worker", "web")]
        for process in stopping:
            process.child.send_signal(signal.SIGTERM)
        for process in stopping:
            assert process.child.wait(60) == 0, process.output
            assert '"level":"warning"' not in process.output
            assert "Traceback" not in process.output
            assert not any(secret in process.output for secret in (token, *DOT_ENV.values()))
