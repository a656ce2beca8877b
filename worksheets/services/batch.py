"""Many operations, all or none. The editor sends everything this way."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.db import connection

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict, Invalid, Refusal
from fmea_site.precompiled import id_parameter
from fmea_site.values import (
    clean_boolean,
    clean_choice,
    clean_id,
    clean_integer,
    clean_list,
    clean_object,
    clean_text,
)
from scales.rates import parse_rate, rating_for_rate
from worksheets.models import AppliedOperation
from worksheets.services.conflicts import refuse_unseen_work
from worksheets.services.edit import Edit, editing
from worksheets.services.ordering import PLACEMENT_FIELDS
from worksheets.storage import chunked, insertions
from worksheets.tree import PARENTS, Record

MAX_OPERATIONS = 100_000
LOAD_ALL_FROM = 200  # operations; past this, one read of the worksheet is quicker than many small ones
# Files and links have routes of their own.
TYPES = ["worksheet", *(type_ for type_ in PARENTS if type_ not in ("evidence", "attachment"))]


@dataclass
class Outcome:
    edit: Edit
    ids: list[str | None]  # each operation's object
    repeated: dict[str, int | None]  # operations applied earlier, each with the seq of its change


def apply_batch(worksheet_id: UUID | str, operations: Any, *, actor: Actor) -> Outcome:
    with editing(worksheet_id, actor=actor) as edit:
        operations = clean_list(operations, field="operations", limit=MAX_OPERATIONS)
        op_ids = [_op_id(operation, f"operations[{index}]") for index, operation in enumerate(operations)]
        repeated = _applied_earlier(edit, [op_id for op_id in op_ids if op_id])
        if len(operations) >= LOAD_ALL_FROM:
            edit.tree.load_all()

        ids: list[str | None] = []
        applied: dict[str, None] = {}
        for index, (op_id, operation) in enumerate(zip(op_ids, operations, strict=True)):
            if op_id in repeated or op_id in applied:
                ids.append(None)
                continue
            try:
                ids.append(_apply(edit, operation))
            except Refusal as refusal:
                refusal.details["operation"] = index
                raise refusal.within(f"operations[{index}]") from None
            if op_id:
                applied[op_id] = None

        edit.about["op_ids"] = list(applied)
        seq = edit.seq if edit.entries() else None
        rows = [{"worksheet": edit.worksheet.pk, "op_id": id_, "seq": seq} for id_ in applied]
        edit.bookkeeping += insertions(AppliedOperation, rows)
    return Outcome(edit, ids, repeated)


def _op_id(operation: Any, path: str) -> str:
    return clean_text(clean_object(operation, field=path).get("op_id", ""), field=f"{path}.op_id", limit=100)


def _applied_earlier(edit: Edit, op_ids: list[str]) -> dict[str, int | None]:
    found: dict[str, int | None] = {}
    with connection.cursor() as cursor:  # under the lock, where building a queryset would hold everyone up
        for chunk in chunked(op_ids):
            where = f"worksheet_id = %s AND op_id IN ({', '.join(['%s'] * len(chunk))})"
            sql = f"SELECT op_id, seq FROM {AppliedOperation._meta.db_table} WHERE {where}"
            cursor.execute(sql, [id_parameter(edit.worksheet.pk), *chunk])
            found.update(cursor.fetchall())
    return found


def _apply(edit: Edit, operation: dict[str, Any]) -> str:
    op = clean_choice(operation.get("op"), field="op", choices=["create", "update", "delete"])
    type_ = clean_choice(operation.get("type"), field="type", choices=TYPES if op == "update" else TYPES[1:])
    if unknown := operation.keys() - {"op_id", "op", "type", "id", "fields", "base", "base_seq", "first"}:
        raise Invalid("An operation has no such key. Values go in `fields`.", field=min(unknown)[:100])
    if op == "delete":
        return _delete(edit, type_, operation)

    fields = clean_object(operation.get("fields", {}), field="fields")
    if op == "create" and type_ == "plan" and operation.get("base") and (plans := _plans_at(edit, fields)):
        record: Record | None = plans[0]
    elif op == "create":
        record = None
        if clean_boolean(operation.get("first", False), field="first"):
            _refuse_second(edit, type_, fields)
        fields = fields | ({"id": clean_id(operation["id"], field="id")} if operation.get("id") else {})
    else:
        record = edit.require(type_, clean_id(operation.get("id"), field="id"))
    base = clean_object(operation.get("base") or {}, field="base")
    try:
        fields = _without_lost_anchor(edit, type_, record or {}, fields)
        if type_ == "cause":
            fields, base = _with_rate_rated(edit, fields), _with_rate_rated(edit, base)
        saved = edit.update(type_, record["id"], fields, base=base) if record else edit.create(type_, fields)
    except Refusal as refusal:
        raise refusal.within("fields") from None
    return str(saved["id"])


def _plans_at(edit: Edit, fields: Record) -> Sequence[Record]:
    """Two people may each start a control's plan. Given a base, the later one's creation updates it."""
    return edit.tree.children("plan", clean_id(fields.get("control"), field="fields.control"))


def _refuse_second(edit: Edit, type_: str, fields: Record) -> None:
    """Two people who fill one empty cell mean one object, unless each has given it another name."""
    parent_field = PARENTS[type_][0]
    if type_ == "item" or not fields.get(parent_field):
        return
    prevents = fields.get("kind", "prevention") == "prevention"
    for other in edit.tree.children(type_, clean_id(fields[parent_field], field=f"fields.{parent_field}")):
        in_that_cell = type_ != "control" or (other["kind"] == "prevention") == prevents
        is_named_otherwise = fields.get("text") and other.get("text") not in ("", fields["text"])
        if in_that_cell and other["created_seq"] != edit.seq and not is_named_otherwise:
            message = "Someone else has made one here in the meantime."
            raise Conflict(message, field="first", existing=other["id"], seq=edit.worksheet.seq)


def _delete(edit: Edit, type_: str, operation: dict[str, Any]) -> str:
    record = edit.require(type_, clean_id(operation.get("id"), field="id"))
    if operation.get("base_seq") is not None:
        base_seq = clean_integer(operation["base_seq"], field="base_seq", low=0, high=2**53)
        refuse_unseen_work(edit, type_, record, base_seq=base_seq)
    edit.delete(type_, record["id"])
    return str(record["id"])


def _with_rate_rated(edit: Edit, values: Record) -> Record:
    """An occurrence may come as a rate, so that one typed offline is kept like any other edit."""
    rate = values.get("occurrence")
    if not isinstance(rate, str) or rate.strip().isdigit():
        return values
    try:
        levels = edit.worksheet.scale_set.occurrence
        return values | {
            "occurrence": rating_for_rate(parse_rate(clean_text(rate, field="occurrence", limit=100)), levels)
        }
    except Invalid as refusal:
        raise Invalid(refusal.message, field="occurrence") from None


def _without_lost_anchor(edit: Edit, type_: str, record: Record, fields: Record) -> Record:
    """If someone has deleted or moved the sibling, going last is better than losing what was typed."""
    for name in PLACEMENT_FIELDS:
        if fields.get(name) and type_ in PARENTS:
            parent_field = PARENTS[type_][0]
            anchor = edit.get(type_, clean_id(fields[name], field=name))
            if anchor is None or anchor[parent_field] != (record | fields).get(parent_field):
                return {key: value for key, value in fields.items() if key != name}
    return fields
