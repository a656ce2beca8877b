"""What people, and other sources, have changed since a source last synced."""

from functools import cached_property

from worksheets.differences import compare_fields
from worksheets.models import Worksheet
from worksheets.services.log import Entry
from worksheets.tree import Record

Names = dict[str, str]  # of people


class OthersWork:
    """The log is read only if the document would change something. With no `base_seq`, there is none."""

    def __init__(self, worksheet: Worksheet, *, source: str, base_seq: int | None) -> None:
        self.worksheet = worksheet
        self.source = source
        self.base_seq = worksheet.seq if base_seq is None else base_seq

    def changed(self, record: Record) -> Names:
        """By field, who changed it."""
        return self._log[0].get(record["id"], {}) if record["version"] > self.base_seq else {}

    def removed(self, type_: str, external_id: str) -> str | None:
        """Who deleted the object of that name, or took the name from it."""
        return self._log[1].get((type_, external_id))

    @cached_property
    def _log(self) -> tuple[dict[str, Names], dict[tuple[str, str], str]]:
        changed: dict[str, Names] = {}
        removed: dict[tuple[str, str], str] = {}
        for stored in self.worksheet.changes.filter(seq__gt=self.base_seq).order_by("seq").iterator(20):
            change = stored.as_json()
            is_own, who = change.get("source") == self.source, change["user"]["name"]
            for entry in change["entries"]:
                name = (entry["type"], (entry["before"] or {}).get("external_id", ""))
                if is_own:
                    removed.pop(name, None)
                    for field in _fields_set(entry) if entry["id"] in changed else ():
                        changed[entry["id"]].pop(field, None)
                else:
                    removed[name] = who
                    changed.setdefault(entry["id"], {}).update(dict.fromkeys(_fields_set(entry), who))
        return changed, {name: who for name, who in removed.items() if name[1]}


def _fields_set(entry: Entry) -> list[str]:
    """Whoever made an object has not chosen the fields that they left blank."""
    fields = compare_fields(entry["before"] or {}, entry["after"] or {})
    return [field.name for field in fields if entry["op"] == "update" or field.theirs]
