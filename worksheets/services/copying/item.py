"""Copying an item and all below it into a worksheet, as one change."""

from itertools import count
from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Invalid, Locked, NotFound, TooLarge
from fmea_site.values import clean_id
from worksheets.selectors import NO_SUCH_OBJECT, get_worksheet, load_tree, worksheet_id_of
from worksheets.services import creation
from worksheets.services.copying.preview import VIA, clean_wanted, origin_of, preview_of, select
from worksheets.services.copying.selection import Selection
from worksheets.services.edit import editing
from worksheets.services.fields import MAX_CUSTOM_COLUMNS
from worksheets.services.rules import MAX_DEPTH, height_of
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record, Tree

MAX_OBJECTS = 50_000  # some 12,000 rows. The worksheet is locked while they are written.


class ItemCopy:
    """`options`: worksheet, parent (null for the top level), and those of `Wanted`."""

    def __init__(self, item_id: UUID | str, options: dict[str, Any], *, actor: Actor) -> None:
        self._actor, self._item_id = actor, str(item_id)
        self._source_id = worksheet_id_of(actor, "item", item_id)
        self._wanted = clean_wanted(options, others=["worksheet", "parent"])
        target_id = clean_id(options.get("worksheet"), field="worksheet")
        worksheet_id_of(actor, "worksheet", target_id, field="worksheet")
        self._target = get_worksheet(actor, target_id, Role.EDITOR)
        if self._target.archived:
            raise Locked("That worksheet is archived. A manager must unarchive it first.", field="worksheet")
        parent = options.get("parent")
        self._parent_id = None if parent is None else clean_id(parent, field="parent")

    def preview(self) -> dict[str, Any]:
        selection, _ = self._select(self._read_source(), StoredTree(self._target))
        return preview_of(selection, self._target.scale_set)

    def carry_out(self) -> Record:
        """Returns the new item."""
        source = self._read_source()
        with editing(self._target.pk, actor=self._actor, via=VIA) as edit:
            selection, columns = self._select(source, edit.tree)
            edit.update("worksheet", self._target.pk, {"custom_columns": columns})
            new_ids: dict[str, str] = {}
            for type_, record in creation.in_copying_order(selection.tree):
                creation.copy_record(edit, selection.tree, type_, record, new_ids)
            origin = {"copied_from": origin_of(source, source.get("item", self._item_id))}
            item = edit.update("item", new_ids[self._item_id], {"parent": self._parent_id}, protected=origin)
        return item | {"worksheet": str(self._target.pk)}

    def _read_source(self) -> StoredTree:
        """All of it, since an inherited severity may come from anywhere."""
        source = load_tree(self._actor, self._source_id)
        if source.get("item", self._item_id) is None:
            raise NotFound(NO_SUCH_OBJECT)
        return source

    def _select(self, source: StoredTree, target: StoredTree) -> tuple[Selection, list[Record]]:
        """Also gives the target's custom columns as they will be."""
        root = source.records["item"][self._item_id]
        inside = [record for _, record in source.subtree("item", root)]
        if len(inside) > MAX_OBJECTS:
            message = f"The item holds {len(inside):,} objects; the limit is {MAX_OBJECTS:,}."
            raise TooLarge(f"{message} Copy the items inside it one by one, or the whole worksheet.")
        self._check_parent(source, root, target)

        used = {key for record in inside for key in record["custom"]}
        theirs = target.header["custom_columns"]
        columns, keys = _merge(
            [each for each in source.header["custom_columns"] if each["key"] in used], theirs
        )
        selection = select(
            source,
            [root],
            self._wanted,
            project_id=self._target.project_id,
            scale_set=target.worksheet.scale_set,
            column_keys=keys,
        )
        selection.tally["columns_added"] = len(columns) - len(theirs)
        selection.tally["columns_matched"] = len(keys) - selection.tally["columns_added"]
        return selection, columns

    def _check_parent(self, source: Tree, root: Record, target: Tree) -> None:
        if self._parent_id is None:
            return
        parent = target.get("item", self._parent_id)
        if parent is None:
            raise Invalid("There is no such item in that worksheet.", field="parent")
        if 1 + len(list(target.ancestors("item", parent))) + height_of(source, root) > MAX_DEPTH:
            raise Invalid(f"Items may be nested {MAX_DEPTH} deep at most.", field="parent")


def _merge(ours: list[Record], theirs: list[Record]) -> tuple[list[Record], dict[str, str]]:
    """Columns with one title on one type of object are the same column. Gives all, and our keys there."""
    columns, keys, unmatched = list(theirs), {}, list(theirs)
    for column in ours:
        match = next((other for other in unmatched if _meaning(other) == _meaning(column)), None)
        if match:
            unmatched.remove(match)
        else:
            taken = {other["key"] for other in columns}
            candidates = (f"{column['key'][:45]}-{n}" if n > 1 else column["key"] for n in count(1))
            match = column | {"key": next(key for key in candidates if key not in taken)}
            columns.append(match)
        keys[column["key"]] = match["key"]
    if len(columns) > MAX_CUSTOM_COLUMNS:
        message = f"It would have {len(columns)} custom columns; the limit is {MAX_CUSTOM_COLUMNS}."
        raise Invalid(message, field="worksheet")
    return columns, keys


def _meaning(column: Record) -> tuple[str, str]:
    return column["on"], column["title"].strip().casefold()
