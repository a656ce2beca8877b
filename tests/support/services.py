"""Throw-away PostgreSQL, Redis and product processes on free loopback ports. Benchmarks use them too."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

FMEA = [sys.executable, str(Path(__file__).resolve().parents[2] / "manage.py")]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, *, seconds=60, what="the condition"):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}")
        time.sleep(0.05)
    return result


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Postgres:
    """`durable` keeps fsync on, as a benchmark should."""

    def __init__(self, *, durable=False):
        self.port = free_port()
        self.url = f"postgresql://fmea@127.0.0.1:{self.port}/postgres"
        self.folder = Path(tempfile.mkdtemp(prefix="fmea-postgres-"))
        self.durable = durable
        # PostgreSQL refuses to run as root.
        self.user = "postgres" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(self.folder, self.user)
        self._run(
            "initdb", "--auth=trust", "--username=fmea", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync"
        )

    def start(self):
        options = f"-h 127.0.0.1 -p {self.port} -k {self.folder} -N 200" + ("" if self.durable else " -F")
        self._run("pg_ctl", "start", "--wait", f"--options={options}", f"--log={self.folder}/log")
        return self

    def stop(self, mode="fast"):
        self._run("pg_ctl", "stop", f"--mode={mode}", check=False)

    def remove(self):
        self.stop("immediate")
        shutil.rmtree(self.folder, ignore_errors=True)

    def __enter__(self):
        return self.start()

    def __exit__(self, *exception):
        self.remove()

    def _run(self, program, *arguments, check=True):
        debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{program}"))
        command = [debian[-1] if debian else program, f"--pgdata={self.folder}/data", *arguments]
        subprocess.run(command, user=self.user, cwd=self.folder, check=check, stdout=subprocess.DEVNULL)


class Process:
    """A child in a process group of its own, so that stopping it stops what it started."""

    def __init__(self, command, *, env=None, cwd=None):
        self.command, self.env, self.cwd = command, env or {}, cwd
        self._log = tempfile.NamedTemporaryFile("a+", prefix="fmea-log-")  # noqa: SIM115 (lives with the process)

    def start(self):
        self.child = subprocess.Popen(
            self.command,
            env=product_environment(self.env),
            cwd=self.cwd,
            stdin=subprocess.DEVNULL,
            stdout=self._log,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
        try:
            wait_for(self._is_up, what=f"{self.command} to start")
        except BaseException:
            self.stop()
            raise
        return self

    @property
    def output(self):
        return Path(self._log.name).read_text()

    def is_ready(self):
        return True

    def stop(self, how=signal.SIGKILL):
        if self.child.poll() is None:
            os.killpg(self.child.pid, how)
            self.child.wait(30)

    def __enter__(self):
        return self.start()

    def __exit__(self, *exception):
        self.stop()

    def _is_up(self):
        assert self.child.poll() is None, f"{self.command} exited:\n{self.output}"
        return self.is_ready()


class Redis(Process):
    def __init__(self):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        super().__init__(["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""])

    def is_ready(self):
        return is_listening(self.port)


class Server(Process):
    """`fmea serve`. It can be stopped and started again on the same port."""

    def __init__(self, env, *, fmea=FMEA, cwd=None):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        super().__init__([*fmea, "serve", "--port", str(self.port)], env=env, cwd=cwd)

    def is_ready(self):
        try:
            return urllib.request.urlopen(f"{self.url}/healthz", timeout=30).status == 200
        except (urllib.error.URLError, ConnectionError):
            return False


class Worker(Process):
    def __init__(self, env, *, concurrency=2):
        super().__init__([*FMEA, "worker", f"--concurrency={concurrency}"], env=env)

    def is_ready(self):
        return "The worker is ready." in self.output


class Scheduler(Process):
    def __init__(self, env):
        super().__init__([*FMEA, "scheduler"], env=env)


@contextmanager
def running(*processes):
    """Starts them side by side."""
    with ExitStack() as stack:
        with ThreadPoolExecutor() as pool:
            list(pool.map(stack.enter_context, processes))
        yield processes


def product_environment(env):
    """Our own environment less the test settings, with `env` on top."""
    inherited = {
        name: value
        for name, value in os.environ.items()
        if name not in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL")
    }
    return inherited | {"PYTHONUNBUFFERED": "1"} | {name: str(value) for name, value in env.items()}


def run_fmea(*arguments, env, stdin="", fmea=FMEA, cwd=None):
    command = [*fmea, *map(str, arguments)]
    return subprocess.run(
        command,
        env=product_environment(env),
        input=stdin,
        cwd=cwd,
        capture_output=True,
        text=True,
        timeout=120,
    )
