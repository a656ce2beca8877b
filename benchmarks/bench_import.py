"""Importing an xlsx file, from the first byte of the upload until its job is done.

A real server runs in the embedded mode, on SQLite, and has imported a small file first. The baseline is
`openpyxl.load_workbook` on the same file; the two take turns, and the medians of three rounds count.
100,000 rows are imported once. During that import someone edits another worksheet five times a second,
and the time of each edit is set beside that of the same edit on the idle server.

Restoring is timed over HTTP too. Each round imports 10,000 rows, deletes the item that holds them all,
and restores it.
"""

import io
import statistics
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import httpx
import openpyxl

from benchmarks.installation import server_env, set_up
from benchmarks.measuring import median_seconds, p95, report, seconds

POLL_SECONDS = 0.1
SECONDS_BETWEEN_EDITS = 0.2


def main() -> None:
    manager, project = set_up()
    from tests.support.imports import as_xlsx
    from tests.support.services import Server
    from tests.support.worksheets import LARGE_HEADER, add_compressor, large_table, new_worksheet

    files = {count: as_xlsx(FMEA=[LARGE_HEADER, *large_table(count)]) for count in (10, 10_000, 100_000)}
    cause = add_compressor(manager, new_worksheet(manager, project)).cause
    server = Server(server_env()).start()
    client = httpx.Client(
        base_url=f"{server.url}/api/v1/", headers={"Authorization": f"Bearer {manager.token}"}, timeout=120
    )

    def import_rows(count: int) -> str:
        job = client.post(
            f"projects/{project.pk}/imports/", files={"file": ("large.xlsx", files[count])}
        ).json()
        while job["status"] in ("queued", "running"):
            time.sleep(POLL_SECONDS)
            job = client.get(f"jobs/{job['id']}/").json()
        assert job["status"] == "done", job["error"]
        assert job["result"]["rows"] == count
        return str(job["result"]["worksheet"])

    def edit() -> None:
        client.patch(f"causes/{cause}/", json={"text": str(time.time())}).raise_for_status()

    try:
        import_rows(10)
        ours, loading = median_seconds(
            lambda: import_rows(10_000), lambda: openpyxl.load_workbook(io.BytesIO(files[10_000]))
        )
        report("Import of 10,000 rows / openpyxl loading the file", ours, loading, target=3)
        report(
            "Restoring a deleted item of 10,000 rows / importing them",
            *_restoring(client, import_rows),
            target=1.5,
        )
        idle = [seconds(edit) for _ in range(20)]
        large, busy = _while_editing(lambda: import_rows(100_000), edit)
        report("Import of 100,000 rows / of 10,000", large, ours, target=12)
        print(
            f"{len(busy)} edits during that import: median {statistics.median(busy):.3f} s, "
            f"95th percentile {p95(busy):.3f} s, worst {max(busy):.3f} s "
            f"(idle: median {statistics.median(idle):.3f} s)"
        )
    finally:
        client.close()
        server.stop()


def _restoring(client: httpx.Client, import_rows: Callable[[int], str]) -> tuple[float, float]:
    """The median seconds of restoring, and of importing."""
    from worksheets.models import Cause, Item

    restores, imports = [], []
    for _ in range(3):
        start = time.perf_counter()
        worksheet = import_rows(10_000)
        imports.append(time.perf_counter() - start)
        item = str(Item.objects.get(worksheet=worksheet, parent=None).pk)
        client.delete(f"items/{item}/").raise_for_status()
        restores.append(
            seconds(partial(client.post, f"worksheets/{worksheet}/restore/", json={"objects": [item]}))
        )
        assert Cause.objects.filter(worksheet=worksheet).count() == 10_000
    return statistics.median(restores), statistics.median(imports)


def _while_editing(work: Callable[[], object], edit: Callable[[], None]) -> tuple[float, list[float]]:
    finished = threading.Event()

    def keep_editing() -> list[float]:
        waits = []
        while not finished.wait(SECONDS_BETWEEN_EDITS):
            waits.append(seconds(edit))
        return waits

    with ThreadPoolExecutor(1) as pool:
        editor = pool.submit(keep_editing)
        try:
            took = seconds(work)
        finally:
            finished.set()
    return took, editor.result()


if __name__ == "__main__":
    main()
