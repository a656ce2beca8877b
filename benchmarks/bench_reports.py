"""The full PDF report, beside plain WeasyPrint and LibreOffice Calc on the worksheet's table alone.

Ours is timed as a client sees it: from the POST to a running server until the job is done and the file
downloaded. It is the whole A3 report, with summary, charts, structure, actions and scales. Workers have
built one small report beforehand, so that they have loaded their libraries.

The baselines get only the worksheet's table, with the report's columns, paper, font and type size:
plain WeasyPrint as one automatic-layout table in a process that has also warmed up, LibreOffice as an
xlsx converted by `soffice --headless` with a profile that it has used before.

"An edit" changes a rating, which alters the summary, chart and matrix too; "an insert" adds a rated
cause. Each is the median of three, spread through the worksheet. Memory is the highest peak resident
size of any worker process (Linux only), with fresh workers for each size.
"""

import itertools
import multiprocessing
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any

import httpx

from benchmarks.installation import server_env, set_up
from benchmarks.measuring import p95, report, seconds
from tests.support.services import Postgres, Process, Redis, Server, Worker

ROWS, MANY_ROWS = 1000, 10_000
Table = list[list[str]]


class Client:
    def __init__(self, server: Server, manager: Any, project: Any) -> None:
        headers = {"Authorization": f"Bearer {manager.token}"}
        self.http = httpx.Client(base_url=f"{server.url}/api/v1/", headers=headers, timeout=60)
        self.manager, self.project = manager, project

    def call(self, method: str, path: str, **fields: Any) -> Any:
        return self.http.request(method, path, json=fields or None).raise_for_status().json()

    def worksheet(self, rows: int) -> Any:
        from tests.support.worksheets import add_large, new_worksheet

        return add_large(self.manager, new_worksheet(self.manager, self.project), rows)

    def build(self, worksheet: Any, meanwhile: Callable[[], None] = lambda: None, **options: Any) -> float:
        start = time.perf_counter()
        order = {"format": "pdf", "paper": "a3"} | options
        job = self.call("POST", f"worksheets/{worksheet.pk}/reports/", **order)
        while job["status"] in ("queued", "running"):
            time.sleep(0.1)
            meanwhile()
            job = self.call("GET", f"jobs/{job['id']}/")
        assert job["status"] == "done", job["error"]
        self.http.get(job["result"]["url"]).raise_for_status()
        return time.perf_counter() - start

    def warm_up(self) -> None:
        worksheet = self.worksheet(150)
        for format_ in ("pareto-svg", "pareto-png"):  # at once, so that each worker gets one
            self.call("POST", f"worksheets/{worksheet.pk}/reports/", format=format_)
        self.build(worksheet, paper="letter")

    def rows(self, worksheet: Any) -> list[dict[str, Any]]:
        return self.call("GET", f"worksheets/{worksheet.pk}/rows/?limit=10000")["results"]

    def rebuilds(self, worksheet: Any) -> dict[str, float]:
        rows = self.rows(worksheet)
        edits, inserts = [], []
        for row in (rows[len(rows) * tenths // 10] for tenths in (1, 5, 8)):
            self.call("PATCH", f"causes/{row['cause_id']}/", occurrence=row["occurrence"] % 10 + 1)
            edits.append(self.build(worksheet))
            self.call("POST", "causes/", failure_mode=row["failure_mode_id"], occurrence=5, detection=5)
            inserts.append(self.build(worksheet))
        return {"an edit": statistics.median(edits), "an insert": statistics.median(inserts)}


@contextmanager
def team_server(manager: Any, project: Any) -> Iterator[tuple[Client, Worker]]:
    forget_parts()
    with Redis() as redis:
        env = server_env() | {"REDIS_URL": redis.url}
        with Server(env) as server, Worker(env, concurrency=2) as worker:
            client = Client(server, manager, project)
            client.warm_up()
            yield client, worker


def forget_parts() -> None:
    from reports.models import CachedPart

    CachedPart.objects.all().delete()


def peak_megabytes(parent: Process) -> float:
    pid = parent.child.pid
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    statuses = (Path(f"/proc/{child}/status").read_text() for child in children)
    return max(int(status.partition("VmHWM:")[2].split()[0]) for status in statuses) / 1024


def table_of(manager: Any, worksheet: Any) -> Table:
    """The report's own cells, with each parent written out on every row."""
    from reports.edition import Edition
    from reports.pdf.sections.worksheet import table
    from worksheets.snapshots import load_snapshot

    columns, rows = table(
        Edition(load_snapshot(manager.actor, worksheet.pk), {"paper": "a3", "layout": "classic"})
    )
    return [[column.title for column in columns], *([cell.text for cell in row.cells] for row in rows)]


def plain_weasyprint(table: Table) -> float:
    from weasyprint import HTML

    def render(head: list[str], *body: list[str]) -> None:
        def row(tag: str, cells: list[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

        style = (
            "@page { size: A3 landscape; margin: 1cm } body { font: 7.5pt 'Noto Sans' } "
            "table { border-collapse: collapse } td, th { border: 0.4pt solid grey; vertical-align: top }"
        )
        rows = "".join(row("td", cells) for cells in body)
        HTML(
            string=f"<style>{style}</style><table><thead>{row('th', head)}</thead>{rows}</table>"
        ).write_pdf()

    render(*table[:5])
    return seconds(lambda: render(*table))


def libreoffice(table: Table) -> float:
    from xlsxwriter import Workbook

    def convert(rows: Table, folder: str) -> float:
        with Workbook(f"{folder}/table.xlsx") as workbook:
            sheet = workbook.add_worksheet()
            look = {
                "font_name": "Noto Sans",
                "font_size": 7.5,
                "text_wrap": True,
                "valign": "top",
                "border": 1,
            }
            style = workbook.add_format(look)
            for index, cells in enumerate(rows):
                sheet.write_row(index, 0, cells, style)
            for index, column in enumerate(zip(*rows[:100], strict=True)):
                sheet.set_column(index, index, min(16, max(map(len, column)) + 1))
            sheet.set_landscape()
            sheet.set_paper(8)  # A3
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
        command = [
            "soffice",
            f"-env:UserInstallation=file://{folder}/profile",
            "--headless",
            "--convert-to",
            "pdf",
        ]
        return seconds(
            lambda: subprocess.run([*command, "table.xlsx"], cwd=folder, check=True, capture_output=True)
        )

    with tempfile.TemporaryDirectory() as folder:
        convert(table[:5], folder)
        return convert(table, folder)


def on_a_team_server(manager: Any, project: Any) -> None:
    with team_server(manager, project) as (client, worker):
        worksheet = client.worksheet(ROWS)
        plain = plain_weasyprint(table_of(manager, worksheet))
        report(f"First build of {ROWS:,} rows / plain WeasyPrint", client.build(worksheet), plain, target=0.5)
        for change, taken in client.rebuilds(worksheet).items():
            report(f"After {change} / plain WeasyPrint", taken, plain, target=0.15)
        print(f"With nothing changed: {client.build(worksheet):.2f} s")
        few = peak_megabytes(worker)

    with team_server(manager, project) as (client, worker):
        worksheet = client.worksheet(MANY_ROWS)
        print(f"First build of {MANY_ROWS:,} rows: {client.build(worksheet):.1f} s", flush=True)
        rebuilds, many = client.rebuilds(worksheet), peak_megabytes(worker)
    report(f"Peak memory at {MANY_ROWS:,} rows / at {ROWS:,}", many, few, target=2, unit="MB")
    if not shutil.which("soffice"):
        print(f"LibreOffice is not installed, so these have no baseline, in seconds: {rebuilds}")
        return
    calc = libreoffice(table_of(manager, worksheet))
    for change, taken in rebuilds.items():
        report(f"{MANY_ROWS:,} rows, after {change} / LibreOffice", taken, calc, target=1)


def embedded(manager: Any, project: Any) -> None:
    with Server(server_env()) as server:
        client = Client(server, manager, project)
        client.warm_up()
        worksheet = client.worksheet(ROWS)
        first = client.build(worksheet)
        for change, taken in client.rebuilds(worksheet).items():
            report(f"Embedded, after {change} / first build", taken, first, target=0.3)

        cause, texts = client.rows(worksheet)[0]["cause_id"], map(str, itertools.count())
        timings: list[float] = []

        def edit() -> None:
            timings.append(1000 * seconds(lambda: client.call("PATCH", f"causes/{cause}/", text=next(texts))))

        for _ in range(30):
            time.sleep(0.1)
            edit()
        idle = p95(timings)
        timings.clear()
        client.build(worksheet, edit, paper="a4")
        print(f"Embedded, a cell edit, p95: {p95(timings):.0f} ms during a build, {idle:.0f} ms idle")


def main() -> None:
    # Django takes its database once, so each way of running is set up in a process of its own.
    child = multiprocessing.get_context("fork").Process(target=lambda: embedded(*set_up()))
    child.start()
    child.join()
    assert child.exitcode == 0, "the embedded measurements did not finish"
    with Postgres(durable=True) as postgres:
        on_a_team_server(*set_up(DATABASE_URL=postgres.url))


if __name__ == "__main__":
    main()
