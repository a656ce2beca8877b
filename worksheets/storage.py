"""Moves records between JSON form and the database, without model instances.

A worksheet of 10,000 rows is some 40,000 objects; building an instance for each would take
several times as long as everything else together.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cache, cached_property
from typing import Any, NamedTuple
from uuid import UUID

import orjson
from django.core.exceptions import EmptyResultSet
from django.db import DEFAULT_DB_ALIAS, connection, connections, models

from fmea_site.precompiled import id_parameter
from fmea_site.statements import Rows, Statement, read_together
from worksheets.models import Action, Cause, Control, Effect, Evidence, FailureMode, Function, Item, Worksheet
from worksheets.models.plans import Plan
from worksheets.models.structure import Attachment, Connection, FailureLink
from worksheets.tree import PARENTS, Record

Converter = Callable[[Any], Any]
ModelField = models.Field[Any, Any]

IDS_PER_QUERY = 900  # under every SQLite build's limit on parameters
ROWS_PER_INSERT = 300


class Lookup(NamedTuple):
    """The objects of a type whose field is one of the ids. With `of_parent`, that is their parent's field."""

    type: str
    field: str
    ids: Sequence[str]
    of_parent: bool = False


@dataclass(frozen=True)
class Table:
    model: type[models.Model]
    unlogged: tuple[str, ...] = ("worksheet",)

    @cached_property
    def fields(self) -> dict[str, ModelField]:
        return {
            field.name: field for field in self.model._meta.concrete_fields if field.name not in self.unlogged
        }

    @property
    def objects(self) -> models.QuerySet[Any]:
        return self.model._default_manager.all()


TABLES = {
    "worksheet": Table(Worksheet, unlogged=("published", "seq", "head_hash", "changed_at")),
    "item": Table(Item),
    "function": Table(Function),
    "failure_mode": Table(FailureMode),
    "effect": Table(Effect),
    "cause": Table(Cause),
    "control": Table(Control),
    "action": Table(Action, unlogged=("worksheet", "outdated")),
    "evidence": Table(Evidence),
    "plan": Table(Plan),
    "attachment": Table(Attachment),
    "connection": Table(Connection),
    "failure_link": Table(FailureLink),
}


def timestamp(moment: datetime) -> str:
    """Fixed-width UTC, so that text order is time order. SQLite hands back naive UTC."""
    moment = moment.astimezone(UTC).replace(tzinfo=None) if moment.tzinfo else moment
    return f"{moment.isoformat(timespec='microseconds')}Z"


def chunked(values: Sequence[Any], size: int = IDS_PER_QUERY) -> Iterator[Sequence[Any]]:
    return (values[start : start + size] for start in range(0, len(values), size))


def select(type_: str, queryset: models.QuerySet[Any]) -> list[Record]:
    try:
        sql, parameters = queryset.values_list(*TABLES[type_].fields).query.sql_with_params()
    except EmptyResultSet:
        return []
    return _records(type_, read_together([(sql, parameters)])[0])


def select_by(worksheet: Worksheet, lookups: Sequence[Lookup]) -> list[list[Record]]:
    """The worksheet's objects that match each lookup, in one round trip."""
    if not lookups:
        return []
    owner = id_parameter(worksheet.pk)
    statements = [
        (
            _select_by(type_, field, of_parent).format(", ".join(["%s"] * len(ids))),
            [owner, *map(id_parameter, ids)],
        )
        for type_, field, ids, of_parent in lookups
    ]
    return [_records(each.type, rows) for each, rows in zip(lookups, read_together(statements), strict=True)]


@cache
def _select_by(type_: str, field: str, of_parent: bool) -> str:
    table, condition = TABLES[type_], "IN ({})"
    if of_parent:
        parent = TABLES[PARENTS[type_][1]]
        parents = f"SELECT id FROM {_quoted(parent.model._meta.db_table)}"
        field, condition = (
            PARENTS[type_][0],
            f"IN ({parents} WHERE {_quoted(parent.fields[field].column)} {condition})",
        )
    columns = ", ".join(_quoted(each.column) for each in table.fields.values())
    # Doubly negated, or SQLite may walk the whole worksheet's index instead of using the ids.
    where = f"NOT (worksheet_id <> %s) AND {_quoted(table.fields[field].column)} {condition}"
    return f"SELECT {columns} FROM {_quoted(table.model._meta.db_table)} WHERE {where}"


def taken_id(ids: Sequence[str]) -> str | None:
    """One of these ids that a worksheet or a part of any worksheet already has."""
    tables = (_quoted(table.model._meta.db_table) for table in TABLES.values())
    lookups = " UNION ALL ".join(
        f"SELECT id FROM {table} WHERE id IN (SELECT id FROM asked)" for table in tables
    )
    mark = "(%s::uuid)" if connection.vendor == "postgresql" else "(%s)"
    write_id = _converters("item", connection.vendor, writing=True).get("id", str)
    for chunk in chunked(ids):
        asked = f"WITH asked (id) AS (VALUES {', '.join([mark] * len(chunk))})"
        [rows] = read_together([(f"{asked} {lookups} LIMIT 1", list(map(write_id, chunk)))])
        if rows:
            return str(UUID(str(rows[0][0])))
    return None


