"""The editor at 10,000 rows beside 100, on the table of tests/support, in headless Chromium at 1440 px.

The first screen is timed from the start of navigation to the end of the frame that shows the cursor's cell,
with the keyboard in it; each figure is the median of five. A first visit has an empty browser cache.
LibreOffice loads the same rows from a plain xlsx, in turn with the visits.

A cell edit is the editor's own request, for a random cause's occurrence, over HTTP to `fmea serve`.

A frame time is the gap between two animation frames, so it is never under the display's 16.7 ms; the main
thread's work is printed beside it. Scrolling goes down and up at 60 px a frame. Typing is a key every 30 ms:
it adds causes and fills in their rows, so saves, answers and new layouts all fall within it. Both start in
the middle of the worksheet. The two sizes take turns throughout.
"""

import gc
import random
import shutil
import statistics
import uuid
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

import httpx
from playwright.sync_api import Browser, BrowserContext, Page, sync_playwright

from benchmarks.calc import calc_loading
from benchmarks.installation import server_env, set_up
from benchmarks.measuring import p95, report, seconds

manager, project = set_up()

from django.db import connection  # noqa: E402
from django.test.utils import CaptureQueriesContext  # noqa: E402

from tests.support.chromium import launch  # noqa: E402
from tests.support.grid import GridPage  # noqa: E402
from tests.support.services import Server  # noqa: E402
from tests.support.worksheets import LARGE_HEADER, add_large, large_table, new_worksheet  # noqa: E402
from worksheets.models import Cause  # noqa: E402

SIZES = MANY, FEW = 10_000, 100
BOTH = f"{MANY:,} rows / {FEW}"
VISITS, EDITS, TURNS = 5, 200, 3

NOTE_FIRST_SCREEN = """window.firstScreen = new Promise((resolve) => {
    const look = () => document.querySelector("#grid:has(textarea:focus) #grid-cursor")
        ? setTimeout(() => resolve(performance.now() / 1000)) : requestAnimationFrame(look);
    look();
})"""
RECORD_FRAMES = """() => {
    const recording = (window.recording = {gaps: [], on: true});
    const note = (last) => requestAnimationFrame((now) => {
        if (last) recording.gaps.push(now - last);
        if (recording.on) note(now);
    });
    note();
}"""
SCROLL = """async (scroller) => {
    for (const step of [60, -60, -60, 60]) {
        for (let frame = 0; frame < 35; frame++) {
            scroller.scrollBy(0, step);
            await new Promise(requestAnimationFrame);
        }
    }
}"""

worksheets = {size: add_large(manager, new_worksheet(manager, project), size) for size in SIZES}
causes = {
    size: {
        str(id_): rating
        for id_, rating in Cause.objects.filter(worksheet=worksheet).values_list("id", "occurrence")
    }
    for size, worksheet in worksheets.items()
}
cookie = manager.browser.cookies["sessionid"].value
gc.freeze()


def compare_edits(server: Server) -> None:
    chance = random.Random(1)
    ids = {size: sorted(causes[size]) for size in SIZES}

    def request(size: int) -> tuple[str, dict[str, Any]]:
        id_ = chance.choice(ids[size])
        old = causes[size][id_]
        causes[size][id_] = new = old % 10 + 1
        change = {"fields": {"occurrence": new}, "base": {"occurrence": old}}
        operation = {"op_id": str(uuid.uuid4()), "op": "update", "type": "cause", "id": id_, **change}
        return f"/api/v1/worksheets/{worksheets[size].pk}/batch/", {"operations": [operation]}

    def queries(size: int) -> int:
        with CaptureQueriesContext(connection) as made:
            assert manager.browser.post(*request(size), content_type="application/json").status_code == 200
        return len(made)

    queries(FEW)  # fills the process's caches
    report(f"Queries for one cell edit, {BOTH}", *map(queries, SIZES), target=1, unit="queries")
    with httpx.Client(base_url=server.url, headers={"Authorization": f"Bearer {manager.token}"}) as client:

        def edit(size: int) -> float:
            path, body = request(size)
            return 1000 * seconds(lambda: client.post(path, json=body).raise_for_status())

        timings = [[edit(size) for size in SIZES] for _ in range(EDITS)]
    report(f"One cell edit, p95, {BOTH}", *map(p95, zip(*timings, strict=True)), target=1.3, unit="ms")


def signed_in(browser: Browser, server: Server) -> BrowserContext:
    context = browser.new_context(base_url=server.url, viewport={"width": 1440, "height": 900})
    context.add_cookies([{"name": "sessionid", "value": cookie, "url": server.url}])
    context.add_init_script(NOTE_FIRST_SCREEN)
    return context


