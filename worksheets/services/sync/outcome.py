"""What a sync did, or would do."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from worksheets.tree import Record


@dataclass
class Outcome:
    unchanged: int = 0
    changes: list[Record] = field(default_factory=list)
    conflicts: list[Record] = field(default_factory=list)
    kept: list[Record] = field(default_factory=list)

    def did(self, op: str, type_: str, record: Record, fields: list[str] | None = None) -> None:
        self.changes.append({"op": op, **_naming(type_, record), "fields": fields or []})

    def held_back(
        self,
        type_: str,
        record: Record,
        *,
        path: str | None,
        who: str | None,
        name: str | None = None,
        **values: Any,
    ) -> None:
        """`name` is the field. Without one, the conflict is over whether the object should exist."""
        about = {"path": path, "field": name, "changed_by": who, "theirs": None, "yours": None}
        self.conflicts.append(_naming(type_, record) | about | values)

    def spared(self, type_: str, record: Record, reason: str) -> None:
        self.kept.append(_naming(type_, record) | {"reason": reason})

    def as_json(self) -> dict[str, Any]:
        counts = Counter(change["op"] for change in self.changes)
        return {
            "created": counts["create"],
            "updated": counts["update"],
            "unchanged": self.unchanged,
            "deleted": counts["delete"],
            "conflicts": self.conflicts,
            "kept": self.kept,
            "changes": self.changes,
        }


def _naming(type_: str, record: Record) -> Record:
    return {"type": type_, "id": record.get("id"), "external_id": record["external_id"]}
