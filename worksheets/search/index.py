"""Finding words in the database: through a full-text index on PostgreSQL, by reading the texts on SQLite.

The index is on a function of our own rather than on `to_tsvector` or trigrams. It needs no extension and so
no superuser, splits “seal/bearing” and “PN-4711”, and finds one or two characters of Chinese or Korean.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce
from operator import and_, or_
from typing import Any

from django.db import connection, models
from django.db.models import BooleanField, F, Func, Q, QuerySet, TextField, Value
from django.db.models.functions import Coalesce
from django.db.models.lookups import IContains, IRegex

from fmea_site.transactions import consistent_read
from worksheets.models import Action, Cause, Control, Effect, FailureMode, Function, Item, Worksheet
from worksheets.models.comments import Comment
from worksheets.search.words import BREAKS, LONGEST_WORD, UNSPACED, is_unspaced, pattern_for

SEARCHED: dict[type[models.Model], tuple[str, ...]] = {
    Worksheet: ("title", "number", "subject", "programme"),
    Item: ("name", "part_number", "description"),
    Function: ("text", "requirement"),
    FailureMode: ("text",),
    Effect: ("text",),
    Cause: ("text", "mechanism", "remarks"),
    Control: ("text",),
    Action: ("text", "taken"),
    Comment: ("text",),
}

# The high cost keeps the planner from reading a whole table in the hope of an early match.
_FUNCTION = rf"""
CREATE OR REPLACE FUNCTION search_words(words text) RETURNS tsvector
LANGUAGE plpgsql IMMUTABLE STRICT COST 10000 AS $$
BEGIN
    words := regexp_replace(lower(words), '[{BREAKS}]', ' ', 'g');
    IF octet_length(words) > length(words) THEN
        words := regexp_replace(words, '[{UNSPACED}]', ' \& ', 'g');
    END IF;
    IF length(words) > 400 THEN  -- an index refuses an entry of 2 kB
        RETURN array_to_tsvector(ARRAY(
            SELECT left(word, {LONGEST_WORD}) FROM string_to_table(words, ' ') word WHERE word <> ''
        ));
    END IF;
    RETURN array_to_tsvector(array_remove(string_to_array(words, ' '), ''));
END $$
"""
_JOINER = " || ' ' || "
_PENDING_KB = 1024  # new entries wait in a list that every search reads through
_PREFIX = "search_words_"


def install_indexes(**_signal: Any) -> None:
    """Runs after every migration. An index is named by its definition, so a changed one is built again."""
    if connection.vendor != "postgresql":
        return
    tables = set(connection.introspection.table_names())
    wanted = dict(_index_on(model) for model in SEARCHED if model._meta.db_table in tables)
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT indexname FROM pg_indexes WHERE schemaname = current_schema AND indexname ^@ %s",
            [_PREFIX],
        )
        installed = {name for (name,) in cursor.fetchall()}
        for name in installed - wanted.keys():
            cursor.execute(f"DROP INDEX {name}")
        if missing := wanted.keys() - installed:
            cursor.execute(_FUNCTION)
        for name in missing:
            cursor.execute(f"CREATE INDEX {name} {wanted[name]}")


def _index_on(model: type[models.Model]) -> tuple[str, str]:
    columns = _JOINER.join(map(connection.ops.quote_name, SEARCHED[model]))
    definition = (
        f"ON {model._meta.db_table} USING gin (search_words({columns})) "
        f"WITH (gin_pending_list_limit = {_PENDING_KB})"
    )
    digest = hashlib.sha256(f"{_FUNCTION}{definition}".encode()).hexdigest()[:8]
    return f"{_PREFIX}{model._meta.model_name}_{digest}", definition


@contextmanager
def searching() -> Iterator[None]:
    """Run word queries in here. Their cost on paper would have PostgreSQL spend 0.5 s compiling each."""
    with consistent_read():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SET LOCAL jit = off")
        yield


def within(objects: QuerySet[Any], worksheets: QuerySet[Worksheet]) -> QuerySet[Any]:
    """Doubly negated, so that the database looks for the words once and not once in each worksheet."""
    return objects.exclude(~Q(worksheet__in=worksheets))


def with_all(objects: QuerySet[Any], words: list[str]) -> QuerySet[Any]:
    return _matching(objects, words, every=True)


def with_any(objects: QuerySet[Any], words: list[str]) -> QuerySet[Any]:
    return _matching(objects, words, every=False)


def newest_first(found: QuerySet[Any]) -> QuerySet[Any]:
    """SQLite should walk the ids and stop early. PostgreSQL must not, or a rare word reads the table."""
    return found.order_by(Coalesce("pk", "pk").desc() if connection.vendor == "postgresql" else "-pk")


def contains(text: "F | Func[Any]", word: str) -> Q:
    """Anywhere, in any case, and with no index. SQLite's LIKE knows the cases of ASCII only."""
    plain = word.isascii() or is_unspaced(word) or connection.vendor == "postgresql"
    return Q(IContains(text, word) if plain else IRegex(text, word))  # a word holds no punctuation


def _matching(objects: QuerySet[Any], words: list[str], *, every: bool) -> QuerySet[Any]:
    text = Func(
        *SEARCHED[objects.model], template="(%(expressions)s)", arg_joiner=_JOINER, output_field=TextField()
    )
    if connection.vendor != "postgresql":
        conditions = [contains(text, word) & Q(IRegex(text, pattern_for(word))) for word in words]
        return objects.filter(reduce(and_ if every else or_, conditions))

    query = (" & " if every else " | ").join(map(_as_tsquery, words))
    matches = Func(
        Func(text, function="search_words"),
        Func(Value(query), template="lower(%(expressions)s)::tsquery"),
        template="%(expressions)s",
        arg_joiner=" @@ ",
        output_field=BooleanField(),
    )
    # The index knows which unspaced characters a text has, but not their order.
    in_order = [contains(text, word) for word in words if is_unspaced(word) or not every]
    return objects.filter(matches, reduce(and_ if every else or_, in_order, Q()))


def _as_tsquery(word: str) -> str:
    return f"({' & '.join(word)})" if is_unspaced(word) else f"'{word}':*"
