"""Making a backup, while people go on working."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

import orjson
from django.core.files.storage import default_storage
from django.utils import timezone

from fmea_site.backup import archive, rows, schema
from fmea_site.backup.archive import Manifest, TableEntry
from fmea_site.errors import Invalid
from fmea_site.transactions import consistent_read

FOLDERS_LEFT_OUT = {"installation", "report-parts"}


def back_up_to(path: Path) -> Manifest:
    """The file appears whole or not at all, and only its owner can read it."""
    if path.exists() and not (path.is_file() and (path.stat().st_size == 0 or archive.is_backup(path))):
        raise Invalid(f"{path} exists and is not a backup, so it is left alone.")
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(descriptor, "wb") as file:
            manifest = back_up(file)
            file.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return manifest


def back_up(target: IO[bytes]) -> Manifest:
    with ZipFile(target, "w", ZIP_DEFLATED, compresslevel=1) as zipped:
        with consistent_read():
            migrations, created_at = schema.applied_migrations(), timezone.now()
            if not migrations:
                raise Invalid("There is nothing here to back up. Check FMEA_DATA_DIR and DATABASE_URL.")
            tables = _write_tables(zipped, schema.tables_at(migrations))
        manifest: Manifest = {
            "product": archive.PRODUCT,
            "format": archive.FORMAT,
            "created_at": created_at.isoformat(),
            "migrations": sorted(map(list, migrations)),
            "tables": tables,
            # After the rows: a file is stored before any row names it, and is never rewritten.
            "files": _write_files(zipped),
        }
        # Last, so that a backup which failed on the way has none.
        zipped.writestr(archive.MANIFEST, orjson.dumps(manifest, option=orjson.OPT_INDENT_2))
    return manifest


def _write_tables(zipped: ZipFile, tables: schema.Tables) -> dict[str, TableEntry]:
    entries: dict[str, TableEntry] = {}
    for table, model in sorted(tables.items()):
        entry = entries[table] = {"columns": list(rows.columns_of(model)), "rows": 0}
        with zipped.open(archive.table_member(table), "w", force_zip64=True) as member:
            for row in rows.read(model):
                member.write(orjson.dumps(row, default=str, option=orjson.OPT_APPEND_NEWLINE))
                entry["rows"] += 1
    return entries


def _write_files(zipped: ZipFile) -> int:
    count = 0
    for name in _stored_files(""):
        with (
            suppress(FileNotFoundError),  # an upload or a chart that has just been swept away
            default_storage.open(name) as file,
            zipped.open(archive.FILES + name, "w", force_zip64=True) as member,
        ):
            shutil.copyfileobj(file, member, archive.BLOCK_BYTES)
            count += 1
    return count


def _stored_files(folder: str) -> Iterator[str]:
    try:
        folders, files = default_storage.listdir(folder)
    except FileNotFoundError:
        return
    yield from (folder + name for name in sorted(files) if name not in ("", "."))
    for inner in sorted(folders):
        if folder + inner not in FOLDERS_LEFT_OUT:
            yield from _stored_files(f"{folder}{inner}/")
