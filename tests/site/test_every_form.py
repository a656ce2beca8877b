"""Every form of the site is double-clicked and reloaded. A new one fails here until it has a story."""

import re
from copy import deepcopy
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from django.apps import apps
from django.conf import settings
from django.db import transaction
from django.template.library import SimpleNode
from django.urls import resolve

from fmea_site import environment
from tests.support.form_stories import Scene, stories
from tests.support.forms import address_of, notices_on, problems_on
from tests.support.provider import running_provider
from tests.support.routes import filled, furnish, routes

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")

TEMPLATES = Path(settings.TEMPLATES[0]["DIRS"][0])
# What follows from any request, or counts attempts.
BOOKKEEPING = {"IdempotencyKey", "Session", "VersionTotals"}
# These take a POST as if it were a GET. They have no form, and store nothing.
READ_ONLY = re.compile(
    r"/accounts/(2fa/(.*download/)?|inactive/|signup/|password/reset/done/)$|/copy/<uuid:job_id>/$|^/search/$"
)


@pytest.fixture
def scene(network, manager, editor, project, monkeypatch, settings):
    with running_provider() as provider:
        network.reachable.add(("127.0.0.1", urlsplit(provider.url).port))
        for name, value in provider.env.items():
            monkeypatch.setenv(name, value)
        for name, value in environment.single_sign_on().items():
            setattr(settings, name, value)
        settings.MAIL_ENABLED = True
        yield Scene(furnish(manager, editor, project), manager, editor, provider)


@pytest.fixture
def places(monkeypatch):
    """By the key of each form that is rendered, its template and line."""
    found, render = {}, SimpleNode.render

    def noting(node, context):
        output = render(node, context)
        if key := re.search(r'name="form_key" value="([^:]+)', str(output)):
            found[key[1]] = (node.origin.template_name, node.token.lineno)
        return output

    monkeypatch.setattr(SimpleNode, "render", noting)
    return found


def everything_stored():
    models = [model for model in apps.get_models() if model.__name__ not in BOOKKEEPING]
    return {model.__name__: list(model._base_manager.order_by("pk").values()) for model in models}


def double_click_and_reload(click):
    """The browser drops the answer to the first click, with or without having taken its cookies."""
    client, before = click.form.client, everything_stored()
    old_cookies = deepcopy(client.cookies)
    first = click.post()
    assert first.status_code in (302, 303), "A reload would repeat it."
    if urlsplit(first["Location"]).netloc:
        assert urlsplit(click.post()["Location"]).netloc, "The second click does not reach the provider."
        return
    client.get(first["Location"], follow=True)
    once = everything_stored()
    has_stored = once != before
    assert has_stored == click.stores, "The story does not do what it says."

    client.cookies = old_cookies
    pages = [click.post(follow=True) for _ in range(2)]
    reloaded = client.get(address_of(pages[1]), follow=True)

    assert [name for name, rows in everything_stored().items() if rows != once[name]] == []
    for page in (*pages, reloaded):
        assert (page.status_code, page.wsgi_request.method, problems_on(page)) == (200, "GET", [])
    assert notices_on(pages[0]) == notices_on(pages[1])
    assert pages[0].wsgi_request.path == pages[1].wsgi_request.path
    assert all(click.shows in page.text for page in pages)


def forms_in_templates():
    for path in TEMPLATES.rglob("*.html"):
        text = path.read_text()
        for form in re.findall(r'<form[^>]*method="post".*?</form>', text, re.DOTALL):
            assert "{% csrf_token %}" in form or "carried_form.html" in form, path
        for number, line in enumerate(text.splitlines(), 1):
            if "{% csrf_token %}" in line:
                yield path.relative_to(TEMPLATES).as_posix(), number


def takes_a_post(scene, route):
    try:
        address = filled(route.pattern, scene.ids)
    except KeyError:  # it needs a secret, so it is tried only by a story
        return "callback" not in route.pattern
    with transaction.atomic():
        status = scene.browser_of(scene.manager).post(address).status_code
        transaction.set_rollback(True)
    return status != 405


def test_every_form_acts_once_on_a_double_click_and_is_not_repeated_by_a_reload(scene, places, subtests):
    sent_forms, sent_routes = set(), set()
    for name, story in stories():
        with subtests.test(name), transaction.atomic():
            click = story(scene.afresh())
            sent_forms |= {places.get(key.partition(":")[0]) for key in click.data()["form_key"]}
            sent_routes.add(resolve(urlsplit(click.target).path).route.replace("^", ""))
            double_click_and_reload(click)
            transaction.set_rollback(True)

    pages = [route for route in routes() if not route.is_api and not READ_ONLY.search(route.pattern)]
    untried = [route for route in pages if route.pattern[1:].replace("^", "") not in sent_routes]
    assert [route.pattern for route in untried if takes_a_post(scene.afresh(), route)] == []
    assert sorted(set(forms_in_templates()) - sent_forms) == []
