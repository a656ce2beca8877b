import socket
from io import StringIO

import pytest
from django.core.management import call_command

from fmea_site import cli
from fmea_site.accounts.models import User
from fmea_site.errors import Refusal
from tests.support.accounts import NEWCOMER, choose_password, link_in, sign_in, signed_in_as
from tests.support.cast import PASSWORD, Api
from tests.support.services import run_fmea


@pytest.fixture
def fmea(db, monkeypatch):
    monkeypatch.setattr("fmea_site.commands.migrate_if_needed", lambda: None)

    def run(*arguments, stdin=""):
        monkeypatch.setattr("sys.stdin", StringIO(stdin))
        call_command(*arguments, stdout=(output := StringIO()), stderr=StringIO())
        return output.getvalue()

    return run


def test_adduser_reads_the_password_and_token_prints_only_a_token(fmea):
    fmea(
        "adduser",
        NEWCOMER.upper(),
        "--name",
        "Newcomer",
        "--admin",
        "--password-stdin",
        stdin=f"{PASSWORD}\r\n",
    )
    [token] = fmea("token", NEWCOMER).splitlines()

    assert signed_in_as(sign_in(NEWCOMER)[0]) == NEWCOMER
    assert Api(headers={"Authorization": f"Bearer {token}"}).get("me/").json()["is_admin"]


def test_with_no_password_adduser_prints_a_link_and_resetlink_another(fmea):
    link = link_in(fmea("adduser", NEWCOMER, "--name", "Newcomer"))
    assert not User.objects.get().has_usable_password()
    assert signed_in_as(choose_password(link)[0]) == NEWCOMER

    choose_password(fmea("resetlink", NEWCOMER).strip(), PASSWORD)
    assert signed_in_as(sign_in(NEWCOMER)[0]) == NEWCOMER


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["adduser", "editor@example.com", "--name", "Twin"], "already has an account"),
        (["adduser", "nonsense", "--name", "Newcomer"], "Must be an email address"),
        (["adduser", NEWCOMER, "--name", "Newcomer", "--password-stdin"], "password: Must not be blank"),
        (["token", NEWCOMER], "has no account"),
        (["resetlink", NEWCOMER], "has no account"),
    ],
)
def test_bad_input_names_its_cause(fmea, editor, arguments, cause):
    with pytest.raises(Refusal, match=cause):
        fmea(*arguments)
    assert User.objects.count() == 1


def test_a_port_in_use_exits_1_with_one_line(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run_fmea("serve", "--port", port, env={"FMEA_DATA_DIR": tmp_path})
    assert (done.returncode, done.stdout) == (1, "")
    assert (
        done.stderr
        == f"fmea: Cannot listen on 127.0.0.1:{port}: Address already in use. Try another --port.\n"
    )


def test_help_lists_the_products_commands_and_not_djangos(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["fmea"])
    cli.main()
    listed = {line.split()[0] for line in capsys.readouterr().out.splitlines() if line.startswith("  ")}
    assert {"serve", "adduser", "token", "inspect", "verify"} <= listed
    assert "startapp" not in listed


@pytest.mark.parametrize(("command", "advice"), [("changepassword", "fmea resetlink"), ("srve", "fmea help")])
def test_a_command_that_is_not_there_gets_advice(monkeypatch, command, advice):
    monkeypatch.setattr("sys.argv", ["fmea", command])
    with pytest.raises(SystemExit, match=advice):
        cli.main()
