"""The example worksheets. Each is a TOML file here, nested as the tree is."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from scales.risk import Scale
from worksheets.tree import CHILD_TYPES, PARENTS, REFERENCES, Record, Tree, label_of

KEYS = ("compressed-air", "ball-pen", "seat-belt")


class Example(NamedTuple):
    key: str
    title: str
    kind: str
    summary: str


def examples() -> list[Example]:
    return [Example(key, *(_read(key)[name] for name in Example._fields[1:])) for key in KEYS]


def tree_of(key: str) -> Tree:
    document = _read(key)
    tree = Tree({"title": document["title"], "kind": document["kind"], **document["header"]}, Scale())
    _plant(tree, "item", document["item"], None)
    for type_ in REFERENCES:
        _join(tree, type_, document.get(type_, []))
    return tree


@cache
def _read(key: str) -> dict[str, Any]:
    return tomllib.loads(files(__name__).joinpath(f"{key}.toml").read_text(encoding="utf-8"))


def _join(tree: Tree, type_: str, tables: list[Record]) -> None:
    for number, table in enumerate(tables):
        ends = {
            field: next(id_ for id_, end in tree.records[end_type].items() if label_of(end) == table[field])
            for field, end_type in (PARENTS[type_], REFERENCES[type_])
        }
        tree.put(
            type_,
            table | ends | {"id": f"{type_} {number}", "position": f"{number:04}", "created_seq": number},
        )


def _plant(tree: Tree, type_: str, tables: list[Record], parent_id: str | None) -> None:
    for table in tables:
        number = len(tree.records[type_])
        fields = {name: value for name, value in table.items() if name not in CHILD_TYPES[type_]}
        place = {"id": f"{type_} {number}", "position": f"{number:04}", PARENTS[type_][0]: parent_id}
        tree.put(type_, fields | place)
        for child_type in CHILD_TYPES[type_]:
            _plant(tree, child_type, table.get(child_type, []), f"{type_} {number}")
