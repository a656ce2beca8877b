"""Static files are served under a fingerprint of them all, so browsers keep them until the next upgrade.

A prefix, unlike a hash in each name, needs no build step: modules import one another by relative paths.
"""

import hashlib
from importlib.metadata import version
from pathlib import Path

_PACKAGES_WITH_STATIC_FILES = ("django-htmx", "drf-spectacular-sidecar")


def fingerprint(folder: Path) -> str:
    digest = hashlib.sha256(" ".join(map(version, _PACKAGES_WITH_STATIC_FILES)).encode())
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        digest.update(path.relative_to(folder).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()[:12]
