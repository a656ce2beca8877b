"""What objects are called and where they sit, whether they still exist or have been deleted."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from django.db.models import F, QuerySet, TextField, UUIDField, Value
from django.db.models.functions import Cast

from worksheets.audit.reading import newest_first
from worksheets.models import Worksheet
from worksheets.services.log import Entry
from worksheets.services.restoring.past import last_touches
from worksheets.storage import TABLES, chunked, record_of
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, REFERENCES, Record, Tree


class Deletion(NamedTuple):
    change: Record  # without its entries
    entry: Entry


class Outline:
    """Every object that the worksheet has had. One that still exists has only its label and its place."""

    def __init__(self, worksheet: Worksheet) -> None:
        self.tree = Tree(record_of("worksheet", worksheet), worksheet.scale_set.scale)
        self.deletions: dict[str, Deletion] = {}  # of what is still deleted, newest first
        records: dict[str, list[Record]] = defaultdict(list)
        first, *others = (_labels(worksheet, type_) for type_ in PARENTS)
        for type_, id_, parent, target, label in first.union(*others, all=True):
            record = {"id": str(id_), "text": label, "position": "", "created_seq": 0}
            record[PARENTS[type_][0]] = parent and str(parent)
            if type_ in REFERENCES:
                record[REFERENCES[type_][0]] = str(target)
            records[type_].append(record)

        known = {record["id"] for of_type in records.values() for record in of_type}
        for change in newest_first(
            worksheet.changes.filter(content__contains='"op":"delete"'), to_the_end=True
        ):
            for entry in change.pop("entries"):
                if entry["op"] == "delete" and entry["id"] not in known:
                    known.add(entry["id"])
                    self.deletions[entry["id"]] = Deletion(change, entry)
                    records[entry["type"]].append(entry["before"])
        for type_, of_type in records.items():
            self.tree.add_all(type_, of_type)


def _labels(worksheet: Worksheet, type_: str) -> QuerySet[Any]:
    table = TABLES[type_]
    label = next((F(name) for name in ("text", "name") if name in table.fields), Value(""))
    target = F(REFERENCES[type_][0]) if type_ in REFERENCES else Cast(Value(None), UUIDField())
    columns = (Value(type_), "pk", PARENTS[type_][0], target, Cast(label, TextField()))
    return table.objects.filter(worksheet=worksheet).values_list(*columns)


def recall_deleted(tree: StoredTree, entries: Iterable[Entry]) -> None:
    """Adds the entries' deleted objects and parents to a tree that is only read, each as it last stood."""
    wanted = {(entry["type"], entry["id"]) for entry in entries if entry["type"] in PARENTS}
    deleted_in: dict[int, dict[str, Record]] = {}
    while gone := [(type_, id_) for type_, id_ in wanted if id_ not in tree.records[type_]]:
        deletions = last_touches(tree.worksheet, [id_ for _, id_ in gone], up_to=tree.worksheet.seq)
        for seqs in chunked(sorted(set(deletions.values()) - deleted_in.keys())):
            for change in newest_first(tree.worksheet.changes.filter(seq__in=seqs), to_the_end=True):
                deleted = (entry for entry in change["entries"] if entry["op"] == "delete")
                deleted_in[change["seq"]] = {entry["id"]: entry["before"] for entry in deleted}
        wanted = set()
        for type_, id_ in gone:
            if record := deleted_in.get(deletions.get(id_, 0), {}).get(id_):
                tree.put(type_, record)
                ends = filter(None, [PARENTS[type_], REFERENCES.get(type_)])
                wanted.update((end_type, record[field]) for field, end_type in ends if record[field])
        tree.load_with_ancestors({type_: [id_ for each, id_ in wanted if each == type_] for type_ in PARENTS})
