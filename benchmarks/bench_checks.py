"""All review checks beside reading the rows, on the 10,000-row table of tests/support.

Both are one request in this process, through Django's test client, from the database to the finished
JSON: every finding, with no cache, and every row. Each figure is the median of five.
"""

from benchmarks.installation import set_up
from benchmarks.measuring import median_seconds, report
from fmea_site.collector import tune_collector

manager, project = set_up()

from tests.support.worksheets import add_large, new_worksheet  # noqa: E402

ROWS = 10_000

worksheet = add_large(manager, new_worksheet(manager, project, has_criticality=True, rpn_threshold=200), ROWS)


def check() -> int:
    return int(manager.api.get(f"worksheets/{worksheet.pk}/checks/").content.count(b'"cause_id"'))


def read_rows() -> None:
    assert (
        manager.api.get(f"worksheets/{worksheet.pk}/rows/?limit={ROWS}").content.count(b'"cause_id"') == ROWS
    )


tune_collector()  # as the server does
report(
    f"All checks on {ROWS:,} rows, with {check():,} findings / reading those rows",
    *median_seconds(check, read_rows, rounds=5),
    target=2,
)
