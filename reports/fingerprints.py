"""What tells whether a stored file is still what we would make today."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import orjson
from django.conf import settings

# Figures, findings and dates are worked out below `reports`, so all of them bear on a file.
PACKAGES = ("fmea_site", "scales", "worksheets", "reports")


@cache
def renderer_digest() -> str:
    """Changes with the code, templates and libraries that draw, so an upgrade never serves stale pages."""
    digest = hashlib.sha256(" ".join(map(version, ("team-fmea", "weasyprint", "matplotlib"))).encode())
    root, templates = Path(__file__).parent.parent, settings.ASSET_DIR / "templates" / "reports" / "pdf"
    code = sorted(path for package in PACKAGES for path in (root / package).rglob("*.py"))
    for path in [*code, *sorted(templates.iterdir()), settings.ASSET_DIR / "static/css/diagram.css"]:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def fingerprint(*inputs: Any) -> str:
    return hashlib.sha256(orjson.dumps([renderer_digest(), *inputs], default=str)).hexdigest()