def wait_for_checks(page: Page) -> None:
    """The review checks follow a page's load. They must not fall into the next measurement."""
    page.locator(".review-stages li").first.wait_for(timeout=120_000)


def compare_first_screens(browser: Browser, server: Server) -> None:
    def visit_twice(size: int) -> list[float]:
        """The first screen of a first visit and of the next, and when that one had every row."""
        with signed_in(browser, server) as context:
            page, timings = context.new_page(), []
            for _ in range(2):
                page.goto("/healthz")
                page.goto(worksheets[size].get_absolute_url(), wait_until="commit")
                timings.append(page.evaluate("firstScreen"))
                GridPage(page).wait_until_saved()
                whole = page.evaluate("performance.now() / 1000")
                wait_for_checks(page)
            return [*timings, whole]

    visit_twice(FEW)  # so that neither size pays for the server's first page
    table = [LARGE_HEADER, *large_table(MANY)]
    with calc_loading(table) if shutil.which("soffice") else nullcontext(lambda: [0.0, 0.0]) as load:
        rounds = [[*map(visit_twice, SIZES), load()] for _ in range(VISITS)]
    (first, later, whole), (first_few, later_few, _), (run, loading) = (
        [statistics.median(column) for column in zip(*visits, strict=True)]
        for visits in zip(*rounds, strict=True)
    )
    report(f"Editable first screen, {BOTH}", later, later_few, target=1.5)
    report(f"The same on a first visit, {BOTH}", first, first_few, target=1.5)
    print(f"All {MANY:,} rows are in the browser after {whole:.2f} s")
    if not run:
        print("LibreOffice is not installed, so the first screen has no other baseline")
        return
    opening = "LibreOffice starting, loading them and ending"
    report(f"First screen of {MANY:,} rows / {opening}", later, run, target=0.5)
    report(f"The same on a first visit / {opening}", first, run, target=0.5)
    report(f"First screen of {MANY:,} rows / a running LibreOffice loading them", later, loading, target=0.5)


def scroll(grid: GridPage) -> None:
    grid.scroller.evaluate(SCROLL)


def type_rows(grid: GridPage) -> None:
    for _ in range(3):
        grid.press("Alt+Shift+C")
        for text in ("Seal worn by grit", "Filter upstream", "4", "Leak test", "6"):
            grid.page.keyboard.type(text, delay=30)
            grid.press("Tab")
    grid.wait_until_saved()


def compare_frames(browser: Browser, server: Server) -> None:
    def open_in_the_middle(size: int) -> GridPage:
        page = signed_in(browser, server).new_page()
        page.goto(f"{worksheets[size].get_absolute_url()}?row={sorted(causes[size])[size // 2]}")
        grid = GridPage(page)
        wait_for_checks(page)
        return grid

    def record(grid: GridPage, work: Callable[[GridPage], None]) -> tuple[list[float], float]:
        """The frame times, and the main thread's work in all, in milliseconds."""
        devtools = grid.page.context.new_cdp_session(grid.page)
        devtools.send("Performance.enable", {"timeDomain": "threadTicks"})
        grid.page.evaluate(RECORD_FRAMES)
        work(grid)
        gaps = grid.page.evaluate("() => { recording.on = false; return recording.gaps }")
        metrics = {each["name"]: each["value"] for each in devtools.send("Performance.getMetrics")["metrics"]}
        devtools.detach()
        return gaps, 1000 * metrics["TaskDuration"]

    grids = [open_in_the_middle(size) for size in SIZES]
    for name, work in (("Scrolling", scroll), ("Typing", type_rows)):
        turns = list(zip(*([record(grid, work) for grid in grids] for _ in range(TURNS)), strict=True))
        frames = [[gap for gaps, _ in own for gap in gaps] for own in turns]
        report(f"{name}, p95 frame time, {BOTH}", *map(p95, frames), target=1.3, unit="ms")
        busy = [sum(spent for _, spent in own) / len(gaps) for own, gaps in zip(turns, frames, strict=True)]
        print(f"{name}, the main thread's mean work in a frame, {BOTH}: {busy[0]:.1f} ms / {busy[1]:.1f} ms")
    many, few = (grid.page.locator("*").count() for grid in grids)
    print(f"Elements in the page, {BOTH}: {many:,} / {few:,}")


with Server(server_env()) as running:
    compare_edits(running)
    with sync_playwright() as playwright:
        chromium = launch(playwright, full=True)
        compare_first_screens(chromium, running)
        compare_frames(chromium, running)
