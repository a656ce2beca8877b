"""A table's rows as JSON arrays that mean the same to SQLite and to PostgreSQL."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from django.db import connection, connections, models
from django.db.models.functions import Cast

ModelField = models.Field[Any, Any]
Row = list[Any]

# Column types that JSON holds as they are. A JSON column travels as its text.
AS_THEY_ARE = {
    *("AutoField", "BigAutoField", "SmallAutoField", "BooleanField", "FloatField"),
    *("BigIntegerField", "IntegerField", "SmallIntegerField"),
    *("PositiveBigIntegerField", "PositiveIntegerField", "PositiveSmallIntegerField"),
    *("CharField", "SlugField", "TextField", "JSONField"),
}
AS_TEXT = {"DateField", "DateTimeField", "DecimalField", "UUIDField"}

ROWS_PER_FETCH = 2000
LONG_ROWS_PER_FETCH = 10  # one change or revision can run to megabytes


def columns_of(model: type[models.Model]) -> dict[str, ModelField]:
    return {str(field.column): field for field in model._meta.concrete_fields if not field.generated}


def stored_field(field: ModelField) -> ModelField:
    return stored_field(field.target_field) if isinstance(field, models.ForeignKey) else field


def read(model: type[models.Model]) -> Iterator[tuple[Any, ...]]:
    fields = columns_of(model).values()
    selected = [
        Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
        for field in fields
    ]
    long = any(isinstance(field, models.TextField) and not field.max_length for field in fields)
    every = model._base_manager.order_by().values_list(*selected)
    return every.iterator(LONG_ROWS_PER_FETCH if long else ROWS_PER_FETCH)


def replace(model: type[models.Model], columns: list[str], rows: Iterable[Row]) -> None:
    """Around the ORM, which would stamp new times on the rows and take many times as long."""
    table, fields = connection.ops.quote_name(model._meta.db_table), columns_of(model)
    target = f"{table} ({', '.join(map(connection.ops.quote_name, columns))})"
    prepared = _prepared([stored_field(fields[column]) for column in columns], rows)
    with connection.cursor() as cursor, connection.wrap_database_errors:
        cursor.execute(f"DELETE FROM {table}")
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in prepared:
                    copy.write_row(row)
        else:
            sql = f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(columns))})"
            cursor.executemany(sql, prepared)  # type: ignore[arg-type]  # it takes a row at a time


def _prepared(fields: list[ModelField], rows: Iterable[Row]) -> Iterator[Row]:
    converters = [
        (index, _from_text(field))
        for index, field in enumerate(fields)
        if field.get_internal_type() in AS_TEXT
    ]
    for row in rows:
        for index, convert in converters:
            if row[index] is not None:
                row[index] = convert(row[index])
        yield row


def _from_text(field: ModelField) -> Callable[[str], Any]:
    if connection.vendor == "postgresql":
        return str  # COPY reads these forms itself
    database = connections[connection.alias]  # looked up once, not for each of millions of values
    return lambda text: field.get_db_prep_save(field.to_python(text), database)
