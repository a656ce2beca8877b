"""Writes the net effect of an edit to the tables, in a few statements however large it is."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from fmea_site.errors import Conflict
from fmea_site.statements import Statement
from worksheets import storage
from worksheets.services.log import Entry
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Record


def save(tree: StoredTree, entries: Sequence[Entry], *, chosen_ids: Collection[str]) -> list[Statement]:
    """Returns what is left to write. The edit of one cell, the commonest, travels with its log."""
    only = entries[0]
    is_plain = (
        only["op"] == "update" and only["type"] in PARENTS and "external_id" not in (only["after"] or {})
    )
    if len(entries) == 1 and is_plain:
        return [storage.replacement(only["type"], tree.records[only["type"]][only["id"]])]
    by_type: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        by_type[entry["type"]].append(entry)
    if by_type["worksheet"]:
        storage.update("worksheet", [tree.header])
    _refuse_taken_ids(list(chosen_ids))
    for type_ in PARENTS:
        _save_type(tree, type_, by_type[type_])
    return []


def _save_type(tree: StoredTree, type_: str, entries: list[Entry]) -> None:
    # Foreign keys are checked at commit, but external ids at once: free them before reusing them.
    if deleted := [entry["id"] for entry in entries if entry["op"] == "delete"]:
        storage.delete(type_, deleted)
    renamed = [
        entry["id"] for entry in entries if entry["after"] and (entry["before"] or {}).get("external_id")
    ]
    for ids in storage.chunked(renamed):
        storage.TABLES[type_].objects.filter(pk__in=ids).update(external_id="")
    records = tree.records[type_]
    claims = [records[entry["id"]] for entry in entries if (entry["after"] or {}).get("external_id")]
    _refuse_taken_external_ids(tree, type_, claims)

    if updated := [records[entry["id"]] for entry in entries if entry["op"] == "update"]:
        storage.update(type_, updated)
    if created := [records[entry["id"]] for entry in entries if entry["op"] == "create"]:
        storage.insert(type_, tree.worksheet, created)


def _refuse_taken_ids(ids: list[str]) -> None:
    if taken := storage.taken_id(ids):
        raise Conflict(f"The id {taken} is already in use.", field="id")


def _refuse_taken_external_ids(tree: StoredTree, type_: str, claims: list[Record]) -> None:
    if not claims:
        return
    stored = tree.stored(type_).exclude(external_id="")
    if len(claims) <= storage.IDS_PER_QUERY:
        stored = stored.filter(external_id__in=[record["external_id"] for record in claims])
    taken = set(stored.values_list("external_id", flat=True))
    for record in claims:
        if record["external_id"] in taken:
            noun = type_.replace("_", " ")
            raise Conflict(
                f"Another {noun} in this worksheet is already “{record['external_id']}”.", field="external_id"
            )
        taken.add(record["external_id"])
