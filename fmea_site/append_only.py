"""Tables whose rows the database itself refuses to change or remove."""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.db import connection, models

_REFUSE_FUNCTION = """
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION USING MESSAGE = TG_TABLE_NAME || ' is append-only',
        ERRCODE = 'integrity_constraint_violation';
END $$
"""


class AppendOnly(models.Model):
    class Meta:
        abstract = True


def install_triggers(**_signal: Any) -> None:
    """Runs after every migration, because SQLite drops a table's triggers when Django alters it."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(_REFUSE_FUNCTION)
        for table, verb, name in _triggers():
            if connection.vendor == "postgresql":
                each = "STATEMENT" if verb == "TRUNCATE" else "ROW"
                cursor.execute(
                    f"CREATE OR REPLACE TRIGGER {name} BEFORE {verb} ON {table} "
                    f"FOR EACH {each} EXECUTE FUNCTION refuse_change()"
                )
            else:
                cursor.execute(
                    f"CREATE TRIGGER IF NOT EXISTS {name} BEFORE {verb} ON {table} "
                    f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
                )


def drop_triggers(**_signal: Any) -> None:
    with connection.cursor() as cursor:
        for table, _verb, name in _triggers():
            on_table = f" ON {table}" if connection.vendor == "postgresql" else ""
            cursor.execute(f"DROP TRIGGER IF EXISTS {name}{on_table}")


def _triggers() -> Iterator[tuple[str, str, str]]:
    verbs = ["UPDATE", "DELETE", *(["TRUNCATE"] if connection.vendor == "postgresql" else [])]
    existing = set(connection.introspection.table_names())
    for model in apps.get_models():
        table = model._meta.db_table
        if issubclass(model, AppendOnly) and table in existing:
            for verb in verbs:
                yield table, verb, f"{table}_no_{verb.lower()}"
