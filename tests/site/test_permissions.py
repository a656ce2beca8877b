"""Every route and verb, as those who should be turned away. A new route is tried with no change here."""

import re
from itertools import product
from uuid import uuid4

import pytest
from django.apps import apps
from django.test import Client

from reports.models import VersionTotals
from tests.support.cast import PASSWORD, Api
from tests.support.routes import SECRET, collections_in, filled, furnish, routes
from worksheets.models import Change

OPEN = ("/healthz", "/livez", "/metrics", "/api/v1/schema/", "/accounts/", "/join/")  # or guarded otherwise
# Their objects belong to one person or to the administrators, whatever the project role.
PERSONAL = {"tokens", "notifications", "copy", "users", "unmanaged-projects"}
HIDDEN_FROM_VIEWERS = re.compile(
    r"webhooks|deliveries|invitations|settings|release|restore/|import/|new/|scales/.+/(copy|edit)"
)
VIEWERS_MAY = {
    ("put", "/api/v1/worksheets/<uuid:pk>/view/"),
    ("post", "/api/v1/worksheets/<uuid:pk>/reports/"),
    ("post", "/worksheets/<uuid:worksheet_id>/reports/"),
    ("post", "/worksheets/<uuid:worksheet_id>/copy/"),  # the page offers only projects that they may edit
    ("post", "/api/v1/rating-rounds/<uuid:pk>/ballot/"),
    ("post", "/rating-rounds/<uuid:round_id>/ballot/"),
}
# What a route needs before it knows whose role to check: the field, and the collection of its value.
NEEDS = {
    "items/<uuid:pk>/copy/": ("worksheet", "worksheets"),
    "scale-sets/<uuid:pk>/copy/": ("project", "projects"),
}
# What a body may point at: the route, the field, and the collection of the object in that field.
REFERENCES = [
    ("worksheets", "project", "projects"),
    ("items", "worksheet", "worksheets"),
    ("items", "parent", "items"),
    ("functions", "item", "items"),
    ("failure-modes", "function", "functions"),
    ("effects", "failure_mode", "failure-modes"),
    ("causes", "failure_mode", "failure-modes"),
    ("controls", "cause", "causes"),
    ("actions", "cause", "causes"),
    ("connections", "item", "items"),
    ("connections", "to_item", "items"),
    ("failure-links", "cause", "causes"),
    ("failure-links", "failure_mode", "failure-modes"),
    ("plans", "control", "controls"),
    ("rating-rounds", "worksheet", "worksheets"),
    ("comments", "object", "causes"),
    ("comments", "thread", "comments"),
    ("tokens", "project", "projects"),
]


@pytest.fixture
def ids(network, manager, editor, project):
    return furnish(manager, editor, project)


def guarded():
    return [(verb, route) for route in routes() if not route.pattern.startswith(OPEN) for verb in route.verbs]


def send(person, verb, route, ids):
    client = person.api if route.is_api and "docs" not in route.pattern else person.browser
    data = {field: ids[collection] for path, (field, collection) in NEEDS.items() if path in route.pattern}
    return getattr(client, verb)(
        filled(route.pattern, ids), {"type": "cause"} if "suggest" in route.pattern else data
    )


def everything_stored():
    """But for the totals that a reading keeps for the next one."""
    own = ("accounts", "scales", "worksheets", "reports")
    models = [model for label in own for model in apps.get_app_config(label).get_models()]
    return {
        model: list(model.objects.order_by("pk").values()) for model in models if model is not VersionTotals
    }


def test_a_stranger_is_asked_to_sign_in(ids):
    wrong = {}
    for verb, route in guarded():
        response = getattr(Api() if route.is_api else Client(), verb)(filled(route.pattern, ids))
        asked = response.get("Location", "").startswith("/accounts/login/")
        if not (response.status_code == 401 if route.is_api and "docs" not in route.pattern else asked):
            wrong[verb, route.pattern] = response.status_code

    assert wrong == {}, "\n".join(map(str, wrong.items()))


def test_to_a_manager_of_another_project_nothing_here_exists(ids, outsider):
    outsider.browser.get("/")
    before, wrong = everything_stored(), {}
    for verb, route in guarded():
        named = set(collections_in(route.pattern))
        if named:
            response = send(outsider, verb, route, ids)
            if response.status_code not in (404, 405, *([403] if named <= PERSONAL else [])):
                wrong[verb, route.pattern] = response.status_code

    assert wrong == {}, "\n".join(map(str, wrong.items()))
    assert everything_stored() == before


