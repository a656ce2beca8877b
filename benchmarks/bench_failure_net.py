"""One cell edit in 10,000 rows whose failures are linked, beside the same rows with no links.

In the linked worksheet, the 3,334 failure modes form nets of three levels: each cause of a top mode is a
lower mode, and so is each cause of those (13 modes and 12 links a net). Edits go to `batch/` as the editor
sends them, through Django's test client on SQLite, to each worksheet in turn. Each figure is a median.
"""

from collections.abc import Callable
from itertools import cycle
from typing import Any

from benchmarks.installation import set_up
from benchmarks.measuring import median_seconds, report

manager, project = set_up()

from django.db import connection  # noqa: E402
from django.test.utils import CaptureQueriesContext  # noqa: E402

from tests.support.worksheets import add_large, new_worksheet, rows_of  # noqa: E402
from worksheets.rows import Row  # noqa: E402
from worksheets.services.edit import editing  # noqa: E402

ROWS = 10_000
CAUSES, MODES_IN_A_NET, LINKED_MODES = 3, 13, 4
NET_ROWS = CAUSES * MODES_IN_A_NET
EDITED_NET = 100 * NET_ROWS
ROUNDS = 60
TARGET = 1.1

# What is edited: the row, the type of object, the field and the values that it takes in turn.
EDITS = {
    "a cause's text, in a mode with no links": (ROWS - 2, "cause", "text", ["Worn", "Bent"]),
    "an occurrence, in a mode with no links": (ROWS - 2, "cause", "occurrence", [2, 3]),
    "a cause's text, at the top of a net": (EDITED_NET, "cause", "text", ["Worn", "Bent"]),
    "an occurrence, at the top of a net": (EDITED_NET, "cause", "occurrence", [2, 3]),
    "an occurrence, at the bottom of a net": (EDITED_NET + NET_ROWS - 1, "cause", "occurrence", [2, 3]),
    "a severity that 36 rows below inherit": (EDITED_NET, "effect", "severity", [9, 10]),
}


def link(worksheet: Any, rows: list[Row]) -> None:
    with editing(worksheet.pk, actor=manager.actor) as edit:
        edit.tree.load_all()
        for start in range(0, ROWS - NET_ROWS, NET_ROWS):
            for index in range(CAUSES * LINKED_MODES):
                lower = rows[start + CAUSES * (index + 1)].failure_mode
                edit.create("failure_link", {"cause": rows[start + index].id, "failure_mode": lower["id"]})


def cell_edit(worksheet: Any, row: Row, type_: str, field: str, values: list[Any]) -> Callable[[], None]:
    id_, turns = row.id if type_ == "cause" else row.effects[0]["id"], cycle(values)

    def edit() -> None:
        operation = {"op": "update", "type": type_, "id": id_, "fields": {field: next(turns)}}
        response = manager.api.post(f"worksheets/{worksheet.pk}/batch/", {"operations": [operation]})
        assert response.status_code == 200

    return edit


def queries_of(edit: Callable[[], None]) -> int:
    with CaptureQueriesContext(connection) as queries:
        edit()
    return len(queries)


def main() -> None:
    worksheets = [add_large(manager, new_worksheet(manager, project), ROWS) for _ in range(2)]
    rows = [rows_of(manager, worksheet) for worksheet in worksheets]
    link(worksheets[0], rows[0])
    for what, (index, *change) in EDITS.items():
        edits = [
            cell_edit(worksheet, its[index], *change) for worksheet, its in zip(worksheets, rows, strict=True)
        ]
        linked, plain = (1000 * taken for taken in median_seconds(*edits, rounds=ROUNDS))
        report(f"Editing {what}, linked / unlinked", linked, plain, target=TARGET, unit="ms")
        print("  queries: {} / {}".format(*map(queries_of, edits)))


main()
