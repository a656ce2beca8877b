"""A report is a list of sections, and a section a list of parts, each rendered and cached by itself."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import orjson

from reports.fingerprints import renderer_digest


class Bookmark(NamedTuple):
    anchor: str  # the id of an element in the part
    title: str
    depth: int  # 0 is directly under the section


@dataclass
class Part:
    """One or more pages. All that shows on them is in `context`, which must be plain JSON."""

    template: str  # under templates/reports/pdf/
    paper: str
    context: dict[str, Any]
    bookmarks: Sequence[Bookmark] = ()

    @cached_property
    def source(self) -> bytes:
        return orjson.dumps({"template": self.template, "paper": self.paper, "context": self.context})

    @cached_property
    def key(self) -> str:
        return hashlib.sha256(renderer_digest().encode() + self.source).hexdigest()


class Section(NamedTuple):
    title: str
    parts: Sequence[Part]
