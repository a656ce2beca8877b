"""The backup file: a zip of a manifest, tables and files. docs/operations.md describes the format."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TypedDict
from zipfile import BadZipFile, ZipFile

import orjson

from fmea_site.errors import Invalid

PRODUCT = "team-fmea"
FORMAT = 1
MANIFEST = "manifest.json"
FILES = "files/"
MAX_MANIFEST_BYTES = 10 * 2**20
BLOCK_BYTES = 2**20

NOT_A_BACKUP = "This is not a backup of Team FMEA, or it has been cut short."


class TableEntry(TypedDict):
    columns: list[str]
    rows: int


class Manifest(TypedDict):
    product: str
    format: int
    created_at: str
    migrations: list[list[str]]  # each an app and a name
    tables: dict[str, TableEntry]
    files: int


def table_member(table: str) -> str:
    return f"tables/{table}.jsonl"


def summary(manifest: Manifest) -> str:
    records, files = sum(entry["rows"] for entry in manifest["tables"].values()), manifest["files"]
    return f"{records:,} records and {files:,} file{'' if files == 1 else 's'}"


def damaged(cause: object) -> Invalid:
    return Invalid(f"The backup is damaged: {cause}")


def is_backup(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return _read_manifest(archive) is not None
    except BadZipFile:
        return False


@contextmanager
def opened(source: IO[bytes]) -> Iterator[tuple[ZipFile, Manifest]]:
    """Reads all of it once, so that a damaged backup is refused before anything is written."""
    try:
        archive = ZipFile(source)
    except (BadZipFile, NotImplementedError, ValueError):
        raise Invalid(NOT_A_BACKUP) from None
    with archive:
        manifest = _read_manifest(archive)
        if manifest is None:
            raise Invalid(NOT_A_BACKUP)
        if manifest.get("format") != FORMAT:
            raise Invalid("This backup was made by a newer release of Team FMEA. Upgrade first.")
        try:
            _check_members(archive, manifest)
        except (BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
            raise damaged(error) from None
        except (KeyError, TypeError, ValueError, AttributeError):
            raise damaged("its manifest does not describe it.") from None
        yield archive, manifest


def stored_names(archive: ZipFile) -> list[str]:
    """The names that the backup's files have in storage."""
    members = (member for member in archive.namelist() if member.startswith(FILES))
    return [member.removeprefix(FILES) for member in members if not member.endswith("/")]


def _read_manifest(archive: ZipFile) -> Any:
    try:
        with archive.open(MANIFEST) as member:
            manifest = orjson.loads(member.read(MAX_MANIFEST_BYTES))
    except (KeyError, ValueError, BadZipFile, zlib.error, EOFError, OSError, RuntimeError):
        return None
    return manifest if isinstance(manifest, dict) and manifest.get("product") == PRODUCT else None


def _check_members(archive: ZipFile, manifest: Manifest) -> None:
    if not all(isinstance(app, str) and isinstance(name, str) for app, name in manifest["migrations"]):
        raise ValueError
    for table, entry in manifest["tables"].items():
        if not all(isinstance(column, str) for column in entry["columns"]):
            raise ValueError
        if (rows := _count_lines(archive, table_member(table))) != entry["rows"]:
            raise damaged(f"{table} has {rows:,} of {entry['rows']:,} rows.")
    names = stored_names(archive)
    if len(names) != manifest["files"]:
        raise damaged(f"it has {len(names):,} of {manifest['files']:,} files.")
    for name in names:
        if {"", ".", ".."} & set(name.replace("\\", "/").split("/")):
            raise damaged(f"{name!r} is no name for a stored file.")
        _count_lines(archive, FILES + name)  # zipfile compares the checksum when it reaches the end


def _count_lines(archive: ZipFile, name: str) -> int:
    with archive.open(name) as member:
        return sum(block.count(b"\n") for block in iter(lambda: member.read(BLOCK_BYTES), b""))