def test_no_list_shows_another_projects_objects(ids, outsider):
    leaks, queries = [], ["", "worksheet={worksheets}", "project={projects}", f"q={SECRET[:-1]}"]
    for query, (verb, route) in product(queries, guarded()):
        if verb == "get" and not collections_in(route.pattern):
            client = outsider.api if route.is_api else outsider.browser
            shown = client.get(f"{route.pattern}?{query.format(**ids)}").getvalue().decode()
            if SECRET in shown or any(id_ in shown for id_ in ids.values() if id_ not in query.format(**ids)):
                leaks.append(route.pattern)

    assert leaks == []


def test_a_viewer_reads_all_but_changes_nothing(ids, viewer):
    viewer.browser.get("/")
    before, wrong = everything_stored(), {}
    for verb, route in guarded():
        named = set(collections_in(route.pattern))
        if not named or (verb, route.pattern) in VIEWERS_MAY:
            continue
        if named & PERSONAL:
            expected = (403, 404, 405)
        elif verb != "get" or HIDDEN_FROM_VIEWERS.search(route.pattern):
            expected = (403, 405)
        else:
            expected = (200, 302, 400, 404, 405, 409)  # some need a query, another kind or a later stage
        if (status := send(viewer, verb, route, ids).status_code) not in expected:
            wrong[verb, route.pattern] = status

    assert wrong == {}, "\n".join(map(str, wrong.items()))
    assert everything_stored() == before


def test_a_viewer_creates_no_part(ids, viewer):
    for route, field, collection in REFERENCES:
        if route not in ("comments", "tokens") and (route, field) not in [
            ("connections", "to_item"),
            ("failure-links", "failure_mode"),
        ]:
            assert viewer.api.post(f"{route}/", {field: ids[collection]}).status_code == 403, route


def test_a_body_cannot_point_at_another_projects_object(ids, outsider, other_project):
    own = {"projects": str(other_project.pk)}
    own["worksheets"] = outsider.api.create("worksheets/", project=own["projects"], title="Ours")["id"]
    second_item = outsider.api.create("items/", worksheet=own["worksheets"])["id"]
    bodies = {"comments": {"text": "Hello"}, "tokens": {"name": "Mine"}, "worksheets": {"title": "New"}}
    for route, field, collection in REFERENCES[1:9]:
        if field != "parent":
            bodies[route] = {field: own[collection]}
            own[route] = outsider.api.create(f"{route}/", **bodies[route])["id"]
    bodies["connections"] = {"item": own["items"], "to_item": second_item}
    bodies["failure-links"] = {"cause": own["causes"], "failure_mode": own["failure-modes"]}
    bodies["plans"] = {"control": own["controls"]}
    bodies["rating-rounds"] = {"rows": [ids["causes"]]}
    own["connections"] = outsider.api.create("connections/", **bodies["connections"])["id"]
    changes, batch = Change.objects.count(), f"worksheets/{own['worksheets']}/batch/"

    for route, field, collection in REFERENCES:
        stray = {field: ids[collection]}
        assert outsider.api.post(f"{route}/", bodies[route] | stray).status_code == 404, (route, field)
        if route in own:
            assert outsider.api.patch(f"{route}/{own[route]}/", stray).status_code in (400, 404), (
                route,
                field,
            )
    for route, body in [
        ("worksheets/", {"project": own["projects"], "title": "New", "scale_set": ids["scale-sets"]}),
        ("rating-rounds/", {"worksheet": own["worksheets"], "rows": [ids["causes"]]}),
        (f"worksheets/{own['worksheets']}/copy/", {"project": ids["projects"]}),
        (f"worksheets/{own['worksheets']}/reports/", {"format": "csv", "revision": ids["revisions"]}),
        (f"items/{own['items']}/copy/", {"worksheet": ids["worksheets"]}),
        (f"items/{own['items']}/copy/", {"worksheet": own["worksheets"], "parent": ids["items"]}),
        ("actions/sign-off/", {"actions": [{"id": ids["actions"], "etag": "1"}], "password": PASSWORD}),
    ]:
        assert outsider.api.post(route, body).status_code in (400, 404), (route, body)
    for operation in [
        {"op": "update", "type": "cause", "id": ids["causes"], "fields": {"text": "Taken"}},
        {"op": "update", "type": "worksheet", "id": ids["worksheets"], "fields": {"title": "Taken"}},
        {"op": "update", "type": "cause", "id": own["causes"], "fields": {"effects": [ids["effects"]]}},
        {"op": "delete", "type": "item", "id": ids["items"]},
        {"op": "create", "type": "item", "id": ids["items"]},
        {"op": "create", "type": "control", "id": str(uuid4()), "fields": {"cause": ids["causes"]}},
    ]:
        assert outsider.api.post(batch, {"operations": [operation]}).status_code in (400, 404, 409), operation

    assert Change.objects.count() == changes
