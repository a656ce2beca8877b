"""Opening a worksheet and "My work" with a million rows in PostgreSQL, against the same with ten thousand.

The large database is the small one plus copies of its worksheet, each in a project of its own, made in
SQL with no log. Two servers take turns. BENCH_ROWS and BENCH_WORKSHEETS shorten a trial.
"""

import os
from typing import Any

import httpx
import psycopg

from benchmarks.installation import server_env, set_up
from benchmarks.measuring import median_seconds, report
from tests.support.services import Postgres, Server, running

ROWS = int(os.environ.get("BENCH_ROWS", "10000"))
WORKSHEETS = int(os.environ.get("BENCH_WORKSHEETS", "100"))
OWNERS = 50
DONE_ONE_IN = 100


def fill_small(manager: Any, project: Any) -> tuple[Any, Any]:
    """The worksheet, and an engineer who owns one in fifty of its actions."""
    from django.test import override_settings

    from tests.support.cast import Person
    from tests.support.worksheets import add_large, new_worksheet
    from worksheets.models import Action

    worksheet = add_large(manager, new_worksheet(manager, project), ROWS)
    with override_settings(PASSWORD_HASHERS=["django.contrib.auth.hashers.MD5PasswordHasher"]):
        owners = [Person(f"Engineer {number}", project, "editor") for number in range(OWNERS)]
    actions = list(Action.objects.order_by("pk").values_list("pk", flat=True))
    for number, owner in enumerate(owners):
        Action.objects.filter(pk__in=actions[number::OWNERS]).update(owner=owner.user, due="2031-01-01")
    Action.objects.filter(pk__in=actions[1::DONE_ONE_IN]).update(status="done")
    return worksheet, owners[0]


def add_copies(database: psycopg.Connection[Any], *, manager: Any) -> None:
    """The manager manages every project. The engineer stays the owner of actions where they are no member."""
    from fmea_site.accounts.models import Membership, Project
    from worksheets.storage import TABLES

    models = [Project, Membership, *(table.model for table in TABLES.values())]
    tables = [model._meta.db_table for model in models]
    # Loading is quicker with no checks of references, and with the plain indexes built afterwards.
    database.execute("SET session_replication_role = replica; SET maintenance_work_mem = '256MB'")
    indexes = database.execute(
        "SELECT indexname, indexdef FROM pg_indexes WHERE tablename = ANY(%s) AND indexdef !~ 'UNIQUE'",
        [tables],
    ).fetchall()
    database.execute("; ".join(f"DROP INDEX {name}" for name, _ in indexes))
    for model in models:
        fields = model._meta.concrete_fields
        values = [
            f"overlay({field.column}::text placing to_hex(4096 + copy) from 1)::uuid"
            if field.primary_key or field.related_model in models
            else f'"{field.column}"'
            for field in fields
        ]
        columns = ", ".join(f'"{field.column}"' for field in fields)
        table = model._meta.db_table
        only = f"WHERE user_id = '{manager.user.pk}'" if model is Membership else ""
        database.execute(
            f"INSERT INTO {table} ({columns}) SELECT {', '.join(values)} "
            f"FROM generate_series(2, {WORKSHEETS}) copy, {table} {only}"
        )
    database.execute("; ".join(definition for _, definition in indexes))


def compare(what: str, servers: list[Server], person: Any, paths: list[str], *, rounds: int) -> None:
    from tests.support.remote import session_of

    with httpx.Client(cookies={"sessionid": session_of(person)}, timeout=60, trust_env=False) as client:

        def visit(server: Server) -> Any:
            return lambda: [client.get(server.url + path).raise_for_status() for path in paths]

        median_seconds(*map(visit, servers), rounds=2)
        small, large = median_seconds(*map(visit, servers), rounds=rounds)
    report(what, large * 1000, small * 1000, target=1.3, unit="ms")


def main() -> None:
    with Postgres() as postgres:
        manager, project = set_up(DATABASE_URL=postgres.url)

        from fmea_site.commands import disconnect
        from tests.support.remote import session_of

        worksheet, engineer = fill_small(manager, project)
        for person in (manager, engineer):
            session_of(person)
        disconnect()
        urls = [postgres.url, postgres.url.removesuffix("postgres") + "large"]
        with psycopg.connect(urls[0], autocommit=True) as database:
            database.execute("VACUUM ANALYZE")
            database.execute("CREATE DATABASE large TEMPLATE postgres")
        with psycopg.connect(urls[1], autocommit=True) as database:
            add_copies(database, manager=manager)
            database.execute("VACUUM ANALYZE")
            database.execute("CHECKPOINT")
            [(rows, size)] = database.execute(
                "SELECT count(*), pg_size_pretty(pg_database_size('large')) FROM worksheets_cause"
            )
        print(f"{rows:,} rows in {WORKSHEETS} worksheets ({size}), against {ROWS:,} in one:")

        page, state = worksheet.get_absolute_url(), f"/api/v1/worksheets/{worksheet.pk}/state/"
        with running(*(Server(server_env() | {"DATABASE_URL": url}) for url in urls)) as servers:
            compare("The worksheet's page with its first screen", servers, engineer, [page], rounds=31)
            compare("That and all its rows", servers, engineer, [page, state], rounds=9)
            compare("My work, for an engineer in one project", servers, engineer, ["/"], rounds=31)
            compare("My work, for the manager of every project", servers, manager, ["/"], rounds=31)


if __name__ == "__main__":
    main()
