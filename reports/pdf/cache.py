"""Getting parts rendered: from the cache, by other workers, or failing those by the one that needs them.

The worker that builds a report never depends on another. It renders parts itself while helpers claim
others, and takes over any claim that stays unfinished.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from datetime import timedelta

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db.models import Q, QuerySet, Sum
from django.utils import timezone

from fmea_site.errors import Refusal
from fmea_site.jobs.queue import dispatch
from fmea_site.values import new_id
from reports.models import CachedPart
from reports.pdf.parts import Part
from worksheets.storage import chunked

HELP_TASK = "fmea.render_parts"
MAX_HELPERS = 7
HELP_SECONDS = 3  # then a helper goes to the back of the queue, so that other jobs get their turn
CLAIM_LASTS = timedelta(seconds=15)
POLL_SECONDS = 0.02
MAX_BYTES = 256 * 2**20
MAX_PARTS = 10_000
ABANDONED_AFTER = timedelta(hours=6)


class CannotRender(Refusal):
    status = 503
    code = "cannot_render"


def renderer() -> Callable[[str], bytes]:
    try:
        from reports.pdf.rendering import render
    except OSError as error:
        raise CannotRender(
            "PDF reports need the Pango library, which the worker could not load. On Debian or Ubuntu: "
            "apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-core "
            "fonts-noto-cjk. On macOS: brew install pango."
        ) from error
    return render


def obtain(parts: Sequence[Part], progress: Callable[[int, int], None]) -> dict[str, bytes]:
    """Each part's PDF by its key. `progress` is told how many are ready, and of how many."""
    wanted = {part.key: part for part in sorted(parts, key=lambda part: -len(part.source))}
    ready = _read(list(wanted))
    missing = [key for key in wanted if key not in ready]
    for keys in chunked(list(ready)):
        CachedPart.objects.filter(key__in=keys).update(used_at=timezone.now())
    CachedPart.objects.bulk_create(
        (CachedPart(key=key, source=wanted[key].source.decode()) for key in missing),
        ignore_conflicts=True,
        batch_size=100,
    )
    for _ in range(min(len(missing) - 1, MAX_HELPERS)):
        dispatch(HELP_TASK, missing)

    while missing:
        progress(len(ready), len(wanted))
        if key := _claim(missing) or _evicted(missing):
            ready[key] = _render(key, wanted[key].source.decode())
        else:
            time.sleep(POLL_SECONDS)
        ready |= _read([key for key in missing if key not in ready])
        missing = [key for key in missing if key not in ready]
    return ready


def help_with(keys: list[str]) -> None:
    # Loaded before any claim, so that nobody waits on a helper that is still starting or cannot render.
    if not any(_unclaimed(chunk).exists() for chunk in chunked(keys)):
        return
    try:
        renderer()
    except CannotRender:
        return
    deadline = time.monotonic() + HELP_SECONDS
    while key := _claim(keys):
        if source := CachedPart.objects.filter(key=key).values_list("source", flat=True).first():
            _render(key, source)
        if time.monotonic() > deadline:
            dispatch(HELP_TASK, keys)
            return


def trim() -> None:
    """Drop the parts used longest ago until the cache is within its bounds."""
    CachedPart.objects.filter(file="", used_at__lt=timezone.now() - ABANDONED_AFTER).delete()
    stored = CachedPart.objects.exclude(file="")
    size, count = stored.aggregate(size=Sum("size"))["size"] or 0, stored.count()
    if size <= MAX_BYTES and count <= MAX_PARTS:
        return
    for part in list(stored.order_by("used_at")):
        if size <= MAX_BYTES and count <= MAX_PARTS:
            break
        part.delete()
        default_storage.delete(part.file)
        size, count = size - part.size, count - 1


def _unclaimed(keys: Sequence[str]) -> QuerySet[CachedPart]:
    free = Q(claimed_at=None) | Q(claimed_at__lt=timezone.now() - CLAIM_LASTS)
    return CachedPart.objects.filter(free, key__in=keys, file="")


def _claim(keys: list[str]) -> str | None:
    for chunk in chunked(keys):
        free = set(_unclaimed(chunk).values_list("key", flat=True))
        for key in chunk:
            if key in free and _unclaimed([key]).update(claimed_at=timezone.now()):
                return str(key)
    return None


def _evicted(keys: list[str]) -> str | None:
    """A part that was dropped from the cache before we could read it."""
    known = {key for found in _found(keys) for key in found.values_list("key", flat=True)}
    return next((key for key in keys if key not in known), None)


def _found(keys: list[str]) -> Iterator[QuerySet[CachedPart]]:
    return (CachedPart.objects.filter(key__in=chunk) for chunk in chunked(keys))


def _read(keys: list[str]) -> dict[str, bytes]:
    contents = {}
    for found in _found(keys):
        for key, name in list(found.exclude(file="").values_list("key", "file")):
            try:
                with default_storage.open(name) as file:
                    contents[key] = file.read()
            except FileNotFoundError:
                CachedPart.objects.filter(key=key, file=name).delete()
    return contents


def _render(key: str, source: str) -> bytes:
    unfinished = CachedPart.objects.filter(key=key, file="")
    try:
        content = renderer()(source)
    except BaseException:
        unfinished.update(claimed_at=None)
        raise
    name = default_storage.save(f"report-parts/{new_id()}.pdf", ContentFile(content))
    if not unfinished.update(file=name, size=len(content), source="", used_at=timezone.now()):
        default_storage.delete(name)  # another worker got there first
    return content