def _records(type_: str, rows: Rows) -> list[Record]:
    names = list(TABLES[type_].fields)
    records = [dict(zip(names, row, strict=False)) for row in rows]
    for name, read in _converters(type_, connection.vendor, writing=False).items():
        for record in records:
            if (value := record[name]) is not None:
                record[name] = read(value)
    return records


def record_of(type_: str, instance: models.Model) -> Record:
    """The JSON form of an instance that has already been fetched."""
    record = {name: getattr(instance, field.attname) for name, field in TABLES[type_].fields.items()}
    for name, value in record.items():
        if isinstance(value, datetime):
            record[name] = timestamp(value)
        elif value is not None and _stored_as(TABLES[type_].fields[name]) in {"UUIDField", "DateField"}:
            record[name] = str(value)
    return record


def insert(type_: str, worksheet: Worksheet, records: Sequence[Record]) -> None:
    table = TABLES[type_]
    columns = ", ".join(_quoted(field.column) for field in table.fields.values())
    target = f"{_quoted(table.model._meta.db_table)} ({columns}, worksheet_id)"
    owner = Worksheet._meta.pk.get_db_prep_value(worksheet.pk, connection)
    rows = [[*row, owner] for row in _database_rows(type_, records)]
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(rows[0]))})", rows)


def update(type_: str, records: Sequence[Record]) -> None:
    with connection.cursor() as cursor:
        if len(records) == 1:
            cursor.execute(*replacement(type_, records[0]))  # spares PostgreSQL's pipeline
        else:
            cursor.executemany(
                _update(type_), [[*values, id_] for id_, *values in _database_rows(type_, records)]
            )


def replacement(type_: str, record: Record) -> Statement:
    [(id_, *values)] = _database_rows(type_, [record])
    return _update(type_), [*values, id_]


@cache
def _update(type_: str) -> str:
    table = TABLES[type_]
    key, *assigned = (f"{_quoted(field.column)} = %s" for field in table.fields.values())
    return f"UPDATE {_quoted(table.model._meta.db_table)} SET {', '.join(assigned)} WHERE {key}"


def insertions(model: type[models.Model], rows: Sequence[Record]) -> Iterator[Statement]:
    """For the bookkeeping beside each change. Every row names the same fields."""
    database = connections[DEFAULT_DB_ALIAS]  # `connection` looks this up again at every use
    for chunk in chunked(rows, ROWS_PER_INSERT):
        fields: list[Any] = [model._meta.get_field(name) for name in chunk[0]]
        columns, marks = ", ".join(_quoted(field.column) for field in fields), ", ".join(["%s"] * len(fields))
        values = [field.get_db_prep_save(row[field.name], database) for row in chunk for field in fields]
        target = f"{_quoted(model._meta.db_table)} ({columns})"
        yield f"INSERT INTO {target} VALUES {', '.join([f'({marks})'] * len(chunk))}", values


def assignment(instance: models.Model, names: Sequence[str]) -> Statement:
    """What `save(update_fields=names)` would run."""
    meta = instance._meta
    fields: list[Any] = [*map(meta.get_field, names), meta.pk]
    *assigned, key = (f"{_quoted(field.column)} = %s" for field in fields)
    values = [field.get_db_prep_save(getattr(instance, field.attname), connection) for field in fields]
    return f"UPDATE {_quoted(meta.db_table)} SET {', '.join(assigned)} WHERE {key}", values


def delete(type_: str, ids: Sequence[str]) -> None:
    """Just these rows: the caller has already listed everything below them."""
    table = _quoted(TABLES[type_].model._meta.db_table)
    write_id = _converters(type_, connection.vendor, writing=True).get("id", str)
    with connection.cursor() as cursor:
        cursor.executemany(f"DELETE FROM {table} WHERE id = %s", [[write_id(id_)] for id_ in ids])


def _database_rows(type_: str, records: Sequence[Record]) -> list[list[Any]]:
    names = list(TABLES[type_].fields)
    rows = [[record[name] for name in names] for record in records]
    for name, write in _converters(type_, connection.vendor, writing=True).items():
        index = names.index(name)
        for row in rows:
            if row[index] is not None:
                row[index] = write(row[index])
    return rows


@cache
def _converters(type_: str, vendor: str, *, writing: bool) -> dict[str, Converter]:
    by_kind: dict[str, Converter]
    if writing:
        by_kind = {"JSONField": lambda value: orjson.dumps(value).decode()}
        if vendor == "sqlite":
            by_kind["UUIDField"] = lambda text: text.replace("-", "")
            by_kind["DateTimeField"] = lambda text: str(datetime.fromisoformat(text).replace(tzinfo=None))
    else:
        by_kind = {"JSONField": orjson.loads, "DateField": date.isoformat, "DateTimeField": timestamp}
        by_kind["UUIDField"] = _with_dashes if vendor == "sqlite" else str
    kinds = {name: _stored_as(field) for name, field in TABLES[type_].fields.items()}
    return {name: by_kind[kind] for name, kind in kinds.items() if kind in by_kind}


def _stored_as(field: ModelField) -> str:
    return (field.target_field if isinstance(field, models.ForeignKey) else field).get_internal_type()


def _with_dashes(digits: str) -> str:
    return f"{digits[:8]}-{digits[8:12]}-{digits[12:16]}-{digits[16:20]}-{digits[20:]}"


@cache
def _quoted(name: str | None) -> str:
    return connection.ops.quote_name(str(name))
