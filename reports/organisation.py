"""The name and logo that head every page of a PDF."""

import base64
from io import BytesIO
from typing import IO, Any

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from fmea_site.accounts.access import Actor, require_admin
from fmea_site.errors import Invalid, NotFound, TooLarge
from fmea_site.values import clean_text, new_id
from reports.models import Organisation

MAX_LOGO_BYTES = 5 * 2**20
MAX_LOGO_PIXELS = 25_000_000
LOGO_BOX = (900, 240)  # over 500 dots an inch at the size it is printed


def get_organisation() -> Organisation:
    return Organisation.objects.first() or Organisation()


def rename(*, actor: Actor, name: Any) -> None:
    require_admin(actor)
    name = " ".join(clean_text(name, field="name", limit=200).split())
    Organisation.objects.update_or_create(pk=1, defaults={"name": name})


def set_logo(*, actor: Actor, upload: IO[bytes] | None) -> None:
    """None removes it."""
    require_admin(actor)
    former = get_organisation().logo
    stored = default_storage.save(f"logos/{new_id()}.png", ContentFile(_as_png(upload))) if upload else ""
    Organisation.objects.update_or_create(pk=1, defaults={"logo": stored})
    if former:
        default_storage.delete(former)


def read_logo(organisation: Organisation) -> bytes:
    if not organisation.logo or not default_storage.exists(organisation.logo):
        raise NotFound("There is no logo.")
    with default_storage.open(organisation.logo) as file:
        return bytes(file.read())


def logo_data_url(organisation: Organisation) -> str:
    try:
        return f"data:image/png;base64,{base64.b64encode(read_logo(organisation)).decode()}"
    except NotFound:
        return ""


def _as_png(upload: IO[bytes]) -> bytes:
    """Only the pixels survive, so nothing else in an upload reaches a browser or the renderer."""
    from PIL import Image, ImageOps

    content = upload.read(MAX_LOGO_BYTES + 1)
    if len(content) > MAX_LOGO_BYTES:
        raise TooLarge(f"The limit is {MAX_LOGO_BYTES // 2**20} MB.", field="logo")
    too_many_pixels = TooLarge(f"The limit is {MAX_LOGO_PIXELS // 10**6} megapixels.", field="logo")
    try:
        with Image.open(BytesIO(content), formats=["PNG", "JPEG", "GIF", "WEBP"]) as image:
            if image.width * image.height > MAX_LOGO_PIXELS:
                raise too_many_pixels
            pixels = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise too_many_pixels from None
    except (OSError, ValueError, SyntaxError):
        raise Invalid("Must be a PNG, JPEG, GIF or WebP picture.", field="logo") from None
    pixels.thumbnail(LOGO_BOX)
    pixels.info.clear()
    png = BytesIO()
    pixels.save(png, "PNG")
    return png.getvalue()
