"""Files as downloads, which a browser never runs as a page."""

from collections.abc import AsyncIterator
from typing import IO, Any

from asgiref.sync import sync_to_async
from django.http import FileResponse


class _Download(FileResponse):
    block_size = 256 * 1024

    async def __aiter__(self) -> AsyncIterator[bytes]:
        # Under ASGI, Django would read the whole file into memory first.
        blocks = iter(self)
        while block := await sync_to_async(lambda: next(blocks, b""))():
            yield block


def download(file: IO[Any], *, filename: str, content_type: str = "application/octet-stream") -> FileResponse:
    printable = "".join(character if character.isprintable() else " " for character in filename)
    response = _Download(file, as_attachment=True, filename=printable, content_type=content_type)
    response["Content-Security-Policy"] = "default-src 'none'; sandbox"
    response["Cache-Control"] = "private, no-cache"
    return response
