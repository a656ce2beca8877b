"""Chromium against a real `fmea serve`, which shares the test's database."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.chromium import launch
from tests.support.grid import add_air_bag
from tests.support.services import Server

PATIENCE_MS = 60_000  # a job on a busy machine; only a failure waits this long
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="package")
def chromium():
    # Playwright keeps an event loop running in this thread, which Django takes for async code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        # The sockets are the server's: to change a worksheet live, go through a page or over HTTP.
        patch.setattr("fmea_site.broadcast.send_on_commit", lambda group, message: None)
        browser = launch(playwright)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def _servers():
    started = []
    yield started
    for server in started:
        server.stop()


@pytest.fixture
def server(shared_env, _servers):
    """One for all browser tests. A test may stop it and start it again."""
    if not _servers:
        _servers.append(Server(shared_env | {"DJANGO_ALLOW_ASYNC_UNSAFE": ""}).start())
    elif _servers[0].child.poll() is not None:
        _servers[0].start()
    return _servers[0]


@pytest.fixture
def new_page(chromium):
    """A page in a browser of its own. A script error or a breach of the content policy fails the test."""
    contexts, faults = [], []

    def open_page(base_url, **options):
        context = chromium.new_context(
            **{"base_url": base_url, "viewport": {"width": 1440, "height": 900}} | options
        )
        context.set_default_timeout(PATIENCE_MS)
        context.on("weberror", lambda event: faults.append(event.error.stack))
        context.on(
            "console", lambda line: "Content Security Policy" in line.text and faults.append(line.text)
        )
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def visit(server, new_page):
    """`visit(person, path)` is a page with that person signed in. Options go to Playwright's context."""

    def open_page(person, path, **options):
        page = new_page(server.url, **options)
        if person:
            session = person.browser.cookies["sessionid"].value
            page.context.add_cookies([{"name": "sessionid", "value": session, "url": server.url}])
        page.goto(path)
        return page

    return open_page


@pytest.fixture
def air_bag(editor, worksheet):
    return add_air_bag(editor, worksheet)
