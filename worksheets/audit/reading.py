"""Reading much of a log in few queries and bounded memory. One change of an import can be megabytes."""

from collections.abc import Iterator
from typing import Any

import orjson
from django.db.models import QuerySet
from django.db.models.functions import Length

from worksheets.models import Change

CHANGES_PER_QUERY = 25
CHARACTERS_PER_QUERY = 16_000_000


def newest_first(changes: QuerySet[Change], *, to_the_end: bool) -> Iterator[dict[str, Any]]:
    """As JSON. A reader that may go on `to_the_end` has the changes measured first, to fetch many at once."""
    changes = changes.order_by("-seq")
    for batch in _by_size(changes) if to_the_end else _by_count(changes):
        for _, content, hash_ in batch:
            yield orjson.loads(content) | {"hash": hash_}


def _by_count(changes: QuerySet[Change]) -> Iterator[list[tuple[int, str, str]]]:
    rest = changes
    while batch := list(rest.values_list("seq", "content", "hash")[:CHANGES_PER_QUERY]):
        yield batch
        rest = changes.filter(seq__lt=batch[-1][0])


def _by_size(changes: QuerySet[Change]) -> Iterator[list[tuple[int, str, str]]]:
    sizes = list(changes.values_list("seq", Length("content")))
    first = characters = 0
    for index, (seq, size) in enumerate(sizes):
        characters += size
        if characters >= CHARACTERS_PER_QUERY or index == len(sizes) - 1:
            yield list(
                changes.filter(seq__range=(seq, sizes[first][0])).values_list("seq", "content", "hash")
            )
            first, characters = index + 1, 0
