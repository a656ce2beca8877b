"""Files on their way in: storing one, starting a job on it, and sweeping it away."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from uuid import UUID

from django.core.files.storage import default_storage
from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid, TooLarge, TooOften
from fmea_site.jobs.models import Job
from fmea_site.jobs.queue import enqueue
from worksheets.models.imports import Upload
from worksheets.services.imports.scale_sets import chosen_scale_set
from worksheets.spreadsheets.limits import MAX_FILE_BYTES

IMPORT_JOB = "import"
PREVIEW_JOB = "import-preview"
KEEP_UPLOADS = timedelta(days=1)
MAX_UPLOADS_PER_USER = 200
NO_SUCH_UPLOAD = "This file is no longer here. Upload it again."

Choices = dict[str, Any]  # what a person says about one sheet: see api/imports.py


def refuse_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        message = f"The file has {size / 2**20:,.0f} MB; the limit is {MAX_FILE_BYTES // 2**20} MB."
        raise TooLarge(message, field="file")


def start(
    kind: str, *, actor: Actor, project_id: UUID, source: "UploadedFile[Any] | UUID", sheets: list[Choices]
) -> Job:
    """`source` is a new file, or the id that a preview gave to an earlier one."""
    require_role(actor, project_id, Role.EDITOR)
    for choices in sheets:
        chosen_scale_set(project_id, choices)
    if isinstance(source, UUID):
        upload = get_upload(actor, project_id, source)
    else:
        upload = _store(source, actor=actor, project_id=project_id)
    arguments = {"upload": str(upload.pk), "sheets": sheets, "keep_upload": isinstance(source, UUID)}
    return enqueue(kind, arguments, actor=actor, project_id=project_id)


def get_upload(actor: Actor, project_id: UUID, upload_id: UUID | str) -> Upload:
    upload = Upload.objects.filter(pk=upload_id, project=project_id, user=actor.user).first()
    if upload is None:
        raise Invalid(NO_SUCH_UPLOAD, field="upload")
    return upload


@contextmanager
def local_copy(upload: Upload) -> Iterator[Path]:
    """The reader needs a path, which not every storage has."""
    with TemporaryDirectory(prefix="fmea-import-") as folder:
        path = Path(folder) / "upload"
        try:
            with default_storage.open(upload.stored_name) as stored, path.open("wb") as copy:
                shutil.copyfileobj(stored, copy)
        except FileNotFoundError:
            raise Invalid(NO_SUCH_UPLOAD, field="upload") from None
        yield path


def discard(upload_id: UUID | str) -> None:
    default_storage.delete(Upload(pk=upload_id).stored_name)
    Upload.objects.filter(pk=upload_id).delete()


def sweep() -> None:
    """By the files as well as the rows: a row goes with its project, and leaves its file behind."""
    limit = timezone.now() - KEEP_UPLOADS
    for upload_id in Upload.objects.filter(created_at__lt=limit).values_list("pk", flat=True):
        discard(upload_id)
    with suppress(FileNotFoundError):
        for name in default_storage.listdir(Upload.FOLDER)[1]:
            if default_storage.get_modified_time(f"{Upload.FOLDER}/{name}") < limit:
                default_storage.delete(f"{Upload.FOLDER}/{name}")


def _store(file: "UploadedFile[Any]", *, actor: Actor, project_id: UUID) -> Upload:
    refuse_size(file.size or 0)
    if Upload.objects.filter(user=actor.user).count() >= MAX_UPLOADS_PER_USER:
        message = f"You have {MAX_UPLOADS_PER_USER} uploads that are not imported. Each is kept for a day."
        raise TooOften(message, retry_after=3600)
    name = "".join(character for character in file.name or "" if character.isprintable())
    upload = Upload(project_id=project_id, user=actor.user, name=name[-255:])
    default_storage.save(upload.stored_name, file)
    upload.save()
    return upload
