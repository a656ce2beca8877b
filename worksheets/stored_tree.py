"""A worksheet's tree, read from the database as far as it is asked for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from django.db.models import QuerySet

from worksheets import storage
from worksheets.models import Worksheet
from worksheets.storage import Lookup
from worksheets.tree import CHILD_TYPES, PARENTS, REFERENCES, REFERRER_TYPES, Record, Tree


class StoredTree(Tree):
    """Use it under the worksheet's lock or within `consistent_read`. What is in memory wins."""

    def __init__(self, worksheet: Worksheet) -> None:
        super().__init__(storage.record_of("worksheet", worksheet), worksheet.scale_set.scale)
        self.worksheet = worksheet
        self._whole: set[str] = set()
        self._absent: dict[str, set[str]] = {type_: set() for type_ in PARENTS}
        self._loaded_parents: dict[str, set[str | None]] = {type_: set() for type_ in PARENTS}
        self._loaded_targets: dict[str, set[str]] = {type_: set() for type_ in REFERENCES}

    def get(self, type_: str, id: str) -> Record | None:
        if id not in self.records[type_]:
            self.load(type_, [id])
        return self.records[type_].get(id)

    def children(self, type_: str, parent_id: str | None) -> Sequence[Record]:
        if type_ not in self._whole and parent_id not in self._loaded_parents[type_]:
            self.load_children(type_, [parent_id])
        return self._children[type_].get(parent_id, ())

    def referrers(self, type_: str, target_id: str) -> Sequence[Record]:
        if type_ not in self._whole and target_id not in self._loaded_targets[type_]:
            self.load_referrers(type_, [target_id])
        return super().referrers(type_, target_id)

    def subtree(self, type_: str, record: Record) -> Iterator[tuple[str, Record]]:
        self.load_below(type_, [record["id"]])
        return self._loaded_subtree(type_, record)

    def _loaded_subtree(self, type_: str, record: Record) -> Iterator[tuple[str, Record]]:
        yield type_, record
        for child_type in CHILD_TYPES[type_]:
            for child in self.children(child_type, record["id"]):
                yield from self._loaded_subtree(child_type, child)

    def put_new(self, type_: str, record: Record) -> None:
        """Add an object that the database cannot have children of."""
        self.put(type_, record)
        for child_type in CHILD_TYPES[type_]:
            self._loaded_parents[child_type].add(record["id"])
        for referrer_type in REFERRER_TYPES[type_]:
            self._loaded_targets[referrer_type].add(record["id"])

    def remove(self, type_: str, id: str) -> None:
        super().remove(type_, id)
        self._absent[type_].add(id)

    def load_all(self, types: Iterable[str] = PARENTS) -> None:
        for type_ in types:
            if type_ not in self._whole:
                self._take(type_, storage.select(type_, self.stored(type_)))
                self._whole.add(type_)

    def load(self, type_: str, ids: Iterable[str]) -> None:
        self._fetch(self._missing(type_, ids))

    def load_for_risks(self, mode_ids: Sequence[str]) -> None:
        """These failure modes and what in them bears on a risk, in one round trip."""
        causes = self._missing_children("cause", mode_ids)
        fetched = self._fetch(
            self._missing("failure_mode", mode_ids),
            self._missing_referrers("failure_link", mode_ids),
            self._missing_children("effect", mode_ids),
            causes,
            causes._replace(type="action", of_parent=True),
        )
        self._loaded_parents["action"].update(cause["id"] for cause in fetched["cause"])
        # Causes that were in memory before may still lack theirs.
        self.load_children(
            "action", [cause["id"] for id_ in mode_ids for cause in self.children("cause", id_)]
        )

    def load_for_words(self, actions: Sequence[Record]) -> None:
        """The rest of these actions' rows, once `load_for_risks` has read their failure modes."""
        causes = [self.records["cause"][action["cause"]] for action in actions]
        functions = [self.records["failure_mode"][cause["failure_mode"]]["function"] for cause in causes]
        self._fetch(
            self._missing("function", functions),
            self._missing_children("control", (cause["id"] for cause in causes)),
        )
        self.load("item", [self.records["function"][id_]["item"] for id_ in functions])

    def load_with_ancestors(self, ids_by_type: Mapping[str, Iterable[str]]) -> None:
        """These objects and all above them, in one query a level."""
        wanted = {type_: set(ids_by_type.get(type_, ())) for type_ in PARENTS}
        for type_, (field, parent_type) in reversed(PARENTS.items()):
            while ids := wanted[type_]:
                wanted[type_] = set()
                self.load(type_, ids)
                found = filter(None, map(self.records[type_].get, ids))
                wanted[parent_type].update(record[field] for record in found if record[field])

    def load_children(self, type_: str, parent_ids: Iterable[str | None]) -> None:
        wanted = dict.fromkeys(parent_ids)
        if None in wanted and type_ not in self._whole and None not in self._loaded_parents[type_]:
            self._take(type_, storage.select(type_, self.stored(type_).filter(**{PARENTS[type_][0]: None})))
            self._loaded_parents[type_].add(None)
        self._fetch(self._missing_children(type_, filter(None, wanted)))

    def load_referrers(self, type_: str, target_ids: Iterable[str]) -> None:
        self._fetch(self._missing_referrers(type_, target_ids))

    def load_below(self, type_: str, ids: Sequence[str]) -> None:
        """Everything under these objects or pointing at them, in one query a level."""
        for referrer_type in REFERRER_TYPES[type_]:
            self.load_referrers(referrer_type, ids)
        for child_type in CHILD_TYPES[type_] if ids else ():
            self.load_children(child_type, ids)
            self.load_below(
                child_type, [child["id"] for id_ in ids for child in self.children(child_type, id_)]
            )

    def stored(self, type_: str) -> QuerySet[Any]:
        return storage.TABLES[type_].objects.filter(worksheet=self.worksheet.pk)

    def _missing(self, type_: str, ids: Iterable[str]) -> Lookup:
        known = self.records[type_]
        return self._lookup(type_, "id", (id_ for id_ in ids if id_ not in known))

    def _missing_children(self, type_: str, parent_ids: Iterable[str]) -> Lookup:
        return self._lookup(type_, PARENTS[type_][0], parent_ids)

    def _missing_referrers(self, type_: str, target_ids: Iterable[str]) -> Lookup:
        return self._lookup(type_, REFERENCES[type_][0], target_ids)

    def _lookup(self, type_: str, field: str, ids: Iterable[str]) -> Lookup:
        if type_ in self._whole:
            return Lookup(type_, field, [])
        settled = self._settled(type_, field)
        return Lookup(type_, field, [id_ for id_ in dict.fromkeys(ids) if id_ not in settled])

    def _settled(self, type_: str, field: str) -> set[Any]:
        """The values of the field that the database need not be asked about again."""
        if field == "id":
            return self._absent[type_]
        return (self._loaded_parents if field == PARENTS[type_][0] else self._loaded_targets)[type_]

    def _fetch(self, *lookups: Lookup) -> dict[str, list[Record]]:
        """Returns what the database holds, by type."""
        chunks = [each._replace(ids=ids) for each in lookups for ids in storage.chunked(each.ids)]
        fetched: dict[str, list[Record]] = defaultdict(list)
        for lookup, found in zip(chunks, storage.select_by(self.worksheet, chunks), strict=True):
            type_, field, ids, of_parent = lookup
            self._take(type_, found)
            fetched[type_] += found
            if not of_parent:
                known = self.records[type_] if field == "id" else ()
                self._settled(type_, field).update(id_ for id_ in ids if id_ not in known)
        return fetched

    def _take(self, type_: str, fetched: list[Record]) -> None:
        known, absent = self.records[type_], self._absent[type_]
        self.add_all(
            type_, [record for record in fetched if record["id"] not in known and record["id"] not in absent]
        )
