"""Scattered parts of any worksheets, for lists that show a few rows of each."""

from collections.abc import Iterable
from copy import copy

from scales.risk import Scale
from worksheets import storage
from worksheets.models import Worksheet
from worksheets.tree import Record, Tree

IDS_PER_QUERY = 30_000  # SQLite has taken 32,766 parameters since 3.32


class Forest(Tree):
    """It is fetched a level at a time, so more rows take no more queries."""

    def __init__(self) -> None:
        super().__init__({}, Scale())

    def fetch(self, type_: str, field: str, ids: Iterable[str]) -> list[Record]:
        """Returns the records that are new to the forest."""
        wanted, table, known = list(set(ids)), storage.TABLES[type_], self.records[type_]
        found = [
            record
            for chunk in storage.chunked(wanted, IDS_PER_QUERY)
            for record in storage.select(type_, table.objects.filter(**{f"{field}__in": chunk}))
            if record["id"] not in known
        ]
        self.add_all(type_, found)
        return found

    def fetch_causes(self, ids: Iterable[str]) -> None:
        """With all that their severity rests on: their modes' effects, and the failure net above them."""
        while causes := self.fetch("cause", "pk", ids):
            modes = self.fetch("failure_mode", "pk", (cause["failure_mode"] for cause in causes))
            mode_ids = [mode["id"] for mode in modes]
            self.fetch("effect", "failure_mode", mode_ids)
            ids = [link["cause"] for link in self.fetch("failure_link", "failure_mode", mode_ids)]

    def fetch_above_modes(self) -> None:
        modes = self.records["failure_mode"].values()
        functions = self.fetch("function", "pk", (mode["function"] for mode in modes))
        ids = {function["item"] for function in functions}
        while items := self.fetch("item", "pk", ids):
            ids = {item["parent"] for item in items if item["parent"]}

    def as_tree_of(self, worksheet: Worksheet) -> Tree:
        tree = copy(self)
        tree.header, tree.scale = storage.record_of("worksheet", worksheet), worksheet.scale_set.scale
        return tree
