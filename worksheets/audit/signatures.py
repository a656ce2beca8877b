"""What a signature was for. The log holds only its meaning and its hash."""

from collections.abc import Iterable

import orjson
from django.db.models import QuerySet

from worksheets.models import Worksheet
from worksheets.models.signatures import Signature
from worksheets.services.log import Entry
from worksheets.storage import chunked
from worksheets.tree import Record

TYPES = ("signature", "voiding")


class Subjects:
    """Names the action or revision of a signature, or of its voiding, in the words that were signed."""

    def __init__(self, worksheet: Worksheet) -> None:
        self._signatures = worksheet.signatures.all()
        self._facts: dict[str, Record] = {}

    def load(self, entries: Iterable[Entry]) -> None:
        """Just those of these entries. Without it, the first that is asked for fetches them all."""
        for ids in chunked([_signature_id(entry) for entry in entries if entry["type"] in TYPES]):
            self._read(self._signatures.filter(pk__in=ids))

    def named_in(self, entry: Entry) -> Entry:
        if entry["type"] not in TYPES:
            return entry
        id_ = _signature_id(entry)
        if id_ not in self._facts:
            self._read(self._signatures)
        named = entry.copy()
        named["after"] = self._facts.setdefault(id_, {}) | (entry["after"] or {})
        return named

    def _read(self, signatures: QuerySet[Signature]) -> None:
        for id_, content in signatures.values_list("pk", "content").iterator():
            signed = orjson.loads(content)
            name = _name_of(signed["subject_type"], signed["seen"])
            self._facts[str(id_)] = {signed["subject_type"]: name, "subject_id": signed["subject_id"]}


def signed_action_id(entry: Entry) -> str | None:
    """Of an entry that `Subjects` has named."""
    facts = entry["after"] or {}
    return facts["subject_id"] if entry["type"] in TYPES and "action" in facts else None


def _signature_id(entry: Entry) -> str:
    return str((entry["after"] or {}).get("signature", entry["id"]))


def _name_of(subject_type: str, seen: Record) -> str:
    if subject_type == Signature.Subject.REVISION:
        return str(seen["name"])
    return str(seen["action"]["text"] or seen["action"].get("status_reason") or "(blank)")
