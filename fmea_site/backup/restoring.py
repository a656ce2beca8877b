"""Filling an empty installation from a backup: all of it, or nothing."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO
from zipfile import ZipFile

import orjson
from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, ProgrammingError, connection, transaction

from fmea_site.accounts.models import User
from fmea_site.append_only import drop_triggers
from fmea_site.backup import archive, rows, schema
from fmea_site.backup.archive import Manifest
from fmea_site.commands import migrate, one_migrator
from fmea_site.errors import Conflict, Invalid


def restore(source: IO[bytes]) -> Manifest:
    """Loads the rows into the schema that they were saved from, and then migrates them to this release's."""
    with archive.opened(source) as (zipped, manifest), one_migrator():
        migrations = {(app, name) for app, name in manifest["migrations"]}
        tables = schema.tables_at(migrations)
        _check_columns(manifest, tables)
        _refuse_users()
        try:
            schema.migrate_empty_database_to(migrations)
            with _files_in_place(zipped), transaction.atomic():
                _refuse_users()
                _load(zipped, manifest, tables)
        finally:
            migrate()
    return manifest


def _check_columns(manifest: Manifest, tables: schema.Tables) -> None:
    saved = {table: sorted(entry["columns"]) for table, entry in manifest["tables"].items()}
    expected = {table: sorted(rows.columns_of(model)) for table, model in tables.items()}
    for table in sorted((saved.keys() - schema.LEFT_OUT.keys()) | expected.keys()):
        if saved.get(table) != expected.get(table):
            raise archive.damaged(f"{table} is not as its migrations describe it.")


def _refuse_users() -> None:
    if User._meta.db_table in connection.introspection.table_names() and User.objects.exists():
        raise Conflict("This database already has users. Restore into a new database or data folder.")


def _load(zipped: ZipFile, manifest: Manifest, tables: schema.Tables) -> None:
    drop_triggers()  # the built-in scale sets make way for the backup's
    table = ""
    try:
        for table, model in tables.items():
            with zipped.open(archive.table_member(table)) as lines:
                rows.replace(model, manifest["tables"][table]["columns"], map(orjson.loads, lines))
        table = "the references between tables"
        connection.check_constraints()
    except (
        DataError,
        IntegrityError,
        ProgrammingError,
        ValidationError,
        ValueError,
        LookupError,
        TypeError,
    ) as error:
        raise Invalid(f"Nothing was restored, because of {table}: {str(error).splitlines()[0]}") from error
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
        if connection.vendor == "postgresql":
            cursor.execute(f"ANALYZE {', '.join(map(connection.ops.quote_name, tables))}")


@contextmanager
def _files_in_place(zipped: ZipFile) -> Iterator[None]:
    """Files may be there already, as when only the database moves."""
    added = []
    try:
        for name in archive.stored_names(zipped):
            if not default_storage.exists(name):
                added.append(name)
            elif _checksum(name) == zipped.getinfo(archive.FILES + name).CRC:
                continue
            else:
                default_storage.delete(name)  # the torn file of a restore that was killed
            with zipped.open(archive.FILES + name) as member:
                default_storage.save(name, File(member))
        yield
    except BaseException:
        for name in added:
            default_storage.delete(name)
        raise


def _checksum(name: str) -> int:
    checksum = 0
    with default_storage.open(name) as file:
        for chunk in file.chunks():
            checksum = zlib.crc32(chunk, checksum)
    return checksum
