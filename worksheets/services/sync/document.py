"""Reads a sync document into a flat list of nodes. Its values are left for the write path to check."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from fmea_site.errors import Conflict, Invalid, ManyInvalid, Refusal, TooLarge
from fmea_site.values import SHORT_TEXT, clean_text
from worksheets.services.fields import editable_fields
from worksheets.services.rules import MAX_DEPTH
from worksheets.tree import PARENTS, Record

MAX_OBJECTS = 250_000
MAX_FAULTS = 1000

# By type, parents first and effects before causes: the keys that hold its children, with their types.
NESTED: dict[str, dict[str, str]] = {
    "item": {"children": "item", "functions": "function"},
    "function": {"failure_modes": "failure_mode"},
    "failure_mode": {"effects": "effect", "causes": "cause"},
    "effect": {},
    "cause": {"controls": "control", "actions": "action"},
    "control": {},
    "action": {},
}


@cache
def fields_of(type_: str) -> frozenset[str]:
    """What a node may state. Its place in the document says who its parent is."""
    return editable_fields(type_) - {PARENTS[type_][0]}


@dataclass(slots=True, eq=False)
class Node:
    type: str
    parent: "Node | None"
    key: str  # of the list that it is in
    index: int
    siblings: list["Node"]
    values: Record = field(default_factory=dict)
    external_id: str = ""
    record: Record | None = None  # its object in the worksheet, once that has been found or made

    @property
    def path(self) -> str:
        return f"{self.parent.path + '.' if self.parent else ''}{self.key}[{self.index}]"


class Document:
    """It gathers faults instead of raising them, so that a sender learns of them all at once."""

    def __init__(self, items: Any) -> None:
        self.nodes: dict[str, list[Node]] = {type_: [] for type_ in NESTED}
        self.named: dict[str, dict[str, Node]] = {type_: {} for type_ in NESTED}
        self._faults: list[Refusal] = []
        self._count = 0
        self._read_list("item", items, None, "items", 1)

    def fault(self, refusal: Refusal, path: str) -> None:
        self._faults.append(refusal.within(path))
        if len(self._faults) == MAX_FAULTS:
            self.refuse_if_faulty()

    def refuse_if_faulty(self) -> None:
        if self._faults:
            refusal = ManyInvalid(self._faults)
            if all(isinstance(fault, Conflict) for fault in self._faults):
                refusal.status, refusal.code = self._faults[0].status, self._faults[0].code
            raise refusal

    def _read_list(self, type_: str, entries: Any, parent: Node | None, key: str, depth: int) -> None:
        if type(entries) is not list or (entries and depth > MAX_DEPTH):
            too_deep = f"Items may be nested {MAX_DEPTH} deep at most."
            message = too_deep if type(entries) is list else "Must be a list."
            self.fault(Invalid(message), f"{parent.path}.{key}" if parent else key)
            return
        self._count += len(entries)
        if self._count > MAX_OBJECTS:
            raise TooLarge(f"One document may hold {MAX_OBJECTS:,} objects. Send it in parts.", field="items")
        siblings: list[Node] = []
        for index, entry in enumerate(entries):
            node = Node(type_, parent, key, index, siblings)
            siblings.append(node)
            if type(entry) is dict:
                self._read(node, entry, depth)
            else:
                self.fault(Invalid("Must be a JSON object."), node.path)

    def _read(self, node: Node, entry: Record, depth: int) -> None:
        nested, known = NESTED[node.type], fields_of(node.type)
        self.nodes[node.type].append(node)
        node.values = entry
        if not known.issuperset(entry):
            node.values = {name: value for name, value in entry.items() if name in known}
            for name in sorted(entry.keys() - known - nested.keys()):
                noun = node.type.replace("_", " ")
                self.fault(Invalid(f"Cannot be set on a synced {noun}.", field=name[:100]), node.path)
        self._name(node)
        for key, type_ in nested.items():
            if key in entry:
                self._read_list(type_, entry[key], node, key, depth + (type_ == "item"))

    def _name(self, node: Node) -> None:
        given, named = node.values.get("external_id", ""), self.named[node.type]
        try:
            clean_text(given, field="external_id", limit=SHORT_TEXT, required=True)
            if given in named:
                raise Invalid(f"Is already used at {named[given].path}.", field="external_id")
        except Invalid as refusal:
            node.values = node.values | {"external_id": ""}
            self.fault(refusal, node.path)
        else:
            node.external_id = given
            named[given] = node
