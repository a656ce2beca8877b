"""What tells whether a stored file is still what we would make today."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import orjson
from django.conf import settings

from worksheets import diagrams


@cache
def renderer_digest() -> str:
    """Changes with the code, templates and libraries that draw, so an upgrade never serves stale pages."""
    digest = hashlib.sha256(" ".join(map(version, ("team-fmea", "weasyprint", "matplotlib"))).encode())
    code, templates = Path(__file__).parent, settings.ASSET_DIR / "templates" / "reports" / "pdf"
    drawing = [
        *sorted(Path(diagrams.__file__).parent.glob("*.py")),
        settings.ASSET_DIR / "static/css/diagram.css",
    ]
    for path in [*sorted(code.rglob("*.py")), *sorted(templates.iterdir()), *drawing]:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def fingerprint(*inputs: Any) -> str:
    return hashlib.sha256(orjson.dumps([renderer_digest(), *inputs], default=str)).hexdigest()
