"""Files and links: an action's evidence, and an item's attachments.

A file that has been attached is never deleted from storage: the log, revisions and signatures refer to it.
"""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import IO, Any
from urllib.parse import urlsplit
from uuid import UUID

from django.core.files.storage import default_storage
from django.core.files.uploadedfile import UploadedFile

from fmea_site.accounts.access import Actor
from fmea_site.errors import Invalid, NotFound, Refusal, TooLarge
from fmea_site.values import SHORT_TEXT, clean_text, new_id
from worksheets.selectors import worksheet_id_of
from worksheets.services.edit import Edit, editing
from worksheets.tree import PARENTS, Record

MAX_FILE_MB = 25
MAX_LINK_LENGTH = 2000


@contextmanager
def prepared(
    folder: str, *, files: Sequence["UploadedFile[Any]"], url: Any, name: Any
) -> Iterator[list[Record]]:
    """Stores the files before the worksheet is locked, and discards them if the block is refused."""
    name = clean_text(name or "", field="name", limit=SHORT_TEXT).strip()
    links = [{"url": (link := _clean_link(url)), "name": name or link[:SHORT_TEXT]}] if url else []
    for file in files:
        _check_size(file)
    stored: list[Record] = []
    try:
        for file in files:
            stored.append(_store(file, folder, "" if links else name))
        yield stored + links
    except Refusal:
        for piece in stored:
            default_storage.delete(piece["file"])
        raise


def add(edit: Edit, type_: str, parent_id: UUID | str, pieces: Sequence[Record]) -> list[Record]:
    if not pieces:
        raise Invalid("Choose a file or give a link.", field="file")
    return [
        edit.create(type_, {PARENTS[type_][0]: parent_id}, protected=piece) | {"worksheet": edit.worksheet.pk}
        for piece in pieces
    ]


def remove(type_: str, id: UUID | str, *, actor: Actor) -> None:
    with editing(worksheet_id_of(actor, type_, id), actor=actor) as edit:
        edit.delete(type_, id)


def open_file(piece: Record) -> IO[bytes]:
    if not piece["file"]:
        raise NotFound("This is a link, not a file.")
    try:
        return default_storage.open(piece["file"])
    except FileNotFoundError:
        raise NotFound("The file is missing from the server's storage. Tell an administrator.") from None


def _clean_link(url: Any) -> str:
    """Lenient about the host, which on a company's network is often one word."""
    link = clean_text(url, field="url", limit=MAX_LINK_LENGTH).strip()
    with suppress(ValueError):
        if (
            link.lower().startswith(("http://", "https://"))
            and link.isprintable()
            and urlsplit(link).hostname
        ):
            return link
    raise Invalid("Must be a link that starts with https:// or http://.", field="url")


def _check_size(file: "UploadedFile[Any]") -> None:
    if not file.size:
        raise Invalid(f"“{file.name}” is empty.", field="file")
    if file.size > MAX_FILE_MB * 2**20:
        raise TooLarge(
            f"“{file.name}” is over the limit of {MAX_FILE_MB} MB. Link to it instead.", field="file"
        )


def _store(file: "UploadedFile[Any]", folder: str, name: str) -> Record:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return {
        "name": name or file.name,
        "size": file.size,
        "sha256": digest.hexdigest(),
        "file": default_storage.save(f"{folder}/{new_id()}", file),
    }
