"""A worksheet in memory, as plain JSON records: the form that the log, revisions and the editor share."""

from bisect import bisect_left, insort
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any

from scales.risk import Scale

Record = dict[str, Any]

# Each type of object, parents first, with the field that names its parent and the parent's type.
PARENTS: dict[str, tuple[str, str]] = {
    "item": ("parent", "item"),
    "function": ("item", "item"),
    "failure_mode": ("function", "function"),
    "effect": ("failure_mode", "failure_mode"),
    "cause": ("failure_mode", "failure_mode"),
    "control": ("cause", "cause"),
    "action": ("cause", "cause"),
    "evidence": ("action", "action"),
    "plan": ("control", "control"),
    "attachment": ("item", "item"),
    "connection": ("item", "item"),
    "failure_link": ("cause", "cause"),
}
# Types that also point at an object elsewhere in the tree, and are deleted with it.
REFERENCES: dict[str, tuple[str, str]] = {
    "connection": ("to_item", "item"),
    "failure_link": ("failure_mode", "failure_mode"),
}
CHILD_TYPES = {
    parent: [child for child, (_, parent_type) in PARENTS.items() if parent_type == parent]
    for parent in PARENTS
}
REFERRER_TYPES = {
    target: [type_ for type_, (_, target_type) in REFERENCES.items() if target_type == target]
    for target in PARENTS
}

sibling_order = itemgetter("position", "id")
_age = itemgetter("created_seq", "id")


def label_of(record: Record) -> str:
    """What a person would call the object."""
    return record.get("text") or record.get("name") or record.get("title") or ""


class Tree:
    """Records are never changed in place: `put` replaces one whole."""

    def __init__(self, header: Record, scale: Scale) -> None:
        self.header = header
        self.scale = scale
        self.records: dict[str, dict[str, Record]] = {type_: {} for type_ in PARENTS}
        self._children: dict[str, dict[str | None, list[Record]]] = {type_: {} for type_ in PARENTS}
        self._referrers: dict[str, dict[str, list[Record]]] = {type_: {} for type_ in REFERENCES}
        self.severities: dict[str, int | None] = {}  # failure_net.py's memo; any change empties it

    def copy(self) -> "Tree":
        """A plain tree of what is in memory. The two share their records."""
        twin = Tree(self.header, self.scale)
        for type_, records in self.records.items():
            twin.add_all(type_, list(records.values()))
        return twin

    def get(self, type_: str, id: str) -> Record | None:
        return self.records[type_].get(id)

    def children(self, type_: str, parent_id: str | None) -> Sequence[Record]:
        """The objects of this type under that parent, in order. Top-level items are under None."""
        return self._children[type_].get(parent_id, ())

    def referrers(self, type_: str, target_id: str) -> Sequence[Record]:
        """The objects of this type that point at the target, oldest first."""
        return self._referrers[type_].get(target_id, ())

    def parent(self, type_: str, record: Record) -> Record | None:
        field, parent_type = PARENTS[type_]
        return self.get(parent_type, record[field]) if record[field] else None

    def ancestors(self, type_: str, record: Record) -> Iterator[tuple[str, Record]]:
        """From the parent up to the top-level item."""
        while (parent := self.parent(type_, record)) is not None:
            type_, record = PARENTS[type_][1], parent
            yield type_, record

    def subtree(self, type_: str, record: Record) -> Iterator[tuple[str, Record]]:
        """The object and everything below it, parents first."""
        yield type_, record
        for child_type in CHILD_TYPES[type_]:
            for child in self.children(child_type, record["id"]):
                yield from self.subtree(child_type, child)

    def walk(self) -> Iterator[tuple[str, Record]]:
        for item in self.children("item", None):
            yield from self.subtree("item", item)

    def add_all(self, type_: str, records: Sequence[Record]) -> None:
        """Faster than `put`, for records that are not in the tree yet."""
        field, by_id, by_parent = PARENTS[type_][0], self.records[type_], self._children[type_]
        for record in records:
            by_id[record["id"]] = record
            by_parent.setdefault(record[field], []).append(record)
        for parent_id in {record[field] for record in records}:
            by_parent[parent_id].sort(key=sibling_order)
        if type_ in REFERENCES:
            for record in records:
                insort(self._fellow_referrers(type_, record), record, key=_age)

    def put(self, type_: str, record: Record) -> None:
        self._unlink(type_, record["id"])
        self.records[type_][record["id"]] = record
        insort(self._children[type_].setdefault(record[PARENTS[type_][0]], []), record, key=sibling_order)
        if type_ in REFERENCES:
            insort(self._fellow_referrers(type_, record), record, key=_age)

    def remove(self, type_: str, id: str) -> None:
        self._unlink(type_, id)

    def _unlink(self, type_: str, id: str) -> None:
        self.severities.clear()
        if record := self.records[type_].pop(id, None):
            if type_ in REFERENCES:
                self._fellow_referrers(type_, record).remove(record)
            siblings = self._children[type_][record[PARENTS[type_][0]]]
            del siblings[bisect_left(siblings, sibling_order(record), key=sibling_order)]

    def _fellow_referrers(self, type_: str, record: Record) -> list[Record]:
        return self._referrers[type_].setdefault(record[REFERENCES[type_][0]], [])

    def objects(self) -> dict[str, list[Record]]:
        return {type_: list(records.values()) for type_, records in self.records.items()}
