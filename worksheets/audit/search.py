"""Finds the lines of the history that hold every word of a query, anywhere in what the line shows."""

from collections.abc import Mapping

from fmea_site.accounts.models import User
from worksheets.audit import wording
from worksheets.services.log import Entry
from worksheets.tree import PARENTS, Record, Tree, label_of


class Search:
    """`tree` names the objects and their parents. `names` says what the ids of scale sets stand for."""

    def __init__(self, tree: Tree, query: str, names: Mapping[str, str]) -> None:
        self._tree, self._query, self._names = tree, query.casefold(), names
        self._words = frozenset(self._query.split())
        self._people = dict(User.objects.values_list("email", "name"))  # the log has owners' addresses only
        self._not_above: dict[str | None, frozenset[str]] = {None: self._words}
        self._not_in_change: tuple[Record, frozenset[str]] = {}, self._words  # for the last one asked
        self._earlier_labels: dict[str, str] = {}

    def step_over(self, change: Record) -> None:
        """Going back through the whole log, a parent is also found by the name that it had at the time."""
        for entry in change["entries"]:
            if entry["op"] == "update" and not entry["before"].keys().isdisjoint(("text", "name")):
                self._earlier_labels[entry["id"]] = label_of(entry["before"])
                if entry["id"] in self._not_above:
                    self._not_above = {None: self._words}

    def finds(self, change: Record, entry: Entry) -> bool:
        if self._not_in_change[0] is not change:
            user = change["user"]
            author = [user["name"], user["email"], self._people.get(user["email"], ""), change["token"] or ""]
            self._not_in_change = change, _lacking(self._words, [*author, wording.about(change)])
        missing = self._not_in_change[1] & self._not_in_parents(entry)
        what = [wording.happening(entry["op"], entry["type"]), wording.label_for(self._tree, entry)]
        return (
            not missing or not _lacking(missing, what + self._field_texts(entry)) or self._is_a_value(entry)
        )

    def _field_texts(self, entry: Entry) -> list[str]:
        texts = []
        for field in wording.field_changes(entry, self._tree, self._names):
            before, after = field["before"], field["after"]
            texts += [
                field["title"],
                before,
                after,
                self._people.get(before, ""),
                self._people.get(after, ""),
            ]
        return texts

    def _is_a_value(self, entry: Entry) -> bool:
        """Such as an id, or a status as the API spells it."""
        return any(self._query in side.values() for side in (entry["before"], entry["after"]) if side)

    def _not_in_parents(self, entry: Entry) -> frozenset[str]:
        entry = wording.placed_as(entry)
        record = entry["type"] in PARENTS and self._tree.get(entry["type"], entry["id"])
        return self._lacking_above(entry["type"], record) if record else self._words

    def _lacking_above(self, type_: str, record: Record) -> frozenset[str]:
        field, parent_type = PARENTS[type_]
        if record[field] not in self._not_above:
            parent = self._tree.parent(type_, record)
            lacking = self._lacking_above(parent_type, parent) if parent else self._words
            today = label_of(parent or {})
            then = self._earlier_labels.get(record[field], today)
            # What had no name yet is not found by the one that it got later.
            self._not_above[record[field]] = _lacking(lacking, [then, today]) if then else lacking
        return self._not_above[record[field]]


def _lacking(words: frozenset[str], texts: list[str]) -> frozenset[str]:
    text = "\n".join(texts).casefold()
    return frozenset(word for word in words if word not in text)
