"""Suggestions and search among 100,000 causes on PostgreSQL, and what their indexes cost a write.

One user may read all 50 worksheets. Their texts are drawn by Zipf's law from the library's words and 20,000
made-up ones. Requests go over HTTP to `fmea serve`, each in turn with a cell edit as the editor sends it.
A typed text is the beginning of some cause (so mostly common words), of a rare word, or of no word at all.
For an import's cost the indexes are dropped and built again in turns; the medians of three rounds count.
"""

import random
import re
import statistics
from collections.abc import Callable
from itertools import accumulate, cycle
from typing import Any

import httpx

from benchmarks.installation import server_env, set_up
from benchmarks.measuring import median_seconds, p95, report, seconds
from fmea_site.collector import tune_collector
from tests.support.services import Postgres, Server

WORKSHEETS, CAUSES_EACH = 50, 2000
REQUESTS = 60
IMPORTED_ROWS = 10_000


class Vocabulary:
    def __init__(self) -> None:
        from worksheets.search import library

        self.chance = chance = random.Random(1)
        real = [
            re.findall("[a-z]+", entry.text.lower()) for entry in library.entries("cause", prevention=True)
        ]
        self.parts = [word for part in library.contents()["parts"] for word in part["keywords"]]
        syllables = [first + second for first in "bcdfgklmnprstvw" for second in "aeiou"]
        self.rare = ["".join(chance.choices(syllables, k=chance.randint(3, 4))) for _ in range(20_000)]
        self._words = [*dict.fromkeys(word for words in real for word in words), *self.rare]
        self._weights = list(accumulate(1 / rank for rank in range(1, len(self._words) + 1)))

    def text(self, length: int) -> str:
        return " ".join(self.chance.choices(self._words, cum_weights=self._weights, k=length)).capitalize()

    def item(self) -> str:
        return f"{self.text(1)} {self.chance.choice(self.parts)}"


def fill_worksheets(manager: Any, project: Any, words: Vocabulary) -> tuple[str, str]:
    """Returns the last worksheet and its last cause."""
    from tests.support.worksheets import new_worksheet
    from worksheets.services.edit import editing

    for _ in range(WORKSHEETS):
        with editing(new_worksheet(manager, project).pk, actor=manager.actor) as edit:
            for index in range(CAUSES_EACH):
                if index % 15 == 0:
                    item = edit.create("item", {"name": words.item()})
                    function = edit.create("function", {"item": item["id"], "text": words.text(4)})
                if index % 3 == 0:
                    mode = edit.create("failure_mode", {"function": function["id"], "text": words.text(3)})
                cause = edit.create("cause", {"failure_mode": mode["id"], "text": words.text(6)})
    return str(edit.worksheet.pk), cause["id"]


def compare_reading(api: httpx.Client, worksheet: str, words: Vocabulary, edit: Callable[[], None]) -> None:
    chance = words.chance
    kinds: dict[str, Callable[[], str]] = {
        "an empty cell": lambda: "",
        "1 to 4 letters of a cause": lambda: words.text(6)[: chance.randint(1, 4)],
        "5 to 25 letters of a cause": lambda: words.text(6)[: chance.randint(5, 25)],
        "a rare word": lambda: chance.choice(words.rare)[:5],
        "no known word": lambda: f"qx{chance.choice(words.rare)}",
    }
    offered: list[int] = []

    def suggest(typed: str) -> float:
        asked = {"type": "cause", "q": typed, "item": words.item(), "failure_mode": words.text(3)}
        response = api.get(f"worksheets/{worksheet}/suggestions/", params=asked).raise_for_status()
        offered.append(len(response.json()["suggestions"]))
        return response.elapsed.total_seconds()

    suggest("warm")
    everything: list[tuple[float, float]] = []
    for kind, typed in kinds.items():
        pairs = [(suggest(typed()), seconds(edit)) for _ in range(REQUESTS)]
        everything += pairs
        _report_ms(f"Suggestion for {kind} ({statistics.mean(offered[-REQUESTS:]):.1f} offered)", pairs)
    _report_ms("Suggestion, all of these, median", everything)
    _report_ms("Suggestion, all of these, 95th percentile", everything, p95)

    searches = [
        api.get("search/", params={"q": words.text(1 + index % 2), "limit": 50}).raise_for_status().elapsed
        for index in range(REQUESTS)
    ]
    waits = [1000 * elapsed.total_seconds() for elapsed in searches]
    print(f"Search for one or two words: median {statistics.median(waits):.0f} ms, worst {max(waits):.0f} ms")


def _report_ms(what: str, pairs: list[tuple[float, float]], summary: Any = statistics.median) -> None:
    ours, baseline = (1000 * summary(column) for column in zip(*pairs, strict=True))
    report(f"{what} / cell edit", ours, baseline, target=2, unit="ms")


def compare_storing(manager: Any, project: Any) -> None:
    from django.db import connection

    from tests.support.worksheets import add_large, new_worksheet
    from worksheets.search.index import install_indexes
    from worksheets.selectors import load_tree
    from worksheets.services.creation import create_from_tree

    tree = load_tree(manager.actor, add_large(manager, new_worksheet(manager, project), IMPORTED_ROWS).pk)
    tree.header = {"title": "Imported"}

    def store() -> None:
        create_from_tree(tree, actor=manager.actor, project_id=project.pk, via="import")

    rounds = []
    for _ in range(3):
        with connection.cursor() as cursor:
            cursor.execute("SELECT indexname FROM pg_indexes WHERE indexname ^@ 'search_words_'")
            for (name,) in cursor.fetchall():  # all at once, they can deadlock with autovacuum
                cursor.execute(f"DROP INDEX {name}")
        without = seconds(store)
        install_indexes()
        rounds.append((seconds(store), without))
    indexed, bare = map(statistics.median, zip(*rounds, strict=True))
    report(f"Storing {IMPORTED_ROWS:,} imported rows, with the indexes / without", indexed, bare, target=1.3)


def main() -> None:
    with Postgres(durable=True) as postgres:
        manager, project = set_up(DATABASE_URL=postgres.url)
        from django.db import connection

        from fmea_site.values import new_id

        tune_collector()  # as the server does
        words, ratings = Vocabulary(), cycle([2, 3])
        worksheet, cause = fill_worksheets(manager, project, words)
        with connection.cursor() as cursor:
            cursor.execute("ANALYZE")  # as autovacuum does within a minute
        credentials = {"Authorization": f"Bearer {manager.token}"}
        with (
            Server(server_env()) as server,
            httpx.Client(base_url=f"{server.url}/api/v1/", headers=credentials, timeout=60) as api,
        ):

            def edit(field: str = "text") -> None:
                value = words.text(6) if field == "text" else next(ratings)
                update = {"op": "update", "type": "cause", "id": cause, "fields": {field: value}}
                body = {"operations": [update | {"op_id": new_id()}]}
                api.post(f"worksheets/{worksheet}/batch/", json=body).raise_for_status()

            compare_reading(api, worksheet, words, edit)
            text, rating = median_seconds(edit, lambda: edit("occurrence"), rounds=2 * REQUESTS)
            report("Edit of an indexed text / of a rating", 1000 * text, 1000 * rating, target=1.1, unit="ms")
        compare_storing(manager, project)


if __name__ == "__main__":
    main()
