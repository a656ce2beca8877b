"""The one comparison of two or three versions: of a value, of an object, or of a whole tree.

`base` is the version that both sides started from. A comparison lists what `theirs` has changed, and
judges each change against `ours`. With only two versions, ours is the base, so nothing can conflict.

| Use              | base             | theirs            | ours          |
|------------------|------------------|-------------------|---------------|
| A save           | what was seen    | today             | what was sent |
| Undo             | after the change | before the change | today         |
| Restore, compare | today            | the other version |               |
"""

from collections.abc import Iterable, Iterator
from enum import Enum
from typing import Any, Literal, NamedTuple

from worksheets.tree import Record, Tree

_CUSTOM = "custom."


class Verdict(Enum):
    UNCHANGED = "unchanged"  # they left it alone
    CHANGED = "changed"  # only they changed it
    SAME = "same"  # both made the same change
    CONFLICT = "conflict"


def judge(base: Any, theirs: Any, ours: Any) -> Verdict:
    if theirs == base:
        return Verdict.UNCHANGED
    if ours == base:
        return Verdict.CHANGED
    return Verdict.SAME if ours == theirs else Verdict.CONFLICT


class FieldDifference(NamedTuple):
    name: str
    base: Any
    theirs: Any
    ours: Any

    @property
    def verdict(self) -> Verdict:
        return judge(self.base, self.theirs, self.ours)


class ObjectDifference(NamedTuple):
    """A version is None where the object does not exist."""

    type: str
    id: str
    base: Record | None
    theirs: Record | None
    ours: Record | None

    @property
    def op(self) -> Literal["create", "update", "delete"]:
        """What they did to it."""
        return "update" if self.base and self.theirs else "create" if self.theirs else "delete"

    @property
    def fields(self) -> list[FieldDifference]:
        """Those that they changed, where all three versions have the object."""
        if self.base and self.theirs and self.ours:
            return compare_fields(self.base, self.theirs, self.ours)
        return []

    @property
    def verdict(self) -> Verdict:
        """Changes to different fields of one object do not conflict."""
        if not (self.base and self.theirs and self.ours):
            return judge(*map(_content, (self.base, self.theirs, self.ours)))
        found = {field.verdict for field in self.fields}
        worst_first = (Verdict.CONFLICT, Verdict.CHANGED, Verdict.SAME)
        return next((verdict for verdict in worst_first if verdict in found), Verdict.UNCHANGED)


def flatten(fields: Record) -> Record:
    """Each custom column counts as a field of its own, named `custom.KEY`."""
    flat = {name: value for name, value in fields.items() if name != "custom"}
    custom = fields.get("custom")
    return flat | (
        {f"{_CUSTOM}{key}": text or "" for key, text in custom.items()} if isinstance(custom, dict) else {}
    )


def value_of(record: Record, name: str) -> Any:
    if name.startswith(_CUSTOM):
        return record.get("custom", {}).get(name.removeprefix(_CUSTOM), "")
    return record.get(name)


def with_values(record: Record, values: Record) -> Record:
    """A copy of the record. `values` are named as `flatten` names them."""
    changed = record | {name: value for name, value in values.items() if not name.startswith(_CUSTOM)}
    if texts := {name.removeprefix(_CUSTOM): values[name] for name in values if name.startswith(_CUSTOM)}:
        changed["custom"] = {key: text for key, text in (record.get("custom", {}) | texts).items() if text}
    return changed


def compare_fields(
    base: Record, theirs: Record, ours: Record | None = None, *, names: Iterable[str] | None = None
) -> list[FieldDifference]:
    """The fields that they changed, among `names` if those are given."""
    versions = (base, theirs, base if ours is None else ours)
    found = (
        FieldDifference(name, *(value_of(version, name) for version in versions))
        for name in (flatten(base) | flatten(theirs) if names is None else names)
        if name != "version"
    )
    return [field for field in found if field.base != field.theirs]


def differs(one: Record | None, other: Record | None) -> bool:
    return one is not other and _content(one) != _content(other)


def compare_trees(base: Tree, theirs: Tree, ours: Tree | None = None) -> list[ObjectDifference]:
    """The objects that they added, changed or deleted, in worksheet order. Objects are matched by id."""
    found = []
    for type_, old, new in paired(base, theirs):
        if differs(old, new):
            id_ = (new or old or {})["id"]
            own = old if ours is None else ours.header if type_ == "worksheet" else ours.get(type_, id_)
            found.append(ObjectDifference(type_, id_, old, new, own))
    return found


def paired(old: Tree, new: Tree) -> Iterator[tuple[str, Record | None, Record | None]]:
    """The header, then the new tree's objects in order, each deleted one right after what came before it."""
    deleted_after: dict[str | None, list[tuple[str, Record, None]]] = {}
    kept = None
    for type_, record in old.walk():
        if new.get(type_, record["id"]):
            kept = record["id"]
        else:
            deleted_after.setdefault(kept, []).append((type_, record, None))
    yield "worksheet", old.header, new.header
    yield from deleted_after.get(None, ())
    for type_, record in new.walk():
        yield type_, old.get(type_, record["id"]), record
        yield from deleted_after.get(record["id"], ())


def _content(record: Record | None) -> Record | None:
    """A version number says when an object was last saved, not what it holds."""
    return record and record | {"version": None}
