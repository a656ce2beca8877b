"""An installed copy does the main job from another folder, with its own templates and static files."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.support.cast import PASSWORD
from tests.support.imports import PEN, PEN_RPNS, as_csv
from tests.support.reports import text_of
from tests.support.services import Server, run_fmea, wait_for

ROOT = Path(__file__).resolve().parents[2]
EMAIL = "engineer@example.com"


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The files as they are now, committed or not, in a repository of their own."""
    copy = tmp_path_factory.mktemp("source") / "team-fmea"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "node_modules", "dist"))
    shutil.copy(ROOT / ".gitignore", copy)
    author = ["-c", "user.name=Test", "-c", f"user.email={EMAIL}", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], [*author, "commit", "--no-verify", "--message=Everything"]):
        run("git", *step, cwd=copy)
    return copy


def wheel(repository, folder):
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, cwd=repository)
    return next(folder.glob("*.whl"))


def git_url(repository, folder):
    return f"git+{repository.as_uri()}"


def finished(web, answer):
    url = f"/api/v1/jobs/{answer.raise_for_status().json()['id']}/"
    wait_for(lambda: web.get(url).json()["status"] in ("done", "failed"), seconds=180, what="the job")
    job = web.get(url).json()
    assert job["status"] == "done", job["error"]
    return job["result"]


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_copy_imports_a_sheet_and_builds_its_pdf(repository, tmp_path, source):
    target = tmp_path / "installed"
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]
    pip = [sys.executable, "-m", "pip", "install", *offline, "--target", target]
    run(*pip, source(repository, tmp_path), cwd=tmp_path)
    for folder in ("templates", "static"):
        shipped, kept = target / "fmea_site" / folder, repository / folder
        assert {p.relative_to(shipped) for p in shipped.rglob("*.*")} == {
            p.relative_to(kept) for p in kept.rglob("*.*")
        }

    (target / "fmea_site/static/installed.txt").write_text("Served from the installed copy")
    env = {"FMEA_DATA_DIR": tmp_path / "data", "PYTHONPATH": target}
    installed = {"fmea": [sys.executable, target / "bin/fmea"], "cwd": tmp_path}
    added = run_fmea(
        "adduser", EMAIL, "--name=Engineer", "--password-stdin", env=env, stdin=PASSWORD, **installed
    )
    assert added.returncode == 0, added.stderr
    token = run_fmea("token", EMAIL, env=env, **installed).stdout.strip()

    options = {"headers": {"Authorization": f"Bearer {token}"}, "timeout": 60, "trust_env": False}
    with Server(env, **installed) as server, httpx.Client(base_url=server.url, **options) as web:
        assets = re.findall(r'"(/static/[^"]+)"', web.get("/accounts/login/").text)
        assert assets
        marker = "/".join([*assets[0].split("/")[:3], "installed.txt"])  # under the fingerprint
        assert {web.get(path).status_code for path in [*assets, marker]} == {200}

        project = f"/api/v1/projects/{web.post('/api/v1/projects/', json={'name': 'Pens'}).json()['id']}"
        assert web.post(f"{project}/examples/", json={"example": "ball-pen"}).status_code == 201
        imported = finished(web, web.post(f"{project}/imports/", files={"file": ("pen.csv", as_csv(PEN))}))
        worksheet = f"/api/v1/worksheets/{imported['worksheet']}"
        assert [row["rpn"] for row in web.get(f"{worksheet}/rows/").json()["results"]] == PEN_RPNS
        report = finished(web, web.post(f"{worksheet}/reports/", json={"format": "pdf"}))
        assert "Dried ink" in text_of(web.get(report["url"]).content)
