"""What an address asks to see. Pages and the API take the same parameters."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.errors import NotFound
from fmea_site.values import clean_id, clean_integer
from worksheets.selectors import get_worksheet
from worksheets.services.rules import MAX_DEPTH
from worksheets.snapshots import Snapshot, load_snapshot
from worksheets.tree import Record, Tree

Query = Mapping[str, Any]


def snapshot_asked(actor: Actor, worksheet_id: UUID, query: Query) -> Snapshot:
    get_worksheet(actor, worksheet_id)
    revision = clean_id(query["revision"], field="revision") if query.get("revision") else None
    return load_snapshot(actor, worksheet_id, revision)


def require(tree: Tree, type_: str, id_: Any, *, field: str) -> Record:
    record = tree.get(type_, clean_id(id_, field=field))
    if record is None:
        noun = type_.replace("_", " ")
        raise NotFound(f"There is no such {noun} in this worksheet. It may have been deleted.", field=field)
    return record


def object_asked(tree: Tree, type_: str, query: Query, name: str) -> Record | None:
    return require(tree, type_, query[name], field=name) if query.get(name) else None


def depth_asked(query: Query) -> int | None:
    return clean_integer(query["depth"], field="depth", low=1, high=MAX_DEPTH) if query.get("depth") else None
